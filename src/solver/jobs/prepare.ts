/** The jobs that stop short of solving the user's model. */
import type { CompiledModel } from '../../compiler/index.ts';
import type { FlattenResult, JobControl, Outcome, SolveOptions, Statistics } from '../api.ts';
import { Reporter } from '../reports/reporter.ts';
import type { Pool } from '../runtime/pool.ts';
import { DEFAULT_SOLVER, firstSolver } from '../solvers.ts';
import { modelTask } from './command.ts';
import { runJob } from './job.ts';

export async function check(pool: Pool, model: CompiledModel, { signal }: JobControl): Promise<Outcome> {
  const reporter = new Reporter(model);
  const task = modelTask(model, DEFAULT_SOLVER, ['--model-check-only']);
  return reporter.outcome(await runJob(pool, task, { signal, onMessage: (message) => reporter.hear(message) }));
}

export async function flatten(
  pool: Pool,
  model: CompiledModel,
  { solver, timeLimitMs }: Pick<SolveOptions, 'solver' | 'timeLimitMs'>,
  { signal }: JobControl,
): Promise<FlattenResult> {
  const reporter = new Reporter(model);
  const statistics: Statistics = {};
  let flatZinc: string | undefined;
  const args = ['--compile', '--no-output-ozn', '--compiler-statistics'];
  const end = await runJob(pool, modelTask(model, firstSolver(solver), args), {
    signal,
    timeLimitMs,
    onMessage(message) {
      if (message.type === 'statistics') Object.assign(statistics, message.statistics);
      else reporter.hear(message);
    },
    // The heading only repeats our command line.
    onFlatZinc: (text) => void (flatZinc = text.replace(/^(%.*\n)+\n/, '')),
  });
  return { ...reporter.outcome(end), flatZinc, statistics };
}

const REHEARSAL = `
include "all_different.mzn";
enum Colour = {red, green, blue};
array[1..3] of var Colour: c;
array[1..3] of var 1..5: x;
constraint all_different(x) /\\ forall(i in 1..2)(c[i] = c[i + 1] -> x[i] + x[x[3]] > 4);
solve maximize sum(x);
output :: json_section("values") (c: c, x: x);`;

/**
 * Solves a small model, and tells whether that worked. WebAssembly is compiled function by function as it first runs,
 * and again where it runs hot; all workers share that code, so the user's first run gains from this one.
 */
export async function rehearse(pool: Pool): Promise<boolean> {
  const task = modelTask({ text: REHEARSAL }, DEFAULT_SOLVER, ['--intermediate', '--compiler-statistics']);
  const { ending } = await runJob(pool, task, { onFlatZinc: () => undefined });
  return ending === 'finished';
}
