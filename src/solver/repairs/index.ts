/** Changes to the solvers' libraries, which steer MiniZinc round the constraints that they get wrong. */
import type { LibraryEdit } from '../runtime/instance.ts';
import type { SolverId } from '../solvers.ts';
import chuffed from './chuffed.mzn?raw';
import shared from './constraint-solvers.mzn?raw';
import gecode from './gecode.mzn?raw';

/** For solvers without set variables, the library leaves the truth of `{} <= s` open. */
const EMPTY_SET_COMES_FIRST: LibraryEdit = {
  file: 'std/nosets.mzn',
  pattern: /(predicate set_le_reif\([^;]*?then\s+)true/,
  text: '$1b',
};

export const REPAIRS: Record<SolverId, LibraryEdit[]> = {
  gecode: [{ file: 'gecode_presolver/redefinitions.mzn', text: gecode + shared }],
  chuffed: [{ file: 'chuffed_internal/redefinitions.mzn', text: chuffed + shared }, EMPTY_SET_COMES_FIRST],
  highs: [EMPTY_SET_COMES_FIRST],
  'coin-bc': [EMPTY_SET_COMES_FIRST],
};
