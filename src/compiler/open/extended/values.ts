/**
 * An extended value is a record: a flag for each constant, of which at most one is set, and a standard `value`, which
 * is pinned to the base's rest value under a constant. So equal values have equal records.
 */
import { stepsBetween } from '../../check/relations.ts';
import { constantsOf, type ConstantSymbol, type ExtendedSymbol, type ScalarDomain } from '../../check/symbols.ts';
import { BOOL, type ExtendedType, extendedType, setOf, type Type, withInst } from '../../check/types.ts';
import {
  binary,
  call,
  type Code,
  field,
  implies,
  joined,
  letIn,
  local,
  not,
  or,
  plus,
  record,
} from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { flagName } from '../../encoding.ts';
import { type Context, restOf, typeText } from '../context.ts';
import { define, helperCalled, helperOf, stemOf, variantOf } from '../helpers.ts';
import { boundOf, valuesText } from '../types.ts';
import { knownRest } from '../values/rest.ts';

const X = local('x');
/** A constant's record has a flag for every other, so beyond this many only those in use are declared. */
const MOST_DECLARED = 16;

const declaresAll = (symbol: ExtendedSymbol): boolean => constantsOf(symbol).length <= MOST_DECLARED;

export function flagOf(symbol: ExtendedSymbol, constant: ConstantSymbol): string {
  return flagName(constant.name.text, constantsOf(symbol).indexOf(constant));
}

export function flagsOf(symbol: ExtendedSymbol, constants = constantsOf(symbol)): string[] {
  return constants.map((constant) => flagOf(symbol, constant));
}

export function baseOf({ symbol, variable }: ExtendedType): Type {
  return withInst(symbol.base.type, variable);
}

/** The record with these flags, and this under the name `last`. */
export function flagged(symbol: ExtendedSymbol, flag: (c: ConstantSymbol) => Code, value: Code, last = 'value'): Code {
  return record([...constantsOf(symbol).map((c): [string, Code] => [flagOf(symbol, c), flag(c)]), [last, value]]);
}

export function restOfBase(cx: Context, symbol: ExtendedSymbol): Code {
  const { base } = symbol;
  if (symbol.parent) return restOfBase(cx, symbol.parent);
  if (base.type.kind !== 'enum' && (!base.within || knownRest(cx, base) !== undefined)) return restOf(cx, base);
  return helperOf(cx, extendedType(symbol), 'rest', (name, top) => [
    typeText(top, base.type),
    `: ${name} = `,
    restOf(top, base),
  ]);
}

/** The standard values of the type, as a set that may be quoted anywhere; nothing when there is no limit. */
export function baseSet(cx: Context, symbol: ExtendedSymbol): Code | undefined {
  const { type, within } = symbol.base;
  if (symbol.parent) return baseSet(cx, symbol.parent);
  if (!within) return undefined;
  const build = (name: string, top: Context): Code =>
    mzn`set of ${typeText(top, type)}: ${name} = ${boundOf(top, within)}`;
  return helperOf(cx, extendedType(symbol), 'base', build);
}

function constantRecord(cx: Context, constant: ConstantSymbol, symbol: ExtendedSymbol): Code {
  return flagged(symbol, (other) => String(other === constant), restOfBase(cx, symbol));
}

/** A constant as a value of `symbol`, which may extend the constant's own type. */
export function constantAs(cx: Context, constant: ConstantSymbol, symbol: ExtendedSymbol): Code {
  const { names } = cx.translation;
  const build = (name: string, top: Context): Code => [
    `${names.of(symbol)}: ${name} = `,
    constantRecord(top, constant, symbol),
  ];
  if (constant.owner !== symbol) return helperOf(cx, extendedType(symbol), names.of(constant), build, 'constant');
  return declaresAll(symbol) ? names.of(constant) : helperCalled(cx, names.of(constant), build);
}

/** The items that stand for an `extended` declaration, without the last semicolon. */
export function declareExtended(cx: Context, symbol: ExtendedSymbol): Code {
  const { names } = cx.translation;
  const name = names.of(symbol);
  const fields = [...flagsOf(symbol).map((flag) => `bool: ${flag}`), [typeText(cx, symbol.base.type), ': value']];
  const constants = constantsOf(symbol)
    .filter(({ owner }) => owner === symbol && declaresAll(symbol))
    .map((constant): Code => [`${name}: ${names.of(constant)} = `, constantRecord(cx, constant, symbol)]);
  return joined([[`type ${name} = record(`, joined(fields), ')'], ...constants], ';\n');
}

export function baseValue(cx: Context, type: ExtendedType, value: Code): Code {
  const body = flagged(type.symbol, () => 'false', X);
  const name = variantOf(cx, type, 'of', (name, top) =>
    define(top, { name, parameters: { x: baseOf(type) }, result: type, body }),
  );
  return call(name, value);
}

/** Moves a value along its hierarchy. A constant that the target lacks becomes the rest value. */
export function recast(cx: Context, code: Code, from: ExtendedType, to: ExtendedSymbol): Code {
  const result = { ...from, symbol: to };
  const flag = (constant: ConstantSymbol): Code =>
    stepsBetween(constant.owner, from.symbol) < Infinity ? field(X, flagOf(from.symbol, constant)) : 'false';
  const name = variantOf(cx, result, `of_${stemOf(from)}`, (name, top) =>
    define(top, { name, parameters: { x: from }, result, body: flagged(to, flag, field(X, 'value')) }),
  );
  return call(name, code);
}

export function isAnyOf(symbol: ExtendedSymbol, value: Code, constants = constantsOf(symbol)): Code {
  return or(flagsOf(symbol, constants).map((flag) => field(value, flag)));
}

export function isNoneOf(symbol: ExtendedSymbol, value: Code, constants = constantsOf(symbol)): Code {
  return not(isAnyOf(symbol, value, constants));
}

/** Applies a test inside a predicate, so that an undefined operand makes it false, and is evaluated once. */
export function tested(cx: Context, type: Type, role: string, value: Code, test: (value: Code) => Code): Code {
  const result = withInst(BOOL, 'variable' in type && type.variable);
  const name = variantOf(cx, type, role, (name, top) =>
    define(top, { name, parameters: { x: type }, result, body: test(X) }),
  );
  return call(name, value);
}

export const isOverBooleans = (symbol: ExtendedSymbol): boolean => symbol.base.type.kind === 'bool';

/** A standard part, as a set holds it. */
export function stored(symbol: ExtendedSymbol, value: Code): Code {
  return isOverBooleans(symbol) ? call('bool2int', value) : value;
}

export function baseMember(symbol: ExtendedSymbol, value: Code, set: Code): Code {
  return binary(stored(symbol, value), 'in', field(set, 'values'));
}

export function atMostOne(flags: Code[]): Code[] {
  if (flags.length > 3) return [binary(plus(flags), '<=', '1')];
  return flags.flatMap((flag, at) => flags.slice(at + 1).map((other) => or([not(flag), not(other)])));
}

export function mayBeEmpty(cx: Context, { type, within }: ScalarDomain): boolean {
  return !!within && type.kind === 'int' && !cx.translation.known.integers(within)?.length;
}

/** A new variable of the type; `within` is a fixed set of its values. */
export function newExtended(cx: Context, symbol: ExtendedSymbol, within?: Code): Code {
  const type = withInst(extendedType(symbol), true);
  const build = (name: string, top: Context): Code => {
    const { base } = symbol;
    const [value, allowed] = [local('value'), local('allowed')];
    const rest = restOfBase(top, symbol);
    const flags = flagsOf(symbol).map(local);
    const pins =
      base.type.kind === 'bool'
        ? flags.map((flag) => or([not(flag), not(value)]))
        : [implies(or(flags), binary(value, '=', rest))];
    // Gecode labels local integers, the last first, before any local Boolean. This one settles the flags in time.
    const ranked = base.type.kind === 'int' && !within && !top.translation.known.isFinite(base) && flags.length > 0;
    const ties = flags.map((flag, at) => binary(flag, '<->', mzn`@which = ${String(at + 1)}`));
    const checks = [...(ranked ? ties : atMostOne(flags)), ...pins];
    const values = baseSet(top, symbol);
    let domain = values ?? valuesText(top, base);
    if (within) {
      checks.push(...flagsOf(symbol).map((flag) => implies(local(flag), field(allowed, flag))));
      checks.push(or([...flags, baseMember(symbol, value, allowed)]));
      const listed = values ? binary(field(allowed, 'values'), 'intersect', values) : field(allowed, 'values');
      if (base.type.kind !== 'bool') domain = ['(', binary(listed, 'union', ['{', rest, '}']), ')'];
    } else if (mayBeEmpty(top, base)) domain = ['(', binary(domain, 'union', ['{', rest, '}']), ')'];
    if (mayBeEmpty(top, base)) checks.push(or([...flags, binary(values!, '!=', '{}')]));
    const items = [
      ...flags.map((flag): Code => ['var bool: ', flag]),
      ['var ', domain, ': ', value],
      ...(ranked ? [mzn`var 0..${String(flags.length)}: @which`] : []),
      ...checks.filter((check) => check !== 'true').map((check): Code => ['constraint ', check]),
    ];
    const whole = flagged(symbol, (constant) => local(flagOf(symbol, constant)), value);
    return define(top, {
      name,
      parameters: within ? { allowed: setOf(type, false) } : {},
      result: type,
      annotations: ['no_cse', 'promise_total'],
      body: letIn(items, whole, '\n'),
    });
  };
  return within ? call(helperOf(cx, type, 'new_in', build), within) : call(helperOf(cx, type, 'new', build));
}
