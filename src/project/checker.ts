/** Makes a solution checker stand alone beside a compiled model, which has swallowed the data and the includes. */
import { startChecking } from '../compiler/check/check.ts';
import { Checker as TypeChecker } from '../compiler/check/checker.ts';
import type { Globals } from '../compiler/check/globals.ts';
import { libraryName } from '../compiler/check/library-scope.ts';
import type { CompileInput, Mapping } from '../compiler/compilation.ts';
import { load } from '../compiler/program/load.ts';
import type { ParsedFile, Program } from '../compiler/program/program.ts';
import type { SourceFile, Span } from '../compiler/source.ts';
import { descendants, type Item, quoteName } from '../compiler/syntax/index.ts';
import type { Checker } from '../solver/api.ts';
import { fileKind } from './file-kind.ts';

interface Part {
  text: string;
  source: Span;
  verbatim: boolean;
}

const globalsOf = (program: Program): Globals => startChecking(new TypeChecker(program)).globals;

/** The checker's own text comes first. What it includes, and the data that it declares, follow it. */
export function completeChecker(checker: SourceFile, input: CompileInput): Checker {
  const files = [...input.files, checker];
  const own = load({ files, model: checker.name, located: input.located });
  // MiniZinc reports these itself.
  if (own.diagnostics.some(({ severity }) => severity === 'error')) return checker;
  const data = input.data?.filter((name) => fileKind(name) === 'data');
  const { program } = load({ ...input, files, model: checker.name, data });
  const open = [...globalsOf(own.program).names.values()].filter((one) => 'value' in one && !one.value);
  const unassigned = new Set(open.map(({ name }) => name.text));
  const parts = [
    ...own.program.files.map((file) => withoutLocalIncludes(own.program, file)),
    ...dataFor(program, own.program, unassigned),
  ];
  const enums = open.flatMap(({ kind, name }) => (kind === 'enum' && unassigned.has(name.text) ? [name.text] : []));
  if (enums.length > 0) parts.push(...enumsOf(load(input).program, enums));

  let text = '';
  const mappings = parts.map(({ text: part, ...origin }): Mapping => {
    const start = text.length;
    text += `${part}\n`;
    return { start, end: text.length, ...origin };
  });
  return { name: checker.name, text, mappings };
}

/** Keeps its offsets, and ends in a semicolon so that more items can follow. */
function withoutLocalIncludes(program: Program, file: ParsedFile): Part {
  let text = file.text.replace(/^\uFEFF/, ' ');
  const includes = new Set<Span>(program.localIncludes);
  for (const item of file.tree.items) {
    const { end } = program.afterItem(item);
    if (includes.has(item)) {
      text = text.slice(0, item.start) + text.slice(item.start, end).replace(/[^\r\n]/g, ' ') + text.slice(end);
    } else if (end === item.end) text += '\n;';
  }
  return { text, source: { file: file.name, start: 0, end: file.text.length }, verbatim: true };
}

function copyOf(program: Program, { file, start, end }: Span, before = ''): Part {
  const span = { file, start, end };
  return { text: `${before}${program.textOf(span)};`, source: program.original(span), verbatim: false };
}

/**
 * The data's values for the names in `unassigned`, from which it removes them. A value that the checker could not
 * work out is left for MiniZinc, which hands over the model's, as it does for variables.
 */
function dataFor(program: Program, own: Program, unassigned: Set<string>): Part[] {
  const { names, functions, enumConstructors } = globalsOf(program);
  const isKnown = (name: string): boolean =>
    names.has(name) || functions.has(name) || enumConstructors.has(name) || !!libraryName(name);
  const isWanted = (item: Item): boolean => {
    // JSON data may come with functions that print an enum's members.
    if (item.kind !== 'assignment') return item.kind === 'function';
    const standsAlone = [...descendants([item.value])].every((node) => {
      if (node.kind === 'identifier') return isKnown(node.name);
      if (node.kind === 'call') return isKnown(node.callee.text) || /^(array\dd|_)$/.test(node.callee.text);
      return node.kind !== 'literal' || node.type !== 'anonymous';
    });
    return (standsAlone || names.get(item.name.text)?.kind === 'enum') && unassigned.delete(item.name.text);
  };
  return program.items.filter((item) => !own.file(item.file) && isWanted(item)).map((item) => copyOf(program, item));
}

/** MiniZinc cannot hand over an enum that the model itself defines. */
function enumsOf(model: Program, wanted: string[]): Part[] {
  const { names } = globalsOf(model);
  return wanted.flatMap((name) => {
    const symbol = names.get(name);
    return symbol?.kind === 'enum' && symbol.value ? [copyOf(model, symbol.value, `${quoteName(name)} = `)] : [];
  });
}
