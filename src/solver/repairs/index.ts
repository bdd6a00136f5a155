/** Changes to the solvers' own libraries, which steer MiniZinc round the constraints that they get wrong. */
import type { Command } from '../runtime/instance.ts';
import type { SolverId } from '../solvers.ts';
import gecode from './gecode.mzn?raw';

export type Repairs = Pick<Command, 'files' | 'additions'>;

const LIBRARY = '/usr/share/minizinc';

export function repairsFor(solver: SolverId): Repairs {
  if (solver === 'gecode')
    return { files: {}, additions: { [`${LIBRARY}/gecode_presolver/redefinitions.mzn`]: gecode } };
  return { files: {}, additions: {} };
}
