/** Turns JSON data into MiniZinc assignments, guided by the declared types, so that the rest need not know of JSON. */
import { startChecking } from '../check/check.ts';
import { Checker } from '../check/checker.ts';
import { resolveGlobal } from '../check/declarations.ts';
import { libraryName } from '../check/library-scope.ts';
import type { Domain } from '../check/symbols.ts';
import { isOptional, isVariable } from '../check/types.ts';
import { place, problems, spanOf } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { nestingTooDeep } from '../diagnostics/syntax.ts';
import { library } from '../library/standard.ts';
import type { SourceFile } from '../source.ts';
import { parse, parseJson } from '../syntax/index.ts';
import { isStackOverflow, MAX_NESTING } from '../syntax/limits.ts';
import { writeEnum } from './json-enums.ts';
import { JsonNames } from './json-names.ts';
import { writeValue } from './json-values.ts';
import { type JsonObject, Misfit, Writer } from './json-writer.ts';
import type { Program } from './program.ts';

/** The library has parameters too, such as `mzn_ignore_redundant_constraints`. */
function libraryParameter({ items }: Program, name: string): Domain | undefined {
  const isSeen = library.entries[name]?.some(
    ({ signature, file, implicit }) =>
      signature.endsWith(`: ${name}`) &&
      (implicit || items.some((item) => item.kind === 'include' && item.path === file)),
  );
  const type = isSeen ? libraryName(name)?.value : undefined;
  return type && type.kind !== 'ann' ? { kind: 'inferred', type } : undefined;
}

/** What a key is read as. Like MiniZinc, this ignores an undeclared key, and one with `_` unless the model needs it. */
function targetOf(checker: Checker, key: string): Domain | 'enum' | undefined {
  const symbol = checker.globals.names.get(key);
  if (!symbol) return key.startsWith('_') ? undefined : libraryParameter(checker.program, key);
  if (symbol.kind !== 'variable' && symbol.kind !== 'enum') return undefined;
  if (key.startsWith('_') && symbol.value) return undefined;
  if (symbol.kind === 'enum') return 'enum';
  const type = resolveGlobal(checker, symbol);
  if (key.startsWith('_') && (isVariable(type) || isOptional(type))) return undefined;
  return symbol.domain ?? { kind: 'inferred', type };
}

/** Gives the first misfit in each value. */
function writeAssignments(writer: Writer, root: JsonObject, checker: Checker): Diagnostic[] {
  const misfits: Diagnostic[] = [];
  for (const { key, value } of root.entries) {
    const target = targetOf(checker, key.text);
    if (!target) continue;
    const [{ length }, placed] = [writer.text, writer.origins.length];
    try {
      writer.from(value, () => {
        writer.name(key, key.text);
        writer.text += ' = ';
        if (target === 'enum') return writeEnum(writer, key.text, value);
        writeValue(writer, value, target);
        writer.text += ';\n';
      });
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      misfits.push(error.diagnostic);
      writer.text = writer.text.slice(0, length);
      writer.origins.length = placed;
    }
  }
  writer.origins.push({ start: 0, end: writer.text.length, span: spanOf(root) });
  return misfits;
}

/** The key `overridden` is left out. */
export function addJsonData(program: Program, files: SourceFile[], overridden?: string): Diagnostic[] {
  const checker = startChecking(new Checker(program));
  const names = new JsonNames(program, checker.globals);
  return files.flatMap((file) => {
    const { value, diagnostics } = parseJson(file);
    if (!value) return diagnostics;
    if (value.kind !== 'object')
      return [place(value, problems.badJsonData('data, which is an object of names and values'))];
    const writer = new Writer(checker, names);
    try {
      const entries = value.entries.filter(({ key }) => key.text !== overridden);
      diagnostics.push(...writeAssignments(writer, { ...value, entries }, checker));
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      return [nestingTooDeep({ ...spanOf(value), end: value.start + 1 }, MAX_NESTING)];
    }
    const source = { name: `${file.name} (as MiniZinc)`, text: writer.text };
    const parsed = parse(source);
    program.add({ ...source, tree: parsed.tree, origins: writer.origins });
    return [...diagnostics, ...parsed.diagnostics];
  });
}
