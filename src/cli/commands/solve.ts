import type { Diagnostic, MissingParameter } from '../../compiler/index.ts';
import { DEFAULT_SOLVER, SOLVERS, type SolveEvent, type SolveOptions, type SolverChoice } from '../../solver/index.ts';
import { createNodeEngine } from '../../solver/node.ts';
import { readInputs, type InputFlags } from '../inputs.ts';
import { Report } from '../report.ts';
import { solutionText, statisticsText, statusText } from '../transcript.ts';

interface SolveFlags extends InputFlags {
  solver?: SolverChoice;
  allSolutions?: boolean;
  numSolutions?: number;
  intermediate?: boolean;
  nonUnique?: boolean;
  freeSearch?: boolean;
  randomSeed?: number;
  statistics?: boolean;
  timeLimit?: number;
  outputTime?: boolean;
}

export async function solveCommand(files: string[], flags: SolveFlags): Promise<void> {
  const inputs = readInputs(files, flags);
  const report = new Report(inputs);
  const { output: model, missing } = report.compile();
  if (!model) return;
  if (missing.length > 0) return report.diagnostics(missing.map(missingValue));
  if (model.plan.method === 'satisfy') warnOfOneSolution(flags);

  const interrupt = new AbortController();
  // The first Ctrl+C ends the search and prints the best solution; a second one ends the process.
  process.once('SIGINT', () => interrupt.abort());
  // MiniZinc prints its count of solutions after the status.
  let lastWords = '';
  const onEvent = (event: SolveEvent): void => {
    if (event.type === 'solutions') {
      process.stdout.write(event.solutions.map((found) => solutionText(found, flags.outputTime ?? false)).join(''));
    } else if (event.type === 'statistics') {
      if ('nSolutions' in event.statistics) lastWords = statisticsText(event.statistics);
      else process.stdout.write(statisticsText(event.statistics));
    } else if (event.type === 'log') process[event.stream].write(event.text);
    else if (event.type === 'diagnostic') report.diagnostics([event.diagnostic]);
  };
  const engine = createNodeEngine({ keepsSpare: false });
  const options = { ...solveOptions(flags), checker: inputs.checker };
  const result = await engine.solve(model, options, { signal: interrupt.signal, onEvent });
  process.stdout.write(statusText(result) + lastWords);
  report.failure(result);
}

function solveOptions(flags: SolveFlags): SolveOptions {
  return {
    solver: flags.solver,
    // As for MiniZinc's solvers, `-n 0` means no limit.
    allSolutions: flags.allSolutions || flags.numSolutions === 0,
    solutionCount: flags.numSolutions,
    intermediate: flags.intermediate ?? false,
    nonUnique: flags.nonUnique,
    freeSearch: flags.freeSearch,
    seed: flags.randomSeed,
    statistics: flags.statistics,
    timeLimitMs: flags.timeLimit,
    values: false,
    keep: Infinity,
  };
}

function warnOfOneSolution({ solver = DEFAULT_SOLVER, allSolutions, numSolutions = 1 }: SolveFlags): void {
  const { name, supports } = SOLVERS[solver];
  if (supports.allSolutions || (!allSolutions && numSolutions === 1)) return;
  process.stderr.write(`warning: ${name} finds one solution only; Gecode and Chuffed can list more\n`);
}

function missingValue({ name, span }: MissingParameter): Diagnostic {
  return {
    code: 'missing-value',
    severity: 'error',
    message: `\`${name}\` has no value.`,
    span,
    label: 'declared here',
    help: `Name a data file that gives it one, or add -D "${name} = …;".`,
  };
}
