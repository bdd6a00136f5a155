/** Comparisons of integers. Intervals settle many, and one with a constant goes into the arms of an `if`. */
import { type Terms, termsOf, weighted } from './linear.ts';
import { all, and, branch, iff, not, some } from './logic.ts';
import { type Bool, highOf, type Int, isNode, type Linear, lowOf, type Node, type Scalar } from './node.ts';
import { Ranges } from './ranges.ts';
import { inputsFor, isTable, MOST_ROWS, rowCount, table } from './tables.ts';

/** How many `if`s deep a test is pushed. */
const MOST_PUSHED = 12;

function settled(low: number, high: number, values: Ranges): boolean | undefined {
  for (const range of values.ranges) {
    if (range[0] <= high && low <= range[1]) return range[0] <= low && high <= range[1] ? true : undefined;
  }
  return false;
}

const isTwoValued = (value: Scalar): boolean =>
  isNode(value) && value.form.op === 'sum' && value.args.length === 1 && (value.args[0] as Node).sort === 'bool';

/** True when testing the value makes no integer variable. */
function isChoiceOfConstants(value: Scalar, depth = 4): boolean {
  if (!isNode(value) || isTwoValued(value)) return true;
  return depth > 0 && value.form.op === 'if' && value.args.slice(1).every((arm) => isChoiceOfConstants(arm, depth - 1));
}

function pushedIntoArms(node: Node, values: Ranges, depth: number): Bool | undefined {
  if (node.form.op !== 'if' || depth >= MOST_PUSHED) return undefined;
  const known = node.form.arms!.map(([low, high]) => settled(low, high, values));
  if (known.every((one) => one === undefined) && !isChoiceOfConstants(node)) return undefined;
  const [a, b] = known.map((one, at) => one ?? member(node.args[at + 1] as Int, values, depth + 1));
  return branch(node.args[0] as Bool, a, b);
}

function relation(op: 'at-most' | 'equals', args: Node[], factors: number[], constant: number): Node {
  const fold = (idle: number[]): boolean =>
    op === 'equals' ? weighted(idle, factors) === constant : weighted(idle, factors) <= constant;
  return args[0].circuit.make('bool', { op, factors, constant }, args, `${factors} ${constant}`, fold);
}

/** The values of `x` for which `factor * x + constant` is one of these. */
function solved(values: Ranges, factor: number, constant: number): Ranges {
  return new Ranges(
    values.ranges.map((range) => {
      const [low, high] = (factor > 0 ? range : range.toReversed()).map((end) => (end - constant) / factor);
      return [Math.ceil(low) + 0, Math.floor(high) + 0];
    }),
  );
}

export function member(value: Scalar, given: Ranges, depth = 0): Bool {
  if (!isNode(value)) return given.has(Number(value));
  const known = settled(value.low, value.high, given);
  if (known !== undefined) return known;
  if (value.sort === 'bool') return given.has(1) ? value : not(value);
  const { form, args, circuit } = value;
  if (form.op === 'sum' && args.length === 1) {
    const [inner, factor] = [args[0] as Node, form.factors[0]];
    if (inner.sort === 'bool') return branch(inner, given.has(factor + form.constant), given.has(form.constant));
    return member(inner, solved(given, factor, form.constant), depth);
  }
  if (form.op === 'table') return table('bool', [value], ([one]) => Number(given.has(one))) as Bool;
  const pushed = pushedIntoArms(value, given, depth);
  if (pushed !== undefined) return pushed;
  const possible = (form.op === 'variable' && form.values) || Ranges.between(value.low, value.high);
  const compared = (op: 'at-most' | 'equals', bound: number): Bool => {
    if (form.op !== 'sum') return relation(op, [value], [1], bound);
    return linearRelation(op, { args: args as Node[], factors: form.factors, constant: form.constant - bound });
  };
  if (
    possible.ranges.length === 1 &&
    given.ranges.length === 1 &&
    possible.low === value.low &&
    possible.high === value.high
  ) {
    if (given.low <= value.low) return compared('at-most', given.high);
    if (given.high >= value.high) return not(compared('at-most', given.low - 1));
    if (given.low === given.high) return compared('equals', given.low);
  }
  const [inside, outside] = [possible.intersect(given), possible.diff(given)];
  if (inside.size === 0 || outside.size === 0) return inside.size > 0;
  if (inside.high < outside.low) return compared('at-most', inside.high);
  if (outside.high < inside.low) return not(compared('at-most', outside.high));
  if (inside.size === 1) return compared('equals', inside.low);
  if (outside.size === 1) return not(compared('equals', outside.low));
  if (inside.ranges.length === 1)
    return and(not(compared('at-most', inside.low - 1)), compared('at-most', inside.high));
  if (inside.size === Infinity) return some(inside.ranges.map(([low, high]) => between(value, low, high)));
  return circuit.make('bool', { op: 'member', values: inside }, [value], inside.key, ([idle]) => inside.has(idle));
}

/** The sum with its constant, against zero. The first factor is made positive, so that opposite tests share a node. */
function linearRelation(op: 'at-most' | 'equals', { args, factors, constant }: Omit<Terms, 'low' | 'high'>): Bool {
  if (args.some(isTable) && args.length <= 3 && rowCount(inputsFor(args)) <= MOST_ROWS) {
    const holds = (total: number): boolean => (op === 'equals' ? total === 0 : total <= 0);
    return table('bool', args, (row) => Number(holds(weighted(row, factors) + constant))) as Bool;
  }
  if (args.length === 2 && args.every(({ sort }) => sort === 'bool')) {
    const holds = (a: number, b: number): boolean => {
      const total = a * factors[0] + b * factors[1] + constant;
      return op === 'equals' ? total === 0 : total <= 0;
    };
    const given = (a: number): Bool => branch(args[1], holds(a, 1), holds(a, 0));
    return branch(args[0], given(1), given(0));
  }
  if (factors[0] > 0) return relation(op, args, factors, 0 - constant);
  const flipped = factors.map((factor) => -factor);
  return op === 'equals' ? relation(op, args, flipped, constant) : not(relation(op, args, flipped, constant - 1));
}

function compare(op: 'at-most' | 'equals', a: Scalar, b: Scalar, gap: number): Bool {
  const wanted = (bound: number): Ranges => Ranges.between(op === 'equals' ? bound : -Infinity, bound);
  if (!isNode(b))
    return Number.isFinite(Number(b)) ? member(a, wanted(Number(b) - gap)) : op !== 'equals' && Number(b) > 0;
  if (!isNode(a)) {
    if (op === 'equals') return compare(op, b, a, 0);
    return not(compare(op, b, a, 1 - gap));
  }
  const terms = termsOf([a, b], [1, -1], gap);
  const known = settled(terms.low, terms.high, wanted(0));
  if (known !== undefined) return known;
  if (terms.args.length === 1) return member(terms.args[0], solved(wanted(0), terms.factors[0], terms.constant));
  return linearRelation(op, terms);
}

export function atMost(a: Scalar, b: Scalar): Bool {
  if (highOf(a) <= lowOf(b)) return true;
  return lowOf(a) <= highOf(b) && compare('at-most', a, b, 0);
}

export function less(a: Scalar, b: Scalar): Bool {
  if (highOf(a) < lowOf(b)) return true;
  return lowOf(a) < highOf(b) && compare('at-most', a, b, 1);
}

export function equals(a: Scalar, b: Scalar): Bool {
  if (a === b) return true;
  // The commonest test of all is that of a tag with two values.
  if (typeof b === 'number' && isTwoValued(a)) {
    const { form, args } = a as Node & { form: Linear };
    return branch(args[0] as Bool, b === form.factors[0] + form.constant, b === form.constant);
  }
  if (highOf(a) < lowOf(b) || highOf(b) < lowOf(a)) return false;
  if (isNode(a) && isNode(b) && a.sort === 'bool' && b.sort === 'bool') return iff(a, b);
  return (!isNode(a) && !isNode(b)) || compare('equals', a, b, 0);
}

export function between(value: Scalar, low: number, high: number): Bool {
  return all([atMost(low, value), atMost(value, high)]);
}
