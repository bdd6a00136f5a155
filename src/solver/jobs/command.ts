/** Turns options into MiniZinc's command line. */
import { PROBE_SECTION, type CompiledModel, type Plan } from '../../compiler/index.ts';
import type { SolveOptions } from '../api.ts';
import { repairsFor } from '../repairs/index.ts';
import type { LibraryEdit } from '../runtime/instance.ts';
import { isMip, isTeam, SOLVERS, type SolverId } from '../solvers.ts';

export const MODEL_PATH = '/tmp/spelter_model.mzn';
export const CHECKER_PATH = '/tmp/spelter_checker.mzc.mzn';
const PROBE_PATH = '/tmp/spelter_probe.mzn';

/** The section that tells whether a solution improves on the last: racers differ, and MIP solvers repeat theirs. */
export const OBJECTIVE_SECTION = 'spelter_objective';

/** What to run. Each of `files` is named on the command line. */
export interface Task {
  solver: SolverId;
  args: string[];
  files: Record<string, string>;
  /** Files that are only there to be included. */
  includes?: Record<string, string>;
  edits: LibraryEdit[];
}

/** MiniZinc takes neither a byte-order mark nor a lone CR for what it is. Offsets stay as they are. */
export function readable(text: string): string {
  return text.replace(/^\uFEFF/, ' ').replace(/\r(?!\n)/g, '\n');
}

export function modelTask({ text, plan }: { text: string; plan?: Plan }, solver: SolverId, args: string[]): Task {
  const { flags, edits } = repairsFor(solver, plan);
  const solverArgs = ['--solver', SOLVERS[solver].minizincId, ...flags];
  if (solver === 'gecode') solverArgs.push('--backend-flags', '--allow-unbounded-vars');
  return { solver, args: [...solverArgs, ...args], files: { [MODEL_PATH]: readable(text) }, edits };
}

export function solveTask(model: CompiledModel, solver: SolverId, options: SolveOptions): Task {
  const task = modelTask(model, solver, solveArguments(model, solver, options));
  const probes = [];
  if (options.values !== false && model.plan.probe) probes.push(model.plan.probe);
  if ((isTeam(options.solver) || isMip(solver)) && model.plan.method !== 'satisfy') {
    probes.push(`output :: json_section("${OBJECTIVE_SECTION}") (objective: _objective + 0);`);
  }
  const search = options.freeSearch ? undefined : model.plan.shapesFirst;
  // Chuffed takes turns between this search and its own, and in a satisfaction problem does better with its own alone.
  const takesTurns = solver === 'chuffed' && search?.optimisesTerms && !model.plan.freeSearch;
  if ((options.freeSearch || isMip(solver)) && model.plan.freeSearch) probes.push(model.plan.freeSearch);
  if (search && (solver === 'gecode' || takesTurns)) probes.push(search.assignment);
  if (takesTurns) task.args.push('-f');
  if (probes.length > 0) task.files[PROBE_PATH] = probes.join('\n');
  if (options.checker && model.plain) task.files[CHECKER_PATH] = readable(options.checker.text);
  if (options.overrides?.length) {
    task.includes = Object.fromEntries(options.overrides.map(({ name, text }) => [`/tmp/${name}`, readable(text)]));
    task.args.push('-I', '/tmp');
  }
  return task;
}

function solveArguments(model: CompiledModel, solver: SolverId, options: SolveOptions): string[] {
  const { supports } = SOLVERS[solver];
  // MiniZinc would compare the probe's section too, so `SolutionFilter` removes the duplicates.
  const args = ['--non-unique', options.statistics ? '--statistics' : '--compiler-statistics'];
  if (model.plan.method !== 'satisfy') {
    // When a run may be cut short, its best solution must be known already.
    const mayBeCut =
      options.timeLimitMs || options.solverTimeLimitMs || options.solutionCount || isTeam(options.solver);
    if (reportsIntermediate(options) || mayBeCut) args.push('--intermediate');
  } else if (options.solutionCount && supports.solutionCount) args.push('-n', String(options.solutionCount));
  else if (options.allSolutions && supports.allSolutions) args.push('-a');
  if (options.freeSearch && supports.freeSearch) args.push('-f');
  if (options.seed !== undefined && supports.seed) args.push('-r', String(options.seed));
  if (options.timeLimitMs) args.push('--time-limit', String(wholeMilliseconds(options.timeLimitMs)));
  const { solverTimeLimitMs, onlySections, notSections } = options;
  if (solverTimeLimitMs) args.push('--solver-time-limit', String(wholeMilliseconds(solverTimeLimitMs)));
  if (onlySections) args.push('--only-sections', [...onlySections, PROBE_SECTION, OBJECTIVE_SECTION].join(','));
  if (notSections) args.push('--not-sections', notSections.join(','));
  return args;
}

export function reportsIntermediate(options: SolveOptions): boolean {
  return options.intermediate !== false || Boolean(options.allSolutions || options.solutionCount);
}

/** Timers, and MiniZinc, hold a time in 32 bits. */
export function wholeMilliseconds(time: number): number {
  return Math.min(Math.ceil(time), 2_000_000_000);
}
