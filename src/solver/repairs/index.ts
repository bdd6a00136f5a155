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

/** MiniZinc reaches this from a reified `iffall`, and defines it for no solver. */
const PARITY =
  '\npredicate array_bool_xor_reif(array[int] of var bool: xs, var bool: b) = array_bool_xor(xs ++ [not b]);\n';

/** MiniZinc otherwise drops the constraint of `var bool: b = xorall(x); constraint b`. */
const XORALL_IS_KEPT: LibraryEdit = {
  file: 'std/stdlib/stdlib_logic.mzn',
  pattern: /(var bool: xorall\(array \[\$T\] of var bool: x\)[^=;]*)=/,
  text: '$1:: no_cse =',
};

const LINEAR = [{ file: 'linear/redefinitions.mzn', text: PARITY }, EMPTY_SET_COMES_FIRST, XORALL_IS_KEPT];

export const REPAIRS: Record<SolverId, LibraryEdit[]> = {
  gecode: [{ file: 'gecode_presolver/redefinitions.mzn', text: gecode + shared + PARITY }, XORALL_IS_KEPT],
  chuffed: [
    { file: 'chuffed_internal/redefinitions.mzn', text: chuffed + shared + PARITY },
    EMPTY_SET_COMES_FIRST,
    XORALL_IS_KEPT,
  ],
  highs: LINEAR,
  'coin-bc': LINEAR,
};
