/** Extended values and sets of them. This file alone knows their two layouts: one integer, or a rank and a value. */
import { boundsUnder, choose, extremum, narrowed } from '../circuit/arithmetic.ts';
import { atMost, between, equals, less, member } from '../circuit/compare.ts';
import { asInt, plus } from '../circuit/linear.ts';
import { all, and, not, or } from '../circuit/logic.ts';
import { type Bool, highOf, type Int, isBounded, isIdleUnless, isNode, lowOf, type Scalar } from '../circuit/node.ts';
import { NO_VALUES, Ranges } from '../circuit/ranges.ts';
import { cannot } from '../failures.ts';
import { asFloat, floatChoice, floatMember, floatRelation } from './floats.ts';
import { contains, entriesOf, setOf } from './sets.ts';
import { type Base, type Extended, type ExtendedSet, type Float, type Keyed, type Paired, Real } from './value.ts';

/** Keys stay well inside every solver's integers. */
const WIDEST_KEY = 400_000_000;

const fitsKey = (low: number, high: number): boolean => low >= -WIDEST_KEY && high <= WIDEST_KEY;

export const baseOver = (values: Ranges): Base => ({ values, keyed: !values.real && fitsKey(values.low, values.high) });

export const keyOfRank = ({ low, high }: { low: number; high: number }, rank: number): number =>
  (rank < 0 ? low : high) + rank;

export function keyed(base: Base, key: Int): Keyed {
  return { kind: 'keyed', base, key, low: base.values.low, high: base.values.high };
}

export const restOfBase = ({ values }: Base): number | Real => (values.real ? new Real(values.rest) : values.rest);

export function constantAt(base: Base, rank: number): Extended {
  return base.keyed
    ? keyed(base, keyOfRank(base.values, rank))
    : { kind: 'paired', base, rank, value: restOfBase(base) };
}

/** A standard value, which may lie outside the base. */
export function standardIn(base: Base, given: Scalar | Float): Extended {
  if (base.values.real) return { kind: 'paired', base, rank: 0, value: asFloat(given) };
  const value = asInt(given as Scalar);
  const [low, high] = [Math.min(base.values.low, lowOf(value)), Math.max(base.values.high, highOf(value))];
  if (base.keyed && fitsKey(low, high)) return { kind: 'keyed', base, key: value, low, high };
  return { kind: 'paired', base, rank: 0, value };
}

/** Unspecified for a constant. */
export const standardPart = (value: Extended): Int | Float => (value.kind === 'keyed' ? value.key : value.value);

export function isStandard(value: Extended): Bool {
  return value.kind === 'keyed' ? member(value.key, Ranges.between(value.low, value.high)) : equals(value.rank, 0);
}

export function isConstant(value: Extended, rank: number): Bool {
  return value.kind === 'keyed' ? equals(value.key, keyOfRank(value, rank)) : equals(value.rank, rank);
}

/** The key with its constants moved: those above by `up`, and those below by `down`. */
function shifted({ key, low, high }: Keyed, down: number, up: number, middle: Int = key): Int {
  const upper = up === 0 && middle === key ? key : choose(less(high, key), plus(key, up), middle);
  return down === 0 && upper === key ? key : choose(less(key, low), plus(key, down), upper);
}

export function asPaired(value: Extended): Paired {
  if (value.kind === 'paired') return value;
  return { kind: 'paired', base: value.base, rank: shifted(value, -value.low, -value.high, 0), value: value.key };
}

/** The key for standard values from `low` to `high`. It is right only where a standard value lies between them. */
function rekeyed(value: Keyed, low: number, high: number): Int {
  return low === value.low && high === value.high ? value.key : shifted(value, low - value.low, high - value.high);
}

/**
 * The values with keys that can be compared, if they have keys. Each matters only under its condition, which may show
 * that it lies in the base after all.
 */
export function aligned(values: Extended[], conditions: Bool[] = []): Keyed[] | undefined {
  if (!values.every((value) => value.kind === 'keyed')) return undefined;
  const { base } = values[0];
  let { low, high } = base.values;
  values.forEach((value, at) => {
    const [least, most] = boundsUnder(conditions[at] ?? true, value.key);
    if (Math.max(least, value.low) > Math.min(most, value.high)) return;
    [low, high] = [Math.min(low, Math.max(least, value.low)), Math.max(high, Math.min(most, value.high))];
  });
  return values.map((value) => ({ kind: 'keyed', base, key: rekeyed(value, low, high), low, high }));
}

function relateStandard(operator: '=' | '<' | '<=', { base, value: a }: Paired, { value: b }: Paired): Bool {
  if (base.values.real) return floatRelation(operator, a as Float, b as Float);
  return (operator === '=' ? equals : operator === '<' ? less : atMost)(a as Int, b as Int);
}

export function relate(operator: '=' | '<' | '<=', first: Extended, second: Extended): Bool {
  const keys = aligned([first, second]);
  if (keys) return (operator === '=' ? equals : operator === '<' ? less : atMost)(keys[0].key, keys[1].key);
  const [a, b] = [asPaired(first), asPaired(second)];
  const standard = and(isStandard(first), isStandard(second));
  const holds = standard !== false && relateStandard(operator, a, b);
  if (operator === '=') return and(equals(a.rank, b.rank), or(not(standard), holds));
  if (operator === '<') return or(less(a.rank, b.rank), and(standard, holds));
  return and(atMost(a.rank, b.rank), or(not(standard), holds));
}

/** The least or the greatest, where their keys allow MiniZinc's own. */
export function keyedExtremum(op: 'min' | 'max', values: Extended[]): Extended | undefined {
  const keys = aligned(values);
  return (
    keys && {
      ...keys[0],
      key: extremum(
        op,
        keys.map(({ key }) => key),
      ),
    }
  );
}

function isStandardAmong(value: Extended, values: Ranges): Bool {
  const standard = standardPart(value);
  return value.base.values.real ? floatMember(standard as Float, values) : member(standard as Int, values);
}

export function isInBase(value: Extended): Bool {
  const { values } = value.base;
  if (value.kind === 'paired') return or(not(isStandard(value)), isStandardAmong(value, values));
  return not(member(value.key, Ranges.between(value.low, value.high).diff(values)));
}

/** The value itself where it lies in its base, and some value of the base's interval elsewhere. */
export function intoBase(value: Extended): Extended {
  const { base } = value;
  const { low, high } = base.values;
  if (value.kind === 'keyed') {
    if (value.low === low && value.high === high) return value;
    const inside = between(value.key, low, high);
    return keyed(base, shifted(value, low - value.low, high - value.high, narrowed(inside, value.key, low, high)));
  }
  if (base.values.real) {
    const standard = floatChoice(isStandardAmong(value, base.values), value.value as Float, restOfBase(base) as Real);
    return { ...value, value: standard };
  }
  const standard = narrowed(between(value.value as Int, low, high), value.value as Int, low, high);
  return base.keyed ? keyOfPair({ ...value, value: standard }, low, high) : { ...value, value: standard };
}

/** For a value whose standard part lies between the bounds. */
export function keyOfPair({ base, rank, value }: Paired, low: number, high: number): Keyed {
  const key = choose(less(rank, 0), plus(rank, low), choose(less(0, rank), plus(rank, high), value as Int));
  return { kind: 'keyed', base, key, low, high };
}

/** As a value of a type with only so many constants on each side. Any other constant gives an unspecified value. */
export function withConstants(value: Extended, left: number, right: number): Extended {
  const [number, low, high] = value.kind === 'keyed' ? [value.key, value.low, value.high] : [value.rank, 0, 0];
  const kept = narrowed(between(number, low - left, high + right), number, low - left, high + right);
  return value.kind === 'keyed' ? { ...value, key: kept } : { ...value, rank: kept };
}

/** Integers that rise with the values, if the standard parts have bounds. */
export function keysOf(values: Extended[]): Int[] | undefined {
  const keys = values.length > 0 ? aligned(values) : [];
  if (keys) return keys.map(({ key }) => key);
  const pairs = values.map(asPaired);
  if (pairs.some(({ base, value }) => base.values.real || !isBounded(value as Int))) return undefined;
  const low = pairs.reduce((least, { value }) => Math.min(least, lowOf(value as Int)), Infinity);
  const high = pairs.reduce((most, { value }) => Math.max(most, highOf(value as Int)), -Infinity);
  return pairs.map((pair) => keyOfPair(pair, low, high).key);
}

export function isAmong(value: Extended, { ranks, values }: ExtendedSet): Bool {
  if (value.kind === 'keyed' && ranks instanceof Ranges && values instanceof Ranges) {
    const constants = Ranges.of(ranks.values().map((rank) => keyOfRank(value, rank)));
    return member(value.key, values.intersect(Ranges.between(value.low, value.high)).union(constants));
  }
  if (value.kind === 'paired' && ranks instanceof Ranges && values instanceof Ranges) {
    const standard = isStandard(value);
    const among = or(member(value.rank, ranks), and(standard, isStandardAmong(value, values)));
    // This bounds a variable's standard part, which the disjunction alone would not.
    const part = value.value as Int;
    const pinned = isNode(standard) && isIdleUnless(part, standard);
    return and(among, !pinned || member(part, values.union(Ranges.of([Number(part.idle)]))));
  }
  const { values: listed, has } = entriesOf(ranks);
  const constants = listed.map((rank, at) => not(and(isConstant(value, rank), has?.[at] ?? true)));
  const standard =
    values instanceof Ranges ? isStandardAmong(value, values) : contains(values, standardPart(value) as Int);
  return or(not(all(constants)), and(isStandard(value), standard));
}

export function extendedSetOf(base: Base, elements: Extended[], present?: Bool[]): ExtendedSet {
  const filtered = (
    test: (element: Extended) => Bool,
    part: (element: Extended) => Int | Float,
  ): ExtendedSet['values'] => {
    const conditions = elements.map((element, at) => and(present?.[at] ?? true, test(element)));
    const parts = elements.map(part).filter((_, at) => conditions[at] !== false);
    const kept = conditions.filter((condition) => condition !== false);
    if (parts.length === 0) return NO_VALUES;
    const certain = kept.every((condition) => condition === true);
    if (!base.values.real || part !== standardPart) return setOf(parts as Int[], certain ? undefined : kept);
    if (!certain || !parts.every((one) => one instanceof Real)) return cannot('variables decide a set of floats');
    return Ranges.of(
      parts.map(({ value }) => value),
      true,
    );
  };
  const ranks = filtered(
    (element) => not(isStandard(element)),
    (element) => asPaired(element).rank,
  );
  return { kind: 'extended-set', base, ranks, values: filtered(isStandard, standardPart) };
}

/** All that the set may have, in order, and whether it has each. */
export function membersOf({ base, ranks, values }: ExtendedSet): { items: Extended[]; present?: Bool[] } {
  const [constants, standard] = [entriesOf(ranks), entriesOf(values)];
  const entries = constants.values.map(
    (rank, at) => [rank, constantAt(base, rank), constants.has?.[at] ?? true] as const,
  );
  const middle = standard.values.map((value, at) => [0, standardIn(base, value), standard.has?.[at] ?? true] as const);
  const ordered = [...entries.filter(([rank]) => rank < 0), ...middle, ...entries.filter(([rank]) => rank > 0)];
  const present = constants.has || standard.has ? ordered.map(([, , has]) => has) : undefined;
  return { items: ordered.map(([, item]) => item), present };
}
