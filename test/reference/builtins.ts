/** The language's own operators and functions, on values. */
import { constantsOf, type Expr, type Type, type Value, whole, widest } from './model.ts';
import { among, compare, float, isFloat, itemsOf, levelOf, makeSet, nodesOf, range, same, valuesOf } from './values.ts';

/** Thrown by a partial operation, and caught by the nearest Boolean context. */
export const UNDEFINED = new Error('undefined');

export function need(condition: boolean): void {
  if (!condition) throw UNDEFINED;
}

/** The language gives this model no meaning, so nothing can be compared. */
export class Unspecified extends Error {}

export function isStandard(type: Type, value: Value): boolean {
  return type.kind !== 'extended' || !constantsOf(type).includes(value as string);
}

type Application = Extract<Expr, { kind: 'apply' }>;
type Builtin = (values: Value[], expr: Application) => Value;

const numeric =
  (operation: (...operands: number[]) => number): Builtin =>
  (values) =>
    isFloat(values[0]) ? float(operation(...values.map(Number))) : operation(...(values as number[])) + 0;

const division = (operation: (a: number, b: number) => number): Builtin =>
  numeric((a, b) => {
    need(b !== 0);
    return operation(a, b);
  });

const ordering =
  (test: (order: number) => boolean): Builtin =>
  ([a, b], { args }) =>
    test(compare(widest(args.map(({ type }) => type)), a, b));

/** Of two values, or of an array or a set. */
const extreme =
  (sign: number): Builtin =>
  (values, { type }) => {
    const items = values.length === 1 ? itemsOf(values[0]) : values;
    need(items.length > 0);
    return items.reduce((a, b) => (sign * compare(type, a, b) >= 0 ? a : b));
  };

const combination =
  (keeps: (inLeft: boolean, inRight: boolean) => boolean): Builtin =>
  (values, { type }) => {
    const [a, b] = values.map(itemsOf);
    const kept = [...a, ...b].filter((value) => keeps(among(value, a), among(value, b)));
    return makeSet((type as { element: Type }).element, kept);
  };

const within = (a: Value, b: Value): boolean => itemsOf(a).every((item) => among(item, itemsOf(b)));
const list = (items: Value[]): Value => ({ kind: 'array', first: 1, items });

function element(items: Value[], position: number): Value {
  need(position >= 0 && position < items.length);
  return items[position];
}

function sized(array: Value, size: number): Value[] {
  if (itemsOf(array).length !== size) throw new Unspecified('an array does not fit its index sets');
  return itemsOf(array);
}

/** That of the elements of the first argument. */
const orderIn =
  ({ args }: Application) =>
  (a: Value, b: Value): number =>
    compare((args[0].type as { element: Type }).element, a, b);

const firstIndex = (array: Value): number => (array as { first: number }).first;

export const builtins: Record<string, Builtin> = {
  '+': numeric((a, b) => a + b),
  '-': numeric((a, b) => (b === undefined ? -a : a - b)),
  '*': numeric((a, b) => a * b),
  div: division((a, b) => Math.trunc(a / b)),
  mod: division((a, b) => a % b),
  abs: numeric((a) => Math.abs(a)),
  bool2int: ([a]) => Number(a),
  not: ([a]) => !a,
  '/\\': ([a, b]) => a && b,
  '\\/': ([a, b]) => a || b,
  '->': ([a, b]) => !a || b,
  '<-': ([a, b]) => a || !b,
  '<->': ([a, b]) => a === b,
  xor: ([a, b]) => a !== b,
  eq: ([a, b]) => same(a, b),
  '=': ([a, b]) => same(a, b),
  '!=': ([a, b]) => !same(a, b),
  '<': ordering((order) => order < 0),
  '<=': ordering((order) => order <= 0),
  '>': ordering((order) => order > 0),
  '>=': ordering((order) => order >= 0),
  min: extreme(-1),
  max: extreme(1),
  sv: (values, { args }) =>
    args.every((arg, at) => {
      const { type } = arg;
      if (type.kind !== 'array') return isStandard(type, values[at]);
      // In a list that is written out, each value has its own type.
      const typeAt = (place: number) => (arg.kind === 'collection' ? arg.args[place].type : type.element);
      return itemsOf(values[at]).every((item, place) => isStandard(typeAt(place), item));
    }),
  in: ([a, b]) => among(a, itemsOf(b)),
  card: ([a]) => itemsOf(a).length,
  subset: ([a, b]) => within(a, b),
  superset: ([a, b]) => within(b, a),
  union: combination((a, b) => a || b),
  intersect: combination((a, b) => a && b),
  diff: combination((a, b) => a && !b),
  symdiff: combination((a, b) => a !== b),
  all_different: ([a]) => itemsOf(a).every((item, at, items) => !among(item, items.slice(0, at))),
  count: ([a, b]) => itemsOf(a).filter((item) => same(item, b)).length,
  base: ([a], { args }) => {
    need(isStandard(args[0].type, a));
    return a;
  },
  increasing: ([a], expr) => itemsOf(a).every((item, at, all) => at === 0 || orderIn(expr)(all[at - 1], item) <= 0),
  strictly_decreasing: ([a], expr) =>
    itemsOf(a).every((item, at, all) => at === 0 || orderIn(expr)(all[at - 1], item) > 0),
  all_equal: ([a]) => itemsOf(a).every((item) => same(item, itemsOf(a)[0])),
  nvalue: ([a]) => itemsOf(a).filter((item, at, items) => !among(item, items.slice(0, at))).length,
  member: ([a, b]) => among(b, itemsOf(a)),
  lex_less: (arrays, expr) => {
    const [a, b] = arrays.map(itemsOf);
    const orders = a.slice(0, b.length).map((item, at) => orderIn(expr)(item, b[at]));
    return (orders.find(Boolean) ?? a.length - b.length) < 0;
  },
  arg_min: ([a], expr) =>
    1 + itemsOf(a).findIndex((item, _, all) => all.every((other) => orderIn(expr)(item, other) <= 0)),
  termSize: ([a], { args }) => nodesOf(args[0].type, a),
  termLevel: ([a], { args }) => levelOf(args[0].type, a),
  length: ([a]) => itemsOf(a).length,
  reverse: ([a]) => list(itemsOf(a).toReversed()),
  '++': ([a, b]) => list([...itemsOf(a), ...itemsOf(b)]),
  array1d: ([low, high, a]) => ({
    kind: 'array',
    first: low as number,
    items: sized(a, Number(high) - Number(low) + 1),
  }),
  index_set: ([a]) => ({ kind: 'set', items: range(firstIndex(a), firstIndex(a) + itemsOf(a).length - 1) }),
  index: ([a, i]) => element(itemsOf(a), (i as number) - firstIndex(a)),
  /** Six elements, as `array2d(0..1, 1..3, …)`. */
  index2d: ([a, i, j]) => {
    const items = sized(a, 6);
    need(among(j, [1, 2, 3]));
    return element(items, 3 * (i as number) + (j as number) - 1);
  },
  /** An element for each member of the index's enum. */
  indexByEnum: ([a, i], { args }) => {
    const members = valuesOf(whole(args[1].type));
    return sized(a, members.length)[members.findIndex((member) => same(member, i))];
  },
};

/** Each fold's operator, and its value without elements. */
export const folds: Record<string, { operator: string; empty: Value }> = {
  forall: { operator: '/\\', empty: true },
  exists: { operator: '\\/', empty: false },
  sum: { operator: '+', empty: 0 },
  product: { operator: '*', empty: 1 },
};
