/** Renames a symbol throughout the project. The result is analysed again, and refused if any name changed its meaning. */
import type { ModelSymbol } from '../compiler/check/symbols.ts';
import type { SourceFile, Span, TextEdit } from '../compiler/index.ts';
import { library } from '../compiler/library/standard.ts';
import { isKeyword, isOperator, quoteName } from '../compiler/syntax/index.ts';
import type { AnswerChange, FormAnswer, Refusal, Renaming } from './api.ts';
import { type Document, type Run, Workspace } from './document.ts';
import { BUILT_INS, kindOfLibraryName } from './library-names.ts';
import { identityOf, type Occurrence, occurrenceAt } from './occurrences.ts';
import { isChecker, isDataFile } from './pairing.ts';
import { type Reach, reachOf, runsWith } from './reach.ts';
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
  if (document.analysis.program.bundled.has(symbol.name.file))
    return { refusal: `\`${text}\` belongs to \`${symbol.name.file}\`, so it must keep that name.` };
  if (symbol.kind === 'function' && library.entries[text]?.some(({ implicit }) => implicit)) {
    return { refusal: `This adds to MiniZinc's own \`${text}\`, so it must keep that name.` };
  }
  return { ...occurrence, symbol };
}

export function prepareRename(document: Document | undefined, offset: number): { span: Span; text: string } | Refusal {
  const target = targetAt(document, offset);
  return 'refusal' in target ? target : { span: target.span, text: target.symbol.name.text };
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
      // A model's own `size` or `level` is taken where it fits.
      (BUILT_INS.has(name) && name !== 'size' && name !== 'level')
    );
  }
  if (symbol.kind === 'constructor' || symbol.kind === 'field') return false;
  const value = ['annotation', 'parameter'].includes(kindOfLibraryName(name) ?? '');
  return globals.names.has(name) || (value && library.entries[name].some(({ implicit }) => implicit));
}

/** An answer stands in as a data file, under a name that no file can have. */
function answerFile({ name, value }: FormAnswer, at: number): SourceFile {
  return { name: `\0${at}.dzn`, text: `${quoteName(name)} = ${value}` };
}

/** Every run in which either name could be written. */
function runsFor(workspace: Workspace, answers: Map<string, FormAnswer>, names: string[], first: string): Run[] {
  const { files, data: chosen = [] } = workspace.input;
  // JSON may spell a name with escapes.
  const mentions = ({ name, text }: SourceFile): boolean =>
    isDataFile(name) && (text.includes('\\') || names.some((one) => text.includes(one)));
  const rank = (name: string): number => (name === first ? 0 : chosen.includes(name) ? 1 : 2);
  const data = files.filter(mentions).map(({ name }) => name);
  const isFor = (name: string, model: string): boolean => {
    const answer = answers.get(name);
    if (!answer) return workspace.modelsFor(name).includes(model);
    return !isChecker(model) && workspace.program({ model, data: [] })[0].analysis.globals.names.has(answer.name);
  };
  return runsWith(
    workspace,
    data.toSorted((a, b) => rank(a) - rank(b)),
    isFor,
  );
}

/** The models that read an edited data file, although the renaming does not reach them. */
function leftBehind(reaches: Reach[], data: string): string[] {
  const follows = (model: string): boolean => reaches.some(({ run, uses }) => run.model === model && uses.length > 0);
  return [...new Set(reaches.filter(({ run }) => run.data.includes(data)).map(({ run }) => run.model))].filter(
    (model) => !follows(model),
  );
}

function changeOf(before: FormAnswer, file: SourceFile, edits: TextEdit[], to: string): FormAnswer {
  const valueStart = file.text.length - before.value.length;
  const inValue = edits.filter(({ span }) => span.start >= valueStart);
  return {
    name: inValue.length < edits.length ? to : before.name,
    value: applyEdits(file, inValue).slice(valueStart),
  };
}

export function rename(
  project: Workspace,
  file: string,
  offset: number,
  newName: string,
  given: FormAnswer[],
): Renaming | Refusal {
  const document = project.document(file);
  const target = targetAt(document, offset);
  if ('refusal' in target) return target;
  const { symbol } = target;
  const [from, to] = [symbol.name.text, newName.trim().replace(/^'(.*)'$/, '$1')];
  if (to === from) return { edits: [], answers: [] };
  if (isKeyword(to) || isOperator(to)) return { refusal: `\`${to}\` is a reserved word.` };
  if (!/^[^'\r\n]+$/.test(to)) return { refusal: 'A name cannot be empty, or hold a single quote or a line break.' };

  const standIns = given.map(answerFile);
  const answers = new Map(standIns.map(({ name }, at) => [name, given[at]]));
  const workspace = new Workspace({ ...project.input, files: [...project.input.files, ...standIns] });
  const { model, data = [] } = project.input;
  const declaredIn = document!.analysis.program.original(symbol.name).file;
  const runs = [{ model, data }, ...runsFor(workspace, answers, [from, to], declaredIn)];
  const reaches = reachOf(workspace, runs, document!, symbol);
  const uses = reaches.flatMap((reach) => reach.uses);
  if (uses.some(({ document: own, occurrence }) => occurrence.symbol && isTaken(own, occurrence.symbol, to))) {
    return { refusal: `The name \`${to}\` is already in use.` };
  }

  const found = uses.flatMap((use) => editOf(use.document, use.occurrence, from, to));
  const edits = [...new Map(found.map((edit) => [`${edit.span.start}:${edit.span.file}`, edit])).values()];
  const renamed = workspace.withTexts(new Map(workspace.input.files.map((one) => [one.name, applyEdits(one, edits)])));
  const keepsMeaning = ({ run, uses: own }: Reach): boolean =>
    own.length === 0 || bindingsOf(workspace.program(run)) === bindingsOf(renamed.program(run));
  if (!reaches.every(keepsMeaning)) {
    return { refusal: `Calling it \`${to}\` would change what another name in the model means.` };
  }

  const changes = standIns.flatMap((standIn, at): AnswerChange[] => {
    const own = edits.filter(({ span }) => span.file === standIn.name);
    if (own.length === 0) return [];
    const [before, after] = [given[at], changeOf(given[at], standIn, own, to)];
    return [{ before, after, keepsOld: after.name !== before.name && leftBehind(reaches, standIn.name).length > 0 }];
  });
  const inFiles = edits.filter(({ span }) => !answers.has(span.file));
  const [caution] = [...new Set(inFiles.map(({ span }) => span.file))].flatMap((name) =>
    leftBehind(reaches, name).map((other) => `${name} now says \`${to}\`, but ${other} has a \`${from}\` of its own.`),
  );
  return { edits: inFiles, answers: changes, caution };
}
