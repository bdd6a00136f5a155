export type SolverId = 'gecode' | 'chuffed' | 'highs' | 'coin-bc';

/** `race` and `auto` run Gecode with a second solver. These names are stored in links and projects. */
export type SolverChoice = SolverId | 'race' | 'auto';

/** The settings that a solver honours. The others are ignored, and a settings form should not offer them. */
export interface SolverSupport {
  allSolutions: boolean;
  solutionCount: boolean;
  freeSearch: boolean;
  seed: boolean;
  statistics: boolean;
}

export interface SolverInfo {
  id: SolverChoice;
  name: string;
  /** One sentence on when to choose it. */
  description: string;
  /** Its id in the WebAssembly build and the official playground. `race` and `auto` give Gecode's. */
  minizincId: string;
  /** Its id in the desktop IDE. `race` and `auto` give Gecode's. */
  desktopId: string;
  supports: SolverSupport;
}

const GECODE_IDS = { minizincId: 'org.minizinc.gecode_presolver', desktopId: 'org.gecode.gecode' };
const MIP_SUPPORT = { allSolutions: false, solutionCount: false, freeSearch: false, statistics: true };
const FULL_SUPPORT = { allSolutions: true, solutionCount: true, freeSearch: true, seed: true, statistics: true };

export const SOLVERS: Record<SolverChoice, SolverInfo> = {
  gecode: {
    id: 'gecode',
    name: 'Gecode',
    description: 'Constraint programming. Takes every kind of variable, and lists solutions quickly.',
    ...GECODE_IDS,
    supports: { ...FULL_SUPPORT, freeSearch: false, seed: false },
  },
  chuffed: {
    id: 'chuffed',
    name: 'Chuffed',
    description: 'Learns from its dead ends, so it is often best on terms and hard proofs. No floats.',
    minizincId: 'org.minizinc.chuffed',
    desktopId: 'org.chuffed.chuffed',
    supports: FULL_SUPPORT,
  },
  highs: {
    id: 'highs',
    name: 'HiGHS',
    description: 'Mixed-integer programming. Best on linear models, with or without floats.',
    minizincId: 'org.minizinc.mip.highs',
    desktopId: 'org.minizinc.mip.highs',
    supports: { ...MIP_SUPPORT, seed: true },
  },
  'coin-bc': {
    id: 'coin-bc',
    name: 'COIN-BC',
    description: 'Mixed-integer programming. A second opinion on linear models.',
    minizincId: 'org.minizinc.mip.coin-bc',
    desktopId: 'org.minizinc.mip.coin-bc',
    supports: { ...MIP_SUPPORT, seed: false },
  },
  race: {
    id: 'race',
    name: 'Race',
    description: 'Runs Gecode and Chuffed side by side, and tells you which won.',
    ...GECODE_IDS,
    supports: FULL_SUPPORT,
  },
  auto: {
    id: 'auto',
    name: 'Auto',
    description: 'Starts with Gecode, and brings in Chuffed or HiGHS if that stalls.',
    ...GECODE_IDS,
    supports: FULL_SUPPORT,
  },
};

/** The version of the bundled build. */
export const MINIZINC_VERSION = '2.10.0';

export const DEFAULT_SOLVER: SolverId = 'gecode';

/** The code of the warning that Gecode would crawl where HiGHS would not. */
export const FLOAT_OBJECTIVE = 'float-objective';

/** Whether two solvers may feed one list of solutions. */
export function isTeam(solver: SolverChoice | undefined): solver is 'race' | 'auto' {
  return solver === 'race' || solver === 'auto';
}

/** The solver that a run starts with. */
export function firstSolver(solver: SolverChoice = DEFAULT_SOLVER): SolverId {
  return isTeam(solver) ? 'gecode' : solver;
}

export function isMip(solver: SolverChoice): boolean {
  return solver === 'highs' || solver === 'coin-bc';
}

const NICKNAMES = new Map<string, SolverId>([
  ['gecode_presolver', 'gecode'],
  ['cp', 'gecode'],
  ['lcg', 'chuffed'],
  ['mip', 'highs'],
  ['cbc', 'coin-bc'],
  ['coinbc', 'coin-bc'],
  ['osicbc', 'coin-bc'],
]);

/** Finds a solver by our id, MiniZinc's (with or without `@version`), the desktop IDE's, or a tag. */
export function findSolver(name: string): SolverChoice | undefined {
  const wanted = name.toLowerCase().replace(/@.*$/, '');
  const named = Object.values(SOLVERS).find((solver) =>
    [solver.id, solver.minizincId, solver.desktopId].includes(wanted),
  );
  return named?.id ?? NICKNAMES.get(wanted);
}
