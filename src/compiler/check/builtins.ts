/** The types of the operations that the language defines on extended values, sets of them, and terms. */
import type { Checker } from './checker.ts';
import type { Builtin, Resolution } from './facts.ts';
import { match, matches } from './overloads.ts';
import { cost, fitsAnyInst, join } from './relations.ts';
import type { FunctionSymbol } from './symbols.ts';
import {
  ANN,
  arrayOf,
  BOOL,
  contains,
  INT,
  isExtendedSet,
  isOptional,
  isRich,
  isStruct,
  isVariable,
  needsOwnShow,
  setOf,
  STRING,
  type Type,
  withInst,
  withOptional,
} from './types.ts';

/** One way to read a call. `wanted` has the type of each operand, or a gap where any will do. */
export interface Reading {
  resolution: Resolution;
  wanted: (Type | undefined)[];
  result: Type;
  cost: number;
}

export const FOLDS = new Map([
  ['forall', { operator: '/\\', identity: 'true' }],
  ['exists', { operator: '\\/', identity: 'false' }],
  ['sum', { operator: '+', identity: '0' }],
  ['product', { operator: '*', identity: '1' }],
]);

/** Calls that accept a comprehension whose elements are present or absent as variables decide. */
export const FILTERING = new Set([...FOLDS.keys(), 'min', 'max', 'count', 'all_different', 'alldifferent']);

/** Library functions that never look inside the values that they are given. */
export const MOVERS =
  /^(\+\+|array([1-6]|X)d|slice_\dd|reverse|length|index_set(_\dof\d|s_agree)?|has_index|row|col|zip|index2int|sort_by|assert(_dbg)?|trace(_stdout|_dbg|_logstream|_to_section)?|fix|is_fixed)$/;

const sameInst = (type: Type, types: Type[]): Type => withInst(type, types.some(isVariable));

/** True when a new type has met an optional one. It has no absent value. */
export function isAbsentable(type: Type): boolean {
  return contains(type, (part) => isRich(part) && isOptional(part));
}

function reading(builtin: Builtin, types: Type[], operand: Type, wanted: Reading['wanted'], result: Type): Reading {
  const total = wanted.reduce((sum, type, at) => sum + (type ? cost(types[at], type) : 0), 0);
  return { resolution: { kind: 'builtin', builtin, operand }, wanted, result: sameInst(result, types), cost: total };
}

function elementOf(type: Type): Type | undefined {
  if (type.kind === 'set') return withInst(type.element, type.variable);
  return type.kind === 'array' ? withOptional(type.element, false) : undefined;
}

/** The same container with other elements. A fixed set becomes an array when `asArray` is set. */
function holding(container: Type, element: Type, asArray = false): Type {
  if (container.kind === 'array') {
    const optional = 'optional' in container.element && container.element.optional;
    return { ...container, element: withOptional(element, optional) };
  }
  return asArray && !isVariable(container) ? arrayOf(element) : setOf(element, isVariable(container));
}

function binary(name: string, types: Type[]): Reading | undefined {
  const [a, b] = types;
  if (name === 'in' || (name === 'has_element' && b.kind === 'array')) {
    const element = elementOf(b);
    const operand = element && join(a, element);
    if (!operand || isAbsentable(operand) || (b.kind === 'set' && operand.kind !== 'extended')) return undefined;
    return reading('member', types, operand, [operand, holding(b, operand)], BOOL);
  }
  const operand = join(a, b);
  if (!operand || isAbsentable(operand)) return undefined;
  const both = (builtin: Builtin, result: Type): Reading =>
    reading(builtin, types, operand, [operand, operand], result);
  if (name === '=' || name === 'eq') return both('equal', BOOL);
  if (name === '!=') return both('unequal', BOOL);
  if (operand.kind === 'extended') {
    if (['<', '<=', '>', '>='].includes(name)) return both('order', BOOL);
    if (name === 'min' || name === 'max') return both('extremum', operand);
  }
  if (isExtendedSet(operand)) {
    if (['union', 'intersect', 'diff', 'symdiff'].includes(name)) return both('set-operation', operand);
    if (name === 'subset' || name === 'superset') return both('set-operation', BOOL);
  }
  return undefined;
}

function count(types: Type[]): Reading | undefined {
  const [values, value, total] = types;
  const element = values.kind === 'array' ? elementOf(values) : undefined;
  const operand = element && value && join(element, value);
  if (!operand || isAbsentable(operand) || types.length > 3 || (total && isRich(total))) return undefined;
  return reading('count', types, operand, [holding(values, operand), operand], total ? BOOL : INT);
}

function unary(name: string, types: Type[]): Reading | undefined {
  const [type] = types;
  const element = elementOf(type);
  if (name === 'card' && isExtendedSet(type)) return reading('card', types, type, [], INT);
  if ((name === 'min' || name === 'max') && element?.kind === 'extended') {
    return reading('extremum', types, element, [holding(type, element, true)], element);
  }
  if ((name === 'all_different' || name === 'alldifferent') && type.kind === 'array') {
    return reading('all-different', types, type.element, [], BOOL);
  }
  return undefined;
}

function isSearchable(type: Type): boolean {
  const element = type.kind === 'array' ? type.element : type;
  return element.kind === 'union' || (element.kind === 'extended' && element.symbol.base.type.kind !== 'float');
}

function show(name: string, types: Type[]): Reading | undefined {
  const shown = types.at(-1);
  if (!shown || !needsOwnShow(shown)) return undefined;
  if (name === 'show2d' && types.length === 1 && shown.kind === 'array' && shown.indices.length === 2) {
    return reading('show-table', types, shown, [], STRING);
  }
  const fits = name === 'format' ? types.length <= 2 : /^show(Dzn|JSON)?$/.test(name) && types.length === 1;
  return fits ? reading('show', types, shown, [], STRING) : undefined;
}

export function builtinReading(name: string, types: Type[]): Reading | undefined {
  if (name === 'sv' && types.length === 1) return reading('sv', types, types[0], [], BOOL);
  if (name === 'eq' && types.length === 2) return binary(name, types);
  const shown = show(name, types);
  if (shown || !types.some(isRich)) return shown;
  if (name === '++' && types.length === 2 && types.every(isStruct)) return undefined;
  if (name === 'count' || name === 'count_eq') return count(types);
  if (name === 'int_search' || name === 'bool_search') {
    const fits = types.length >= 3 && isSearchable(types[0]) && !types.slice(1).some(isRich);
    return fits ? reading('search', types, types[0], [], ANN) : undefined;
  }
  if (types.length === 1) return unary(name, types);
  return types.length === 2 ? binary(name, types) : undefined;
}

/** `forall`, `exists`, `sum` or `product` over extended values, by the nearest redefinition of its operator. */
export function foldReading(checker: Checker, name: string, types: Type[]): Reading | undefined {
  const fold = FOLDS.get(name);
  const element = types.length === 1 ? elementOf(types[0]) : undefined;
  if (!fold || element?.kind !== 'extended') return undefined;
  const operands = [{ type: element }, { type: element }];
  const closed = ({ result }: FunctionSymbol, operator: FunctionSymbol): boolean =>
    fitsAnyInst(element, result) && !!match(operator, [{ type: sameInst(result, types) }, { type: element }]);
  const found = matches(checker.globals.functions.get(fold.operator) ?? [], operands).find(({ signature }) =>
    closed(signature, signature),
  );
  if (!found) return undefined;
  const operator = found.signature;
  const resolution = { kind: 'fold', operator, identity: fold.identity, operand: element } as const;
  return { resolution, wanted: [holding(types[0], element, true)], result: operator.result, cost: found.cost };
}
