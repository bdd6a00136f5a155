/** The order of an extended type: comparisons, and the integer keys that objectives, search and globals use. */
import type { ConstantSymbol } from '../../check/symbols.ts';
import { arrayOf, BOOL, type ExtendedType, type Type, withInst } from '../../check/types.ts';
import {
  and,
  binary,
  call,
  type Code,
  field,
  implies,
  letIn,
  list,
  local,
  not,
  number,
  or,
  plus,
} from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { OBJECTIVE_BOUND } from '../../encoding.ts';
import type { Context } from '../context.ts';
import { define, helper, helperOf, variantOf } from '../helpers.ts';
import { tiedAtRoot } from '../workarounds/booleans.ts';
import { flagOf, flagsOf, isAnyOf, restOfBase } from './values.ts';

const [A, B, X] = ['a', 'b', 'x'].map(local);

/** Clauses grow with the square of the number of constants on one side. Beyond this many, ranks are compared. */
const MOST_BY_CLAUSES = 6;

/** Negative for a constant below the base, and 0 for a standard value. */
function constantRank(cx: Context, { symbol, variable }: ExtendedType, value: Code): Code {
  const below = symbol.left.length;
  const ranks = flagsOf(symbol).map((flag, at): [Code, Code] => [
    field(value, flag),
    number(at - below + Number(at >= below)),
  ]);
  return variable ? rankOf(cx, ranks) : call('sum', list(ranks.map(([flag, rank]) => binary(rank, '*', flag))));
}

function comparison(cx: Context, type: ExtendedType, strict: boolean): Code {
  const { symbol } = type;
  const { left, right } = symbol;
  const standard = binary(field(A, 'value'), strict ? '<' : '<=', field(B, 'value'));
  if (Math.max(left.length, right.length) > MOST_BY_CLAUSES) {
    const items = [mzn`any: @i = ${constantRank(cx, type, A)}`, mzn`any: @j = ${constantRank(cx, type, B)}`];
    return letIn(items, and([mzn`@i <= @j`, or([mzn`@i < @j`, standard])]), '\n');
  }
  const is = (value: Code, constant: ConstantSymbol): Code => field(value, flagOf(symbol, constant));
  return and([
    ...left.map((constant, at) => implies(is(B, constant), isAnyOf(symbol, A, left.slice(0, at + Number(!strict))))),
    ...right.map((constant, at) => implies(is(A, constant), isAnyOf(symbol, B, right.slice(at + Number(strict))))),
    or([isAnyOf(symbol, A, left), isAnyOf(symbol, B, right), standard]),
  ]);
}

export function precedes(cx: Context, type: ExtendedType, strict: boolean, first: Code, second: Code): Code {
  const name = variantOf(cx, type, strict ? 'lt' : 'le', (name, top) => {
    const body = comparison(top, type, strict);
    return define(top, { name, parameters: { a: type, b: type }, result: withInst(BOOL, type.variable), body });
  });
  return call(name, first, second);
}

/** An enum's member as its number, since MiniZinc warns where it must convert one. */
export function asNumber(type: Type, value: Code): Code {
  return type.kind === 'enum' ? call('enum2int', value) : value;
}

const numberIn = ({ symbol }: ExtendedType, value: Code): Code => asNumber(symbol.base.type, field(value, 'value'));

export function numericKind({ symbol }: ExtendedType): 'int' | 'float' {
  return symbol.base.type.kind === 'float' ? 'float' : 'int';
}

/** The rank of the flag that is set, or 0. It is tied to each flag, since a sum alone would not fix them. */
export function rankOf(cx: Context, ranks: [flag: Code, rank: Code][]): Code {
  const build = (name: string): Code => mzn`
    function var int: ${name}(array[int] of var bool: @flags, array[int] of int: @ranks) :: promise_total =
      let {
        var {0} union array2set(@ranks): @rank = sum(@i in index_set(@flags))(@ranks[@i] * @flags[@i]);
        constraint forall(@i in index_set(@flags))(@flags[@i] -> @rank = @ranks[@i]);
      } in @rank`;
  return call(helper(cx, 'rank_of', build), list(ranks.map(([flag]) => flag)), list(ranks.map(([, rank]) => rank)));
}

/** A number that rises with the value, given bounds on the standard part. */
function key(cx: Context, type: ExtendedType, ...args: [value: Code, low: Code, high: Code]): Code {
  const { symbol } = type;
  const { left, right } = symbol;
  const kind = numericKind(type);
  const name = helperOf(cx, type, 'key', (name, top) => {
    const places = [
      ...left.map((_, at) => binary(local('low'), '-', String(left.length - at))),
      ...right.map((_, at) => binary(local('high'), '+', String(at + 1))),
    ];
    const flags = flagsOf(symbol).map((flag) => field(X, flag));
    const shifts = flags.map((flag, at) =>
      binary(binary(places[at], '-', asNumber(symbol.base.type, restOfBase(top, symbol))), '*', flag),
    );
    const range = mzn`@low - ${String(left.length)}..@high + ${String(right.length)}`;
    const ties = flags.map((flag, at): Code => [
      'constraint ',
      tiedAtRoot(flag, binary(local('key'), '=', places[at])),
    ]);
    const sum = mzn`var ${range}: @key = ${plus([numberIn(type, X), ...shifts])}`;
    const body = letIn([sum, ...(kind === 'int' ? ties : [])], local('key'), '\n');
    const parameters = { x: type, low: kind, high: kind };
    return define(top, { name, parameters, result: `var ${kind}`, annotations: ['promise_total'], body });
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
        var ${kind}: @value = ${numberIn(type, X)};
        constraint if not has_bounds(@value) \/ lb(@value) = -infinity then @value >= -${bound} endif;
        constraint if not has_bounds(@value) \/ ub(@value) = infinity then @value <= ${bound} endif;
      } in ${key(top, type, X, mzn`lb(@value)`, mzn`ub(@value)`)}`;
    return define(top, { name, parameters: { x: type }, result: `var ${kind}`, body });
  });
  return call(name, value);
}

/** `has_bounds` is content with one bound. */
export function haveBounds(type: ExtendedType, values: Code): Code {
  return mzn`forall(@x in ${values}, @v = ${numberIn(type, X)} + 0)(has_bounds(@v) /\ lb(@v) > -infinity /\ ub(@v) < infinity)`;
}

/** The keys of an array of integer-like values. Without bounds, each gives two: its constant's rank, then its value. */
export function keysOf(cx: Context, given: ExtendedType, values: Code): Code {
  const type = { ...given, variable: true };
  const name = helperOf(cx, type, 'keys', (name, top) => {
    const rank = constantRank(top, type, X);
    const body = mzn`
      if length(@xs) = 0 then []
      elseif ${not(haveBounds(type, local('xs')))} then [@v | @x in @xs, @v in [${rank}, ${numberIn(type, X)} + 0]]
      else let {
        array[int] of var int: @values = [${numberIn(type, X)} + 0 | @x in @xs];
        int: @low = lb_array(@values);
        int: @high = ub_array(@values);
      } in [${key(top, type, X, local('low'), local('high'))} | @x in @xs]
      endif`;
    return define(top, { name, parameters: { xs: arrayOf(type) }, result: 'array[int] of var int', body });
  });
  return call(name, values);
}
