import type { SolveResult, Statistics, Status } from '../api.ts';
import { SOLVERS, type SolverId } from '../solvers.ts';
import type { JobEnd } from './job.ts';

export const RACERS: SolverId[] = ['gecode', 'chuffed'];

/** One solver's part in a solve. */
export interface Entrant {
  solver: SolverId;
  statistics: Statistics;
  /** When its MiniZinc started, and when its search began. */
  startedMs?: number;
  flattenedMs?: number;
  /** What it has proved. */
  status?: Status;
  /** The range to which it confines the integers that have no bounds, if there are any. */
  assumedLimit?: number;
  /** True when it leaves out values that the other solver tries, so that only its solutions count. */
  searchesLess?: boolean;
  /** The checker's report on the solution that comes next. */
  checkerText?: string;
  end?: JobEnd;
}

export function excuse({ solver, end }: Entrant): string | undefined {
  return end?.failure?.kind === 'model' ? `${SOLVERS[solver].name} cannot take this model.` : end?.failure?.message;
}

/** Chooses the entrant whose ending stands for the run, and says how a race went. */
export function judgeRace(
  entrants: Entrant[],
  winner: Entrant | undefined,
  leader: Entrant | undefined,
): { entrant: Entrant; race?: SolveResult['race'] } {
  if (entrants.length === 1) return { entrant: entrants[0] };
  const running = entrants.filter(({ end }) => end?.ending !== 'failed');
  const entrant = winner ?? running.find((other) => other === leader) ?? running[0] ?? entrants[0];
  if (entrant.end?.ending === 'failed') return { entrant };

  const { name } = SOLVERS[entrant.solver];
  const dropout = entrants.find((other) => !running.includes(other));
  let summary = 'Neither solver found a solution.';
  if (dropout) summary = `${name} ran alone. ${excuse(dropout)}`;
  else if (winner) summary = `${name} finished first.`;
  else if (leader) summary = `Neither solver finished. ${name} was ahead.`;
  return { entrant, race: { entrants: running.map(({ solver }) => solver), summary } };
}
