/** The order of an extended type: comparisons, and the integer keys that objectives, search and globals use. */
import type { ConstantSymbol } from '../../check/symbols.ts';
import { arrayOf, BOOL, type ExtendedType, withInst } from '../../check/types.ts';
import { and, binary, call, type Code, field, implies, local, not, number, or, plus } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { OBJECTIVE_BOUND } from '../../encoding.ts';
import { define, helperOf, variantOf } from '../helpers.ts';
import type { Context } from '../lowering.ts';
import { flagOf, isAnyOf, restOfBase } from './values.ts';

const [A, B, X] = ['a', 'b', 'x'].map(local);

export function precedes(cx: Context, type: ExtendedType, strict: boolean, first: Code, second: Code): Code {
  const { symbol } = type;
  const { left, right } = symbol;
  const is = (value: Code, constant: ConstantSymbol): Code => field(value, flagOf(symbol, constant));
  const standard = binary(field(A, 'value'), strict ? '<' : '<=', field(B, 'value'));
  const body = and([
    ...left.map((constant, at) => implies(is(B, constant), isAnyOf(symbol, A, left.slice(0, at + Number(!strict))))),
    ...right.map((constant, at) => implies(is(A, constant), isAnyOf(symbol, B, right.slice(at + Number(strict))))),
    or([isAnyOf(symbol, A, left), isAnyOf(symbol, B, right), standard]),
  ]);
  const name = variantOf(cx, type, strict ? 'lt' : 'le', (name, top) =>
    define(top, { name, parameters: { a: type, b: type }, result: withInst(BOOL, type.variable), body }),
  );
  return call(name, first, second);
}

export function numericKind({ symbol }: ExtendedType): 'int' | 'float' {
  return symbol.base.type.kind === 'float' ? 'float' : 'int';
}

/** A number that rises with the value, given bounds on the standard part. */
function key(cx: Context, type: ExtendedType, ...args: [value: Code, low: Code, high: Code]): Code {
  const { symbol } = type;
  const kind = numericKind(type);
  const name = helperOf(cx, type, 'key', (name, top) => {
    const rest = restOfBase(top, symbol);
    const term = (constant: ConstantSymbol, place: Code): Code =>
      binary(binary(place, '-', rest), '*', field(X, flagOf(symbol, constant)));
    const body = plus([
      field(X, 'value'),
      ...symbol.left.map((constant, at) => term(constant, binary(local('low'), '-', String(symbol.left.length - at)))),
      ...symbol.right.map((constant, at) => term(constant, binary(local('high'), '+', String(at + 1)))),
    ]);
    return define(top, { name, parameters: { x: type, low: kind, high: kind }, result: `var ${kind}`, body });
  });
  return call(name, ...args);
}

export function objectiveKey(cx: Context, given: ExtendedType, value: Code): Code {
  const type = { ...given, variable: true };
  const kind = numericKind(type);
  const bound = `${OBJECTIVE_BOUND}${kind === 'float' ? '.0' : ''}`;
  const name = helperOf(cx, type, 'objective', (name, top) => {
    const body = mzn`
      let {
        var ${kind}: @value = @x.value;
        constraint has_bounds(@value) \/ (-${bound} <= @value /\ @value <= ${bound});
      } in ${key(top, type, X, mzn`lb(@value)`, mzn`ub(@value)`)}`;
    return define(top, { name, parameters: { x: type }, result: `var ${kind}`, body });
  });
  return call(name, value);
}

export const haveBounds = (values: Code): Code => mzn`forall(@x in ${values})(has_bounds(@x.value + 0))`;

/** The keys of an array of integer-like values. Without bounds, each gives two: its constant's rank, then its value. */
export function keysOf(cx: Context, given: ExtendedType, values: Code): Code {
  const type = { ...given, variable: true };
  const { symbol } = type;
  const name = helperOf(cx, type, 'keys', (name, top) => {
    const term = (constant: ConstantSymbol, rank: number): Code =>
      binary(number(rank), '*', field(X, flagOf(symbol, constant)));
    const rank = plus([
      ...symbol.left.map((constant, at) => term(constant, at - symbol.left.length)),
      ...symbol.right.map((constant, at) => term(constant, at + 1)),
    ]);
    const body = mzn`
      if length(@xs) = 0 then []
      elseif ${not(haveBounds(local('xs')))} then [[${rank}, @x.value + 0][@i] | @x in @xs, @i in 1..2]
      else let {
        array[int] of var int: @values = [@x.value + 0 | @x in @xs];
        int: @low = lb_array(@values);
        int: @high = ub_array(@values);
      } in [${key(top, type, X, local('low'), local('high'))} | @x in @xs]
      endif`;
    return define(top, { name, parameters: { xs: arrayOf(type) }, result: 'array[int] of var int', body });
  });
  return call(name, values);
}
