/** Lowers the operations that the language defines on extended values, sets of them, and terms. */
import { integerValue } from '../check/constants.ts';
import { type Application, calleeOf, operandsOf, type Resolution, unparenthesised } from '../check/facts.ts';
import {
  arrayOf,
  BOOL,
  type ExtendedType,
  INT,
  isRich,
  isStruct,
  isVariable,
  setOf,
  type SetType,
  type Type,
  withInst,
} from '../check/types.ts';
import {
  and,
  binary,
  call,
  type Code,
  conditional,
  field,
  implies,
  letIn,
  local,
  negated,
  not,
  or,
} from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import type { Expr } from '../syntax/index.ts';
import { knownRest } from './blank.ts';
import { elementsOf } from './comprehensions.ts';
import { fixValue } from './convert.ts';
import { equal } from './equality.ts';
import { lowerOperand, lowerOwn } from './expressions.ts';
import { haveBounds, keysOf, numericKind, precedes } from './extended/order.ts';
import { cardinalityOf, isMember, setOperation } from './extended/sets.ts';
import { baseOf, flagOf, isAnyOf, isInParent, isNoneOf, tested } from './extended/values.ts';
import { lowerExtremum } from './folds.ts';
import { define, variantOf } from './helpers.ts';
import { type Context, fresh, operandType, typeOf } from './lowering.ts';
import { searchVariables } from './search.ts';
import { show, type Style } from './show.ts';
import { binding, fieldName } from './types.ts';

type BuiltinResolution = Resolution & { kind: 'builtin' };

/** A test of an operand: in place where that is safe, and otherwise inside a predicate. */
function testOf(cx: Context, expr: Expr, role: string, test: (value: Code) => Code, repeats: boolean): Code {
  const simple = unparenthesised(expr).kind === 'identifier' || (!repeats && !cx.lowering.effects.isPartial(expr));
  const code = lowerOperand(cx, expr);
  return simple ? test(code) : tested(cx, { ...operandType(cx, expr) }, role, code, test);
}

/** Comparing with a constant reads one flag, and with a base value skips the flags that the value rules out. */
function specialEquality(cx: Context, type: ExtendedType, expr: Expr, other: Expr): Code | undefined {
  const own = operandType(cx, expr);
  const { symbol } = type;
  if (own.kind !== 'extended' || own.symbol !== symbol || cx.facts.narrowings.has(other)) return undefined;
  const written = unparenthesised(other);
  const constant = written.kind === 'identifier' ? cx.facts.symbols.get(written) : undefined;
  if (constant?.kind === 'constant') {
    const flag = flagOf(symbol, constant);
    return testOf(cx, expr, flag, (value) => field(value, flag), false);
  }
  if (isRich(typeOf(cx, other)) || typeOf(cx, other).kind === 'bottom') return undefined;
  const [value, rest] = [integerValue(cx.facts, other), knownRest(cx, symbol.base)];
  if (value !== undefined && rest !== undefined && value !== rest) {
    return binary(field(lowerOperand(cx, expr), 'value'), '=', lowerOwn(cx, other));
  }
  if (written.kind === 'literal' && symbol.base.type.kind === 'bool') {
    if (written.value) return testOf(cx, expr, 'is_true', (one) => field(one, 'value'), false);
    return testOf(cx, expr, 'is_false', (one) => not(or([field(one, 'value'), isAnyOf(symbol, one)])), true);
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
  return call(name, lowerOperand(cx, expr), lowerOwn(cx, other));
}

function lowerEquality(cx: Context, type: Type, [first, second]: Expr[]): Code {
  const special =
    type.kind === 'extended' && (specialEquality(cx, type, first, second) ?? specialEquality(cx, type, second, first));
  return special || equal(cx, type, lowerOperand(cx, first), lowerOperand(cx, second));
}

function isStandard(type: Type, value: Code): Code {
  if (type.kind === 'extended') return isInParent(type.symbol, value);
  if (type.kind === 'array') return mzn`forall(@e in ${value})(${isStandard(type.element, local('e'))})`;
  if (type.kind === 'set') return isStandard(type.element, value);
  if (!isStruct(type)) return 'true';
  return and(type.fields.map((part) => isStandard(part.type, field(value, fieldName(type.kind, part.name)))));
}

/** Each element of a written array is judged by its own type, not by the array's. */
function lowerSv(cx: Context, given: Expr): Code {
  const expr = unparenthesised(given);
  if (expr.kind === 'array') {
    const tests = expr.elements.map((element) => lowerSv(cx, element));
    return tests.every(negated) ? not(or(tests.map((test) => negated(test)!))) : and(tests);
  }
  const type = typeOf(cx, expr);
  const code = lowerOwn(cx, expr);
  if (expr.kind === 'identifier' && type.kind !== 'array') return isStandard(type, code);
  if (isRich(type)) return tested(cx, type, 'sv', code, (value) => isStandard(type, value));
  return cx.lowering.effects.isPartial(expr) ? letIn([binding(cx, type, fresh(cx, 'attempt'), code)], 'true') : 'true';
}

/** How many elements equal the value, or whether any does. */
function occurrences(cx: Context, type: Type, container: Expr, value: Expr, counting: boolean): Code {
  const variable = isVariable(type);
  const { code, entry, present, element } = elementsOf(cx, container, type);
  const role = (counting ? 'count' : 'in') + (present ? '_present' : '');
  const name = variantOf(cx, type, role, (name, top) => {
    const same = and([present?.(local('x')) ?? 'true', equal(top, type, element(local('x')), local('value'))]);
    const body = counting ? mzn`sum(@x in @xs)(bool2int(${same}))` : mzn`exists(@x in @xs)(${same})`;
    const result = withInst(counting ? INT : BOOL, variable);
    return define(top, { name, parameters: { xs: arrayOf(entry, 0), value: type }, result, body });
  });
  return call(name, code, lowerOperand(cx, value));
}

function allDifferent(cx: Context, type: Type, container: Expr): Code {
  const { functions } = cx.lowering.analysis.globals;
  const { code, entry, present, element } = elementsOf(cx, container, type);
  const name = variantOf(cx, type, present ? 'all_present_different' : 'all_different', (name, top) => {
    const [first, second] = [mzn`@xs[@i]`, mzn`@xs[@j]`];
    const both = present ? and([present(first), present(second)]) : 'true';
    const differ = implies(both, not(equal(top, type, element(first), element(second))));
    let body = mzn`forall(@i, @j in index_set(@xs) where @i < @j)(${differ})`;
    const own = functions.has('all_different') || functions.has('alldifferent');
    if (type.kind === 'extended' && type.variable && numericKind(type) === 'int' && !own && !present) {
      top.lowering.includes.add('all_different.mzn');
      const global = call('all_different', keysOf(top, type, local('xs')));
      body = conditional([[haveBounds(local('xs')), global]], body, '\n');
    }
    return define(top, { name, parameters: { xs: arrayOf(entry) }, result: withInst(BOOL, isVariable(type)), body });
  });
  return call(name, call('array1d', code));
}

/** As in MiniZinc, a variable that has no value yet is not spelt out. */
function onceFixed(cx: Context, expr: Expr, spell: (value: Code, type: Type) => Code): Code {
  const type = operandType(cx, expr);
  const code = lowerOperand(cx, expr);
  if (!isVariable(type)) return spell(code, type);
  const name = fresh(cx, 'shown');
  const text = conditional([[call('is_fixed', name), spell(fixValue(cx, type, name), withInst(type, false))]], '"_"');
  return letIn([binding(cx, type, name, code)], text);
}

export function showOperand(cx: Context, expr: Expr, style: Style): Code {
  return onceFixed(cx, expr, (value, type) => show(cx, type, value, style));
}

function showTable(cx: Context, expr: Expr): Code {
  return onceFixed(cx, expr, (value, type) => {
    const name = variantOf(cx, type, 'table', (name, top) => {
      const texts = mzn`[${show(top, (type as Type & { kind: 'array' }).element, local('e'))} | @e in @x]`;
      const body = mzn`show2d_indexed([], [], array2d(1..card(index_set_1of2(@x)), 1..card(index_set_2of2(@x)), ${texts}))`;
      return define(top, { name, parameters: { x: type }, result: 'string', body });
    });
    return call(name, value);
  });
}

export function lowerBuiltin(cx: Context, node: Application, { builtin, operand }: BuiltinResolution): Code {
  const name = calleeOf(node).text;
  const operands = operandsOf(node);
  const variable = operands.some((expr) => isVariable(typeOf(cx, expr)));
  const type = withInst(operand, variable);
  const args = (): Code[] => operands.map((expr) => lowerOperand(cx, expr));
  switch (builtin) {
    case 'equal':
      return lowerEquality(cx, type, operands);
    case 'unequal': {
      if (!operands.some((expr) => cx.lowering.effects.isPartial(expr))) return not(lowerEquality(cx, type, operands));
      const build = (name: string, top: Context): Code => {
        const body = not(equal(top, type, local('a'), local('b')));
        return define(top, { name, parameters: { a: type, b: type }, result: withInst(BOOL, variable), body });
      };
      return call(variantOf(cx, type, 'ne', build), ...args());
    }
    case 'order': {
      const [first, second] = name.startsWith('<') ? args() : args().toReversed();
      return precedes(cx, type as ExtendedType, name.length === 1, first, second);
    }
    case 'extremum':
      return lowerExtremum(cx, type as ExtendedType, name, operands);
    case 'sv':
      return lowerSv(cx, operands[0]);
    case 'member':
      if (operandType(cx, operands[1]).kind !== 'set') return occurrences(cx, type, operands[1], operands[0], false);
      return isMember(cx, setOf(type, variable), ...(args() as [Code, Code]));
    case 'set-operation':
      return setOperation(cx, type as SetType, name, ...(args() as [Code, Code]));
    case 'card':
      return cardinalityOf(cx, type as SetType, args()[0]);
    case 'all-different':
      return allDifferent(cx, type, operands[0]);
    case 'count': {
      const count = occurrences(cx, type, operands[0], operands[1], true);
      return operands[2] ? binary(count, '=', lowerOperand(cx, operands[2])) : count;
    }
    case 'search': {
      const [values, ...rest] = args();
      return call('int_search', searchVariables(cx, type, values), ...rest);
    }
    case 'show-table':
      return showTable(cx, operands[0]);
    case 'show': {
      const text = showOperand(cx, operands.at(-1)!, name === 'format' ? 'show' : (name as Style));
      return operands.length === 2 ? call('format_justify_string', lowerOperand(cx, operands[0]), text) : text;
    }
  }
}
