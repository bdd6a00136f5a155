/**
 * Evaluates `let { var T: r; constraint … } in r` without a solver, as an output item or a parameter needs it: tries
 * the constants, the values of a small base, and whatever the constraints equate `r` with.
 */
import { fitsAnyInst } from '../../check/relations.ts';
import { constantsOf } from '../../check/symbols.ts';
import { arrayOf, type ExtendedType, isRich, setOf } from '../../check/types.ts';
import type { Binding, Condition, Core, Define, Let } from '../../core/core.ts';
import { resultLocal, within } from '../../core/evaluable.ts';
import { and, call, chain, type Code, conditional, letIn, list, local, quoted } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { condition, type Context, declared, equal, expression, typeOf } from '../context.ts';
import { allValues, membersOf } from '../extended/sets.ts';
import { baseSet, constantAs } from '../extended/values.ts';
import { isDefined } from '../guards.ts';
import { define, helperOf } from '../helpers.ts';
import { convert } from '../values/convert.ts';
import { holds } from '../values/domains.ts';
import { defineLocal } from './lets.ts';

const MOST_TRIED = 1000;

type Local = Define | Condition;

const contentOf = (item: Local): Core => (item.kind === 'define' ? item.value : item.condition);

function localsDefinedBy(node: Core): Binding[] {
  if (node.kind === 'comprehension') return node.loops.flatMap(({ bindings }) => bindings);
  const items =
    node.kind === 'let' ? node.items : node.kind === 'choice' ? node.arms.flatMap(({ bindings }) => bindings) : [];
  return items.flatMap((item) => (item.kind === 'define' ? item.binding : []));
}

/** True when the node uses one of these locals, other than those that it defines itself. */
function uses(node: Core, locals: Set<unknown>): boolean {
  const own = new Set<unknown>([...within(node)].flatMap(localsDefinedBy));
  return [...within(node)].some((one) => one.kind === 'name' && locals.has(one.symbol) && !own.has(one.symbol));
}

const unconverted = (node: Core): Core =>
  node.kind === 'convert' && isRich(node.type) ? unconverted(node.value) : node;

function equatedWith(local: Binding, items: Local[]): Core[] {
  const isIt = (node: Core): boolean => node.kind === 'name' && node.symbol === local;
  return items
    .flatMap((item) => [...within(contentOf(item))])
    .flatMap((node) => {
      const compares =
        (node.kind === 'builtin' && node.name === 'equal') ||
        (node.kind === 'call' && node.callee.symbol.name.text === '=');
      const operands = compares ? node.args.map(unconverted) : [];
      return operands.length === 2 && operands.some(isIt) ? operands.filter((one) => !isIt(one)) : [];
    });
}

function smallBase(cx: Context, type: ExtendedType): Code {
  const { symbol } = type;
  const constants = (inner: Context): Code =>
    list(constantsOf(symbol).map((constant) => constantAs(inner, constant, symbol)));
  if (!cx.translation.known.isFinite(symbol.base)) return constants(cx);
  return helperOf(cx, type, 'tried', (name, top) => {
    const all = membersOf(top, setOf(type, false), allValues(top, symbol));
    const values = baseSet(top, symbol);
    return [
      `any: ${name} = `,
      values ? conditional([[mzn`card(${values}) > ${String(MOST_TRIED)}`, constants(top)]], all) : all,
    ];
  });
}

function theOnly(cx: Context, type: ExtendedType, found: Code, name: string): Code {
  const only = helperOf(cx, type, 'only', (name, top) => {
    const alike = mzn`forall(@x in @found)(${equal(top, type, local('x'), mzn`@found[1]`)})`;
    const body = mzn`
      assert(length(@found) > 0, "No value of " ++ @name ++ " was found that meets its constraints without the solver",
      assert(${alike}, "More than one value of " ++ @name ++ " meets its constraints", @found[1]))`;
    return define(top, { name, parameters: { found: arrayOf(type), name: 'string' }, result: type, body });
  });
  return call(only, found, quoted(name));
}

/** A conjunction, since a failed constraint in a parameter `let` would earn a warning for every value tried. */
function satisfied(cx: Context, [first, ...rest]: Local[]): Code {
  if (!first) return 'true';
  if (first.kind !== 'define') return and([condition(cx, first.condition), satisfied(cx, rest)], '\n');
  return letIn([defineLocal(cx, first)], satisfied(cx, rest));
}

export function evaluatedByTrial(cx: Context, node: Let): Code | undefined {
  const result = resultLocal(node);
  if (result?.value.kind !== 'fresh') return undefined;
  const type = typeOf(cx, result.value) as ExtendedType;
  const items: Local[] = [];
  for (
    let inner: Core = node;
    inner.kind === 'let' || inner.kind === 'convert';
    inner = inner.kind === 'let' ? inner.body : inner.value
  ) {
    if (inner.kind === 'let') items.push(...inner.items.filter((item) => item !== result));
  }
  const unknown = new Set<unknown>([...within(node)].flatMap(localsDefinedBy));
  const before = items.filter(
    (item): item is Define => item.kind === 'define' && !uses(item.value, unknown) && unknown.delete(item.binding),
  );
  const after = items.filter((item) => !before.includes(item as Define));
  const definitions = before.map((item) => defineLocal(cx, item));
  const equated = equatedWith(result.binding, after)
    .filter((one) => !uses(one, unknown) && fitsAnyInst(one.type, type))
    .map((one) => {
      const value = (): Code => convert(cx, expression(cx, one), typeOf(cx, one), type);
      const partial = cx.translation.effects.isPartial(one);
      return conditional([[partial ? isDefined(cx, type, value()) : 'true', list([value()])]], '[]');
    });
  const name = declared(cx, result.binding);
  const fits = and([holds(cx, result.value.domain, { code: name, variable: false }), satisfied(cx, after)]);
  const found = mzn`
    [${name} | ${name} in ${chain('++', [smallBase(cx, type), ...equated], '[]')}
      where ${fits}]`;
  return letIn(
    definitions,
    convert(cx, theOnly(cx, type, found, result.source!.name.text), type, typeOf(cx, node)),
    '\n',
  );
}
