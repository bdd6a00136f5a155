/** Boolean nodes. A disjunction is a negated conjunction. */
import { type Bool, isIdleUnless, isNode, Node } from './node.ts';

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

export function all(values: Bool[]): Bool {
  if (values.length <= 1) return values[0] ?? true;
  const distinct = new Set<Node>();
  // The operand that implies the most flags of a term.
  let deepest: Node | undefined;
  for (const value of values) {
    if (value === true) continue;
    if (value === false || distinct.has(value.opposite!)) return false;
    distinct.add(value);
    if (value.region && !value.idle && value.region.depth > (deepest?.region!.depth ?? -1)) deepest = value;
  }
  const needed = [...distinct].filter((value) => !deepest || value === deepest || !isIdleUnless(deepest, value));
  if (needed.length <= 1) return needed[0] ?? true;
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
