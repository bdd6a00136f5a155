/** Builds random circuits, and checks every node's value and interval in every assignment. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { absolute, choose, element, extremum, narrowed, quotient, remainder, times } from './arithmetic.ts';
import { atMost, between, equals, less, member } from './compare.ts';
import { sum } from './linear.ts';
import { all, branch, iff, not, some } from './logic.ts';
import { Circuit, highOf, isNode, lowOf, Node } from './node.ts';
import { Ranges } from './ranges.ts';
import { lookUp, rowCount, rowsOf, table } from './tables.ts';

const SPAN = { file: 'model.mzn', start: 0, end: 0 };
const DOMAINS = [Ranges.between(-2, 2), Ranges.of([0, 1, 4]), Ranges.between(3, 4)];

/** What a node means, by its form alone. */
function meaningOf({ form, args }, values) {
  const total = () => args.reduce((so, _, at) => so + form.factors[at] * values[at], 0);
  const [a, b, c] = values;
  const meanings = {
    not: () => !a,
    and: () => values.every(Boolean),
    iff: () => a === b,
    if: () => (a ? b : c),
    sum: () => total() + form.constant,
    'at-most': () => total() <= form.constant,
    equals: () => total() === form.constant,
    member: () => form.values.has(a),
    table: () => lookUp(form, values),
    times: () => a * b,
    div: () => Math.trunc(a / b),
    mod: () => a % b,
    abs: () => Math.abs(a),
    min: () => Math.min(...values),
    max: () => Math.max(...values),
    element: () => values[a],
  };
  return Number(meanings[form.op]()) + 0;
}

function valueOf(node, known) {
  if (!isNode(node)) return Number(node);
  if (!known.has(node))
    known.set(
      node,
      meaningOf(
        node,
        node.args.map((arg) => valueOf(arg, known)),
      ),
    );
  return known.get(node);
}

const nonZero = (x) => choose(equals(x, 0), 1, x);
const SOME = Ranges.of([-1, 2, 3, 7]);

/** Each takes three integers, three Booleans and a constant: once as nodes, and once as numbers. */
const INTEGERS = [
  [([x, y], _, k) => sum([x, y], [k, -1], 2), ([x, y], _, k) => k * x - y + 2],
  [([x], [p]) => sum([x, p]), ([x], [p]) => x + p],
  [([x, y]) => times(x, y), ([x, y]) => x * y],
  [([x, y]) => quotient(x, nonZero(y)), ([x, y]) => Math.trunc(x / (y || 1))],
  [([x, y]) => remainder(x, nonZero(y)), ([x, y]) => x % (y || 1)],
  [([x]) => absolute(x), ([x]) => Math.abs(x)],
  [(xs) => extremum('min', xs), (xs) => Math.min(...xs)],
  [([x], _, k) => extremum('max', [x, k]), ([x], _, k) => Math.max(x, k)],
  [([x, y], [p]) => choose(p, x, y), ([x, y], [p]) => (p ? x : y)],
  [([x], [p], k) => choose(p, k, x), ([x], [p], k) => (p ? k : x)],
  [(_, [p], k) => choose(p, k, 1), (_, [p], k) => (p ? k : 1)],
  [([x], [p], k) => choose(all([p, less(x, k)]), sum([x], [-2], 1), k), ([x], [p], k) => (p && x < k ? 1 - 2 * x : k)],
  [([x, y, z], _, k) => element(choose(between(x, 1, 3), x, 2), [y, k, z]), ([x, y, z], _, k) => [y, k, z][x - 1] ?? k],
  [
    ([x], _, k) => choose(between(x, k, k + 2), narrowed(between(x, k, k + 2), x, k, k + 2), 0),
    ([x], _, k) => (k <= x && x <= k + 2 ? x : 0),
  ],
  [
    ([x, y]) => (rowCount([x, y]) > 30 ? extremum('max', [x, y]) : table('int', [x, y], (row) => Math.max(...row))),
    ([x, y]) => Math.max(x, y),
  ],
];
const BOOLEANS = [
  [(_, ps) => all(ps), (_, ps) => ps.every(Boolean)],
  [(_, [p, q]) => some([not(p), q]), (_, [p, q]) => !p || q],
  [(_, [p, q]) => iff(p, q), (_, [p, q]) => p === q],
  [(_, [p, q, r]) => branch(p, q, r), (_, [p, q, r]) => (p ? q : r)],
  [([x, y]) => less(x, y), ([x, y]) => x < y],
  [([x, y]) => equals(x, y), ([x, y]) => x === y],
  [([x], _, k) => atMost(k, x), ([x], _, k) => k <= x],
  [([x], _, k) => equals(x, k), ([x], _, k) => x === k],
  [([x], [p]) => atMost(p, x), ([x], [p]) => p <= x],
  [([x]) => member(x, SOME), ([x]) => SOME.has(x)],
];

const three = fc.array(fc.nat(99), { minLength: 3, maxLength: 3 });
const steps = fc.array(
  fc.tuple(fc.nat(INTEGERS.length + BOOLEANS.length - 1), three, three, fc.integer({ min: -3, max: 5 })),
  { minLength: 10, maxLength: 16 },
);

test('a simplified circuit has the values of the expressions that made it, within its intervals', () => {
  const rows = rowsOf([
    [-2, 2],
    [0, 4],
    [3, 4],
    [0, 1],
  ]).filter((row) => DOMAINS[1].has(row[1]));
  const check = (program) => {
    const circuit = new Circuit(SPAN, () => {});
    const variables = [...DOMAINS, undefined].map((values) => {
      const node = new Node(circuit, values ? 'int' : 'bool', { op: 'variable', values }, []);
      return Object.assign(node, values && { low: values.low, high: values.high });
    });
    const made = variables.map((node, at) => ({ node, values: rows.map((row) => row[at]) }));
    const pools = [made.slice(0, 3), made.slice(3)];
    for (const [kind, integers, booleans, k] of program) {
      const [build, compute] = [...INTEGERS, ...BOOLEANS][kind];
      const operands = [integers, booleans].map((picks, pool) =>
        picks.map((pick) => pools[pool].at(-1 - (pick % pools[pool].length))),
      );
      const node = build(...operands.map((list) => list.map((one) => one.node)), k);
      const values = rows.map(
        (_, row) => Number(compute(...operands.map((list) => list.map((one) => one.values[row])), k)) + 0,
      );
      if (Math.max(-lowOf(node), highOf(node)) < 1000) pools[Number(kind >= INTEGERS.length)].push({ node, values });
    }
    const known = rows.map((row) => new Map(variables.map((node, at) => [node, row[at]])));
    for (const { node, values } of pools.flat()) {
      const found = known.map((given) => valueOf(node, given));
      if (found.some((value, row) => value !== values[row])) expect(found).toEqual(values);
      expect(values.every((value) => lowOf(node) <= value && value <= highOf(node))).toBe(true);
    }
  };
  fc.assert(fc.property(steps, check), { numRuns: 500, seed: 1 });
});
