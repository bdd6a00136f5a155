/** Translates the operations that the language defines on extended values, sets of them, and terms. */
import { constantsOf } from '../../check/symbols.ts';
import {
  arrayOf,
  BOOL,
  contains,
  type ExtendedType,
  INT,
  isBoolean,
  isRich,
  isVariable,
  setOf,
  type SetType,
  type Type,
  type UnionType,
  withInst,
} from '../../check/types.ts';
import type { Builtin, Core, Let } from '../../core/core.ts';
import { and, binary, call, type Code, conditional, field, implies, letIn, local, not, or } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { type Context, equal, fresh, operand, typeOf, varies } from '../context.ts';
import { haveBounds, keysOf, numericKind, precedes } from '../extended/order.ts';
import { allValues, cardinalityOf, isMember, setOperation } from '../extended/sets.ts';
import { baseOf, flagOf, isAnyOf, isNoneOf, isOverBooleans, tested } from '../extended/values.ts';
import { isForm, isStable } from '../forms.ts';
import { define, variantOf } from '../helpers.ts';
import { measureOf } from '../terms/measures.ts';
import { binding } from '../types.ts';
import { knownRest } from '../values/rest.ts';
import { searchVariables } from '../values/search.ts';
import { show } from '../values/show.ts';
import { fixValue } from '../workarounds/records.ts';
import { elementsOf } from './comprehensions.ts';
import { extremum } from './folds.ts';

/** A test of an operand: in place where that is safe, and otherwise inside a predicate. */
function testOf(cx: Context, node: Core, role: string, test: (value: Code) => Code, repeats: boolean): Code {
  const simple = isStable(node) || (!repeats && !cx.translation.effects.isPartial(node));
  const code = operand(cx, node);
  return simple ? test(code) : tested(cx, typeOf(cx, node), role, code, test);
}

/** The rest value of a Boolean base is `false`, so the standard part alone tells the truth. */
function truthOf(cx: Context, node: Core): Code {
  return testOf(cx, node, 'is_true', (value) => field(value, 'value'), false);
}

/** Comparing with a constant reads one flag, and with a base value skips the flags that the value rules out. */
function specialEquality(cx: Context, type: ExtendedType, node: Core, other: Core): Code | undefined {
  const { symbol } = type;
  if (other.kind === 'construct' && other.symbol.kind === 'constant') {
    const flag = flagOf(symbol, other.symbol);
    return testOf(cx, node, flag, (value) => field(value, flag), false);
  }
  const standard = other.kind === 'convert' ? other.value : other;
  if (isRich(standard.type) || standard.type.kind === 'bottom') return undefined;
  const [value, rest] = [cx.translation.known.integer(standard), knownRest(cx, symbol.base)];
  if (value !== undefined && rest !== undefined && value !== rest) {
    return binary(field(operand(cx, node), 'value'), '=', operand(cx, standard));
  }
  if (standard.kind === 'literal' && isOverBooleans(symbol)) {
    if (standard.value) return truthOf(cx, node);
    return testOf(cx, node, 'is_false', (one) => not(or([field(one, 'value'), isAnyOf(symbol, one)])), true);
  }
  const name = variantOf(cx, type, 'is', (name, top) => {
    const body = and([isNoneOf(symbol, local('x')), equal(top, baseOf(type), mzn`@x.value`, local('value'))]);
    return define(top, {
      name,
      parameters: { x: type, value: baseOf(type) },
      result: withInst(BOOL, type.variable),
      body,
    });
  });
  return call(name, operand(cx, node), operand(cx, standard));
}

function equality(cx: Context, type: Type, [first, second]: Core[]): Code {
  const special =
    type.kind === 'extended' && (specialEquality(cx, type, first, second) ?? specialEquality(cx, type, second, first));
  return special || equal(cx, type, operand(cx, first), operand(cx, second));
}

/** How many elements equal the value, or whether any does. */
function occurrences(cx: Context, type: Type, container: Core, value: Core, counting: boolean): Code {
  const variable = isVariable(type);
  const { code, entry, present, element } = elementsOf(cx, container, type);
  const role = (counting ? 'count' : 'in') + (present ? '_present' : '');
  const name = variantOf(cx, type, role, (name, top) => {
    const same = and([present?.(local('x')) ?? 'true', equal(top, type, element(local('x')), local('value'))]);
    const body = counting ? mzn`sum(@x in @xs)(bool2int(${same}))` : mzn`exists(@x in @xs)(${same})`;
    const result = withInst(counting ? INT : BOOL, variable);
    return define(top, { name, parameters: { xs: arrayOf(entry, 0), value: type }, result, body });
  });
  return call(name, code, operand(cx, value));
}

function allDifferent(cx: Context, type: Type, container: Core): Code {
  const { functions } = cx.translation.analysis.globals;
  const { code, entry, present, element } = elementsOf(cx, container, type);
  const name = variantOf(cx, type, present ? 'all_present_different' : 'all_different', (name, top) => {
    const [first, second] = [mzn`@xs[@i]`, mzn`@xs[@j]`];
    const both = present ? and([present(first), present(second)]) : 'true';
    const differ = implies(both, not(equal(top, type, element(first), element(second))));
    let body = mzn`forall(@i, @j in index_set(@xs) where @i < @j)(${differ})`;
    const own = functions.has('all_different') || functions.has('alldifferent');
    if (type.kind === 'extended' && type.variable && numericKind(type) === 'int' && !own && !present) {
      top.translation.includes.add('all_different.mzn');
      const global = call('all_different', keysOf(top, type, local('xs')));
      body = conditional([[haveBounds(type, local('xs')), global]], body, '\n');
    }
    return define(top, { name, parameters: { xs: arrayOf(entry) }, result: withInst(BOOL, isVariable(type)), body });
  });
  return call(name, call('array1d', code));
}

/** As in MiniZinc, a variable that has no value yet is not spelt out. */
function onceFixed(cx: Context, node: Core, spell: (value: Code, type: Type) => Code): Code {
  const type = typeOf(cx, node);
  const code = operand(cx, node);
  if (!isVariable(type)) return spell(code, type);
  const name = fresh(cx, 'shown');
  const text = conditional([[call('is_fixed', name), spell(fixValue(cx, type, name), withInst(type, false))]], '"_"');
  return letIn([binding(cx, type, name, code)], text);
}

function showTable(cx: Context, node: Core): Code {
  return onceFixed(cx, node, (value, type) => {
    const name = variantOf(cx, type, 'table', (name, top) => {
      const texts = mzn`[${show(top, (type as Type & { kind: 'array' }).element, local('e'))} | @e in @x]`;
      const body = mzn`show2d_indexed([], [], array2d(1..card(index_set_1of2(@x)), 1..card(index_set_2of2(@x)), ${texts}))`;
      return define(top, { name, parameters: { x: type }, result: 'string', body });
    });
    return call(name, value);
  });
}

/** The type at which the operands meet. An empty literal has none of its own. */
function commonType(cx: Context, args: Core[], candidates = args): Type {
  const isVague = ({ type }: Core): boolean => contains(type, ({ kind }) => kind === 'bottom');
  const typed = candidates.filter((arg) => !isVague(arg));
  const { type } = typed.find((arg) => isRich(arg.type)) ?? typed.find((arg) => !isBoolean(arg.type)) ?? candidates[0];
  return withInst(
    type,
    args.some((arg) => varies(cx, arg)),
  );
}

function elementType(collection: Type): Type {
  return 'element' in collection ? withInst(collection.element, isVariable(collection)) : collection;
}

export function translateBuiltin(cx: Context, node: Builtin): Code {
  const { name, args } = node;
  if (name === 'every-value') return allValues(cx, ((node.type as SetType).element as ExtendedType).symbol);
  const type = commonType(cx, args);
  const both = (): [Code, Code] => [operand(cx, args[0]), operand(cx, args[1])];
  switch (name) {
    case 'equal':
      return equality(cx, type, args);
    case 'less':
    case 'at-most':
      return precedes(cx, type as ExtendedType, name === 'less', ...both());
    case 'min':
    case 'max':
      return extremum(cx, elementType(type) as ExtendedType, name, args);
    case 'is-true':
      return truthOf(cx, args[0]);
    case 'is-standard':
      return testOf(cx, args[0], 'sv', (value) => isNoneOf((type as ExtendedType).symbol, value), true);
    case 'all-inherited': {
      const { symbol } = elementType(type) as ExtendedType;
      const own = constantsOf(symbol).filter(({ owner }) => owner === symbol);
      return testOf(cx, args[0], 'sv', (value) => isNoneOf(symbol, value, own), true);
    }
    case 'in':
      return isMember(cx, setOf(type), ...both());
    case 'subset':
    case 'union':
    case 'intersect':
    case 'diff':
    case 'symdiff':
      return setOperation(cx, type as SetType, name, ...both());
    case 'card':
      return cardinalityOf(cx, type as SetType, operand(cx, args[0]));
    case 'size':
    case 'level':
      return measureOf(cx, type as UnionType, name, operand(cx, args[0]));
    case 'occurs':
    case 'count':
      return occurrences(cx, commonType(cx, args, [args[1]]), args[0], args[1], name === 'count');
    case 'all-different':
      return allDifferent(cx, elementType(type), args[0]);
    case 'search-keys':
      return searchVariables(cx, type, operand(cx, args[0]));
    case 'show-table':
      return showTable(cx, args[0]);
    default:
      return onceFixed(cx, args[0], (value, fixed) => show(cx, fixed, value, name));
  }
}

/**
 * The core names the operands of `!=` and `sv`, so that an undefined one makes the whole false. Where such a `let`
 * holds nothing but the test, one call does the same with less work for MiniZinc.
 */
export function testWithoutNames(cx: Context, { source, items, body }: Let): Code | undefined {
  const test = isForm(body, 'not') ? body.args[0] : body;
  if (source || test.kind !== 'builtin' || test.name !== (test === body ? 'is-standard' : 'equal')) return undefined;
  const values = new Map<unknown, Core>(
    items.flatMap((item) => (item.kind === 'define' ? [[item.binding, item.value]] : [])),
  );
  const args = test.args.map((arg) => (arg.kind === 'name' && values.get(arg.symbol)) || arg);
  if (args.filter((arg, at) => arg !== test.args[at]).length !== items.length) return undefined;
  if (test === body) return translateBuiltin(cx, { ...test, args });
  const type = commonType(cx, args);
  if (!args.some((arg) => cx.translation.effects.isPartial(arg))) return not(equality(cx, type, args));
  const name = variantOf(cx, type, 'ne', (name, top) => {
    const differ = not(equal(top, type, local('a'), local('b')));
    return define(top, {
      name,
      parameters: { a: type, b: type },
      result: withInst(BOOL, isVariable(type)),
      body: differ,
    });
  });
  return call(name, ...args.map((arg) => operand(cx, arg)));
}
