/**
 * Puts a value into a domain. Outside it, the value is undefined; the result is then still some value of the domain,
 * so that a function that is taken to be total never sees one for which it has no result.
 */
import type { Domain } from '../../check/symbols.ts';
import { isOptional, isVariable, type StructType, withInst } from '../../check/types.ts';
import { restricts } from '../../core/build.ts';
import { fieldName } from '../../emit/arrays.ts';
import { call, type Code, field, local } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { allHold } from '../conditions.ts';
import { type Context, fresh, typeText } from '../context.ts';
import { baseSet, flagged, flagOf } from '../extended/values.ts';
import { underGuard } from '../guards.ts';
import { define, helper, helperOf } from '../helpers.ts';
import { boundOf, inferredText, structLiteral } from '../types.ts';
import { safeLet } from '../workarounds/lets.ts';
import { asDistinct } from '../workarounds/records.ts';
import { holds } from './domains.ts';
import { restOfSet } from './rest.ts';

export function clampNumber(cx: Context, float: boolean, value: Code, values: Code): Code {
  const type = float ? 'float' : '$$E';
  const name = helper(cx, float ? 'clamp_float' : 'clamp', (name, top) => {
    const inside = float ? mzn`has_bounds(@x) /\ lb(@x)..ub(@x) subset @values` : mzn`dom(@x) subset @values`;
    const other = float
      ? restOfSet(top, 'float', local('values'))
      : mzn`if min(@values) > -infinity then min(@values) else max(@values) endif`;
    const body = mzn`
      if @values = {} \/ (${inside}) then @x
      else let { var @values: @y = if @x in @values then @x else ${other} endif } in @y
      endif`;
    const parameters = { x: `var ${type}`, values: `set of ${type}` };
    return define(top, { name, parameters, result: `var ${type}`, annotations: ['no_cse', 'promise_total'], body });
  });
  return call(name, value, values);
}

/** A number in a set. */
export function confineNumber(cx: Context, float: boolean, value: Code, values: Code, guard = allHold(cx.guard)): Code {
  const type = float ? 'float' : '$$E';
  const name = helper(cx, float ? 'confine_float' : 'confine', (name, top) => {
    const body = mzn`
      if is_fixed(@guard) /\ fix(@guard)
      then let { constraint @x in @values } in ${clampNumber(top, float, local('x'), local('values'))}
      else let { constraint @guard -> @x in @values } in ${clampNumber(top, float, local('x'), local('values'))}
      endif`;
    const parameters = { x: `var ${type}`, values: `set of ${type}`, guard: 'var bool' };
    return define(top, { name, parameters, result: `var ${type}`, body });
  });
  return call(name, value, values, guard);
}

function clamp(cx: Context, domain: Domain, value: Code): Code {
  const { type } = domain;
  if (!restricts(domain) || !isVariable(type) || isOptional(type)) return value;
  if (domain.kind === 'array') {
    const element = fresh(cx, 'each');
    const clamped = clamp(cx, domain.element, element);
    return clamped === element ? value : mzn`arrayXd(${value}, [${clamped} | ${element} in ${value}])`;
  }
  if (domain.kind === 'struct') {
    const parts = domain.fields.map((part) =>
      clamp(cx, part.domain, field(value, fieldName((type as StructType).kind, part.name))),
    );
    return structLiteral(type as StructType, parts);
  }
  if (domain.kind !== 'scalar' || type.kind === 'bool') return value;
  if (type.kind !== 'extended') return clampNumber(cx, type.kind === 'float', value, boundOf(cx, domain.within!));
  const { symbol } = type;
  if (!symbol.base.within) return value;
  const name = helperOf(cx, type, 'clamp', (name, top) => {
    const standard = clampNumber(top, symbol.base.type.kind === 'float', mzn`@x.value`, baseSet(top, symbol)!);
    const body = flagged(symbol, (constant) => field(local('x'), flagOf(symbol, constant)), standard);
    return define(top, { name, parameters: { x: type }, result: type, body });
  });
  return call(name, value);
}

/** `domain` says whether the result is a variable. */
export function confine(cx: Context, domain: Domain, value: Code): Code {
  if (!restricts(domain)) return value;
  const { type } = domain;
  const variable = isVariable(type) && !cx.fixed;
  const numeric = ['int', 'float', 'enum'].includes(type.kind) && !isOptional(type);
  if (variable && numeric && domain.kind === 'scalar') {
    return confineNumber(cx, type.kind === 'float', value, boundOf(cx, domain.within!));
  }
  const name = fresh(cx, 'checked');
  const declared = (type.kind === 'unknown' || type.kind === 'array' ? inferredText : typeText)(
    cx,
    variable ? type : withInst(type, false),
  );
  const check = holds(cx, domain, { code: name, variable });
  const items = [mzn`${declared}: ${name} = ${value}`, ['constraint ', variable ? underGuard(cx, check) : check]];
  return safeLet(items, variable ? asDistinct(cx, type, clamp(cx, domain, name)) : name, variable);
}
