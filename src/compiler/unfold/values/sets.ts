/** Sets of integers. One that variables decide is a Boolean for each possible member, which every solver takes. */
import { between, equals, member } from '../circuit/compare.ts';
import { sum } from '../circuit/linear.ts';
import { all, and, iff, implies, not, or, some } from '../circuit/logic.ts';
import { type Bool, highOf, type Int, isNode, lowOf, type Scalar } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { cannot } from '../failures.ts';
import type { IntSet } from './value.ts';

const MOST_MEMBERS = 100_000;

export function setOver(universe: Ranges, has: (value: number) => Bool): IntSet {
  if (universe.size > MOST_MEMBERS || universe.real)
    cannot('a set that variables decide has too many possible members');
  const entries = universe
    .values()
    .map((value) => [value, has(value)] as const)
    .filter(([, flag]) => flag !== false);
  const values = entries.map(([value]) => value);
  if (entries.every(([, flag]) => flag === true)) return Ranges.of(values);
  return { kind: 'members', values, has: entries.map(([, flag]) => flag) };
}

export const universeOf = (set: IntSet): Ranges => (set instanceof Ranges ? set : Ranges.of(set.values));

export function entriesOf(set: IntSet): { values: number[]; has?: Bool[] } {
  return set instanceof Ranges ? { values: set.values() } : set;
}

export function contains(set: IntSet, value: Scalar): Bool {
  if (set instanceof Ranges) return member(value, set);
  if (isNode(value)) {
    const needed = set.values.map((one, at) =>
      set.has[at] === true ? true : implies(equals(value, one), set.has[at]),
    );
    return all([member(value, universeOf(set)), ...needed]);
  }
  let [from, to] = [0, set.values.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (set.values[middle] < Number(value)) from = middle + 1;
    else to = middle;
  }
  return set.values[from] === Number(value) && set.has[from];
}

/** The set of those values that are present. */
export function setOf(values: Scalar[], present?: Bool[]): IntSet {
  if (!present && !values.some(isNode)) return Ranges.of(values.map(Number));
  const reasons = new Map<number, Bool[]>();
  values.forEach((value, at) => {
    if (highOf(value) - lowOf(value) > MOST_MEMBERS) cannot('a member of a set has too many possible values');
    for (let one = lowOf(value); one <= highOf(value); one++) {
      if (!reasons.has(one)) reasons.set(one, []);
      reasons.get(one)!.push(and(present?.[at] ?? true, between(value, one, one)));
    }
  });
  return setOver(Ranges.of([...reasons.keys()]), (value) => some(reasons.get(value)!));
}

export type Combination = 'union' | 'intersect' | 'diff' | 'symdiff';

const COMBINED: Record<Combination, (a: Bool, b: Bool) => Bool> = {
  union: or,
  intersect: and,
  diff: (a, b) => and(a, not(b)),
  symdiff: (a, b) => not(iff(a, b)),
};

export function combine(operator: Combination, a: IntSet, b: IntSet): IntSet {
  if (a instanceof Ranges && b instanceof Ranges)
    return operator === 'symdiff' ? a.diff(b).union(b.diff(a)) : a[operator](b);
  const [first, second] = [universeOf(a), universeOf(b)];
  const universe =
    operator === 'intersect' ? first.intersect(second) : operator === 'diff' ? first : first.union(second);
  return setOver(universe, (value) => COMBINED[operator](contains(a, value), contains(b, value)));
}

export function isSubset(a: IntSet, b: IntSet): Bool {
  if (!(a instanceof Ranges)) return all(a.values.map((value, at) => implies(a.has[at], contains(b, value))));
  return a.isWithin(universeOf(b)) && (b instanceof Ranges || all(a.values().map((value) => contains(b, value))));
}

export function areSameSet(a: IntSet, b: IntSet): Bool {
  if (a instanceof Ranges && b instanceof Ranges) return a.key === b.key;
  const universe = universeOf(a).union(universeOf(b));
  if (universe.size > 2 * MOST_MEMBERS) return false;
  return all(universe.values().map((value) => iff(contains(a, value), contains(b, value))));
}

export function cardinality(set: IntSet): Int {
  if (!(set instanceof Ranges)) return sum(set.has);
  return set.size < Infinity ? set.size : cannot('an infinite set is counted');
}
