/** What an expression evaluates to. An enum member is its position, so only a type tells how to write a value. */
import type { UnionSymbol } from '../../check/symbols.ts';
import type { TermStorage } from '../../plan.ts';
import { type Bool, type Int, isNode, type Node, type Scalar } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { cannot } from '../failures.ts';

export class Real {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

export type Float = Real | Node;

/** A set that variables decide: the integers that it may have, in order, and whether it has each. */
export interface Members {
  kind: 'members';
  values: number[];
  has: Bool[];
  /** The same set as MiniZinc has it. */
  text?: Node;
}

export type IntSet = Ranges | Members;

export interface ArrayValue {
  kind: 'array';
  bounds: [low: number, high: number][];
  items: Value[];
  /** Of a filtered comprehension. In an output item the absent elements are left out, and elsewhere they are `<>`. */
  present?: Bool[];
}

/** A record's fields are sorted by name. */
export interface Struct {
  kind: 'struct';
  names: string[];
  fields: Value[];
}

/** The standard values of an extended type. A Boolean is 0 or 1. */
export interface Base {
  values: Ranges;
  /** Whether its values can be one integer each. */
  keyed: boolean;
}

/**
 * An extended value as one integer in the type's order. Standard values lie from `low` to `high`, and the constants on
 * either side. That interval is the base's, or wider for an argument that lies outside the base.
 */
export interface Keyed {
  kind: 'keyed';
  base: Base;
  key: Int;
  low: number;
  high: number;
}

/**
 * An extended value over a base without bounds, or of floats. `rank` is 0 for a standard value, and counts the
 * constants outwards from the base, so it is the same throughout a hierarchy.
 */
export interface Paired {
  kind: 'paired';
  base: Base;
  rank: Int;
  value: Int | Float;
}

export type Extended = Keyed | Paired;

export interface ExtendedSet {
  kind: 'extended-set';
  base: Base;
  ranks: IntSet;
  values: IntSet;
}

export interface Term {
  kind: 'term';
  id: number;
  union: UnionSymbol;
  /** The position of its constructor. */
  tag: Int;
  /** The positions of the constructors that it may have. */
  possible: number[];
  /** The fields that it has under a possible constructor. Under any other they have values all the same. */
  fields: (constructor: number) => Value[];
  /** No lower than its level. */
  level: number;
  /** `fixed` has no variable in it. In `blank`, what is not used has one known value. */
  state: 'fixed' | 'blank' | 'computed';
  /** It is, or holds, a part of a pool. */
  pooled?: boolean;
  /** Its position, if it is a slot of a pool. */
  slot?: number;
  /** What a pooled term is chosen from. A recursion is applied to each, since its fields lead to no end of choices. */
  among?: { selector: Node; terms: Term[] };
  /** The variables of the pool that it is the whole of. */
  cells?: Node[];
  /** For the whole of a variable that is bounded by size. */
  storage?: TermStorage;
}

export type Value = Scalar | string | Real | Ranges | Members | ArrayValue | Struct | Extended | ExtendedSet | Term;

type Tagged = Members | ArrayValue | Struct | Extended | ExtendedSet | Term;

export function is<K extends Tagged['kind']>(value: Value, kind: K): value is Extract<Tagged, { kind: K }> {
  return typeof value === 'object' && (value as Tagged).kind === kind;
}

export const isBool = (value: Value): value is Bool =>
  typeof value === 'boolean' || (isNode(value) && value.sort === 'bool');

/** A Boolean is an integer too. */
export const isInt = (value: Value): value is Scalar =>
  typeof value === 'number' ||
  typeof value === 'boolean' ||
  (isNode(value) && (value.sort === 'int' || value.sort === 'bool'));

export const isFloat = (value: Value): value is Float =>
  value instanceof Real || (isNode(value) && value.sort === 'float');
export const isIntSet = (value: Value): value is IntSet => value instanceof Ranges || is(value, 'members');
export const isExtended = (value: Value): value is Extended => is(value, 'keyed') || is(value, 'paired');

export function row(items: Value[], present?: Bool[]): ArrayValue {
  return { kind: 'array', bounds: [[1, items.length]], items, present };
}

export function asBool(value: Value): Bool {
  return isBool(value) ? value : cannot('a condition is not a Boolean');
}

export function asNumber(value: Value): number {
  return typeof value === 'number' || typeof value === 'boolean' ? Number(value) : cannot('an integer is not known');
}

/** The values directly inside. A term's are not. */
function partsOf(value: Tagged): Value[] {
  switch (value.kind) {
    case 'members':
      return value.has;
    case 'array':
      return value.present ? [...value.items, ...value.present] : value.items;
    case 'struct':
      return value.fields;
    case 'keyed':
      return [value.key];
    case 'paired':
      return [value.rank, value.value];
    case 'extended-set':
      return [value.ranks, value.values];
    case 'term':
      if (value.among) return [value.among.selector, ...value.among.terms];
      return [value.tag, ...value.possible.flatMap((constructor) => value.fields(constructor))];
  }
}

const isTagged = (value: Value): value is Tagged => typeof value === 'object' && 'kind' in value;

/** True when no variable is in it, nor anything that only MiniZinc knows. */
export function isFixed(value: Value): boolean {
  if (!isTagged(value)) return !isNode(value);
  return value.kind === 'term' ? value.state === 'fixed' : partsOf(value).every(isFixed);
}

/** Every value inside, itself included, in preorder. A part that is shared comes once. */
export function* valuesIn(root: Value): Generator<Value> {
  const seen = new Set<Value>();
  for (const pending = [root]; pending.length > 0;) {
    const value = pending.pop()!;
    if (typeof value === 'object' && seen.has(value)) continue;
    seen.add(value);
    yield value;
    if (!isTagged(value) || (value.kind === 'term' && value.state === 'fixed')) continue;
    const parts = partsOf(value);
    for (let at = parts.length - 1; at >= 0; at--) pending.push(parts[at]);
  }
}

/** Tells equal values by a short text, for remembering calls. */
export class Keys {
  private readonly short = new WeakMap<object, string>();
  private readonly numbers = new Map<string, string>();

  of(value: Value): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value !== 'object') return String(value);
    if (isNode(value)) return `#${value.id}`;
    if (value instanceof Real) return `${value.value}f`;
    if (is(value, 'term')) return `t${value.id}`;
    if (is(value, 'keyed')) return `${this.of(value.key)}:${value.low}:${value.high}`;
    let key = this.short.get(value);
    if (key) return key;
    const shape =
      value instanceof Ranges
        ? [value.key, value.real]
        : [value.kind, is(value, 'array') && value.bounds, is(value, 'members') && value.values];
    const whole = `${shape} ${value instanceof Ranges ? '' : this.all(partsOf(value))}`;
    if (!this.numbers.has(whole)) this.numbers.set(whole, `v${this.numbers.size}`);
    this.short.set(value, (key = this.numbers.get(whole)!));
    return key;
  }

  all(values: Value[]): string {
    let key = '';
    for (const value of values) key += `${this.of(value)},`;
    return key;
  }
}
