/** The types of the operations that the language defines on extended values, sets of them, and terms. */
import { builtinNamed, type Rule } from './builtin-table.ts';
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
  isVariable,
  needsOwnShow,
  parentOf,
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

function member(types: Type[]): Reading | undefined {
  const [value, container] = types;
  const element = types.length === 2 ? elementOf(container) : undefined;
  const operand = element && join(value, element);
  if (!operand || isAbsentable(operand) || (container.kind === 'set' && operand.kind !== 'extended')) return undefined;
  return reading('member', types, operand, [operand, holding(container, operand)], BOOL);
}

/** An operation on two values of one type. Without a `result`, it gives that type. */
function pair(builtin: Builtin, types: Type[], takes: (operand: Type) => boolean, result?: Type): Reading | undefined {
  const operand = types.length === 2 ? join(types[0], types[1]) : undefined;
  if (!operand || isAbsentable(operand) || !takes(operand)) return undefined;
  return reading(builtin, types, operand, [operand, operand], result ?? operand);
}

const isAny = (): boolean => true;
const isExtended = ({ kind }: Type): boolean => kind === 'extended';

function extremum(types: Type[]): Reading | undefined {
  if (types.length !== 1) return pair('extremum', types, isExtended);
  const element = elementOf(types[0]);
  return element?.kind === 'extended'
    ? reading('extremum', types, element, [holding(types[0], element, true)], element)
    : undefined;
}

function count(types: Type[]): Reading | undefined {
  const [values, value, total] = types;
  const element = values.kind === 'array' ? elementOf(values) : undefined;
  const operand = element && value && join(element, value);
  if (!operand || isAbsentable(operand) || types.length > 3 || (total && isRich(total))) return undefined;
  return reading('count', types, operand, [holding(values, operand), operand], total ? BOOL : INT);
}

function measure(builtin: Builtin, types: Type[]): Reading | undefined {
  return types.length === 1 && types[0].kind === 'union' ? reading(builtin, types, types[0], [], INT) : undefined;
}

function isSearchable(type: Type): boolean {
  const element = type.kind === 'array' ? type.element : type;
  return element.kind === 'union' || (element.kind === 'extended' && element.symbol.base.type.kind !== 'float');
}

function search(types: Type[]): Reading | undefined {
  const fits = types.length >= 3 && isSearchable(types[0]) && !types.slice(1).some(isRich);
  return fits ? reading('search', types, types[0], [], ANN) : undefined;
}

function show(builtin: Builtin, types: Type[], fits: boolean): Reading | undefined {
  const shown = types[types.length - 1];
  return fits && needsOwnShow(shown) ? reading(builtin, types, shown, [], STRING) : undefined;
}

/** Each is given one operand or more. */
const RULES: Record<Rule, (types: Type[], first: Type, isUnary: boolean) => Reading | undefined> = {
  equal: (types) => pair('equal', types, isAny, BOOL),
  unequal: (types) => pair('unequal', types, isAny, BOOL),
  order: (types) => pair('order', types, isExtended, BOOL),
  extremum,
  sv: (types, first, isUnary) => (isUnary ? reading('sv', types, first, [], BOOL) : undefined),
  base: (types, first, isUnary) =>
    isUnary && first.kind === 'extended' ? reading('base', types, first, [], parentOf(first)) : undefined,
  default: (types) => pair('default', types, isAny),
  member,
  'array-member': (types) => (types.at(1)?.kind === 'array' ? member(types) : undefined),
  'set-operation': (types) => pair('set-operation', types, isExtendedSet),
  'set-relation': (types) => pair('set-operation', types, isExtendedSet, BOOL),
  card: (types, first, isUnary) =>
    isUnary && isExtendedSet(first) ? reading('card', types, first, [], INT) : undefined,
  size: (types) => measure('size', types),
  level: (types) => measure('level', types),
  'all-different': (types, first, isUnary) =>
    isUnary && first.kind === 'array' ? reading('all-different', types, first.element, [], BOOL) : undefined,
  count,
  search,
  show: (types, _, isUnary) => show('show', types, isUnary),
  format: (types) => show('show', types, types.length <= 2),
  'show-table': (types, first, isUnary) =>
    show('show-table', types, isUnary && first.kind === 'array' && first.indices.length === 2),
};

const SHOWS = new Set<Rule>(['show', 'format', 'show-table']);

export function builtinReading(name: string, types: Type[]): Reading | undefined {
  const { rule, own } = builtinNamed(name);
  if (!rule || types.length === 0 || !(own || SHOWS.has(rule) || types.some(isRich))) return undefined;
  return RULES[rule](types, types[0], types.length === 1);
}

/** `forall`, `exists`, `sum` or `product` over extended values, by the nearest redefinition of its operator. */
export function foldReading(checker: Checker, name: string, types: Type[]): Reading | undefined {
  const { fold } = builtinNamed(name);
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
