/** The compiler's phases in order: load, check, make the core, translate. */
import { advised } from './advice/advise.ts';
import { cluesOf, deepestItem } from './advice/clues.ts';
import type { Draft } from './advice/trials.ts';
import { type Analysis, check } from './check/check.ts';
import { shapeOf } from './check/describe.ts';
import { isOptional, isVariable } from './check/types.ts';
import type { Compilation, CompiledModel, CompileInput, MissingParameter } from './compilation.ts';
import { CoreModel } from './core/model.ts';
import { place, problems } from './diagnostics/catalogue.ts';
import { type Diagnostic, hasErrors } from './diagnostics/diagnostic.ts';
import { misleadsChecker } from './diagnostics/syntax.ts';
import { translateOpen } from './open/index.ts';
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

const checked = (input: CompileInput, toSolve: boolean): Analysis =>
  advised(input, (version) => draftOf(version, toSolve));

/** Always gives an analysis, however faulty the source. */
export function analyse(input: CompileInput, { toSolve = false } = {}): Analysis {
  const analysis = checked(input, toSolve);
  if (hasErrors(analysis.diagnostics)) return analysis;
  try {
    const { diagnostics } = new CoreModel(analysis);
    return { ...analysis, diagnostics: placed(analysis.program, [...analysis.diagnostics, ...diagnostics]) };
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return { ...analysis, diagnostics: [tooIntricate(analysis.program)] };
  }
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

function translate(core: CoreModel, { outputMode }: CompileInput): CompiledModel {
  const { analysis } = core;
  const sources = analysis.program.files.map(({ name }) => name);
  return {
    ...translateOpen(core, outputMode),
    plain: analysis.traits.translated.size === 0,
    clues: cluesOf(analysis),
    sources,
  };
}

export function compile(input: CompileInput): Compilation {
  const analysis = checked(input, true);
  const { program, diagnostics } = analysis;
  const missing = missingIn(analysis);
  if (hasErrors(diagnostics)) return { diagnostics, missing };
  try {
    const core = new CoreModel(analysis);
    const output = translate(core, input);
    const all = placed(program, [...diagnostics, ...core.diagnostics]);
    return hasErrors(all) ? { diagnostics: all, missing } : { diagnostics: all, missing, output };
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return { diagnostics: [tooIntricate(program)], missing };
  }
}
