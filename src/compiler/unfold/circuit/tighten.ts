/**
 * Finds closer bounds than interval arithmetic, which forgets that `x - min(x, y)` has one `x` twice. A state that a
 * recursion hands on would otherwise seem to grow at every step. It opens sums, choices and extremes, and goes through
 * the values of the small variables that choose.
 */
import { highOf, isBounded, isNode, lowOf, type Node, type Scalar } from './node.ts';
import { lookUp } from './tables.ts';

/** The effort for one bound. Beyond it the intervals answer. */
const MOST_STEPS = 6000;
const MOST_CASES = 16;

type Terms = Map<Node, number>;

class Bounder {
  private readonly isClosed: (node: Node) => boolean;
  private readonly given = new Map<Node, number>();
  private steps = 0;

  constructor(isClosed: (node: Node) => boolean) {
    this.isClosed = (node) => node.form.op === 'variable' || node.form.op === 'text' || isClosed(node);
  }

  /** No less than `factor * value` plus the other terms, in any assignment that agrees with what is given. */
  most(value: Scalar, factor: number, others: Terms): number {
    const terms = new Map(others);
    const constant = this.add(terms, value, factor);
    let plain = 0;
    let next: Node | undefined;
    for (const [node, weight] of terms) {
      plain += weight * (this.given.get(node) ?? (weight > 0 ? node.high : node.low));
      if (!this.isClosed(node) && OPENED.has(node.form.op) && node.id > (next?.id ?? 0)) next = node;
    }
    return constant + (next && this.steps < MOST_STEPS ? Math.min(plain, this.opened(next, terms)) : plain);
  }

  private opened(node: Node, terms: Terms): number {
    const factor = terms.get(node)!;
    const others = new Map(terms);
    others.delete(node);
    const { op } = node.form;
    const each = (values: Scalar[]): number[] => values.map((value) => this.most(value, factor, others));
    if (op === 'min' || op === 'max') return Math[(op === 'max') === factor > 0 ? 'max' : 'min'](...each(node.args));
    const [selector, ...arms] = node.args;
    const chosen = this.valueOf(selector);
    if (chosen !== undefined) {
      const arm = arms[op === 'if' ? 1 - chosen : chosen - 1];
      // No assignment has a position outside the array.
      return arm === undefined ? -Infinity : this.most(arm, factor, others);
    }
    const chooser = this.chooserIn(selector);
    if (!chooser) return arms.length > MOST_CASES ? Infinity : Math.max(...each(arms));
    let most = -Infinity;
    for (let value = chooser.low; value <= chooser.high; value++) {
      this.given.set(chooser, value);
      most = Math.max(most, this.most(node, factor, others));
    }
    this.given.delete(chooser);
    return most;
  }

  /** Gives the constant part. */
  private add(terms: Terms, value: Scalar, factor: number): number {
    if (!isNode(value)) return factor * Number(value);
    const { form, args } = value;
    if (form.op === 'sum' && !this.isClosed(value) && (this.steps += args.length) < MOST_STEPS)
      return args.reduce<number>(
        (total, arg, at) => total + this.add(terms, arg, factor * form.factors[at]),
        factor * form.constant,
      );
    const known = this.valueOf(value);
    if (known !== undefined) return factor * known;
    const weight = (terms.get(value) ?? 0) + factor;
    if (weight === 0) terms.delete(value);
    else terms.set(value, weight);
    return 0;
  }

  /** A small input of a condition or position that has no value yet. */
  private chooserIn(value: Scalar): Node | undefined {
    if (!isNode(value) || this.given.has(value) || ++this.steps >= MOST_STEPS) return undefined;
    if (this.isClosed(value)) return value.high - value.low < MOST_CASES ? value : undefined;
    for (const arg of value.args) {
      const chooser = this.chooserIn(arg);
      if (chooser) return chooser;
    }
    return undefined;
  }

  private valueOf(value: Scalar): number | undefined {
    if (!isNode(value)) return Number(value);
    if (this.isClosed(value)) return this.given.get(value);
    if (++this.steps >= MOST_STEPS || this.given.size === 0) return undefined;
    const { form } = value;
    const args: number[] = [];
    for (const arg of value.args) {
      const known = this.valueOf(arg);
      if (known === undefined) return undefined;
      if (form.op === 'and' && known === 0) return 0;
      args.push(known);
    }
    const total = (factors: number[]): number => args.reduce((sum, arg, at) => sum + arg * factors[at], 0);
    switch (form.op) {
      case 'sum':
        return total(form.factors) + form.constant;
      case 'at-most':
        return Number(total(form.factors) <= form.constant);
      case 'equals':
        return Number(total(form.factors) === form.constant);
      case 'member':
        return Number(form.values.has(args[0]));
      case 'table':
        return lookUp(form, args);
      case 'not':
        return 1 - args[0];
      case 'and':
        return 1;
      case 'iff':
        return Number(args[0] === args[1]);
      default:
        return undefined;
    }
  }
}

const OPENED = new Set(['if', 'element', 'min', 'max']);

/** Bounds that hold in every assignment. A node that `isClosed` is known by its interval alone. */
export function closerBounds(value: Node, isClosed: (node: Node) => boolean): [low: number, high: number] {
  if (!isBounded(value)) return [lowOf(value), highOf(value)];
  const most = (factor: number): number => {
    const bound = new Bounder(isClosed).most(value, factor, new Map());
    return Number.isSafeInteger(bound) ? bound : Infinity;
  };
  const [low, high] = [Math.max(value.low, 0 - most(-1)), Math.min(value.high, most(1))];
  return low <= high ? [low, high] : [value.low, value.high];
}
