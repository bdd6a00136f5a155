/** Renames a symbol throughout the project. The result is analysed again, and refused if any name changed its meaning. */
import type { ModelSymbol } from '../compiler/check/symbols.ts';
import type { Span, TextEdit } from '../compiler/index.ts';
import { library } from '../compiler/library/standard.ts';
import { isKeyword, isOperator, quoteName } from '../compiler/syntax/index.ts';
import type { Refusal } from './api.ts';
import { type Document, sourceOf, type Workspace } from './document.ts';
import { BUILT_INS, kindOfLibraryName } from './library-names.ts';
import { identityOf, type Occurrence, occurrenceAt } from './occurrences.ts';
import { applyEdits } from './text.ts';

function targetAt(document: Document | undefined, offset: number): (Occurrence & { symbol: ModelSymbol }) | Refusal {
  const occurrence = document && occurrenceAt(document.occurrences, offset);
  if (!occurrence) return { refusal: 'There is no name here to rename.' };
  const { symbol, text, field } = occurrence;
  if (field) return { refusal: 'A field belongs to every record that has it, so it cannot be renamed in one go.' };
  if (isOperator(text) && symbol?.kind !== 'constructor' && symbol?.kind !== 'member') {
    return { refusal: 'An operator cannot be renamed.' };
  }
  if (!symbol) return { refusal: `\`${text}\` is not declared in this project.` };
  if (symbol.kind === 'function' && library.entries[text]?.some(({ implicit }) => implicit)) {
    return { refusal: `This adds to MiniZinc's own \`${text}\`, so it must keep that name.` };
  }
  return { ...occurrence, symbol };
}

export function prepareRename(document: Document | undefined, offset: number): { span: Span; text: string } | Refusal {
  const target = targetAt(document, offset);
  return 'refusal' in target ? target : { span: target.span, text: target.symbol.name.text };
}

/** A function is renamed with all its overloads, since MiniZinc may choose among them as it flattens. */
function refersTo(symbol: ModelSymbol, occurrence: Occurrence): boolean {
  if (symbol.kind !== 'function') return !!occurrence.symbol && identityOf(occurrence.symbol) === identityOf(symbol);
  const unresolved = !occurrence.symbol && !!occurrence.application;
  return occurrence.text === symbol.name.text && (unresolved || occurrence.symbol?.kind === 'function');
}

function editOf({ analysis, file, input }: Document, { span, text }: Occurrence, from: string, to: string): TextEdit[] {
  if (file.origins) {
    // An array's index sets are copied from its declaration, and are not in the JSON.
    const origin = analysis.program.original(span);
    const isName = input.files.find(({ name }) => name === origin.file)!.text[origin.start] === '"';
    return isName ? [{ span: origin, text: JSON.stringify(to) }] : [];
  }
  const written = file.text[span.start] === '`' ? `\`${to}\`` : quoteName(to);
  return [{ span, text: text === from ? written : `${written}⁻¹` }];
}

/** For each name in the program, where its declaration comes among the names. A correct renaming keeps this. */
function bindingsOf(program: Document[]): string {
  const occurrences = program.flatMap((document) => document.occurrences);
  const declared = new Map(
    occurrences.flatMap(({ symbol, declaration }, index) =>
      symbol && declaration ? [[identityOf(symbol), index]] : [],
    ),
  );
  const errors = program[0].analysis.diagnostics.filter(({ severity }) => severity === 'error');
  return `${errors.length} ${occurrences.map(({ symbol }) => symbol && declared.get(identityOf(symbol))).join()}`;
}

/** Clashes that only MiniZinc would report. */
function isTaken({ analysis: { globals } }: Document, symbol: ModelSymbol, name: string): boolean {
  if (symbol.kind === 'variable' && symbol.role !== 'global') return false;
  if (symbol.kind === 'function' || symbol.kind === 'enum-constructor') {
    return (
      globals.functions.has(name) ||
      globals.enumConstructors.has(name) ||
      name in library.entries ||
      BUILT_INS.has(name)
    );
  }
  if (symbol.kind === 'constructor') return false;
  const value = ['annotation', 'parameter'].includes(kindOfLibraryName(name) ?? '');
  return globals.names.has(name) || (value && library.entries[name].some(({ implicit }) => implicit));
}

export function rename(
  workspace: Workspace,
  file: string,
  offset: number,
  newName: string,
): { edits: TextEdit[] } | Refusal {
  const document = workspace.document(file);
  const target = targetAt(document, offset);
  if ('refusal' in target) return target;
  const { symbol } = target;
  const [from, to] = [symbol.name.text, newName.trim().replace(/^'(.*)'$/, '$1')];
  if (to === from) return { edits: [] };
  if (isKeyword(to) || isOperator(to)) return { refusal: `\`${to}\` is a reserved word.` };
  if (!/^[^'\r\n]+$/.test(to)) return { refusal: 'A name cannot be empty, or hold a single quote or a line break.' };
  if (isTaken(document!, symbol, to)) return { refusal: `The name \`${to}\` is already in use.` };

  // Data files and models that are not chosen to run may use the name too.
  const names = workspace.input.files.map(({ name }) => name);
  const edits = new Map<string, TextEdit>();
  const affected = new Set<string>();
  for (const name of names) {
    const own = workspace.programOf(name).find((one) => sourceOf(one.file) === name);
    for (const occurrence of own?.occurrences ?? []) {
      const declaredHere = symbol.kind !== 'function' || own!.analysis.program.file(symbol.name.file);
      if (!declaredHere || !refersTo(symbol, occurrence)) continue;
      for (const edit of editOf(own!, occurrence, from, to)) edits.set(`${edit.span.start}:${name}`, edit);
      affected.add(name);
    }
  }
  const all = [...edits.values()];
  const renamed = workspace.withTexts(
    new Map(workspace.input.files.map((source) => [source.name, applyEdits(source, all)])),
  );
  const same = [...affected].every(
    (name) => bindingsOf(workspace.programOf(name)) === bindingsOf(renamed.programOf(name)),
  );
  return same ? { edits: all } : { refusal: `Calling it \`${to}\` would change what another name in the model means.` };
}
