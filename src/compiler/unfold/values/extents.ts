/** A domain whose sets and levels are known, and the test that a value lies in it. */
import type { ExtendedSymbol, UnionSymbol } from '../../check/symbols.ts';
import { narrowed } from '../circuit/arithmetic.ts';
import { atMost, between, equals, member } from '../circuit/compare.ts';
import { asInt, plus } from '../circuit/linear.ts';
import { all, and, implies } from '../circuit/logic.ts';
import type { Bool } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { cannot } from '../failures.ts';
import { intoBase, isAmong, isInBase } from './extended.ts';
import { asFloat, floatChoice, floatMember } from './floats.ts';
import { cardinality, isSubset } from './sets.ts';
import type { Terms } from './terms.ts';
import { type Base, type ExtendedSet, is, isExtended, isFloat, isInt, isIntSet, Real, type Value } from './value.ts';

export type Extent =
  | { kind: 'bool' }
  /** Integers, enum members or floats. */
  | { kind: 'number'; values: Ranges }
  | { kind: 'extended'; symbol: ExtendedSymbol; base: Base; allowed?: ExtendedSet }
  /** A bound that is not given is `Infinity`. */
  | { kind: 'term'; union: UnionSymbol; level: number; size: number }
  | { kind: 'set'; element: Extent; cardinality?: number }
  /** An index set that is not declared is absent. */
  | { kind: 'array'; indices: (Ranges | undefined)[]; element: Extent }
  | { kind: 'struct'; names: string[]; fields: Extent[] }
  /** Only MiniZinc knows its values. It is `free` if it allows all of its type. */
  | { kind: 'opaque'; free: boolean };

/** The ranks of a type's constants. */
export function ranksOf({ left, right }: ExtendedSymbol): Ranges {
  return new Ranges([
    [-left.length, -1],
    [1, right.length],
  ]);
}

export function valuesOf(extent: Extent & { kind: 'extended' }): ExtendedSet {
  const { symbol, base, allowed } = extent;
  if (!allowed) return { kind: 'extended-set', base, ranks: ranksOf(symbol), values: base.values };
  return { ...allowed, values: (allowed.values as Ranges).intersect(base.values) };
}

function isSetInside({ element, cardinality: size }: Extent & { kind: 'set' }, value: Value, lenient: boolean): Bool {
  if (is(value, 'extended-set') && element.kind === 'extended') {
    const { ranks, values } = (lenient && element.allowed) || valuesOf(element);
    const sized = size === undefined || equals(plus(cardinality(value.ranks), cardinality(value.values)), size);
    return all([sized, isSubset(value.ranks, ranks), (lenient && !element.allowed) || isSubset(value.values, values)]);
  }
  if (!isIntSet(value)) return cannot('a set is left to MiniZinc');
  return and(
    size === undefined || equals(cardinality(value), size),
    element.kind !== 'number' || isSubset(value, element.values),
  );
}

/** With `lenient`, an extended type's base does not count. */
export function isInside(terms: Terms, extent: Extent, value: Value, lenient: boolean): Bool {
  if (extent.kind === 'bool' || (extent.kind === 'opaque' && extent.free)) return true;
  if (extent.kind === 'number' && (extent.values.real ? isFloat(value) || isInt(value) : isInt(value))) {
    return extent.values.real
      ? floatMember(asFloat(value as Real), extent.values)
      : member(value as number, extent.values);
  }
  if (extent.kind === 'extended' && isExtended(value)) {
    return and(lenient || isInBase(value), !extent.allowed || isAmong(value, extent.allowed));
  }
  if (extent.kind === 'term' && is(value, 'term'))
    return and(
      terms.isWithin(value, extent.level),
      extent.size === Infinity || atMost(terms.sizes.of(value), extent.size),
    );
  if (extent.kind === 'set') return isSetInside(extent, value, lenient);
  if (extent.kind === 'struct' && is(value, 'struct')) {
    return all(extent.fields.map((field, at) => isInside(terms, field, value.fields[at], lenient)));
  }
  if (extent.kind !== 'array' || !is(value, 'array')) return cannot('a domain is left to MiniZinc');
  return all(
    value.items.map((item, at) => implies(value.present?.[at] ?? true, isInside(terms, extent.element, item, lenient))),
  );
}

/** The value itself where it lies in the extent. Elsewhere it keeps to the extent's bounds, so that those stay small. */
export function clamped(extent: Extent, value: Value): Value {
  if (extent.kind === 'extended' && isExtended(value)) return intoBase(value);
  if (extent.kind === 'array' && is(value, 'array'))
    return { ...value, items: value.items.map((item) => clamped(extent.element, item)) };
  if (extent.kind === 'struct' && is(value, 'struct')) {
    return { ...value, fields: value.fields.map((field, at) => clamped(extent.fields[at], field)) };
  }
  if (extent.kind !== 'number') return value;
  const { values } = extent;
  if (values.real)
    return floatChoice(floatMember(asFloat(value as Real), values), asFloat(value as Real), new Real(values.rest));
  const number = asInt(value as number);
  return narrowed(between(number, values.low, values.high), number, values.low, values.high);
}
