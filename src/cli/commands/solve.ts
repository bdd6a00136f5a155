import {
  compile,
  hasErrors,
  type Compilation,
  type CompiledModel,
  type CompileInput,
  type Plan,
} from '../../compiler/index.ts';
import { completeChecker } from '../../project/checker.ts';
import { deepeningComments, type Deepened, type Deepening } from '../../solver/deepening.ts';
import {
  DEFAULT_SOLVER,
  SOLVERS,
  type SolveEvent,
  type SolveOptions,
  type SolverChoice,
  type SolveResult,
} from '../../solver/index.ts';
import { createNodeEngine } from '../../solver/node.ts';
import { compileToSolve } from '../../solver/translate.ts';
import { afterword } from '../afterword.ts';
import { deepenInputs } from '../deepen.ts';
import { readInputs, type InputFlags } from '../inputs.ts';
import { overridesOf } from '../overrides.ts';
import { Report } from '../report.ts';
import { solutionText, statisticsText, statusText } from '../transcript.ts';

interface SolveFlags extends InputFlags {
  solver?: SolverChoice;
  deepen?: Deepening;
  allSolutions?: boolean;
  allSatisfaction?: boolean;
  numSolutions?: number;
  intermediate?: boolean;
  nonUnique?: boolean;
  freeSearch?: boolean;
  randomSeed?: number;
  statistics?: boolean;
  compilerStatistics?: boolean;
  solverStatistics?: boolean;
  timeLimit?: number;
  solverTimeLimit?: number;
  onlySections?: string[];
  notSections?: string[];
  outputTime?: boolean;
}

/** MiniZinc reads about a megabyte of unfolded text in five seconds. */
const LONG_TEXT = 1_000_000;

export async function solveCommand(files: string[], flags: SolveFlags): Promise<void> {
  const { deepen: range, solver, outputTime = false } = flags;
  const inputs = readInputs(files, flags);
  const report = new Report(inputs);
  const engine = createNodeEngine({ keepsSpare: range !== undefined, outputs: [process.stdout, process.stderr] });
  const interrupt = new AbortController();
  // The first Ctrl+C ends the search and prints the best solution; a second one ends the process.
  const catchInterrupt = (): unknown => process.once('SIGINT', () => interrupt.abort());

  let compilation: Compilation | undefined;
  /** Nothing for a model that cannot be solved. */
  const onTranslated = (translated: Compilation, input: CompileInput): SolveOptions | undefined => {
    const isFirst = !compilation;
    compilation = translated;
    const { output: model, missing, diagnostics } = translated;
    report.news(diagnostics);
    if (hasErrors(diagnostics) || report.lacks(missing) || !model) return undefined;
    noteLongText(model, report);
    if (isFirst && model.plan.method === 'satisfy') warnOfOneSolution(flags);
    const overrides = overridesOf(inputs, 'used');
    report.news(overrides.warnings);
    const checker = inputs.checker && model.plain ? completeChecker(inputs.checker, input) : inputs.checker;
    return { ...listingOptions(flags, model.plan), checker, overrides: overrides.files };
  };
  // MiniZinc prints its count of solutions after the status.
  let lastWords = '';
  const onEvent = (event: SolveEvent): void => {
    if (event.type === 'solutions') {
      process.stdout.write(event.solutions.map((found) => solutionText(found, outputTime)).join(''));
    } else if (event.type === 'statistics') {
      const isAsked = 'flatTime' in event.statistics ? flags.compilerStatistics : flags.solverStatistics;
      if (!flags.statistics && !isAsked) return;
      if ('nSolutions' in event.statistics) lastWords = statisticsText(event.statistics);
      else process.stdout.write(statisticsText(event.statistics));
    } else if (event.type === 'log') report.log(event.stream, event.text, event.span);
    else if (event.type === 'diagnostic') report.news([event.diagnostic]);
  };

  const options = solveOptions(flags);
  let result: SolveResult;
  let deepened: Deepened | undefined;
  if (range) {
    catchInterrupt();
    ({ result, deepened } = await deepenInputs(inputs, range, options, interrupt, { engine, onEvent, onTranslated }));
    process.stdout.write(deepeningComments(deepened, result));
  } else {
    const translated = await compileToSolve({ compile, engine }, inputs.input, options);
    const more = onTranslated(translated, inputs.input);
    if (!more) return;
    catchInterrupt();
    result = await engine.solve(translated.output!, { ...options, ...more }, { signal: interrupt.signal, onEvent });
  }
  process.stdout.write(statusText(result, outputTime) + lastWords);
  for (const note of afterword({ result, compilation, deepened, solver })) report.note(note);
  report.failure(result);
}

function noteLongText({ translation, text }: CompiledModel, report: Report): void {
  if (translation !== 'unfolded' || text.length <= LONG_TEXT) return;
  const size = Math.round(text.length / 1e6);
  report.note(
    `the model unfolds to ${size} MB of MiniZinc, which takes a while to flatten; a lower level or size would be quicker`,
  );
}

function listingOptions(flags: SolveFlags, { method }: Plan): SolveOptions {
  // As for MiniZinc's solvers, `-n 0` means no limit.
  const all = flags.allSolutions || flags.numSolutions === 0;
  return { allSolutions: method === 'satisfy' ? all || flags.allSatisfaction : all && flags.intermediate !== false };
}

function solveOptions(flags: SolveFlags): SolveOptions {
  return {
    solver: flags.solver,
    solutionCount: flags.numSolutions,
    intermediate: flags.intermediate ?? false,
    nonUnique: flags.nonUnique,
    freeSearch: flags.freeSearch,
    seed: flags.randomSeed,
    statistics: flags.statistics || flags.compilerStatistics || flags.solverStatistics,
    timeLimitMs: flags.timeLimit,
    solverTimeLimitMs: flags.solverTimeLimit,
    onlySections: flags.onlySections,
    notSections: flags.notSections,
    values: false,
    keep: Infinity,
  };
}

function warnOfOneSolution(flags: SolveFlags): void {
  const { solver = DEFAULT_SOLVER, allSolutions = flags.allSatisfaction, numSolutions = 1 } = flags;
  const { name, supports } = SOLVERS[solver];
  if (supports.allSolutions || (!allSolutions && numSolutions === 1)) return;
  process.stderr.write(`warning: ${name} finds one solution only; Gecode and Chuffed can list more\n`);
}
