/** All that the compiler knows of a built-in by its name. `builtins.ts` has the rules that give the types. */

/** How the language itself defines a name on the new types. */
export type Rule =
  | 'equal'
  | 'unequal'
  | 'order'
  | 'extremum'
  | 'sv'
  | 'base'
  | 'default'
  | 'member'
  | 'array-member'
  | 'set-operation'
  | 'set-relation'
  | 'card'
  | 'size'
  | 'level'
  | 'all-different'
  | 'count'
  | 'search'
  | 'show'
  | 'format'
  | 'show-table';

export interface BuiltinTraits {
  rule?: Rule;
  /** One of the language's own words, which MiniZinc lacks. It takes standard values too. */
  own?: boolean;
  /** Gives way to any definition of the model's that fits. */
  yields?: boolean;
  /** Over extended values it folds the modeller's operator. `boolean` tells which bases that can be defined for. */
  fold?: { operator: string; identity: string; boolean: boolean };
  /** Accepts a comprehension whose elements are present or absent as variables decide. */
  filters?: boolean;
  /** Never looks inside the values that it is given, so MiniZinc's own version serves for the new types. */
  moves?: boolean;
  /** Gives the value of a variable, or whether it has one. */
  fixes?: 'value' | 'test';
  /** Needs operands that can be compared. */
  compares?: boolean;
  /** Needs operands that have an order. */
  orders?: boolean;
  /** Evaluates its right operand only when a fixed left one does not decide. */
  shortCircuits?: boolean;
  /** What it is given is a constraint, so an extended Boolean there stands for its truth. */
  marksConstraint?: boolean;
  /** The value of each operand of a connective that gives `result`, whatever the other is. */
  decidedBy?: { left: boolean; right: boolean; result: boolean };
  /** MiniZinc's own version has a value for all operands that have one. */
  total?: boolean;
  /** On variables, MiniZinc's own version needs no product, quotient or set operation. */
  linear?: boolean;
}

const DIMENSIONS = [1, 2, 3, 4, 5, 6];
const INDEX_SETS = DIMENSIONS.flatMap((n) => DIMENSIONS.slice(0, n).map((at) => `index_set_${at}of${n}`)).join(' ');
const OF_ARRAYS = [...DIMENSIONS.flatMap((n) => [`array${n}d`, `slice_${n}d`]), INDEX_SETS].join(' ');

/** A name has the traits of all its rows. */
const ROWS: [names: string, traits: BuiltinTraits][] = [
  ['=', { rule: 'equal', compares: true }],
  ['eq', { rule: 'equal', compares: true, own: true }],
  ['!=', { rule: 'unequal', compares: true }],
  ['< <= > >=', { rule: 'order', compares: true }],
  ['min max', { rule: 'extremum', compares: true, filters: true }],
  ['sv', { rule: 'sv', own: true }],
  ['base', { rule: 'base', yields: true }],
  ['default', { rule: 'default', yields: true }],
  ['< <= > >= min max sort arg_min arg_max lex_less lex_lesseq lex_greater lex_greatereq', { orders: true }],
  ['increasing decreasing strictly_increasing strictly_decreasing', { orders: true }],
  ['in', { rule: 'member' }],
  ['has_element', { rule: 'array-member' }],
  ['union intersect diff symdiff', { rule: 'set-operation' }],
  ['subset superset', { rule: 'set-relation' }],
  ['card', { rule: 'card' }],
  ['size', { rule: 'size' }],
  ['level', { rule: 'level' }],
  ['all_different alldifferent', { rule: 'all-different', filters: true }],
  ['count', { rule: 'count', filters: true }],
  ['count_eq', { rule: 'count' }],
  ['int_search bool_search', { rule: 'search' }],
  ['show showDzn showJSON', { rule: 'show' }],
  ['format', { rule: 'format' }],
  ['show2d', { rule: 'show-table' }],
  ['forall', { fold: { operator: '/\\', identity: 'true', boolean: true }, filters: true }],
  ['exists', { fold: { operator: '\\/', identity: 'false', boolean: true }, filters: true }],
  ['sum', { fold: { operator: '+', identity: '0', boolean: false }, filters: true }],
  ['product', { fold: { operator: '*', identity: '1', boolean: false }, filters: true }],
  ['/\\', { shortCircuits: true, decidedBy: { left: false, right: false, result: false } }],
  ['\\/', { shortCircuits: true, decidedBy: { left: true, right: true, result: true } }],
  ['->', { shortCircuits: true, decidedBy: { left: false, right: true, result: true } }],
  ['<-', { decidedBy: { left: true, right: false, result: true } }],
  ['symmetry_breaking_constraint redundant_constraint implied_constraint', { marksConstraint: true }],
  ['fix', { fixes: 'value', moves: true }],
  ['is_fixed', { fixes: 'test', moves: true }],
  [`++ arrayXd reverse length index_set index_sets_agree has_index ${OF_ARRAYS}`, { moves: true }],
  ['row col zip index2int sort_by', { moves: true }],
  ['assert assert_dbg trace trace_stdout trace_dbg trace_logstream trace_to_section', { moves: true }],
  ['+ - ++ bool2int int2float enum2int sum count card', { total: true, linear: true }],
  [`min max ${DIMENSIONS.map((n) => `array${n}d`).join(' ')}`, { linear: true }],
  [`* product abs union intersect diff symdiff length index_set ${INDEX_SETS}`, { total: true }],
  ['format format_justify_string int_search', { total: true }],
  // The forms that the core writes as operations.
  ['[] {} () . " :: .. ..< <.. <..<', { total: true }],
];

const TABLE = new Map<string, BuiltinTraits>();
for (const [names, traits] of ROWS)
  for (const name of names.split(' ')) TABLE.set(name, { ...TABLE.get(name), ...traits });
const NOTHING: BuiltinTraits = {};

export function builtinNamed(name: string): BuiltinTraits {
  return TABLE.get(name) ?? NOTHING;
}
