/** For each repair, a small model that MiniZinc 2.10 answers wrongly without it. */
import type { SolverId } from '../../src/solver/index.ts';

interface Witness {
  name: string;
  solver: SolverId;
  model: string;
  /** The optimum, or all solutions in sorted order. */
  right: string;
  /** Repairs that hide the fault too. */
  along?: string[];
}

const shown = (...values: string[]): string => ` output ["${values.map((value) => `\\(${value})`).join(',')}"];`;
const of = (name: string, solver: SolverId, model: string, right: string, along?: string[]): Witness => ({
  name,
  solver,
  model,
  right,
  along,
});

const NEITHER = `predicate full(var int: a, var int: b) = a = 3 \\/ b = 3;
  var 0..3: x; var 0..3: y; bool: off = false;
  constraint (off xor full(x, y)) <-> off;
  solve maximize x + y; ${shown('x + y')}`;

const LATE_EQUIVALENCE = `var bool: p; var bool: q; var bool: v; var bool: h;
  constraint (not h /\\ (v <-> (p \\/ q))) \\/ false; constraint v; ${shown('p + 0', 'q + 0')}`;

export const WITNESSES: Witness[] = [
  of('negated-equivalence', 'gecode', NEITHER, '4', ['reified-equivalence']),
  of('negated-equivalence', 'chuffed', NEITHER, '4', ['chuffed-all-different']),
  of('negated-equivalence', 'highs', NEITHER, '4'),
  of('negated-equivalence', 'coin-bc', NEITHER, '4'),
  of(
    'uniform-record',
    'gecode',
    `var 0..1: a; var 2..3: b; constraint b = a + 2; any: y = (a, b, a, b); ${shown('a', 'b')}`,
    '0,2 1,3',
  ),
  of('reified-equivalence', 'gecode', LATE_EQUIVALENCE, '0,1 1,0 1,1'),
  of(
    'reified-set-equality',
    'gecode',
    `enum E = { m }; var set of E: s; var set of E: t; var bool: on; var 0..1: n;
     constraint n = 1 -> s = t; constraint on -> s = {m}; constraint t = {m}; constraint on; ${shown('n')}`,
    '0 1',
  ),
  of(
    'named-constraint',
    'gecode',
    `var bool: p; var bool: q; var bool: odd = xorall([p, q]); constraint odd; ${shown('p + 0', 'q + 0')}`,
    '0,1 1,0',
  ),
  of(
    'named-set-relation',
    'chuffed',
    `var set of 1..1: s; var set of 1..1: t; var bool: b = s subset t; constraint b; ${shown('card(s)', 'card(t)')}`,
    '0,0 0,1 1,1',
    ['reified-equivalence'],
  ),
  of(
    'reified-iffall',
    'gecode',
    `array[1..3] of var bool: p; var bool: b; constraint b <-> iffall(p); solve maximize 2 * sum(p) + b; ${shown('b')}`,
    'false',
  ),
  of(
    'empty-set-first',
    'highs',
    `var set of 1..2: s; var bool: b; constraint b <-> {} <= s; solve minimize b; ${shown('b')}`,
    'true',
  ),
  of('variable-exponent', 'gecode', `var -2..2: x; var 2..3: n; constraint pow(x, n) = -8; ${shown('x', 'n')}`, '-2,3'),
  of(
    'gecode-membership',
    'gecode',
    `var -1..3: x; var bool: b; constraint b -> x in {0, 2}; constraint b; ${shown('x')}`,
    '0 2',
  ),
  of(
    'gecode-set-order',
    'gecode',
    `var set of 1..2: s; var set of 1..2: t; constraint s < t /\\ card(s) = 1 /\\ card(t) = 1; ${shown('1 in s')}`,
    'true',
  ),
  of(
    'gecode-float-comparison',
    'gecode',
    `var 0..1: i; var 0..1: j; constraint 0.5 * i + 0.25 * j != 0.5; ${shown('i', 'j')}`,
    '0,0 0,1 1,1',
  ),
  of('gecode-float-element', 'gecode', `var 1..3: i; constraint [0.5, 2.5, 1.5][i] >= 1.0; ${shown('i')}`, '2 3'),
  of(
    'gecode-float-division',
    'gecode',
    `var -2..2: i; var -1.0..1.0: x; var -2..2: j; var -1.0..1.0: y;
     constraint 2.0 * x = i /\\ 2.0 * y = j /\\ x / y = x;
     solve :: int_search([i, j], input_order, indomain_min) satisfy; ${shown('i', 'j')}`,
    '-1,2 -2,2 0,-1 0,-2 0,1 0,2 1,2 2,2',
  ),
  of('chuffed-membership', 'chuffed', `var -1..3: x; constraint x in {-1, 2} \\/ x > 2; ${shown('x')}`, '-1 2 3'),
  of(
    'chuffed-division',
    'chuffed',
    `var -3..3: x; var 2..3: y; constraint x div y = -1; ${shown('x', 'y')}`,
    '-2,2 -3,2 -3,3',
  ),
  of(
    'chuffed-bool-search',
    'chuffed',
    `var bool: p; solve :: bool_search([true, p], input_order, indomain_max) satisfy; ${shown('p')}`,
    'false true',
  ),
  of(
    'chuffed-table',
    'chuffed',
    `include "table.mzn"; var -2..2: x; var -2..2: y; var {-2, 0, 1, 3}: z;
     constraint table([x, y, z], [| 1, 0, 3 | -2, -2, -2 | 1, 1, 0 | 2, -1, 1 | 0, 5, 0 |]); ${shown('x', 'y', 'z')}`,
    '-2,-2,-2 1,0,3 1,1,0 2,-1,1',
  ),
  of(
    'chuffed-all-different',
    'chuffed',
    `include "all_different.mzn"; array[1..3] of var 1..3: x; var bool: b;
     constraint b -> all_different(x); solve maximize 9 * b + sum(x); ${shown('sum(x)')}`,
    '6',
    ['negated-equivalence'],
  ),
];
