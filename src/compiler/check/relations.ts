/** Subtyping: how far one type is from another, and the least type that holds two. */
import {
  argumentsOf,
  instanceType,
  isAbstract,
  isSameTemplate,
  joinLimits,
  limitsOf,
  withLimits,
} from './generics/arguments.ts';
import type { Bindings, ExtendedSymbol } from './symbols.ts';
import {
  arrayOf,
  BOTTOM,
  type GenericType,
  INT,
  isOptional,
  isStruct,
  isVariable,
  mapLeaves,
  nameOfType,
  type Type,
  UNKNOWN,
  variableIf,
  withInst,
  withOptional,
} from './types.ts';

/** One step up a hierarchy of extended types outweighs any of MiniZinc's own coercions. */
export const EXTENSION_COST = 10_000;
export const COERCION_COST = 100;
const GENERIC_COST = 2;
const NUMERIC_RANK: Partial<Record<Type['kind'], number>> = { bool: 0, enum: 0, int: 1, float: 2 };

/** How many extensions lead from `ancestor` (the standard base, when absent) to `symbol`. */
export function stepsBetween(ancestor: ExtendedSymbol | undefined, symbol: ExtendedSymbol): number {
  let steps = 0;
  for (let at: ExtendedSymbol | undefined = symbol; at !== ancestor; at = at.parent, steps++) {
    if (!at) return Infinity;
  }
  return steps;
}

/** `join`, for what a `$T` stands for. */
function joinArguments(a: Type, b: Type): Type | undefined {
  const joined = join(a, b);
  if (!joined || a === b || !(limitsOf(a) ?? limitsOf(b))) return joined;
  if (a.kind === 'bottom' || b.kind === 'bottom') return withLimits(joined, limitsOf(a) ?? limitsOf(b));
  return withLimits(joined, nameOfType(a) === nameOfType(b) ? joinLimits(limitsOf(a), limitsOf(b)) : undefined);
}

function bind(from: Type, to: GenericType, bindings: Bindings): number {
  const enumerable = to.name.startsWith('$$');
  if (!to.any && ((isVariable(from) && !to.variable) || (isOptional(from) && !to.optional))) return Infinity;
  if (enumerable && NUMERIC_RANK[from.kind] !== 0 && from.kind !== 'int' && from.kind !== 'bottom') {
    return from.kind === 'generic' ? GENERIC_COST : Infinity;
  }
  const coerced = enumerable && from.kind === 'bool';
  const bound = to.any ? from : withOptional(withInst(coerced ? INT : from, false), false);
  const joined = joinArguments(bindings.get(to.name) ?? bound, bound);
  if (!joined) return Infinity;
  bindings.set(to.name, joined);
  const widened = to.any ? 2 : Number(to.variable && !isVariable(from)) + Number(to.optional && !isOptional(from));
  return GENERIC_COST + widened + (coerced ? COERCION_COST : 0);
}

function arrayCost(from: Type, to: Type & { kind: 'array' }, bindings: Bindings): number {
  if (from.kind === 'set') return from.variable ? Infinity : COERCION_COST + cost(arrayOf(from.element), to, bindings);
  if (from.kind !== 'array') return Infinity;
  const [first] = to.indices;
  const elements = cost(from.element, to.element, bindings);
  if (first?.kind === 'generic' && !first.name.startsWith('$$')) {
    if (!bindings.has(first.name)) bindings.set(first.name, from);
    return elements + GENERIC_COST;
  }
  if (from.indices.length === 0 || to.indices.length === 0) return elements;
  if (from.indices.length !== to.indices.length) return from.element.kind === 'bottom' ? COERCION_COST : Infinity;
  to.indices.forEach((index, at) => index.kind === 'generic' && bind(from.indices[at], index, bindings));
  return elements;
}

/** The cost of using a `from` as a `to`: `Infinity` when that is not allowed. Binds the `$T`s in `to`. */
export function cost(from: Type, to: Type, bindings: Bindings = new Map()): number {
  if (from.kind === 'unknown') {
    if (to.kind === 'extended') return EXTENSION_COST * stepsBetween(undefined, to.symbol);
    return from.variable && 'variable' in to && !to.variable ? COERCION_COST : 0;
  }
  if (to.kind === 'unknown') return 0;
  if (to.kind === 'array') return arrayCost(from, to, bindings);
  if (to.kind === 'generic') return bind(from, to, bindings) + (from.kind === 'array' ? COERCION_COST : 0);
  if (from.kind === 'array') return Infinity;
  if (isStruct(from) || isStruct(to)) {
    if (from.kind === 'bottom') return from.optional ? Infinity : 0;
    if (!isStruct(from) || !isStruct(to) || from.fields.length !== to.fields.length) return Infinity;
    return from.fields.reduce(
      (sum, { name, type }, at) =>
        name === to.fields[at].name ? sum + cost(type, to.fields[at].type, bindings) : Infinity,
      0,
    );
  }
  if ((from.variable && !to.variable) || (from.optional && !to.optional)) return Infinity;
  const widened = Number(from.variable !== to.variable) + Number(from.optional !== to.optional);
  if (from.kind === 'bottom') return widened;
  if (to.kind === 'extended') {
    if (from.kind === 'extended') return widened + EXTENSION_COST * stepsBetween(from.symbol, to.symbol);
    const toBase = cost(from, withInst(to.symbol.base.type, to.variable));
    return toBase + EXTENSION_COST * stepsBetween(undefined, to.symbol);
  }
  if (from.kind === 'generic')
    return from.name.startsWith('$$') ? widened + cost(INT, withOptional(withInst(to, false), false)) : widened;
  if (from.kind === 'set' && to.kind === 'set') return widened + cost(from.element, to.element, bindings);
  if (from.kind === 'union' && to.kind === 'union' && isSameTemplate(from, to)) {
    const wanted = to.symbol.instance!.args;
    const start = widened + Number(from.symbol !== to.symbol);
    return argumentsOf(from).reduce((sum, one, at) => sum + cost(one, wanted[at], bindings), start);
  }
  if (from.kind === to.kind)
    return 'symbol' in from && 'symbol' in to && from.symbol !== to.symbol ? Infinity : widened;
  const distance = (NUMERIC_RANK[to.kind] ?? -Infinity) - (NUMERIC_RANK[from.kind] ?? Infinity);
  return distance > 0 ? widened + COERCION_COST * distance : Infinity;
}

export function fits(from: Type, to: Type): boolean {
  return cost(from, to) < Infinity;
}

/** Like `fits`, whether or not either is a variable. */
export function fitsAnyInst(from: Type, to: Type): boolean {
  return fits(withInst(from, false), to);
}

/** The least type that holds both, if there is one. */
export function join(a: Type, b: Type): Type | undefined {
  if (a === b) return a;
  if (a.kind === 'unknown' || b.kind === 'unknown') {
    const other = a.kind === 'unknown' ? b : a;
    return variableIf(isVariable(a) || isVariable(b), other.kind === 'bottom' ? UNKNOWN : other);
  }
  if (a.kind === 'array' && b.kind === 'array') {
    const element = join(a.element, b.element);
    const empty = a.indices.length === 0 || a.element.kind === 'bottom';
    return element && { ...(empty ? b : a), element };
  }
  if (isStruct(a) && isStruct(b)) {
    if (a.fields.length !== b.fields.length) return undefined;
    const types = a.fields.map(({ name, type }, at) => name === b.fields[at].name && join(type, b.fields[at].type));
    const fields = types.flatMap((type, at) => (type ? [{ name: a.fields[at].name, type }] : []));
    return fields.length === types.length ? { kind: a.kind, fields } : undefined;
  }
  const variable = isVariable(a) || isVariable(b);
  const optional = isOptional(a) || isOptional(b);
  if (a.kind === 'union' && b.kind === 'union' && isSameTemplate(a, b)) {
    const args = argumentsOf(a).map((one, at) => joinArguments(one, argumentsOf(b)[at]));
    return args.every((one) => !!one) ? { ...instanceType(a.symbol, args), variable, optional } : undefined;
  }
  const candidates = a.kind === 'bottom' ? [b] : [a, b, INT];
  return candidates
    .map((type) => withOptional(variableIf(variable, type), optional))
    .find((type) => fits(a, type) && fits(b, type));
}

/** Replaces each `$T` by what it is bound to. */
export function substitute(type: Type, bindings: Bindings): Type {
  if (type.kind === 'array') {
    const indices = type.indices.flatMap((index): Type[] => {
      if (index.kind !== 'generic') return [index];
      const bound = bindings.get(index.name);
      if (index.name.startsWith('$$')) return [bound?.kind === 'enum' ? bound : INT];
      return bound?.kind === 'array' ? bound.indices : [];
    });
    return { kind: 'array', indices, element: substitute(type.element, bindings) };
  }
  return mapLeaves(type, (leaf) => {
    if (leaf.kind === 'set') return { ...leaf, element: substitute(leaf.element, bindings) };
    if (leaf.kind === 'union' && isAbstract(leaf)) {
      const args = argumentsOf(leaf).map((one) =>
        one.kind === 'generic' ? (bindings.get(one.name) ?? BOTTOM) : substitute(one, bindings),
      );
      return { ...instanceType(leaf.symbol, args), variable: leaf.variable };
    }
    if (leaf.kind !== 'generic') return leaf;
    const bound = withLimits(bindings.get(leaf.name) ?? (leaf.name.startsWith('$$') ? INT : UNKNOWN), undefined);
    return leaf.any ? bound : withOptional(withInst(bound, leaf.variable), leaf.optional);
  });
}
