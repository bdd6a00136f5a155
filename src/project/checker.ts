/** Makes a solution checker stand alone beside a compiled model, which has swallowed the data and the includes. */
import { load } from '../compiler/program/load.ts';
import type { Program } from '../compiler/program/program.ts';
import type { SourceFile, Span } from '../compiler/source.ts';
import { parse } from '../compiler/syntax/index.ts';

/** The checker's own text keeps its offsets. What it includes from `files`, and the enums that it needs, follow it. */
export function completeChecker(checker: SourceFile, files: SourceFile[], compiledText: string): SourceFile {
  const { program, diagnostics } = load({ files: [...files, checker], model: checker.name });
  // MiniZinc reports these itself.
  if (diagnostics.some(({ severity }) => severity === 'error')) return checker;
  const parts = [
    ...program.files.map(({ name }) => withoutLocalIncludes(program, name)),
    ...enumAssignments(program, compiledText),
  ];
  return parts.length > 1 ? { name: checker.name, text: parts.join('\n') } : checker;
}

/** Ends in a semicolon, so that more items can follow. */
function withoutLocalIncludes(program: Program, name: string): string {
  const file = program.file(name)!;
  let text = file.text.replace(/^\uFEFF/, ' ');
  const includes = new Set<Span>(program.localIncludes);
  for (const item of file.tree.items) {
    const { end } = program.afterItem(item);
    if (includes.has(item)) {
      text = text.slice(0, item.start) + text.slice(item.start, end).replace(/[^\r\n]/g, ' ') + text.slice(end);
    } else if (end === item.end) text += '\n;';
  }
  return text;
}

/** MiniZinc hands a checker the model's parameters, but takes its enums only from data files. */
function enumAssignments({ items }: Program, compiledText: string): string[] {
  const open = new Set(items.flatMap((item) => (item.kind === 'enum' && !item.value ? [item.name.text] : [])));
  for (const item of items) if (item.kind === 'assignment') open.delete(item.name.text);
  if (open.size === 0) return [];
  return parse({ name: 'compiled.mzn', text: compiledText })
    .tree.items.filter((item) => item.kind === 'assignment' && open.has(item.name.text))
    .map(({ start, end }) => `${compiledText.slice(start, end)};`);
}
