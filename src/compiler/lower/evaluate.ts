/**
 * Evaluates `let { var T: r; constraint … } in r` without a solver, as an output item or a parameter needs it: tries
 * the constants, the values of a small base, and whatever the constraints equate `r` with.
 */
import { calleeOf, isApplication, operandsOf, unparenthesised } from '../check/facts.ts';
import { fitsAnyInst } from '../check/relations.ts';
import { constantsOf, type ModelSymbol } from '../check/symbols.ts';
import { resultLocal } from '../check/traits.ts';
import { isFinite } from '../check/type-declarations.ts';
import { arrayOf, type ExtendedType, setOf } from '../check/types.ts';
import { and, call, chain, type Code, conditional, copy, letIn, list, local, quoted } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { type Constraint, type Declaration, descendants, type Expr, type Let, type Node } from '../syntax/index.ts';
import { convert } from './convert.ts';
import { holds } from './domains.ts';
import { equal } from './equality.ts';
import { lower, lowerOwn } from './expressions.ts';
import { allValues, membersOf } from './extended/sets.ts';
import { baseSet, constantAs } from './extended/values.ts';
import { isDefined } from './guards.ts';
import { define, helperOf } from './helpers.ts';
import { lowerLocal } from './lets.ts';
import { type Context, typeOf } from './lowering.ts';

const MOST_TRIED = 1000;

function itemsOf(given: Expr): (Declaration | Constraint)[] {
  const expr = unparenthesised(given);
  return expr.kind === 'let' ? [...expr.items, ...itemsOf(expr.body)] : [];
}

/** True when the node uses a local that is declared inside `scope`, other than those that are `known`. */
function dependsOn(cx: Context, node: Node, scope: Let, known: Set<ModelSymbol>): boolean {
  return [...descendants([node])].some((inner) => {
    const symbol = inner.kind === 'identifier' ? cx.facts.symbols.get(inner) : undefined;
    if (symbol?.kind !== 'variable' || known.has(symbol) || symbol.name.file !== scope.file) return false;
    const within = ({ start, end }: Node): boolean => start <= symbol.name.start && symbol.name.end <= end;
    return within(scope) && !within(node);
  });
}

function equatedWith(cx: Context, symbol: ModelSymbol, items: Node[]): Expr[] {
  const isIt = (expr: Expr): boolean => cx.facts.symbols.get(unparenthesised(expr) as never) === symbol;
  return [...descendants(items)].flatMap((node) => {
    if (!isApplication(node) || !['=', 'eq'].includes(calleeOf(node).text)) return [];
    const operands = operandsOf(node);
    return operands.length === 2 && operands.some(isIt) ? operands.filter((operand) => !isIt(operand)) : [];
  });
}

function smallBase(cx: Context, type: ExtendedType): Code {
  const { symbol } = type;
  if (!isFinite(cx, symbol.base)) return list(constantsOf(symbol).map((constant) => constantAs(cx, constant, symbol)));
  return helperOf(cx, type, 'tried', (name, top) => {
    const all = membersOf(top, setOf(type, false), allValues(top, symbol));
    const values = baseSet(top, symbol);
    const constants = list(constantsOf(symbol).map((constant) => constantAs(top, constant, symbol)));
    return [
      `any: ${name} = `,
      values ? conditional([[mzn`card(${values}) > ${String(MOST_TRIED)}`, constants]], all) : all,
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

export function evaluateBySearch(cx: Context, node: Let): Code | undefined {
  const result = resultLocal(cx.facts, node);
  if (!result) return undefined;
  const symbol = cx.facts.variable(result.name);
  const type = { ...(symbol.type as ExtendedType), variable: false };
  const known = new Set<ModelSymbol>();
  const [before, after]: (Declaration | Constraint)[][] = [[], []];
  for (const item of itemsOf(node)) {
    if (item === result) continue;
    const independent = item.kind === 'declaration' && !dependsOn(cx, item, node, known);
    if (independent) known.add(cx.facts.variable(item.name));
    (independent ? before : after).push(item);
  }
  const equated = equatedWith(cx, symbol, after)
    .filter((expr) => !dependsOn(cx, expr, node, known) && fitsAnyInst(typeOf(cx, expr), type))
    .map((expr) => {
      const value = (): Code => convert(cx, lowerOwn(cx, expr), typeOf(cx, expr), type);
      const partial = cx.lowering.effects.isPartial(expr);
      return conditional([[partial ? isDefined(cx, type, value()) : 'true', list([value()])]], '[]');
    });
  const name = copy(result.name);
  const fits = and([holds(cx, symbol.domain!, { code: name, variable: false }), satisfied(cx, after)]);
  const found = mzn`
    [${name} | ${name} in ${chain('++', [smallBase(cx, type), ...equated], '[]')}
      where ${fits}]`;
  return letIn(
    before.map((item) => lowerLocal(cx, item as Declaration)),
    theOnly(cx, type, found, result.name.text),
    '\n',
  );
}

/** A conjunction, since a failed constraint in a parameter `let` would earn a warning for every value tried. */
function satisfied(cx: Context, [first, ...rest]: (Declaration | Constraint)[]): Code {
  if (!first) return 'true';
  if (first.kind === 'constraint') return and([lower(cx, first.condition), satisfied(cx, rest)], '\n');
  return letIn([lowerLocal(cx, first)], satisfied(cx, rest));
}
