/**
 * Every repair, by name. `test/solver/repairs.test.ts` shows each one's fault without it, and so fails when a new
 * MiniZinc no longer needs it.
 */
import type { Construct } from '../../compiler/hazards/constructs.ts';
import type { Plan } from '../../compiler/index.ts';
import type { LibraryEdit } from '../runtime/instance.ts';
import { isMip, type SolverId } from '../solvers.ts';
import chuffedBoolSearch from './library/chuffed-bool-search.mzn?raw';
import chuffedDivision from './library/chuffed-division.mzn?raw';
import chuffedEquivalence from './library/chuffed-equivalence.mzn?raw';
import chuffedMembership from './library/chuffed-membership.mzn?raw';
import chuffedTable from './library/chuffed-table.mzn?raw';
import gecodeEquivalence from './library/gecode-equivalence.mzn?raw';
import gecodeFloatComparison from './library/gecode-float-comparison.mzn?raw';
import gecodeFloatDivision from './library/gecode-float-division.mzn?raw';
import gecodeFloatElement from './library/gecode-float-element.mzn?raw';
import gecodeMembership from './library/gecode-membership.mzn?raw';
import gecodeSetEquality from './library/gecode-set-equality.mzn?raw';
import gecodeSetOrder from './library/gecode-set-order.mzn?raw';
import parity from './library/parity.mzn?raw';
import variableExponent from './library/variable-exponent.mzn?raw';

/** A flag for MiniZinc's command line, or a change to its library. */
export type Measure = string | LibraryEdit;

export interface Repair {
  name: string;
  solvers: SolverId[];
  /** What goes wrong without it, for the head of an exported model. */
  fault: string;
  /** What a model must have to meet the fault. Absent where the repair only saves time. */
  concerns?: Construct;
  /** The flag that does the same for any MiniZinc. */
  flag?: string;
  measures(solver: SolverId, plan?: Plan): Measure[];
}

const ALL: SolverId[] = ['gecode', 'chuffed', 'highs', 'coin-bc'];
const WITHOUT_SET_VARIABLES: SolverId[] = ['chuffed', 'highs', 'coin-bc'];
const NO_HALVES = '--no-half-reifications';
const NO_OPTIMISER = '--no-optimize';

const FOLDERS = { gecode: 'gecode_presolver', chuffed: 'chuffed_internal', highs: 'linear', 'coin-bc': 'linear' };

/** Adds definitions to the solver's library. */
const defining =
  (text: string) =>
  (solver: SolverId): Measure[] => [{ file: `${FOLDERS[solver]}/redefinitions.mzn`, text: `\n${text}` }];

/**
 * Where `p` and `p_reif` both have a body, MiniZinc drops the constraint of `var bool: b = p(x); constraint b`, unless
 * `p` is marked `no_cse`. The pairs that the repairs define have that mark for the same reason.
 */
function keepConstraints(file: string, ...names: string[]): LibraryEdit {
  const heading = String.raw`^(?:predicate|function var bool:) (?:${names.join('|')})\([^)]*\)(?=[^;=]*=)`;
  return { file, pattern: new RegExp(heading, 'gm'), text: '$& :: no_cse' };
}

/** No model is known to lose these, but they are pairs of the same form. */
const LINEAR_PAIRS = [
  keepConstraints('linear/redefinitions.mzn', 'set_in', 'bool_eq', 'float_lt', 'float_lin_lt'),
  keepConstraints('linear/redefs_bool_reifs.mzn', 'bool_xor', 'bool_le', 'bool_lt', 'bool_clause', 'bool_lin_eq'),
  keepConstraints('linear/redefs_lin_reifs.mzn', 'int_ne', 'int_lin_ne', 'float_ne'),
];

const OF_MINIZINC: Repair[] = [
  {
    name: 'negated-equivalence',
    solvers: ALL,
    fault: 'a negated `<->` or `xor` with one side fixed can lose its other side',
    concerns: 'negated-equivalence',
    flag: NO_HALVES,
    measures(solver, plan) {
      // For Gecode, MiniZinc half-reifies only clauses.
      const pattern = /(absent\(mzn_half_reify_clause\) then) true/;
      if (solver === 'gecode') return [{ file: 'std/stdlib/stdlib_language.mzn', pattern, text: '$1 false' }];
      // The linear solvers are faster with half-reification, so they keep it where they can.
      return solver === 'chuffed' || plan?.hazards?.negatesEquivalence ? [NO_HALVES] : [];
    },
  },
  {
    name: 'uniform-record',
    solvers: ALL,
    fault: 'a variable defined as a tuple or record whose first four fields have one type can lose solutions',
    concerns: 'uniform-record',
    flag: NO_OPTIMISER,
    measures: (_, plan) => (plan?.definesUniformRecord ? [NO_OPTIMISER] : []),
  },
  {
    name: 'reified-equivalence',
    solvers: ['gecode', 'chuffed'],
    fault: 'the optimiser can drop one side of a `<->` that turns out to hold',
    concerns: 'reified-equivalence',
    flag: NO_OPTIMISER,
    measures: (solver) => defining(solver === 'gecode' ? gecodeEquivalence : chuffedEquivalence)(solver),
  },
  {
    name: 'reified-set-equality',
    solvers: ['gecode'],
    fault: 'the optimiser can take two equal sets to differ',
    concerns: 'reified-set-equality',
    flag: NO_OPTIMISER,
    measures: defining(gecodeSetEquality),
  },
  {
    name: 'named-constraint',
    solvers: ALL,
    fault: 'an `xorall` that turns out to hold can be dropped',
    concerns: 'reified-parity',
    measures: (solver) => [
      keepConstraints('std/stdlib/stdlib_logic.mzn', 'xorall'),
      ...(isMip(solver) ? LINEAR_PAIRS : []),
    ],
  },
  {
    name: 'named-set-relation',
    solvers: WITHOUT_SET_VARIABLES,
    fault: 'a relation on set variables that turns out to hold can be dropped',
    concerns: 'reified-set-relation',
    measures: () => [
      keepConstraints('std/nosets.mzn', 'set_eq', 'set_ne', 'set_le', 'set_lt', 'set_subset', 'set_superset', 'set_in'),
    ],
  },
  {
    name: 'reified-iffall',
    solvers: ALL,
    fault: 'an `iffall` that need not hold is refused',
    concerns: 'reified-iffall',
    measures: defining(parity),
  },
  {
    name: 'empty-set-first',
    solvers: WITHOUT_SET_VARIABLES,
    fault: 'the truth of `{} <= s` is left open',
    concerns: 'reified-set-order',
    measures: () => [{ file: 'std/nosets.mzn', pattern: /(predicate set_le_reif\([^;]*?then\s+)true/, text: '$1b' }],
  },
  {
    name: 'variable-exponent',
    solvers: ['gecode', 'chuffed'],
    fault: 'a power with a variable exponent is refused',
    concerns: 'variable-exponent',
    measures: defining(variableExponent),
  },
];

const ofGecode = (name: string, concerns: Construct, fault: string, text: string): Repair => ({
  name: `gecode-${name}`,
  solvers: ['gecode'],
  fault,
  concerns,
  measures: defining(text),
});

const OF_GECODE: Repair[] = [
  ofGecode(
    'membership',
    'late-membership',
    '`x in s` can get a wrong answer once it is known to hold',
    gecodeMembership,
  ),
  ofGecode('set-order', 'set-order', '`<` and `<=` put set variables in a wrong order', gecodeSetOrder),
  ofGecode(
    'float-comparison',
    'float-comparison',
    'a comparison of floats can be wrong or refused',
    gecodeFloatComparison,
  ),
  ofGecode('float-element', 'float-element', 'a variable index into floats is refused', gecodeFloatElement),
  ofGecode('float-division', 'float-division', 'a division of floats can lose the dividend 0', gecodeFloatDivision),
  {
    name: 'gecode-whole-clauses',
    solvers: ['gecode'],
    fault: 'a reified clause is split into many, though Gecode has that constraint',
    measures: () => [
      {
        file: 'gecode_presolver/redefinitions-2.0.mzn',
        pattern: /(predicate bool_clause_reif\([^)]*\))[^;]*;/,
        text: '$1;',
      },
    ],
  },
];

const ofChuffed = (name: string, concerns: Construct, fault: string, measures: Repair['measures']): Repair => ({
  name: `chuffed-${name}`,
  solvers: ['chuffed'],
  fault,
  concerns,
  measures,
});

const OF_CHUFFED: Repair[] = [
  ofChuffed('membership', 'holed-membership', 'a set with holes gains the member 0', defining(chuffedMembership)),
  ofChuffed('division', 'signed-division', '`div` and `mod` go wrong below 0', defining(chuffedDivision)),
  ofChuffed('bool-search', 'bool-search', 'a fixed value in `bool_search` crashes it', defining(chuffedBoolSearch)),
  ofChuffed('table', 'table', '`table` can admit a row that is not in the table', () => [
    { file: 'chuffed_internal/fzn_table_int.mzn', pattern: /.*/s, text: chuffedTable },
  ]),
  {
    ...ofChuffed('all-different', 'reified-all-different', 'an `all_different` that need not hold crashes it', () => [
      NO_HALVES,
    ]),
    flag: NO_HALVES,
  },
];

export const REPAIRS: readonly Repair[] = [...OF_MINIZINC, ...OF_GECODE, ...OF_CHUFFED];
