/** Keeps intermediate integers within the solver's. A value that would go beyond is undefined. */
import { translation } from '../../diagnostics/translation.ts';
import { absolute, choose, extremum, narrowed, productBounds, quotient, times } from '../circuit/arithmetic.ts';
import { atMost, between } from '../circuit/compare.ts';
import { highOf, type Int, isBounded, isNode, lowOf, type Scalar, within } from '../circuit/node.ts';
import { is, type Value } from '../values/value.ts';
import { type Machine, need } from './machine.ts';

/** An integer without bounds is the solver's own affair. */
export function exceeds({ largest, solved }: Machine, value: Scalar): boolean {
  return !solved && isBounded(value) && Math.max(-lowOf(value), highOf(value)) > largest;
}

function report(machine: Machine, bound: number): void {
  if (!machine.trying) machine.confinedTo = Math.min(bound, machine.confinedTo ?? bound);
  const name = machine.frame.callee?.symbol.name;
  machine.warn(name ?? machine.circuit.span, translation.confinedIntegers(name ? `\`${name.text}\`` : 'this', bound));
}

/** What MiniZinc will move to the other side of a comparison, and which must fit there too. */
function constantIn(value: Scalar, depth = 3): number {
  if (!isNode(value) || value.form.op !== 'sum' || depth === 0) return 0;
  const { constant, factors } = value.form;
  return value.args.reduce<number>((total, arg, at) => total + factors[at] * constantIn(arg, depth - 1), constant);
}

/** For a value that becomes a variable of its own, or meets one in a choice. */
export function fitted(machine: Machine, value: Int): Int {
  if (!exceeds(machine, value)) return value;
  const margin = Math.abs(constantIn(value));
  const bound = margin > 0 && margin < machine.largest / 2 ? machine.largest - margin : machine.largest;
  report(machine, bound);
  const inside = between(value, -bound, bound);
  need(machine, inside);
  return narrowed(inside, value, -bound, bound);
}

/** With `fixedToo`, also the numbers that are known. */
export function fittedValue(machine: Machine, value: Value, fixedToo = false): Value {
  if (isNode(value) ? value.sort === 'int' : fixedToo && typeof value === 'number')
    return fitted(machine, value as Int);
  if (is(value, 'paired') && !value.base.values.real) {
    const standard = fittedValue(machine, value.value, fixedToo) as Int;
    return standard === value.value ? value : { ...value, value: standard };
  }
  if (!is(value, 'array') && !is(value, 'struct')) return value;
  const given = value.kind === 'array' ? value.items : value.fields;
  const parts = given.map((part) => fittedValue(machine, part, fixedToo));
  if (parts.every((part, at) => part === given[at])) return value;
  return value.kind === 'array' ? { ...value, items: parts } : { ...value, fields: parts };
}

export function product(machine: Machine, first: Int, second: Int): Int {
  if (!isNode(first) || !isNode(second)) return times(first, second);
  const [a, b] = [fitted(machine, first), fitted(machine, second)];
  const { largest, solved } = machine;
  const reach = Math.max(...productBounds(a, b).map(Math.abs));
  if (solved || reach <= largest || reach === Infinity) return times(a, b);
  report(machine, largest);
  if (a === b) {
    const root = Math.floor(Math.sqrt(largest));
    const inside = between(a, -root, root);
    need(machine, inside);
    const side = narrowed(inside, a, -root, root);
    return times(side, side);
  }
  const fits = atMost(absolute(a), quotient(largest, extremum('max', [1, absolute(b)])));
  need(machine, fits);
  // The stand-in is as near zero as the operand's bounds allow, and the product must fit with it too.
  const least = Math.min(Math.max(0, lowOf(a)), highOf(a));
  const other = least === 0 ? b : choose(fits, b, Math.min(Math.max(0, lowOf(b)), highOf(b)));
  return within(times(choose(fits, a, least), other), -largest, largest);
}
