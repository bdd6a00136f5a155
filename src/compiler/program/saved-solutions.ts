/**
 * A solution that the page saved gives every variable its value, also one that the model or other data has given a
 * value already, as in `q = [_, 2, _]`. There, and only in such a file, the second assignment becomes a constraint, as
 * under MiniZinc's `--allow-multiple-assignments`.
 */
import type { SourceFile, Span } from '../source.ts';
import { type Assignment, type Item, parse } from '../syntax/index.ts';
import type { ParsedFile, Program } from './program.ts';

function isSavedSolution({ name, text }: SourceFile): boolean {
  if (/\.json$/i.test(name)) return /"_solutions"\s*:/.test(text);
  return /\.dzn$/i.test(name) && /^\uFEFF?% Solution \d+\r?\n/.test(text);
}

function givenBy(items: Item[]): string[] {
  return items.flatMap((item) =>
    (item.kind === 'assignment' || item.kind === 'declaration') && item.value ? [item.name.text] : [],
  );
}

function withConstraints(program: Program, file: ParsedFile, items: Assignment[], given: Set<string>): ParsedFile {
  const redefined = program.items.some((item) => item.kind === 'function' && item.name.text === '=');
  const origins: { start: number; end: number; span: Span }[] = [];
  let text = '';
  for (const item of items) {
    const [name, value] = [program.textOf(item.name), program.textOf(item.value)];
    const start = text.length;
    if (!given.has(item.name.text)) text += `${name} = ${value};\n`;
    else text += redefined ? `constraint eq(${name}, ${value});\n` : `constraint ${name} = (${value});\n`;
    origins.push({ start, end: text.length, span: program.original(item.value) });
  }
  const source = { name: `${file.name} (as constraints)`, text };
  return { ...source, tree: parse(source).tree, origins };
}

/** Changes `program` only where a saved solution among `sources` would assign a variable for the second time. */
export function pinSavedSolutions(program: Program, sources: SourceFile[]): void {
  const saved = program.files.filter(({ tree: { items } }) => {
    const origin = items.length > 0 && program.original(items[0]).file;
    return sources.some((source) => source.name === origin && isSavedSolution(source));
  });
  if (saved.length === 0) return;
  const given = new Set(program.files.flatMap((file) => (saved.includes(file) ? [] : givenBy(file.tree.items))));
  for (const file of saved) {
    const { items } = file.tree;
    const names = givenBy(items);
    if (names.some((name) => given.has(name)) && items.every((item) => item.kind === 'assignment')) {
      program.files.splice(program.files.indexOf(file), 1);
      program.items.splice(program.items.indexOf(items[0]), items.length);
      program.add(withConstraints(program, file, items, given));
    }
    for (const name of names) given.add(name);
  }
}
