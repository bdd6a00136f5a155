/**
 * Keeps the integers of a recursion within the solver's range, where their bounds would outgrow it level by level.
 * Beyond that range they are undefined. Where the bounds fit, MiniZinc flattens what it would without this.
 */
import { isVariable } from '../check/types.ts';
import type { Core, CoreFunction, Primitive } from '../core/core.ts';
import { within } from '../core/evaluable.ts';
import { call, type Code, local } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { allHold } from './conditions.ts';
import type { Context } from './context.ts';
import { isForm } from './forms.ts';
import { helper } from './helpers.ts';

const LIMIT = '2147483646';

function isArithmetic(node: Core): node is Primitive {
  const integer = node.type.kind === 'int' && node.type.variable && !node.type.optional;
  return integer && node.kind === 'primitive' && ['+', '-', '*', 'sum'].includes(node.name);
}

export const isProduct = (node: Core): node is Primitive =>
  isArithmetic(node) && node.name === '*' && node.args.every(({ type }) => isVariable(type) && type.kind === 'int');

/** A sum that only adds a small constant to one variable cannot outgrow the range within the highest level. */
function amplifies(node: Core): boolean {
  if (!isArithmetic(node)) return false;
  const terms = node.args.filter((arg) => arg.kind !== 'literal' || Math.abs(Number(arg.value)) > 1000);
  return node.name === '*' || node.name === 'sum' || terms.length > 1 || terms.some(amplifies);
}

/** The nodes that may give the node its value. */
function outcomesOf(node: Core): Core[] {
  if (node.kind === 'let') return outcomesOf(node.body);
  if (node.kind === 'convert') return outcomesOf(node.value);
  if (isForm(node, '()')) return node.args.flatMap(outcomesOf);
  return node.kind === 'choice' ? node.arms.flatMap(({ body }) => outcomesOf(body)) : [node];
}

/** The products in a function's body, their factors, and the sums that pass from one level of a recursion to the next. */
export function growingIn(body: Core, recursive: boolean, isRecursive: (callee: CoreFunction) => boolean): Core[] {
  const [carried, factors]: Core[][] = [recursive ? [body] : [], []];
  for (const node of within(body)) {
    if (isProduct(node)) factors.push(node, ...node.args);
    else if (node.kind === 'call' && isRecursive(node.callee)) carried.push(...node.args);
    else if (node.kind === 'let' && recursive) {
      carried.push(...node.items.flatMap((item) => (item.kind === 'define' ? item.value : [])));
    }
  }
  return [...carried.flatMap(outcomesOf).filter(amplifies), ...factors.filter(isArithmetic)];
}

/** The largest size that the bounds allow; 0 where there are none, which leaves the matter to the solver. */
function reach(cx: Context, value: Code): Code {
  const build = (name: string): Code => mzn`
    function int: ${name}(var int: @x) =
      if has_bounds(@x) /\ lb(@x) > -infinity /\ ub(@x) < infinity then max(-lb(@x), ub(@x)) else 0 endif`;
  return call(helper(cx, 'reach_of', build), value);
}

/** The guard, even where a node has dropped it for being otherwise harmless. */
function guardOf({ path }: Context): Code[] {
  const guard = allHold(path.filter(({ confining }) => !confining));
  return guard === 'true' ? [] : [guard];
}

const clipped = (value: Code): Code => mzn`max(-${LIMIT}, min(${LIMIT}, ${value}))`;

/** The excess is counted in multiples of the limit, since no constant beyond the limit may reach the solver either. */
export function keptInRange(cx: Context, sum: Code): Code {
  const split = (top: Context): string =>
    helper(
      top,
      'split_at_limit',
      (name) => mzn`
      function array[1..2] of var int: ${name}(var int: @x) :: promise_total =
        let {
          var min(0, lb(@x) div ${LIMIT})..max(0, ub(@x) div ${LIMIT}): @excess;
          var (if ub(@x) > ${LIMIT} then min(1, ${clipped(mzn`lb(@x)`)}) else ${clipped(mzn`lb(@x)`)} endif)..
            (if lb(@x) < -${LIMIT} then max(-1, ${clipped(mzn`ub(@x)`)}) else ${clipped(mzn`ub(@x)`)} endif): @rest;
          constraint @x = @rest + ${LIMIT} * @excess /\ (@excess > 0 -> @rest > 0) /\ (@excess < 0 -> @rest < 0);
        } in [@rest, @excess]`,
    );
  const build = (name: string, top: Context): Code => mzn`
    function var int: ${name}(var int: @x, var bool: @guard = true) :: no_cse =
      if ${reach(top, local('x'))} <= ${LIMIT} then @x
      else let { array[1..2] of var int: @parts = ${split(top)}(@x); constraint @guard -> @parts[2] = 0 } in @parts[1] endif`;
  return call(helper(cx, 'in_range', build), sum, ...guardOf(cx));
}

export function productInRange(cx: Context, first: Code, second: Code): Code {
  const partial = (top: Context): string =>
    helper(
      top,
      'product_if',
      (name) => mzn`
      function var int: ${name}(var int: @a, var int: @b, var bool: @fits) :: promise_total =
        let {
          array[int] of int: @ends = [${clipped(mzn`@x * @y`)} | @x in [lb(@a), ub(@a)], @y in [lb(@b), ub(@b)]];
          var min(0, min(@ends))..max(0, max(@ends)): @product;
          var min(@ends)..max(@ends): @result;
          constraint int_times(if @fits then @a else 0 endif, @b, @product);
          constraint (@fits -> @result = @product) /\ (@fits \/ @result = min(@ends));
        } in @result`,
    );
  const build = (name: string, top: Context): Code => mzn`
    function var int: ${name}(var int: @a, var int: @b, var bool: @guard = true) :: no_cse =
      if ${reach(top, local('a'))} <= ${LIMIT} div max(1, ${reach(top, local('b'))}) then @a * @b
      else let { var bool: @fits = abs(@a) <= ${LIMIT} div max(1, abs(@b)); constraint @guard -> @fits } in ${partial(top)}(@a, @b, @fits)
      endif`;
  return call(helper(cx, 'times_in_range', build), first, second, ...guardOf(cx));
}
