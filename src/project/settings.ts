import type { Deepening } from '../solver/deepening.ts';
import { DEFAULT_SOLVER, type SolverChoice } from '../solver/solvers.ts';

/** What the user asked of the solver. A solver that lacks an option ignores it. */
export interface SolverSettings {
  solver: SolverChoice;
  allSolutions: boolean;
  /** Also list the solutions that print the same as an earlier one. Absent when off. */
  listAlike?: true;
  /** Stop after this many solutions. */
  solutionLimit?: number;
  /** In seconds. */
  timeLimit?: number;
  freeSearch: boolean;
  seed?: number;
  statistics: boolean;
  deepen?: Deepening;
}

/** What an absent setting means in a link, a zip or a stored project, so these never change. */
export const DEFAULT_SETTINGS: SolverSettings = {
  solver: DEFAULT_SOLVER,
  allSolutions: false,
  freeSearch: false,
  statistics: true,
};

/** Where a project that is started in the page differs from those. */
export const NEW_PROJECT_SETTINGS: Partial<SolverSettings> = { solver: 'auto' };

const MAX_INT32 = 2 ** 31 - 1;

export interface NumberRange {
  min: number;
  max: number;
  whole: boolean;
}

export const SETTING_RANGES = {
  solutionLimit: { min: 1, max: MAX_INT32, whole: true },
  timeLimit: { min: 0.001, max: 7 * 24 * 60 * 60, whole: false },
  seed: { min: 0, max: MAX_INT32, whole: true },
} satisfies Record<string, NumberRange>;

export function inRange(value: number, { min, max, whole }: NumberRange): boolean {
  return value >= min && value <= max && (!whole || Number.isInteger(value));
}
