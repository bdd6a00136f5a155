/** What the user asked of the solver. A solver that lacks an option ignores it. */
export interface SolverSettings {
  solver: string;
  allSolutions: boolean;
  /** Stop after this many solutions. */
  solutionLimit?: number;
  /** In seconds. */
  timeLimit?: number;
  freeSearch: boolean;
  seed?: number;
  statistics: boolean;
}

export const DEFAULT_SETTINGS: SolverSettings = {
  solver: 'gecode',
  allSolutions: false,
  freeSearch: false,
  statistics: true,
};
