/** Sums of multiples of nodes. */
import { cannot } from '../failures.ts';
import { highOf, type Int, isNode, lowOf, type Node, type Scalar, within } from './node.ts';

/** A longer sum stays a term of its own, so that a chain of additions takes linear time. */
const MOST_TERMS_MERGED = 4;

export interface Terms {
  args: Node[];
  factors: number[];
  constant: number;
  /** Of the whole, constant included. */
  low: number;
  high: number;
}

/** MiniZinc's integers have 64 bits, and JavaScript's 53. */
export function exact(value: number): number {
  if (!Number.isSafeInteger(value) && Math.abs(value) !== Infinity) cannot('an integer has more than 53 bits');
  return value === 0 ? 0 : value;
}

export function termsOf(values: Scalar[], factors?: number[], constant = 0): Terms {
  const found = new Map<Node, number>();
  let [low, high] = [constant, constant];
  const add = (node: Node, factor: number): void => {
    if (node.form.op === 'not') {
      constant += factor;
      add(node.opposite!, -factor);
    } else found.set(node, exact((found.get(node) ?? 0) + factor));
  };
  values.forEach((value, at) => {
    const factor = factors?.[at] ?? 1;
    if (factor === 0) return;
    low += factor * (factor > 0 ? lowOf(value) : highOf(value));
    high += factor * (factor > 0 ? highOf(value) : lowOf(value));
    if (!isNode(value)) constant = exact(constant + exact(factor * Number(value)));
    else if (value.form.op === 'sum' && value.args.length <= MOST_TERMS_MERGED) {
      const inner = value.form;
      constant = exact(constant + exact(factor * inner.constant));
      value.args.forEach((arg, place) => add(arg as Node, factor * inner.factors[place]));
    } else add(value, factor);
  });
  const args = [...found.keys()].filter((node) => found.get(node) !== 0).sort((a, b) => a.id - b.id);
  const merged = args.map((node) => found.get(node)!);
  let [least, most] = [constant, constant];
  args.forEach((node, at) => {
    least += merged[at] * (merged[at] > 0 ? node.low : node.high);
    most += merged[at] * (merged[at] > 0 ? node.high : node.low);
  });
  // Past 53 bits a bound is rounded, and so no bound.
  const sound = (bound: number): boolean => Math.abs(bound) < Number.MAX_SAFE_INTEGER;
  return {
    args,
    factors: merged,
    constant,
    low: sound(low) && low > least ? low : least,
    high: sound(high) && high < most ? high : most,
  };
}

export function weighted(values: number[], factors: number[]): number {
  return values.reduce((total, value, at) => total + value * factors[at], 0);
}

export function sum(values: Scalar[], weights?: number[], offset = 0): Int {
  const { args, factors, constant, low, high } = termsOf(values, weights, offset);
  if (args.length === 0) return constant;
  if (!Number.isFinite(constant)) cannot('a variable is added to infinity');
  if (args.length === 1 && factors[0] === 1 && constant === 0 && args[0].sort === 'int')
    return within(args[0], low, high);
  const fold = (idle: number[]): number => weighted(idle, factors) + constant;
  const node = args[0].circuit.make('int', { op: 'sum', factors, constant }, args, `${factors} ${constant}`, fold);
  return within(node, low, high);
}

/** A Boolean counts 0 or 1. */
export const asInt = (value: Scalar): Int =>
  !isNode(value) ? Number(value) : value.sort === 'bool' ? sum([value]) : value;

export function plus(a: Scalar, b: Scalar): Int {
  return isNode(a) || isNode(b) ? sum([a, b]) : exact(Number(a) + Number(b));
}

export function minus(a: Scalar, b: Scalar): Int {
  return isNode(a) || isNode(b) ? sum([a, b], [1, -1]) : exact(Number(a) - Number(b));
}
