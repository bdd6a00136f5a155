/** Lets variables choose among values of any type: between two by a condition, or among many by a position. */
import { choose } from '../circuit/arithmetic.ts';
import { pointedAt } from '../circuit/capacity.ts';
import { equals } from '../circuit/compare.ts';
import { asInt } from '../circuit/linear.ts';
import { branch, not } from '../circuit/logic.ts';
import { type Bool, type Int, isNode, type Node, type Scalar } from '../circuit/node.ts';
import { NO_VALUES, type Ranges } from '../circuit/ranges.ts';
import { listed, stringText, text } from '../circuit/text.ts';
import { cannot } from '../failures.ts';
import { aligned, asPaired } from './extended.ts';
import { asFloat, floatChoice } from './floats.ts';
import { contains, setOver, universeOf } from './sets.ts';
import {
  type ArrayValue,
  type Extended,
  type ExtendedSet,
  type Float,
  type IntSet,
  is,
  isBool,
  isExtended,
  isFloat,
  isInt,
  isIntSet,
  type Keyed,
  row,
  type Struct,
  type Term,
  type Value,
} from './value.ts';

/** A Boolean chooses the first of two values where it holds. An integer is a position from 1. */
export type Selector = Node;

export interface Selection {
  /** In an output item, arrays of different lengths can be chosen among. */
  solved: boolean;
  terms: { select(selector: Selector, terms: Term[]): Term };
}

export function selectScalar(selector: Selector, values: Scalar[]): Scalar {
  if (selector.sort === 'int') return pointedAt(selector, values);
  const [a, b] = values;
  return isBool(a) && isBool(b) ? branch(selector, a, b) : choose(selector, asInt(a), asInt(b));
}

export function conditionsOf(selector: Selector, count: number): Bool[] {
  if (selector.sort === 'bool') return [selector, not(selector)];
  return Array.from({ length: count }, (_, at) => equals(selector, at + 1));
}

function selectFloat(selector: Selector, values: Float[]): Float {
  const conditions = conditionsOf(selector, values.length);
  return values.reduceRight((otherwise, value, at) => floatChoice(conditions[at], value, otherwise));
}

function selectExtended(selector: Selector, values: Extended[]): Extended {
  const keys = aligned(values, selector.sort === 'bool' ? conditionsOf(selector, 2) : []);
  if (keys)
    return {
      ...keys[0],
      key: asInt(
        selectScalar(
          selector,
          keys.map(({ key }: Keyed) => key),
        ),
      ),
    };
  const pairs = values.map(asPaired);
  // A constant's standard part means nothing.
  const standard = pairs.find(({ rank }) => rank === 0 || isNode(rank)) ?? pairs[0];
  const parts = pairs.map((pair) => (pair.rank === 0 || isNode(pair.rank) ? pair : standard).value);
  const value = standard.base.values.real
    ? selectFloat(selector, parts as Float[])
    : asInt(selectScalar(selector, parts as Int[]));
  return {
    ...standard,
    rank: asInt(
      selectScalar(
        selector,
        pairs.map(({ rank }) => rank),
      ),
    ),
    value,
  };
}

function selectSet(selector: Selector, sets: IntSet[]): IntSet {
  const universe = sets.reduce<Ranges>((all, set) => all.union(universeOf(set)), NO_VALUES);
  return setOver(
    universe,
    (value) =>
      selectScalar(
        selector,
        sets.map((set) => contains(set, value)),
      ) as Bool,
  );
}

function selectArray(selection: Selection, selector: Selector, arrays: ArrayValue[]): ArrayValue {
  const [first] = arrays;
  const alike = arrays.every(
    ({ bounds, items }) => String(bounds) === String(first.bounds) || items.length + first.items.length === 0,
  );
  if (!alike) {
    if (!selection.solved || arrays.some(({ bounds }) => bounds.length > 1))
      cannot('variables choose among arrays of different sizes');
    const present = conditionsOf(selector, arrays.length).flatMap((chosen, at) =>
      arrays[at].items.map((_, place) => branch(chosen, arrays[at].present?.[place] ?? true, false)),
    );
    return row(
      arrays.flatMap(({ items }) => items),
      present,
    );
  }
  const each = (part: (array: ArrayValue, at: number) => Value): Value[] =>
    first.items.map((_, at) =>
      select(
        selection,
        selector,
        arrays.map((array) => part(array, at)),
      ),
    );
  const present = arrays.some((array) => array.present)
    ? (each((array, at) => array.present?.[at] ?? true) as Bool[])
    : undefined;
  return { ...first, items: each(({ items }, at) => items[at]), present };
}

/** Strings, and values that only MiniZinc looks into. */
function selectText(selector: Selector, values: Value[]): Value {
  const parts = values.map((value) =>
    typeof value === 'string'
      ? stringText(value)
      : isNode(value)
        ? value
        : cannot('variables choose a value that is left to MiniZinc'),
  );
  const sort = values.find(isNode)?.sort ?? 'string';
  if (selector.sort === 'int') return text(selector.circuit, sort, ['[', listed(parts), '][', selector, ']']);
  return text(selector.circuit, sort, ['(if ', selector, ' then ', parts[0], ' else ', parts[1], ' endif)']);
}

export function select(selection: Selection, selector: Selector, values: Value[]): Value {
  const [first] = values;
  if (values.every((value) => value === first)) return first;
  if (values.every(isInt)) return selectScalar(selector, values);
  if (values.every(isExtended)) return selectExtended(selector, values);
  if (values.every((value) => is(value, 'term'))) return selection.terms.select(selector, values);
  if (values.every((value) => isFloat(value) || isInt(value))) return selectFloat(selector, values.map(asFloat));
  if (values.every(isIntSet)) return selectSet(selector, values);
  if (values.every((value) => is(value, 'array'))) return selectArray(selection, selector, values);
  if (values.every((value) => is(value, 'struct'))) {
    const fields = values[0].fields.map((_, at) =>
      select(
        selection,
        selector,
        values.map((value: Struct) => value.fields[at]),
      ),
    );
    return { ...values[0], fields };
  }
  if (values.every((value) => is(value, 'extended-set'))) {
    const part = (name: 'ranks' | 'values'): IntSet =>
      selectSet(
        selector,
        values.map((set: ExtendedSet) => set[name]),
      );
    return { ...values[0], ranks: part('ranks'), values: part('values') };
  }
  return selectText(selector, values);
}
