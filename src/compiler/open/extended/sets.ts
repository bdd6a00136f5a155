/** A set of extended values is a record: a flag for each constant, and its standard `values`. Booleans are 0 and 1. */
import { stepsBetween } from '../../check/relations.ts';
import { constantsOf, type ConstantSymbol, type Domain, type ExtendedSymbol } from '../../check/symbols.ts';
import {
  arrayOf,
  BOOL,
  byName,
  type ExtendedType,
  extendedType,
  INT,
  isVariable,
  setOf,
  type SetType,
  type StructType,
  tupleOf,
  type Type,
  withInst,
} from '../../check/types.ts';
import {
  and,
  binary,
  call,
  chain,
  type Code,
  conditional,
  field,
  implies,
  joined,
  letIn,
  local,
  not,
  or,
  plus,
} from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { flagTest, mayHold } from '../conditions.ts';
import { type Context, typeText } from '../context.ts';
import { define, helperOf, type Parameters, stemOf, variantOf } from '../helpers.ts';
import { boundOf, valuesText } from '../types.ts';
import {
  baseMember,
  baseSet,
  baseValue,
  constantAs,
  flagged,
  flagOf,
  flagsOf,
  isAnyOf,
  isNoneOf,
  isOverBooleans,
  restOfBase,
  stored,
} from './values.ts';

const [A, B, S, X] = ['a', 'b', 's', 'x'].map(local);

const symbolOf = (type: SetType): ExtendedSymbol => (type.element as ExtendedType).symbol;

export function storedType(symbol: ExtendedSymbol): Type {
  return isOverBooleans(symbol) ? INT : symbol.base.type;
}

export function setAlias(cx: Context, symbol: ExtendedSymbol): string {
  return helperOf(cx, extendedType(symbol), 'set', (name, top) => {
    const values: Code = ['set of ', typeText(top, storedType(symbol)), ': values'];
    return [`type ${name} = record(`, joined([...flagsOf(symbol).map((flag) => `bool: ${flag}`), values]), ')'];
  });
}

/** The flags are bound first: inside a record literal, MiniZinc would take a Boolean to be in its context. */
function setRecord(type: SetType, flag: (constant: ConstantSymbol) => Code, values: Code): Code {
  const symbol = symbolOf(type);
  if (!type.variable) return flagged(symbol, flag, values, 'values');
  const name = (constant: ConstantSymbol): Code => local(flagOf(symbol, constant));
  const items = constantsOf(symbol).map((constant): Code => ['var bool: ', name(constant), ' = ', flag(constant)]);
  return letIn(items, flagged(symbol, name, values, 'values'), '\n');
}

interface Operation {
  parameters: Parameters;
  result: Type;
  body: (cx: Context) => Code;
}

function apply(cx: Context, type: SetType, role: string, { parameters, result, body }: Operation, args: Code[]): Code {
  const name = variantOf(cx, type, role, (name, top) =>
    define(top, { name, parameters, result: withInst(result, type.variable), body: body(top) }),
  );
  return call(name, ...args);
}

export function emptySet(symbol: ExtendedSymbol): Code {
  return flagged(symbol, () => 'false', '{}', 'values');
}

/** The set that a finite type's name stands for. */
export function allValues(cx: Context, symbol: ExtendedSymbol): Code {
  return helperOf(cx, extendedType(symbol), 'all', (name, top) => {
    const values = isOverBooleans(symbol) ? '0..1' : (baseSet(top, symbol) ?? valuesText(top, symbol.base));
    return [`${setAlias(top, symbol)}: ${name} = `, flagged(symbol, () => 'true', values, 'values')];
  });
}

export function isMember(cx: Context, type: SetType, value: Code, set: Code): Code {
  const symbol = symbolOf(type);
  const body = (top: Context): Code => {
    const [standard, constant] = [field(X, 'value'), isAnyOf(symbol, X)];
    const listed = or([constant, baseMember(symbol, standard, S)]);
    const flags = flagsOf(symbol).map((flag) => implies(field(X, flag), field(S, flag)));
    if (!type.variable || symbol.base.type.kind !== 'int') return and([...flags, listed]);
    // This form bounds the standard part, which the disjunction would not.
    const rest = restOfBase(top, symbol);
    const bounding = and([
      mzn`@x.value in fix(@s.values) union {${rest}}`,
      or([mzn`${rest} in @s.values`, constant, binary(standard, '!=', rest)]),
    ]);
    return and([...flags, conditional([[mzn`is_fixed(@s.values)`, bounding]], listed, '\n')], '\n');
  };
  const floats = symbol.base.type.kind === 'float';
  const parameters = { x: withInst(type.element, type.variable), s: floats ? withInst(type, false) : type };
  return apply(cx, type, 'has', { parameters, result: BOOL, body }, [value, set]);
}

/** The set of an array's elements. A `filtered` array holds pairs: whether the element is present, and its value. */
export function setOfArray(cx: Context, type: SetType, elements: Code, filtered: boolean): Code {
  const symbol = symbolOf(type);
  const element = withInst(type.element, type.variable);
  const [present, value] = filtered ? [field(X, '1'), field(X, '2')] : ['true', X];
  const flag = (c: ConstantSymbol): Code => mzn`exists(@x in @xs)(${and([present, field(value, flagOf(symbol, c))])})`;
  const standard = and([present, isNoneOf(symbol, value)]);
  const member = stored(symbol, field(value, 'value'));
  const values = type.variable
    ? mzn`array_union([if ${standard} then {${member}} else {} endif | @x in @xs])`
    : mzn`{${member} | @x in @xs where ${standard}}`;
  const xs = arrayOf(filtered ? tupleOf([withInst(BOOL, true), element]) : element);
  const operation = { parameters: { xs }, result: type, body: () => setRecord(type, flag, values) };
  return apply(cx, type, filtered ? 'of_present' : 'of', operation, [elements]);
}

/** The members of a fixed set, or all that a variable may have, as a fixed array in order. */
export function membersOf(cx: Context, type: SetType, set: Code): Code {
  const symbol = symbolOf(type);
  const element = extendedType(symbol);
  const values = type.variable ? mzn`ub(@s.values)` : mzn`@s.values`;
  const name = variantOf(cx, type, 'members', (name, top) => {
    const constant = (c: ConstantSymbol): Code =>
      mzn`[${constantAs(top, c, symbol)} | @i in 1..1 where ${mayHold(top, [flagTest(field(S, flagOf(symbol, c)), type.variable)])}]`;
    const value = baseValue(top, element, isOverBooleans(symbol) ? binary(X, '=', '1') : X);
    const parts = [...symbol.left.map(constant), mzn`[${value} | @x in ${values}]`, ...symbol.right.map(constant)];
    return define(top, {
      name,
      parameters: { s: type },
      result: arrayOf(element),
      body: chain('++', parts, '[]', '\n'),
    });
  });
  return call(name, set);
}

/** A set of standard values, or of a relative in the hierarchy, as a set of `to`. */
export function recastSet(cx: Context, set: Code, from: SetType, to: ExtendedSymbol): Code {
  const type = setOf(extendedType(to), from.variable);
  const source = from.element.kind === 'extended' ? from.element.symbol : undefined;
  if (from.element.kind === 'bottom') return emptySet(to);
  const flag = (c: ConstantSymbol): Code =>
    source && stepsBetween(c.owner, source) < Infinity ? field(S, flagOf(source, c)) : 'false';
  const body = (): Code => flagged(to, flag, source ? field(S, 'values') : S, 'values');
  // MiniZinc passes a set of Booleans as one of 0 and 1.
  const s = source ? from : setOf(storedType(to), from.variable);
  return apply(cx, type, `from_${stemOf(s)}`, { parameters: { s }, result: type, body }, [set]);
}

export function standardPart(type: SetType, set: Code): Code {
  const values = field(set, 'values');
  return isOverBooleans(symbolOf(type)) ? mzn`{@x = 1 | @x in ${values}}` : values;
}

const COMBINATIONS: Record<string, (a: Code, b: Code) => Code> = {
  union: (a, b) => binary(a, '\\/', b),
  intersect: (a, b) => and([a, b]),
  diff: (a, b) => and([a, not(b)]),
  symdiff: (a, b) => binary(a, 'xor', b),
};

export function setOperation(cx: Context, type: SetType, operator: string, first: Code, second: Code): Code {
  if (operator === 'superset') return setOperation(cx, type, 'subset', second, first);
  const symbol = symbolOf(type);
  const values = binary(field(A, 'values'), operator, field(B, 'values'));
  const both = (flag: string): [Code, Code] => [field(A, flag), field(B, flag)];
  const subset = operator === 'subset';
  const body = (): Code =>
    subset
      ? and([...flagsOf(symbol).map((flag) => implies(...both(flag))), values])
      : setRecord(type, (constant) => COMBINATIONS[operator](...both(flagOf(symbol, constant))), values);
  const operation = { parameters: { a: type, b: type }, result: subset ? BOOL : type, body };
  return apply(cx, type, operator, operation, [first, second]);
}

export function cardinalityOf(cx: Context, type: SetType, set: Code): Code {
  const body = (): Code => plus([mzn`card(@s.values)`, ...flagsOf(symbolOf(type)).map((flag) => field(S, flag))]);
  return apply(cx, type, 'card', { parameters: { s: type }, result: INT, body }, [set]);
}

export function newSet(cx: Context, { element }: Domain & { kind: 'set' }): Code {
  const { symbol } = element.type as ExtendedType;
  const type = setOf(element.type, true);
  const name = helperOf(cx, type, 'new', (name, top) => {
    const values = baseSet(top, symbol);
    const domain = values ? binary(field(S, 'values'), 'intersect', values) : field(S, 'values');
    const items = [
      ...flagsOf(symbol).flatMap((flag): Code[] => [
        ['var bool: ', local(flag)],
        ['constraint ', implies(local(flag), field(S, flag))],
      ]),
      mzn`var set of (${domain}): @values`,
    ];
    const whole = flagged(symbol, (constant) => local(flagOf(symbol, constant)), local('values'), 'values');
    const parameters = { s: withInst(type, false) };
    const annotations = ['no_cse', 'promise_total'];
    return define(top, { name, parameters, result: type, annotations, body: letIn(items, whole, '\n') });
  });
  return call(name, element.within ? boundOf(cx, element.within) : allValues(cx, symbol));
}

/** The record that stands for an extended value or set. Any other record stands for itself. */
export function recordFor(type: Type): StructType {
  const element = type.kind === 'set' ? type.element : type;
  if (element.kind !== 'extended') return type as StructType;
  const { symbol } = element;
  const last =
    type.kind === 'set'
      ? { name: 'values', type: setOf(storedType(symbol)) }
      : { name: 'value', type: symbol.base.type };
  const fields = byName([...flagsOf(symbol).map((name) => ({ name, type: BOOL })), last]);
  return withInst({ kind: 'record', fields }, isVariable(type)) as StructType;
}
