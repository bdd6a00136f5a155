/** The integer operations that are not linear. Each must be given operands for which it has a value. */
import { equals, less } from './compare.ts';
import { asInt, exact, sum } from './linear.ts';
import { and, branch, conjunctsOf, isNegation, not, some } from './logic.ts';
import {
  type Bool,
  circuitOf,
  highOf,
  type Int,
  isIdleUnless,
  isNode,
  lowOf,
  type Node,
  type Scalar,
  within,
} from './node.ts';

export type Interval = [low: number, high: number];

/** What a comparison says of a multiple of its own left side, plus a constant. */
function boundFrom(condition: Node, value: Node): Interval | undefined {
  const negated = isNegation(condition);
  const { form, args } = negated ? condition.opposite! : condition;
  if (form.op === 'member' && !negated && args[0] === value) return [form.values.low, form.values.high];
  if (form.op !== 'at-most' && (form.op !== 'equals' || negated)) return undefined;
  const whole = args.length === 1 && args[0] === value;
  const own = value.form.op === 'sum' && !whole ? value.form : { factors: [1], constant: 0 };
  const parts = value.form.op === 'sum' && !whole ? value.args : [value];
  const scale = own.factors[0] / form.factors[0];
  if (parts.length !== args.length || !Number.isInteger(scale)) return undefined;
  if (parts.some((part, at) => part !== args[at] || own.factors[at] !== scale * form.factors[at])) return undefined;
  const { constant } = form;
  const ends = form.op === 'equals' ? [constant, constant] : negated ? [constant + 1, Infinity] : [-Infinity, constant];
  const [a, b] = ends.map((end) => end * scale + own.constant);
  return scale > 0 ? [a, b] : [b, a];
}

/** The value's interval where the condition holds. It is empty if the condition cannot hold. */
export function boundsUnder(condition: Bool, value: Int): Interval {
  let [low, high] = [lowOf(value), highOf(value)];
  if (!isNode(condition) || !isNode(value)) return [low, high];
  for (const conjunct of conjunctsOf(condition)) {
    const bound = boundFrom(conjunct, value);
    if (bound) [low, high] = [Math.max(low, bound[0]), Math.min(high, bound[1])];
  }
  return [low, high];
}

/** A value that blank cells hold constant outside its arm needs no `if`: it is added, less what it gives there. */
function asSum(condition: Node, a: Int, b: Int): Int | undefined {
  const otherwise = not(condition) as Node;
  if ((isNode(a) && !isIdleUnless(a, condition)) || (isNode(b) && !isIdleUnless(b, otherwise))) return undefined;
  const [restOfA, restOfB] = [a, b].map((value) => Number(isNode(value) ? value.idle : value));
  // Otherwise its terms would cancel, which hides its bounds from the solver.
  const isEnd = (value: Int, rest: number): boolean => rest === 0 || rest === (rest > 0 ? lowOf(value) : highOf(value));
  if (!isEnd(a, restOfA) || !isEnd(b, restOfB)) return undefined;
  return sum([a, b, otherwise, condition], [1, 1, -restOfA, -restOfB]);
}

/** `if condition then a else b`. `known` is an interval in which the chosen value is sure to lie. */
export function choose(condition: Bool, a: Int, b: Int, known: Interval = [-Infinity, Infinity]): Int {
  if (!isNode(condition)) return condition ? a : b;
  if (isNegation(condition)) return choose(not(condition), b, a, known);
  const arms = [boundsUnder(condition, a), boundsUnder(not(condition), b)].map(([low, high]): Interval => [
    Math.max(low, known[0]),
    Math.min(high, known[1]),
  ]);
  if (arms[0][0] > arms[0][1]) return within(b, ...known);
  if (arms[1][0] > arms[1][1]) return within(a, ...known);
  const [first, second] = [a, b].map((value, at) => (arms[at][0] === arms[at][1] ? arms[at][0] : value));
  if (first === second) return within(first, ...known);
  const [low, high] = [Math.min(arms[0][0], arms[1][0]), Math.max(arms[0][1], arms[1][1])];
  if (high - low === 1 && [first, second].every((value) => highOf(value) - lowOf(value) <= 1)) {
    return sum([branch(condition, equals(first, high), equals(second, high))], [1], low);
  }
  const fold = ([c, x, y]: number[]): number => (c ? x : y);
  const value =
    asSum(condition, first, second) ??
    condition.circuit.make('int', { op: 'if', arms }, [condition, first, second], 'int', fold);
  return within(value, low, high);
}

/** The interval of a product. Zero times infinity is zero. */
export function productBounds(a: Int, b: Int): Interval {
  const corners = [lowOf(a), highOf(a)].flatMap((x) => [lowOf(b), highOf(b)].map((y) => x * y || 0));
  return [a === b ? Math.max(0, Math.min(...corners)) : Math.min(...corners), Math.max(...corners)];
}

export function times(a: Int, b: Int): Int {
  if (!isNode(a)) return isNode(b) ? sum([b], [a]) : exact(a * b);
  if (!isNode(b)) return sum([a], [b]);
  const flag = [a, b].find((value) => value.low === 0 && value.high === 1);
  if (flag) return choose(equals(flag, 1), flag === a ? b : a, 0);
  const node = a.circuit.make('int', { op: 'times' }, a.id < b.id ? [a, b] : [b, a], '', ([x, y]) => x * y);
  return within(node, ...productBounds(a, b));
}

const reach = (value: Int): number => Math.max(Math.abs(lowOf(value)), Math.abs(highOf(value)));

/** Rounds towards zero. */
export function quotient(a: Int, b: Int): Int {
  if (!isNode(a) && !isNode(b)) return exact(Math.trunc(a / b));
  if (b === 1 || b === -1 || a === 0) return times(a, b);
  const node = circuitOf([a, b]).make('int', { op: 'div' }, [a, b], '', ([x, y]) => Math.trunc(x / y) + 0);
  const divisors = [lowOf(b), -1, 1, highOf(b)].filter((y) => y !== 0 && lowOf(b) <= y && y <= highOf(b));
  const corners = [lowOf(a), highOf(a)].flatMap((x) => divisors.map((y) => Math.trunc(x / y) || 0));
  return within(node, Math.min(...corners), Math.max(...corners));
}

/** Has the sign of the dividend. */
export function remainder(a: Int, b: Int): Int {
  if (!isNode(a) && !isNode(b)) return exact(a % b);
  if (lowOf(b) > reach(a) || a === 0) return a;
  const node = circuitOf([a, b]).make('int', { op: 'mod' }, [a, b], '', ([x, y]) => (x % y) + 0);
  const most = reach(b) - 1;
  return within(node, Math.max(Math.min(0, lowOf(a)), 0 - most), Math.min(Math.max(0, highOf(a)), most));
}

export function absolute(value: Int): Int {
  if (lowOf(value) >= 0) return value;
  if (highOf(value) <= 0 || !isNode(value)) return times(value, -1);
  return within(
    value.circuit.make('int', { op: 'abs' }, [value], '', ([x]) => Math.abs(x)),
    0,
    reach(value),
  );
}

/** Of at least one value. */
export function extremum(op: 'min' | 'max', values: Int[]): Int {
  const best = (numbers: number[]): number => numbers.reduce((a, b) => Math[op](a, b));
  const [low, high] = [best(values.map(lowOf)), best(values.map(highOf))];
  // One value is always as good as this, so those that cannot do better are dropped.
  const bounding = values.filter((value) => (op === 'min' ? highOf(value) === high : lowOf(value) === low));
  const sure = bounding.find(isNode) ?? bounding[0];
  const rivals = values.filter((value) => value === sure || (op === 'min' ? lowOf(value) < high : highOf(value) > low));
  const distinct = [...new Set(rivals)].sort((a, b) => (isNode(a) ? a.id : 0) - (isNode(b) ? b.id : 0));
  if (distinct.length === 1) return distinct[0];
  return within(circuitOf(distinct).make('int', { op }, distinct, '', best), low, high);
}

/** The value at a position that lies between 1 and their number. */
export function element(position: Int, given: Scalar[]): Scalar {
  if (!isNode(position)) return given[position - 1];
  const [first, last] = [Math.max(1, position.low), Math.min(given.length, position.high)];
  const values = given.slice(first - 1, last);
  const isBoolean = values.every((value) => typeof value === 'boolean' || (isNode(value) && value.sort === 'bool'));
  if (values.every((value) => value === values[0])) return values[0];
  if (values.length === 2) {
    const isFirst = less(position, last);
    return isBoolean
      ? branch(isFirst, values[0] as Bool, values[1] as Bool)
      : choose(isFirst, asInt(values[0]), asInt(values[1]));
  }
  if (isBoolean && values.filter(isNode).length <= 1 && values.length <= 4) {
    return some(values.map((value, at) => and(equals(position, first + at), value as Bool)));
  }
  const items = isBoolean ? values : values.map(asInt);
  const step = isNode(items[0]) || isNode(items[1]) ? NaN : Number(items[1]) - Number(items[0]);
  if (!isBoolean && items.every((item, at) => item === (items[0] as number) + at * step)) {
    return sum([position], [step], (items[0] as number) - step * first);
  }
  const fold = ([at, ...idle]: number[]): number | boolean => (isBoolean ? idle[at - 1] === 1 : idle[at - 1]);
  const args = [sum([position], [1], 1 - first), ...items];
  const node = position.circuit.make(isBoolean ? 'bool' : 'int', { op: 'element' }, args, '', fold);
  if (isBoolean) return node;
  const low = items.reduce<number>((least, item) => Math.min(least, lowOf(item)), Infinity);
  return within(
    node,
    low,
    items.reduce<number>((most, item) => Math.max(most, highOf(item)), -Infinity),
  );
}

/** The value where the condition holds, which must put it between the bounds; elsewhere some value between them. */
export function narrowed(condition: Bool, value: Int, low: number, high: number): Int {
  const [least, most] = [Math.max(low, lowOf(value)), Math.min(high, highOf(value))];
  if (least > most) return Number.isFinite(low) ? low : high;
  if (least === lowOf(value) && most === highOf(value)) return value;
  return choose(condition, value, Math.min(Math.max(0, least), most), [least, most]);
}
