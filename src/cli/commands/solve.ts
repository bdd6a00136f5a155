import type { Plan } from '../../compiler/index.ts';
import { completeChecker } from '../../project/checker.ts';
import {
  DEFAULT_SOLVER,
  SOLVERS,
  type SolveEvent,
  type SolveOptions,
  type SolverChoice,
  type Status,
} from '../../solver/index.ts';
import { createNodeEngine } from '../../solver/node.ts';
import { readInputs, type InputFlags } from '../inputs.ts';
import { overridesOf } from '../overrides.ts';
import { Report } from '../report.ts';
import { solutionText, statisticsText, statusText } from '../transcript.ts';

interface SolveFlags extends InputFlags {
  solver?: SolverChoice;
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
const PROOFS: Status[] = ['all-solutions', 'optimal', 'unsatisfiable'];

export async function solveCommand(files: string[], flags: SolveFlags): Promise<void> {
  const inputs = readInputs(files, flags);
  const report = new Report(inputs);
  const engine = createNodeEngine({ keepsSpare: false, outputs: [process.stdout, process.stderr] });
  const { output: model, missing } = await report.unfold(engine, flags.solver);
  if (!model || report.lacks(missing)) return;
  if (model.translation === 'unfolded' && model.text.length > LONG_TEXT) {
    const size = Math.round(model.text.length / 1e6);
    report.note(
      `the model unfolds to ${size} MB of MiniZinc, which takes a while to flatten; a lower level would be quicker`,
    );
  }
  if (model.plan.method === 'satisfy') warnOfOneSolution(flags);
  const overrides = overridesOf(inputs, 'used');
  report.diagnostics(overrides.warnings);

  const interrupt = new AbortController();
  // The first Ctrl+C ends the search and prints the best solution; a second one ends the process.
  process.once('SIGINT', () => interrupt.abort());
  // MiniZinc prints its count of solutions after the status.
  let lastWords = '';
  const onEvent = (event: SolveEvent): void => {
    if (event.type === 'solutions') {
      process.stdout.write(event.solutions.map((found) => solutionText(found, flags.outputTime ?? false)).join(''));
    } else if (event.type === 'statistics') {
      const isAsked = 'flatTime' in event.statistics ? flags.compilerStatistics : flags.solverStatistics;
      if (!flags.statistics && !isAsked) return;
      if ('nSolutions' in event.statistics) lastWords = statisticsText(event.statistics);
      else process.stdout.write(statisticsText(event.statistics));
    } else if (event.type === 'log') report.log(event.stream, event.text, event.span);
    else if (event.type === 'diagnostic') report.diagnostics([event.diagnostic]);
  };
  const checker = inputs.checker && model.plain ? completeChecker(inputs.checker, inputs.input) : inputs.checker;
  const options = { ...solveOptions(flags, model.plan), checker, overrides: overrides.files };
  const result = await engine.solve(model, options, { signal: interrupt.signal, onEvent });
  process.stdout.write(statusText(result, flags.outputTime ?? false) + lastWords);
  if (model.confinedTo !== undefined && PROOFS.includes(result.status)) {
    report.note(`that is proved for integers within ±${model.confinedTo.toLocaleString('en')}`);
  }
  report.failure(result);
}

function solveOptions(flags: SolveFlags, { method }: Plan): SolveOptions {
  // As for MiniZinc's solvers, `-n 0` means no limit.
  const all = flags.allSolutions || flags.numSolutions === 0;
  return {
    solver: flags.solver,
    allSolutions: method === 'satisfy' ? all || flags.allSatisfaction : all && flags.intermediate !== false,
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
