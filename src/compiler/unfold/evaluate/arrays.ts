/** MiniZinc's operations on arrays, tuples and records. Each gives nothing where it must be left to MiniZinc. */
import type { Primitive } from '../../core/core.ts';
import { translation } from '../../diagnostics/translation.ts';
import { narrowed } from '../circuit/arithmetic.ts';
import { between } from '../circuit/compare.ts';
import { asInt, sum } from '../circuit/linear.ts';
import { type Int, isNode } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { cannot, UNDEFINED } from '../failures.ts';
import { select } from '../values/select.ts';
import { type ArrayValue, asNumber, is, isInt, isIntSet, Real, row, type Struct, type Value } from '../values/value.ts';
import { coerce, elementsOf } from './coerce.ts';
import { type Machine, need } from './machine.ts';
import { fittedValue } from './overflow.ts';

export type Operation = (args: Value[], machine: Machine, node: Primitive) => Value | undefined;

type Bounds = ArrayValue['bounds'];

const sizeOf = ([low, high]: [number, number]): number => Math.max(0, high - low + 1);

/** An array whose elements are all there. */
function whole(value: Value): ArrayValue | undefined {
  if (value instanceof Ranges) return elementsOf(value);
  return is(value, 'array') && !value.present ? value : undefined;
}

function shaped(bounds: Bounds, items: Value[]): ArrayValue {
  if (bounds.reduce((size, range) => size * sizeOf(range), 1) !== items.length)
    cannot('an array does not fit its index sets');
  return { kind: 'array', bounds, items };
}

/** MiniZinc warns of a parameter that is undefined. In a branch it may be meant. */
export function undefinedParameter(machine: Machine, node: Primitive, reason: string): never {
  const { path, callee } = machine.frame;
  if (path.length === 0 && (!callee || callee.plain)) machine.warn(node.span, translation.undefinedParameter(reason));
  throw UNDEFINED;
}

/** The indices that are written in a literal must run without a gap. */
function boundsOf(indices: Value[], size: number): [number, number] {
  const first = indices.length > 0 ? asNumber(indices[0]) : 1;
  if (indices.some((index, at) => asNumber(index) !== first + at)) cannot('the indices of an array are not in order');
  return [first, first + size - 1];
}

export function indexed(indices: Value[], items: Value[]): ArrayValue {
  const places = indices.map((index) => (is(index, 'struct') ? index.fields : [index]).map(asNumber));
  if (places.length === 0) return row([]);
  const bounds = places[0].map((_, at): [number, number] => [
    places.reduce((low, place) => Math.min(low, place[at]), Infinity),
    places.reduce((high, place) => Math.max(high, place[at]), -Infinity),
  ]);
  const ordered = new Map(places.map((place, at) => [offsetOf(bounds, place), items[at]]));
  if (ordered.size !== items.length) cannot('an index is given twice');
  return shaped(
    bounds,
    items.map((_, at) => ordered.get(at) ?? cannot('an index is left out')),
  );
}

function offsetOf(bounds: Bounds, indices: number[]): number {
  return bounds.reduce((offset, range, at) => offset * sizeOf(range) + indices[at] - range[0], 0);
}

const arrayLiteral: Operation = (args, _, { source, type }) => {
  const literal = source?.kind === 'array' ? source : undefined;
  const count = literal?.elements.length ?? args.length;
  const items = args.slice(0, count).map((item) => (type.kind === 'array' ? coerce(item, type.element) : item));
  const indices = args.slice(count);
  if (!literal?.planes) return indices.length > 1 ? indexed(indices, items) : shaped([boundsOf(indices, count)], items);
  const { planes, elements, dimensions } = literal;
  const [rows, columns] = [planes[0]?.length ?? 0, planes[0]?.[0] ?? 0];
  if (planes.some((plane) => plane.length !== rows || plane.some((size) => size !== columns)))
    cannot('rows differ in length');
  if (dimensions === 3)
    return shaped(
      [planes.length, rows, columns].map((size) => [1, size]),
      items,
    );
  const leading = literal.indices.filter(({ start }) => start < (elements[0]?.start ?? Infinity)).length;
  if (indices.length > 0 && columns <= 1) return undefined;
  const headed = leading >= columns ? columns : 0;
  return shaped([boundsOf(indices.slice(headed), rows), boundsOf(indices.slice(0, headed), columns)], items);
};

function slice(array: ArrayValue, indices: Value[]): ArrayValue {
  const sets = indices.map((index, at) => {
    const declared = Ranges.between(...array.bounds[at]);
    if (!(index instanceof Ranges)) return Ranges.of([asNumber(index)]);
    const [low, high] = [
      index.low === -Infinity ? declared.low : index.low,
      index.high === Infinity ? declared.high : index.high,
    ];
    return index.ranges.length > 1 ? cannot('a slice has gaps') : Ranges.between(low, high);
  });
  if (sets.some((set, at) => !set.isWithin(Ranges.between(...array.bounds[at])))) cannot('a slice is out of range');
  const places = sets.reduce<number[][]>(
    (rows, set) => rows.flatMap((start) => set.values().map((one) => [...start, one])),
    [[]],
  );
  const bounds = sets
    .filter((_, at) => indices[at] instanceof Ranges)
    .map(({ low, high }): [number, number] => [low, high]);
  return shaped(
    bounds,
    places.map((place) => array.items[offsetOf(array.bounds, place)]),
  );
}

const access: Operation = ([target, ...given], machine, node) => {
  const array = whole(target);
  if (!array || array.bounds.length !== given.length) return undefined;
  if (given.some((index) => index instanceof Ranges)) return slice(array, given);
  if (!given.every(isInt)) return undefined;
  const { bounds, items } = array;
  const indices = given.map((index, at): Int => {
    const [value, [low, high]] = [asInt(index), bounds[at]];
    if (!isNode(value) && (value < low || value > high))
      undefinedParameter(machine, node, `The index ${value} lies outside ${low}..${high}`);
    if (!isNode(value)) return value;
    const inside = between(value, low, high);
    need(machine, inside);
    return narrowed(inside, value, low, high);
  });
  if (!indices.some(isNode)) return items[offsetOf(bounds, indices as number[])];
  // Only the elements that the indices can reach are candidates.
  const spans = indices.map((index): [number, number] => (isNode(index) ? [index.low, index.high] : [index, index]));
  const { items: reached } = slice(
    array,
    spans.map((span) => Ranges.between(...span)),
  );
  const strides = spans.map((_, at) => spans.slice(at + 1).reduce((size, span) => size * sizeOf(span), 1));
  const position = sum(indices, strides, 1 - spans.reduce((start, [low], at) => start + low * strides[at], 0));
  const candidates = fittedValue(machine, row(reached)) as ArrayValue;
  return isNode(position) ? select(machine, position, candidates.items) : reached[position - 1];
};

function fieldOf(value: Value, name: string): Value | undefined {
  if (is(value, 'struct')) return value.fields[value.names.indexOf(name)];
  const items = is(value, 'array') ? value.items.map((item) => fieldOf(item, name)) : undefined;
  return items?.every((item) => item !== undefined) ? { ...(value as ArrayValue), items } : undefined;
}

export function struct(names: string[], fields: Value[]): Struct {
  const order = names.map((_, at) => at);
  if (!/^\d/.test(names[0])) order.sort((a, b) => (names[a] < names[b] ? -1 : 1));
  return { kind: 'struct', names: order.map((at) => names[at]), fields: order.map((at) => fields[at]) };
}

export const concatenation: Operation = ([a, b], _, { type }) => {
  if (is(a, 'struct') && is(b, 'struct')) {
    const fields = [...a.fields, ...b.fields];
    return struct(type.kind === 'tuple' ? fields.map((_, at) => String(at + 1)) : [...a.names, ...b.names], fields);
  }
  if (![a, b].every((part) => is(part, 'array') || part instanceof Ranges) || type.kind !== 'array') return undefined;
  const parts = [a, b].map((part) => coerce(part, { ...type, indices: [] }) as ArrayValue);
  const present = parts.some((part) => part.present)
    ? parts.flatMap((part) => part.present ?? part.items.map(() => true))
    : undefined;
  return row(parts[0].items.concat(parts[1].items), present);
};

const reshape: Operation = (args) => {
  const last = args.at(-1)!;
  if (args.length === 1 && is(last, 'array')) return row(last.items, last.present);
  const [array, sets] = [whole(last), args.slice(0, -1)];
  if (!array || !sets.every((set) => set instanceof Ranges && set.ranges.length <= 1)) return undefined;
  return sets.length === 0
    ? array
    : shaped(
        (sets as Ranges[]).map(({ low, high }) => [low, high]),
        array.items,
      );
};

/** In an output item, a filter has changed an array's size. */
const sized = (value: Value, { solved }: Machine): ArrayValue | undefined =>
  is(value, 'array') && !(solved && value.present) ? value : value instanceof Ranges ? elementsOf(value) : undefined;

function indexSet(dimension: number, count: number): Operation {
  return ([value], machine) => {
    const bounds = sized(value, machine)?.bounds;
    return bounds?.length === count ? Ranges.between(...bounds[dimension - 1]) : undefined;
  };
}

function line(dimension: number): Operation {
  return ([value, index]) => {
    const array = whole(value);
    const every = Ranges.between(-Infinity, Infinity);
    return array?.bounds.length === 2 && typeof index === 'number'
      ? slice(array, dimension === 0 ? [index, every] : [every, index])
      : undefined;
  };
}

/** The positions of fixed numbers, from the least. Equal ones keep their order. */
function ranking(value: Value): number[] | undefined {
  const numbers = whole(value)?.items.map((item) => (item instanceof Real ? item.value : item));
  if (!numbers?.every((item) => typeof item === 'number' || typeof item === 'boolean')) return undefined;
  return numbers.map((_, at) => at).sort((a, b) => Number(numbers[a]) - Number(numbers[b]));
}

function bestPlace(greatest: boolean): Operation {
  return ([value]) => {
    const [order, array] = [ranking(value), whole(value)];
    if (!order?.length || array!.bounds.length !== 1) return undefined;
    const numberAt = (at: number): unknown => (array!.items[at] as Real).value ?? array!.items[at];
    const best = greatest ? order.find((at) => numberAt(at) === numberAt(order.at(-1)!))! : order[0];
    return array!.bounds[0][0] + best;
  };
}

const sortedBy: Operation = ([value, by = value]) => {
  const [order, array] = [ranking(by), whole(value)];
  return order && array?.items.length === order.length ? row(order.map((at) => array.items[at])) : undefined;
};

const DIMENSIONS = [1, 2, 3, 4, 5, 6];

export const ARRAY_OPERATIONS: Record<string, Operation> = {
  '[]': arrayLiteral,
  '[i]': access,
  '()': (args, _, { labels }) => struct(labels!, args),
  '.': ([value], _, { labels }) => fieldOf(value, labels![0]),
  length: ([value], machine) =>
    is(value, 'array') && machine.solved && value.present ? sum(value.present) : sized(value, machine)?.items.length,
  index_set: indexSet(1, 1),
  index_sets_agree: ([a, b]) => (is(a, 'array') && is(b, 'array') ? String(a.bounds) === String(b.bounds) : undefined),
  has_index: ([index, value]) =>
    isInt(index) && whole(value)?.bounds.length === 1 ? between(index, ...whole(value)!.bounds[0]) : undefined,
  arrayXd: ([like, value]) =>
    whole(like) && whole(value) ? shaped(whole(like)!.bounds, whole(value)!.items) : undefined,
  index2int: ([value]) => whole(value),
  set2array: ([value], _, { args }) =>
    isIntSet(value) && value instanceof Ranges ? elementsOf(value, args[0].type) : undefined,
  reverse: ([value]) =>
    whole(value)?.bounds.length === 1 ? { ...whole(value)!, items: whole(value)!.items.toReversed() } : undefined,
  row: line(0),
  col: line(1),
  sort: sortedBy,
  sort_by: sortedBy,
  arg_min: bestPlace(false),
  arg_max: bestPlace(true),
  ...Object.fromEntries(DIMENSIONS.map((count) => [`array${count}d`, reshape])),
  ...Object.fromEntries(
    DIMENSIONS.flatMap((count) =>
      DIMENSIONS.slice(0, count).map((at) => [`index_set_${at}of${count}`, indexSet(at, count)]),
    ),
  ),
};
