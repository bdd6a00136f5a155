/** Changes to the solvers' own libraries, which steer MiniZinc round the constraints that they get wrong. */
import type { Command } from '../runtime/instance.ts';
import type { SolverId } from '../solvers.ts';
import chuffed from './chuffed.mzn?raw';
import gecode from './gecode.mzn?raw';

export type Repairs = Pick<Command, 'files' | 'additions'>;

const LIBRARY = '/usr/share/minizinc';

const REPAIRS: Record<SolverId, Repairs> = {
  gecode: { files: {}, additions: { [`${LIBRARY}/gecode_presolver/redefinitions.mzn`]: gecode } },
  chuffed: { files: {}, additions: { [`${LIBRARY}/chuffed_internal/redefinitions.mzn`]: chuffed } },
  highs: { files: {}, additions: {} },
  'coin-bc': { files: {}, additions: {} },
};

export function repairsFor(solver: SolverId): Repairs {
  return REPAIRS[solver];
}
