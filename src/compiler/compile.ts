/** The compiler's phases in order: load, check, lower, print. */
import { advised } from './advice/advise.ts';
import { cluesOf, deepestItem } from './advice/clues.ts';
import type { Draft } from './advice/trials.ts';
import { type Analysis, check } from './check/check.ts';
import { shapeOf } from './check/describe.ts';
import { determinedIn } from './check/determined.ts';
import { isOptional, isVariable } from './check/types.ts';
import type { Compilation, CompiledModel, CompileInput, MissingParameter } from './compilation.ts';
import { place, problems } from './diagnostics/catalogue.ts';
import { type Diagnostic, hasErrors } from './diagnostics/diagnostic.ts';
import { misleadsChecker } from './diagnostics/syntax.ts';
import { print } from './emit/print.ts';
import { hazardsOfRun } from './hazards/index.ts';
import { Lowering } from './lower/lowering.ts';
import { lowerModel } from './lower/model.ts';
import { planOf } from './lower/probe.ts';
import { respellShadows } from './lower/shadows.ts';
import { load } from './program/load.ts';
import { Program } from './program/program.ts';
import { pinSavedSolutions } from './program/saved-solutions.ts';
import { descendants } from './syntax/index.ts';
import { isStackOverflow } from './syntax/limits.ts';

const tooIntricate = (program: Program): Diagnostic => place(deepestItem(program), problems.tooIntricate());

/** In the user's own files, and in the order in which they read. */
function placed(program: Program, diagnostics: Diagnostic[]): Diagnostic[] {
  const rank = ({ span }: Diagnostic): number => program.files.findIndex(({ name }) => name === span.file);
  return diagnostics
    .map((diagnostic) => {
      const span = program.original(diagnostic.span);
      return span === diagnostic.span ? diagnostic : { ...diagnostic, span, fixes: undefined };
    })
    .toSorted((a, b) => rank(a) - rank(b) || a.span.start - b.span.start);
}

/** A model that is too deep to check needs no checking if it is plain. */
function unchecked(program: Program): Analysis {
  const kinds = new Set(['union', 'extended', 'case']);
  const plain = ![...descendants(program.items)].some(({ kind }) => kinds.has(kind));
  return { ...check(new Program()), program, diagnostics: plain ? [] : [tooIntricate(program)] };
}

/** After most syntax errors, type errors would only mislead. */
function draftOf(input: CompileInput, toSolve: boolean): Draft {
  const { program, diagnostics } = load(input);
  // The editor asks about the files as they are written.
  if (toSolve && !hasErrors(diagnostics)) pinSavedSolutions(program, input.files);
  let analysis: Analysis;
  try {
    analysis = check(program);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    analysis = unchecked(program);
  }
  const withheld = diagnostics.some(misleadsChecker) ? analysis.diagnostics : [];
  const all = withheld.length > 0 ? diagnostics : [...diagnostics, ...analysis.diagnostics];
  return { ...analysis, diagnostics: placed(program, all), withheld, parses: !hasErrors(diagnostics) };
}

/** Always gives an analysis, however faulty the source. */
export function analyse(input: CompileInput, { toSolve = false } = {}): Analysis {
  return advised(input, (version) => draftOf(version, toSolve));
}

function missingIn({ globals, program }: Analysis): MissingParameter[] {
  return [...globals.names.values()].flatMap((symbol): MissingParameter[] => {
    const { text: name, ...span } = symbol.name;
    if (symbol.kind === 'enum' && !symbol.value)
      return [{ name, typeText: 'enum', shape: { kind: 'enum', name }, span }];
    if (symbol.kind !== 'variable' || symbol.value) return [];
    const { type, declaration } = symbol;
    if (isVariable(type) || isOptional(type) || type.kind === 'ann') return [];
    return [{ name, typeText: program.textOf(declaration!.type), shape: shapeOf(type), span }];
  });
}

function translate(lowering: Lowering, { outputMode }: CompileInput): CompiledModel {
  const { names, analysis } = lowering;
  const { program, traits } = analysis;
  const code = lowerModel(lowering, outputMode);
  const plan = { ...planOf(lowering), determined: determinedIn(analysis), hazards: hazardsOfRun(analysis) };
  const sources = program.files.map(({ name }) => name);
  const printed = print(code, {
    textOf: (span) => program.textOf(span),
    respellings: respellShadows(analysis, names),
    original: (span) => program.original(span),
    local: (name) => names.local(name),
  });
  return {
    ...printed,
    plain: traits.translated.size === 0,
    plan,
    clues: cluesOf(analysis),
    sources,
    generatedNames: names.meanings,
  };
}

export function compile(input: CompileInput): Compilation {
  const analysis = analyse(input, { toSolve: true });
  const { program, diagnostics } = analysis;
  const missing = missingIn(analysis);
  if (hasErrors(diagnostics)) return { diagnostics, missing };
  try {
    const lowering = new Lowering(analysis);
    const output = translate(lowering, input);
    const all = placed(program, [...diagnostics, ...lowering.diagnostics]);
    return hasErrors(all) ? { diagnostics: all, missing } : { diagnostics: all, missing, output };
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return { diagnostics: [tooIntricate(program)], missing };
  }
}
