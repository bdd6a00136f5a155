/** Boolean nodes. A disjunction is a negated conjunction. */
import { type Bool, isIdleUnless, isNode, type Linear, Node } from './node.ts';

export function not(value: Bool): Bool {
  if (!isNode(value)) return !value;
  if (!value.opposite) {
    const opposite = new Node(value.circuit, 'bool', { op: 'not' }, [value]);
    [opposite.region, opposite.idle] = [value.region, !value.idle];
    [opposite.opposite, value.opposite] = [value, opposite];
  }
  return value.opposite;
}

export const isNegation = (value: Bool): boolean => isNode(value) && value.form.op === 'not';

/** The operand of a comparison with a constant. */
function compared(test: Node): Node | undefined {
  const { form, args } = test.form.op === 'not' ? test.opposite! : test;
  return args.length === 1 && (form.op === 'at-most' || form.op === 'equals') && form.factors[0] === 1
    ? (args[0] as Node)
    : undefined;
}

/** Whether the first of two comparisons of one integer with constants implies the second. */
function entails(first: Node, second: Node): boolean {
  const [a, b] = [first, second].map((test) => (isNegation(test) ? test.opposite! : test).form as Linear);
  if (a.op === 'equals' && isNegation(first)) return false;
  const low = a.op === 'equals' ? a.constant : isNegation(first) ? a.constant + 1 : -Infinity;
  const high = isNegation(first) ? Infinity : a.constant;
  if (b.op === 'at-most') return isNegation(second) ? low > b.constant : high <= b.constant;
  return isNegation(second) && (b.constant < low || b.constant > high);
}

/** How many of a term's flags an operand implies, besides itself. */
const flagsImplied = (value: Node): number =>
  value.region && !value.idle ? value.region.depth - (value.region.literal === value ? 0.5 : 0) : -1;

export function all(values: Bool[]): Bool {
  if (values.length <= 1) return values[0] ?? true;
  const distinct = new Set<Node>();
  // The operand that implies the most flags of a term.
  let deepest: Node | undefined;
  for (const value of values) {
    if (value === true) continue;
    if (value === false || distinct.has(value.opposite!)) return false;
    distinct.add(value);
    if (flagsImplied(value) > (deepest ? flagsImplied(deepest) : -1)) deepest = value;
  }
  const needed = [...distinct].filter((value) => !deepest || value === deepest || !isIdleUnless(deepest, value));
  if (needed.length <= 1) return needed[0] ?? true;
  if (needed.length === 2 && compared(needed[0]) && compared(needed[0]) === compared(needed[1])) {
    const [a, b] = needed;
    if (entails(a, b) || entails(b, a)) return entails(a, b) ? a : b;
    if (entails(a, not(b) as Node)) return false;
  }
  const operands = needed.sort((a, b) => a.id - b.id);
  const node = operands[0].circuit.make('bool', { op: 'and' }, operands, '', (idle) => idle.every(Boolean));
  if (deepest && deepest.region!.depth > (node.region?.depth ?? -1)) [node.region, node.idle] = [deepest.region, false];
  return node;
}

export const some = (values: Bool[]): Bool => not(all(values.map(not)));

export function and(a: Bool, b: Bool): Bool {
  if (a === false || b === false) return false;
  return a === true ? b : b === true ? a : all([a, b]);
}

export const or = (a: Bool, b: Bool): Bool => not(and(not(a), not(b)));
export const implies = (a: Bool, b: Bool): Bool => not(and(a, not(b)));

export function iff(a: Bool, b: Bool): Bool {
  if (!isNode(a)) return a ? b : not(b);
  if (!isNode(b)) return b ? a : not(a);
  if (isNegation(a)) return not(iff(not(a), b));
  if (isNegation(b)) return not(iff(a, not(b)));
  // MiniZinc can recurse without end on `a <-> (a <-> c)`.
  const [inner, outer] = a.id < b.id ? [b, a] : [a, b];
  if (inner.form.op === 'iff' && inner.args.includes(outer)) return inner.args.find((arg) => arg !== outer) as Bool;
  return a === b || a.circuit.make('bool', { op: 'iff' }, a.id < b.id ? [a, b] : [b, a], '', ([x, y]) => x === y);
}

/** `if condition then a else b`. */
export function branch(condition: Bool, a: Bool, b: Bool): Bool {
  if (!isNode(condition)) return condition ? a : b;
  if (isNegation(condition)) return branch(not(condition), b, a);
  if (a === b) return a;
  if (a === true || a === condition) return or(condition, b);
  if (a === false || a === condition.opposite) return and(not(condition), b);
  if (b === false || b === condition) return and(condition, a);
  if (b === true || b === condition.opposite) return implies(condition, a);
  if (a === b.opposite) return iff(condition, a);
  return condition.circuit.make('bool', { op: 'if' }, [condition, a, b], '', ([c, x, y]) => Boolean(c ? x : y));
}

/** The conditions that hold wherever this one does, as far as a few levels of conjunction tell. */
export function conjunctsOf(value: Node, depth = 3): Node[] {
  if (value.form.op !== 'and' || depth === 0 || value.args.length > 16) return [value];
  return value.args.flatMap((arg) => conjunctsOf(arg as Node, depth - 1));
}
