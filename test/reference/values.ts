/** Writing, ordering and listing values. */
import { constantsOf, type Domain, type Type, type UnionType, type Value, whole } from './model.ts';

/** As the source and `show` write it, except that a set always lists its elements. */
export function show(value: Value): string {
  if (typeof value !== 'object') return String(value);
  const labels = value.kind === 'tuple' ? value.labels : undefined;
  const items = value.items.map((item, at) => (labels ? `${labels[at]}: ` : '') + show(item)).join(', ');
  if (value.kind === 'term') return `${value.name}(${items})`;
  return { set: `{${items}}`, array: `[${items}]`, tuple: `(${items})` }[value.kind];
}

export function same(a: Value, b: Value): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (a.kind === 'term' && b.kind === 'term' && a.name !== b.name) return false;
  return a.items.length === b.items.length && a.items.every((item, at) => same(item, b.items[at]));
}

export const among = (value: Value, values: Value[]): boolean => values.some((other) => same(value, other));

export const range = (low: number, high: number): number[] =>
  Array.from({ length: Math.max(0, high - low + 1) }, (_, at) => low + at);

export const float = (value: number): Value => (Number.isInteger(value) ? `${value}.0` : String(value));
export const isFloat = (value: Value): boolean => typeof value === 'string' && /^-?\d/.test(value);

/** Negative when `a` comes first: left constants, then base values, then right constants. */
export function compare(type: Type, a: Value, b: Value): number {
  if (type.kind === 'extended') {
    const place = (value: Value): number => {
      const left = type.left.indexOf(value as string);
      return left >= 0 ? left - type.left.length : type.right.indexOf(value as string) + 1;
    };
    return place(a) === 0 && place(b) === 0 ? compare(type.base.type, a, b) : place(a) - place(b);
  }
  if (type.kind === 'tuple')
    return type.fields.map((field, at) => compare(field, itemsOf(a)[at], itemsOf(b)[at])).find(Boolean) ?? 0;
  if (type.kind === 'union') {
    const nameOf = (value: Value): Value => (typeof value === 'object' && 'name' in value ? value.name : value);
    const [first, second] = [a, b].map((value) => type.constructors.findIndex(({ name }) => name === nameOf(value)));
    if (first !== second) return first - second;
    const orders = type.constructors[first].fields.map((field, at) =>
      compare(field.type, itemsOf(a)[at], itemsOf(b)[at]),
    );
    return orders.find(Boolean) ?? 0;
  }
  if (type.kind !== 'enum') return Number(a) - Number(b);
  const members = valuesOf(whole(type)).map(show);
  return members.indexOf(show(a)) - members.indexOf(show(b));
}

export function makeSet(element: Type, values: Value[]): Value {
  const distinct = values.filter((value, at) => !among(value, values.slice(0, at)));
  return { kind: 'set', items: distinct.sort((a, b) => compare(element, a, b)) };
}

export const makeTerm = (name: string, items: Value[]): Value =>
  items.length === 0 ? name : { kind: 'term', name, items };

export const itemsOf = (value: Value): Value[] => (typeof value === 'object' ? value.items : []);

export function levelOf(type: Type, value: Value): number {
  if (type.kind !== 'union' || typeof value !== 'object' || value.kind !== 'term') return 0;
  const { fields } = type.constructors.find(({ name }) => name === value.name)!;
  return 1 + Math.max(...value.items.map((item, at) => levelOf(fields[at].type, item)));
}

/** Whether a term of the type can hold another. */
function holdsItself(type: Type): boolean {
  const children = (one: Type): Type[] =>
    one.kind === 'union' ? one.constructors.flatMap(({ fields }) => fields.map((field) => field.type)) : [];
  const reached = new Set(children(type));
  for (const one of reached) for (const child of children(one)) reached.add(child);
  return reached.has(type);
}

/** What the language calls a term's size. */
export function nodesOf(type: Type, value: Value): number {
  if (type.kind !== 'union' || typeof value !== 'object' || value.kind !== 'term') return 0;
  const { fields } = type.constructors.find(({ name }) => name === value.name)!;
  return value.items.reduce<number>((sum, item, at) => sum + nodesOf(fields[at].type, item), Number(holdsItself(type)));
}

/** For a value of the domain's type, or of one that it extends. */
export function contains(domain: Domain, value: Value): boolean {
  switch (domain.kind) {
    case 'listed':
      return among(value, domain.values);
    case 'span':
      return Number(value) >= domain.low && Number(value) <= domain.high;
    case 'level':
      return levelOf(domain.type, value) <= domain.level && nodesOf(domain.type, value) <= (domain.size ?? Infinity);
    case 'set':
    case 'array':
      return itemsOf(value).every((item) => contains(domain.element, item));
    case 'tuple':
      return domain.fields.every((field, at) => contains(field, itemsOf(value)[at]));
    case 'whole': {
      const { type } = domain;
      if (type.kind === 'extended') return constantsOf(type).includes(value as string) || contains(type.base, value);
      if (type.kind === 'tuple') return type.fields.every((field, at) => contains(whole(field), itemsOf(value)[at]));
      return !('element' in type) || itemsOf(value).every((item) => contains(whole(type.element), item));
    }
  }
}

/** The domain is infinite, or too large to list. */
export class TooMany extends Error {}

/** Thrown too often for each to have a stack of its own. */
const TOO_MANY = new TooMany();

const MOST_VALUES = 2000;
const MOST_SIZED = 400;
const DEEPEST_LEVEL = 6;

export function product<T>(lists: T[][]): T[][] {
  if (lists.reduce((size, list) => size * list.length, 1) > MOST_VALUES) throw TOO_MANY;
  return lists.reduce<T[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
}

function termsOf(type: Extract<Type, { constructors: unknown }>, level: number): Value[] {
  const below = (field: Domain): Value[] =>
    field.type.kind === 'union' ? termsOf(field.type, level - 1) : valuesOf(field);
  return type.constructors
    .filter(({ fields }) => level > 0 || fields.length === 0)
    .flatMap(({ name, fields }) => product(fields.map(below)).map((items) => makeTerm(name, items)));
}

/** Each term within both bounds, with its size. */
function sizedTermsOf(type: UnionType, level: number, size: number): [Value, number][] {
  const own = Number(holdsItself(type));
  return type.constructors.flatMap(({ name, fields }): [Value, number][] => {
    if (fields.length === 0) return [[name, 0]];
    if (level < 1 || size < own) return [];
    let rows: [Value[], number][] = [[[], own]];
    for (const field of fields) {
      const options =
        field.type.kind === 'union'
          ? sizedTermsOf(field.type, level - 1, size - own)
          : valuesOf(field).map((value): [Value, number] => [value, 0]);
      rows = rows.flatMap(([row, used]) =>
        options
          .filter(([, nodes]) => used + nodes <= size)
          .map(([value, nodes]): [Value[], number] => [[...row, value], used + nodes]),
      );
      if (rows.length > MOST_SIZED) throw TOO_MANY;
    }
    return rows.map(([row, used]) => [makeTerm(name, row), used]);
  });
}

/** In order, where the type has one. `integers` stands in for `int`, and their halves for floats. */
export function valuesOf(domain: Domain, integers?: number[]): Value[] {
  switch (domain.kind) {
    case 'listed':
      return domain.values;
    case 'level':
      if (domain.size === undefined) return termsOf(domain.type as UnionType, domain.level);
      return sizedTermsOf(domain.type as UnionType, domain.level, domain.size).map(([term]) => term);
    case 'set': {
      const choices = valuesOf(domain.element).map((value) => [[], [value]]);
      return product<Value[]>(choices).map((chosen) => ({ kind: 'set', items: chosen.flat() }));
    }
    case 'array': {
      const rows = product(range(1, domain.size).map(() => valuesOf(domain.element)));
      return rows.map((items) => ({ kind: 'array', first: domain.first, items }));
    }
    case 'tuple': {
      const rows = product(domain.fields.map((field) => valuesOf(field)));
      return rows.map((items) => ({ kind: 'tuple', labels: domain.labels, items }));
    }
  }
  const { type } = domain;
  if (type.kind === 'bool') return [false, true];
  if (type.kind === 'int' && integers) return integers;
  if (type.kind === 'float' && integers) return integers.map((n) => float(n / 2)).filter((n) => contains(domain, n));
  if (type.kind === 'extended') return [...type.left, ...valuesOf(type.base, integers), ...type.right];
  if (type.kind === 'enum') return termsOf(type, 1);
  if (type.kind === 'union' && !isRecursive(type)) return termsOf(type, DEEPEST_LEVEL);
  throw TOO_MANY;
}

/** Whether the type is or contains a recursive one. */
export function isRecursive(type: Type, above: Type[] = []): boolean {
  if (type.kind !== 'union') return false;
  const fields = type.constructors.flatMap((maker) => maker.fields);
  return above.includes(type) || fields.some((field) => isRecursive(field.type, [...above, type]));
}

/** Infinity when the values cannot be listed. */
export function sizeOf(domain: Domain): number {
  try {
    return valuesOf(domain).length;
  } catch (error) {
    if (error instanceof TooMany) return Infinity;
    throw error;
  }
}
