/** The compiler's phases in order: load, check, make the core, translate. */
import { advised } from './advice/advise.ts';
import { cluesOf, deepestItem } from './advice/clues.ts';
import type { Draft } from './advice/trials.ts';
import { boundsOf, integerParametersOf } from './bounds.ts';
import { type Analysis, check } from './check/check.ts';
import { shapeOf } from './check/describe.ts';
import { isOptional, isVariable } from './check/types.ts';
import type { Compilation, CompiledModel, CompileInput, Fallback, MissingParameter } from './compilation.ts';
import { CoreModel } from './core/model.ts';
import { place, problems, spanOf } from './diagnostics/catalogue.ts';
import { type Diagnostic, hasErrors } from './diagnostics/diagnostic.ts';
import { misleadsChecker } from './diagnostics/syntax.ts';
import { translation } from './diagnostics/translation.ts';
import { translateOpen } from './open/index.ts';
import { load } from './program/load.ts';
import { Program } from './program/program.ts';
import { pinSavedSolutions } from './program/saved-solutions.ts';
import { type SizedVariable, sizedVariablesOf } from './sized-variables.ts';
import { descendants } from './syntax/index.ts';
import { isStackOverflow } from './syntax/limits.ts';
import { unfold } from './unfold/index.ts';
import type { Progress } from './unfold/options.ts';

const tooIntricate = (program: Program): Diagnostic => place(deepestItem(program), problems.tooIntricate());

/** In the user's own files, and in the order in which they read. */
function placed(program: Program, diagnostics: Diagnostic[]): Diagnostic[] {
  const rank = ({ span }: Diagnostic): number => program.files.findIndex(({ name }) => name === span.file);
  return diagnostics
    .map((diagnostic) => {
      const span = program.original(diagnostic.span);
      const related = diagnostic.related?.map((one) => ({ ...one, span: program.original(one.span) }));
      // A library's file cannot be edited.
      const fixes = diagnostic.fixes?.filter(({ edits }) => !edits.some((edit) => program.bundled.has(edit.span.file)));
      return {
        ...diagnostic,
        span,
        ...(related && { related }),
        ...(fixes && { fixes: span === diagnostic.span ? fixes : undefined }),
      };
    })
    .toSorted((a, b) => rank(a) - rank(b) || a.span.start - b.span.start);
}

/** A model that is too deep to check needs no checking if it is plain. */
function unchecked(program: Program): Analysis {
  const kinds = new Set(['union', 'extended', 'case', 'is']);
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

type Translated = Omit<CompiledModel, 'plain' | 'clues' | 'sources'>;

/** The unfolded translation where that is asked for and possible. Without a model, the diagnostics say why. */
function translate(
  core: CoreModel,
  { outputMode, unfold: options }: CompileInput,
  onProgress?: Progress,
): { model?: Translated; found: Diagnostic[] } {
  const { program, traits } = core.analysis;
  if (traits.translated.size === 0)
    return { model: { ...translateOpen(core, outputMode), translation: 'plain' }, found: [] };
  const outcome = options && unfold(core, options, outputMode, onProgress);
  if (outcome?.kind === 'refused') return { found: [outcome.error] };
  if (outcome?.kind === 'unfolded')
    return { model: { ...outcome.model, translation: 'unfolded' }, found: outcome.warnings };
  const fallback = outcome && {
    ...outcome.fallback,
    span: outcome.fallback.span && program.original(spanOf(outcome.fallback.span)),
  };
  return { model: { ...translateOpen(core, outputMode), translation: 'open', fallback }, found: [] };
}

/** A run that has to take the open translation pays dearly for a large size. */
function notUnfolded(sized: SizedVariable[], fallback?: Fallback): Diagnostic[] {
  const large = sized.find(({ outgrowsOpen }) => outgrowsOpen);
  if (!large || !fallback) return [];
  return [place(fallback.span ?? large.span, translation.sizeNotUnfolded(large.name, fallback.reason))];
}

/** A model that lacks data is not unfolded. */
export function compile(input: CompileInput, onProgress?: Progress): Compilation {
  const analysis = checked(input, true);
  const compilation = compileChecked(analysis, input, onProgress);
  return { ...compilation, bounds: boundsOf(analysis), integerParameters: integerParametersOf(analysis) };
}

function compileChecked(analysis: Analysis, input: CompileInput, onProgress?: Progress): Compilation {
  const { program, diagnostics } = analysis;
  const missing = missingIn(analysis);
  if (hasErrors(diagnostics)) return { diagnostics, missing };
  try {
    const core = new CoreModel(analysis);
    const possible = missing.length === 0 && !hasErrors(core.diagnostics);
    const { model, found } = translate(core, possible ? input : { ...input, unfold: undefined }, onProgress);
    const sized = sizedVariablesOf(analysis);
    const all = placed(program, [
      ...diagnostics,
      ...core.diagnostics,
      ...found,
      ...notUnfolded(sized, model?.fallback),
    ]);
    if (!model || hasErrors(all)) return { diagnostics: all, missing };
    const sources = program.files.map(({ name }) => name).filter((name) => !program.bundled.has(name));
    return {
      diagnostics: all,
      missing,
      output: { ...model, plain: model.translation === 'plain', clues: cluesOf(analysis), sources, sized },
    };
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return { diagnostics: [tooIntricate(program)], missing };
  }
}
