/** The types of expressions. They carry no domains, levels or index sets; see `Domain` for those. */
import type { EnumSymbol, ExtendedSymbol, Limits, UnionSymbol } from './symbols.ts';

interface Inst {
  variable: boolean;
  optional: boolean;
  /** Only on the argument of a generic union, and on what may become one. */
  limits?: Limits;
}

/** `bottom` is the element of `[]` and the type of `<>` and `_`. `unknown` is left for MiniZinc to judge. */
export interface PrimitiveType extends Inst {
  kind: 'int' | 'float' | 'bool' | 'string' | 'ann' | 'bottom' | 'unknown';
}
export interface EnumType extends Inst {
  kind: 'enum';
  symbol: EnumSymbol;
}
export interface ExtendedType extends Inst {
  kind: 'extended';
  symbol: ExtendedSymbol;
}
export interface UnionType extends Inst {
  kind: 'union';
  symbol: UnionSymbol;
  /** Of a generic union: narrower arguments than the symbol's, to which this value keeps. `nil` has `bottom`. */
  known?: Type[];
}
export interface SetType extends Inst {
  kind: 'set';
  element: Type;
}
/** `$T`, `$$E` or, with `any`, `any $T`. */
export interface GenericType extends Inst {
  kind: 'generic';
  name: string;
  any: boolean;
}
export interface ArrayType {
  kind: 'array';
  /** Empty when the number of dimensions is not known. */
  indices: Type[];
  element: Type;
}
/** A tuple's fields are named `1`, `2`…; a record's are sorted by name. */
export interface StructType {
  kind: 'tuple' | 'record';
  fields: { name: string; type: Type }[];
}

export type Type = PrimitiveType | EnumType | ExtendedType | UnionType | SetType | GenericType | ArrayType | StructType;

const PAR: Inst = { variable: false, optional: false };

export const INT: Type = { kind: 'int', ...PAR };
export const FLOAT: Type = { kind: 'float', ...PAR };
export const BOOL: Type = { kind: 'bool', ...PAR };
export const STRING: Type = { kind: 'string', ...PAR };
export const ANN: Type = { kind: 'ann', ...PAR };
export const BOTTOM: Type = { kind: 'bottom', ...PAR };
export const UNKNOWN: Type = { kind: 'unknown', ...PAR };

export const enumType = (symbol: EnumSymbol): EnumType => ({ kind: 'enum', symbol, ...PAR });
export const extendedType = (symbol: ExtendedSymbol): ExtendedType => ({ kind: 'extended', symbol, ...PAR });
export const unionType = (symbol: UnionSymbol): UnionType => ({ kind: 'union', symbol, ...PAR });

export function setOf(element: Type, variable = isVariable(element)): SetType {
  return { kind: 'set', element: withOptional(withInst(element, false), false), variable, optional: false };
}

export function arrayOf(element: Type, dimensions = 1): ArrayType {
  return { kind: 'array', indices: Array.from({ length: dimensions }, () => INT), element };
}

export function tupleOf(types: Type[]): StructType {
  return { kind: 'tuple', fields: types.map((type, index) => ({ name: String(index + 1), type })) };
}

export function byName<T extends { name: string }>(fields: T[]): T[] {
  return fields.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

export function isStruct(type: Type): type is StructType {
  return type.kind === 'tuple' || type.kind === 'record';
}

type Leaf = Exclude<Type, ArrayType | StructType>;

/** Rebuilds arrays, tuples and records around changed leaves. A set is a leaf. */
export function mapLeaves(type: Type, change: (leaf: Leaf) => Type): Type {
  if (type.kind === 'array') return { ...type, element: mapLeaves(type.element, change) };
  if (!isStruct(type)) return change(type);
  return { ...type, fields: type.fields.map(({ name, type }) => ({ name, type: mapLeaves(type, change) })) };
}

/** True when the type, or any type inside it, passes the test. */
export function contains(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'array' || type.kind === 'set') return contains(type.element, test);
  return isStruct(type) && type.fields.some((field) => contains(field.type, test));
}

/** Aliases, `any` and generic functions can double a type at each step. */
export const MAX_TYPE_PARTS = 10_000;

export function hasTooManyParts(type: Type): boolean {
  let parts = 0;
  return contains(type, () => ++parts > MAX_TYPE_PARTS);
}

export function isVariable(type: Type): boolean {
  return contains(type, (part) => 'variable' in part && part.variable);
}

export function isOptional(type: Type): boolean {
  return 'optional' in type && type.optional;
}

/** Strings and annotations are never variables. */
export function withInst(type: Type, variable: boolean): Type {
  return mapLeaves(type, (leaf) =>
    leaf.variable === variable || leaf.kind === 'string' || leaf.kind === 'ann' ? leaf : { ...leaf, variable },
  );
}

export function variableIf(variable: boolean, type: Type): Type {
  return variable ? withInst(type, true) : type;
}

export function withOptional(type: Type, optional: boolean): Type {
  return 'optional' in type && type.optional !== optional ? { ...type, optional } : type;
}

/** True when the type is, or holds, an extended or a union type. */
export function isRich(type: Type): boolean {
  return contains(type, ({ kind }) => kind === 'extended' || kind === 'union');
}

/** True when MiniZinc's `show` would not spell the value as the modeller does. */
export function needsOwnShow(type: Type): boolean {
  return isRich(type) || contains(type, (part) => part.kind === 'enum' && part.symbol.respelt);
}

export function isBoolean(type: Type): boolean {
  return type.kind === 'bool' && !type.optional;
}

export function isExtendedBoolean(type: Type): type is ExtendedType {
  return type.kind === 'extended' && type.symbol.base.type.kind === 'bool';
}

export function isExtendedSet(type: Type): type is SetType & { element: ExtendedType } {
  return type.kind === 'set' && type.element.kind === 'extended';
}

/** The type that an extended type extends, with the same inst. */
export function parentOf({ symbol, variable }: ExtendedType): Type {
  return withInst(symbol.parent ? extendedType(symbol.parent) : symbol.base.type, variable);
}

/** The type as a modeller writes it. */
export function describeType(type: Type): string {
  if (type.kind === 'array') {
    return `array[${type.indices.map(describeType).join(', ') || '…'}] of ${describeType(type.element)}`;
  }
  if (isStruct(type)) {
    const suffix = (name: string): string => (type.kind === 'record' ? `: ${name}` : '');
    return `${type.kind}(${type.fields.map((field) => describeType(field.type) + suffix(field.name)).join(', ')})`;
  }
  const prefix = (type.variable ? 'var ' : '') + (type.optional ? 'opt ' : '');
  if (type.kind === 'set') return `${prefix}set of ${describeType(type.element)}`;
  if (type.kind === 'generic') return (type.any ? 'any ' : prefix) + type.name;
  if ('symbol' in type) return prefix + type.symbol.name.text;
  return prefix + (type.kind === 'bottom' || type.kind === 'unknown' ? '_' : type.kind);
}

/** The type without `var`, as messages name it. */
export function nameOfType(type: Type): string {
  return describeType(withInst(type, false));
}
