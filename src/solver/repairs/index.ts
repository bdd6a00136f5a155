/** Changes to the solvers' libraries, which steer MiniZinc round the constraints that they get wrong. */
import type { Plan } from '../../compiler/index.ts';
import type { LibraryEdit } from '../runtime/instance.ts';
import { isMip, type SolverId } from '../solvers.ts';
import chuffedTable from './chuffed-table.mzn?raw';
import chuffed from './chuffed.mzn?raw';
import shared from './constraint-solvers.mzn?raw';
import gecode from './gecode.mzn?raw';

/**
 * Where `p` and `p_reif` both have a body, MiniZinc drops the constraint of `var bool: b = p(x); constraint b`, unless
 * `p` is marked `no_cse`.
 */
function keepConstraints(file: string, ...names: string[]): LibraryEdit {
  const heading = String.raw`^(?:predicate|function var bool:) (?:${names.join('|')})\([^)]*\)(?=[^;=]*=)`;
  return { file, pattern: new RegExp(heading, 'gm'), text: '$& :: no_cse' };
}

/** MiniZinc reaches this from a reified `iffall`, and defines it for no solver. */
const PARITY = `
predicate array_bool_xor_reif(array[int] of var bool: xs, var bool: b) = array_bool_xor(xs ++ [not b]);
`;

/** No fault: Gecode has this constraint, and MiniZinc can then drop one whose result nothing reads. */
const WHOLE_CLAUSES: LibraryEdit = {
  file: 'gecode_presolver/redefinitions-2.0.mzn',
  pattern: /(predicate bool_clause_reif\([^)]*\))[^;]*;/,
  text: '$1;',
};

/**
 * MiniZinc takes `C` in `(false xor C) <-> false` to be in a positive context and half-reifies it, which loses it.
 * For Gecode it half-reifies only clauses. Chuffed has a flag, below.
 */
const NO_HALF_CLAUSES: LibraryEdit = {
  file: 'std/stdlib/stdlib_language.mzn',
  pattern: /(absent\(mzn_half_reify_clause\) then) true/,
  text: '$1 false',
};

const STANDARD: LibraryEdit[] = [keepConstraints('std/stdlib/stdlib_logic.mzn', 'xorall')];

const WITHOUT_SET_VARIABLES: LibraryEdit[] = [
  // The library leaves the truth of `{} <= s` open.
  { file: 'std/nosets.mzn', pattern: /(predicate set_le_reif\([^;]*?then\s+)true/, text: '$1b' },
  keepConstraints('std/nosets.mzn', 'set_eq', 'set_ne', 'set_le', 'set_lt', 'set_subset', 'set_superset', 'set_in'),
];

const CHUFFED: LibraryEdit[] = [
  { file: 'chuffed_internal/redefinitions.mzn', text: chuffed + shared + PARITY },
  { file: 'chuffed_internal/fzn_table_int.mzn', pattern: /.*/s, text: chuffedTable },
];

const LINEAR: LibraryEdit[] = [
  { file: 'linear/redefinitions.mzn', text: PARITY },
  keepConstraints('linear/redefinitions.mzn', 'set_in', 'bool_eq', 'float_lt', 'float_lin_lt'),
  keepConstraints('linear/redefs_bool_reifs.mzn', 'bool_xor', 'bool_le', 'bool_lt', 'bool_clause', 'bool_lin_eq'),
  keepConstraints('linear/redefs_lin_reifs.mzn', 'int_ne', 'int_lin_ne', 'float_ne'),
];

const EDITS: Record<SolverId, LibraryEdit[]> = {
  gecode: [
    ...STANDARD,
    WHOLE_CLAUSES,
    NO_HALF_CLAUSES,
    { file: 'gecode_presolver/redefinitions.mzn', text: gecode + shared + PARITY },
  ],
  chuffed: [...STANDARD, ...WITHOUT_SET_VARIABLES, ...CHUFFED],
  highs: [...STANDARD, ...WITHOUT_SET_VARIABLES, ...LINEAR],
  'coin-bc': [...STANDARD, ...WITHOUT_SET_VARIABLES, ...LINEAR],
};

/** All that a run of this model on this solver needs. */
export function repairsFor(solver: SolverId, plan?: Plan): { flags: string[]; edits: LibraryEdit[] } {
  // Chuffed's half-reified `all_different` also crashes.
  const flags = solver === 'chuffed' ? ['--no-half-reifications'] : [];
  if (isMip(solver) && plan?.hazards?.negatesEquivalence) flags.push('--no-half-reifications');
  // MiniZinc's optimiser gives the four fields of such a record one domain, and fails the model if that is empty.
  if (plan?.definesUniformRecord) flags.push('--no-optimize');
  return { flags, edits: EDITS[solver] };
}
