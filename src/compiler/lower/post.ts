/**
 * Lowers a Boolean that must hold wherever the guard does. A recursive predicate is then never reified: it takes the
 * guard as one more argument and posts its constraints at the root. That gives smaller models, and deeper recursion.
 */
import { type Application, calleeOf, isApplication, operandsOf, unparenthesised } from '../check/facts.ts';
import { BOOL, isBoolean, isRich, isVariable, withInst } from '../check/types.ts';
import { and, block, type Code, conditional, letIn, or, tight } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { childrenOf, type Expr, type Node } from '../syntax/index.ts';
import {
  type Alternatives,
  alternativesOfCase,
  alternativesOfConditional,
  conjunctionOf,
  isDecidedByVariables,
} from './branches.ts';
import { argumentsOf } from './calls.ts';
import { withBody } from './comprehensions.ts';
import { lower, preconditions, riskyTermsIn } from './expressions.ts';
import { postFunction, takesGuard } from './functions.ts';
import { flagTest, provided, underGuard } from './guards.ts';
import { lowerLetWith } from './lets.ts';
import { type Context, fresh, guarded, operandType, typeOf, unguarded } from './lowering.ts';
import { splice } from '../emit/splice.ts';

const TRUTH = withInst(BOOL, true);

function gainsFromGuards(cx: Context, node: Node): boolean {
  const callee = cx.lowering.effects.calleeOf(node);
  if (callee && takesGuard(cx, callee)) return true;
  return cx.lowering.effects.mayRecurse(node) && childrenOf(node).some((child) => gainsFromGuards(cx, child));
}

/** The name of a library call on standard operands. */
function standardName(cx: Context, node: Expr): string | undefined {
  if (!isApplication(node) || cx.facts.resolutions.get(node)?.kind !== 'library') return undefined;
  return operandsOf(node).some((operand) => isRich(typeOf(cx, operand))) ? undefined : calleeOf(node).text;
}

function disjunctsOf(cx: Context, given: Expr): Expr[] {
  const expr = unparenthesised(given);
  const operands = standardName(cx, expr) === '\\/' ? operandsOf(expr as Application) : undefined;
  return operands?.flatMap((operand) => disjunctsOf(cx, operand)) ?? [given];
}

const isFixed = (cx: Context, expr: Expr): boolean => !isVariable(typeOf(cx, expr));
const plainly = (cx: Context, expr: Expr): Code => lower(unguarded(cx), expr);

/** Each disjunct that recurses gets a new guard, of which the clause needs one. */
function postDisjunction(cx: Context, node: Expr): Code {
  const disjuncts = disjunctsOf(cx, node);
  const decided = disjuncts.filter((disjunct) => !isFixed(cx, disjunct));
  const items: Code[] = [];
  const demands: Code[] = [];
  const literal = (disjunct: Expr): Code => {
    if (!gainsFromGuards(cx, disjunct)) return plainly(cx, disjunct);
    const name = fresh(cx, 'via');
    items.push(`var bool: ${name}`);
    demands.push(post(guarded(unguarded(cx), [flagTest(name)]), disjunct));
    return name;
  };
  const clause = decided.length === 1 ? post(cx, decided[0]) : underGuard(cx, or(decided.map(literal)));
  const settled = disjuncts.filter((disjunct) => isFixed(cx, disjunct)).map((disjunct) => plainly(cx, disjunct));
  return conditional([[or(settled), 'true']], letIn(items, and([clause, ...demands], '\n'), '\n'));
}

function postLibraryCall(cx: Context, node: Application, name: string): Code | undefined {
  const [first, second] = operandsOf(node);
  if (name === '\\/') return postDisjunction(cx, node);
  if (name === '/\\') {
    const rest = post(cx, second);
    return isFixed(cx, first)
      ? conditional([[plainly(cx, first), rest]], underGuard(cx, 'false'))
      : and([post(cx, first), rest], '\n  ');
  }
  if (name === '->' || name === '<-') {
    const [premise, conclusion] = name === '->' ? [first, second] : [second, first];
    if (isFixed(cx, premise)) return conditional([[plainly(cx, premise), post(cx, conclusion)]], 'true');
    if (!gainsFromGuards(cx, conclusion)) return undefined;
    const when = fresh(cx, 'when');
    return letIn([mzn`var bool: ${when} = ${plainly(cx, premise)}`], post(guarded(cx, [flagTest(when)]), conclusion));
  }
  if (name !== 'forall' || first.kind !== 'comprehension' || first.index) return undefined;
  const fixed = first.generators.every(({ source, where }) => {
    const type = operandType(cx, source);
    const risky = cx.guard.length > 0 && cx.lowering.effects.isPartial(source);
    return !risky && !(type.kind === 'set' && type.variable) && (!where || isFixed(cx, where));
  });
  return fixed ? splice(node, () => withBody(unguarded(cx), first, post(cx, first.body))) : undefined;
}

function postAlternatives(cx: Context, all: Alternatives): Code {
  return conjunctionOf(cx, all, (body, tests, bindings) =>
    letIn(bindings, post(guarded(cx, tests), body), cx.lowering.effects.mayRecurse(body) ? '\n' : ' '),
  );
}

function postByKind(cx: Context, node: Expr): Code | undefined {
  switch (node.kind) {
    case 'parenthesised':
      return tight(post(cx, node.inner));
    case 'let':
      return lowerLetWith(cx, node, { condition: post, body: (inner) => post(inner, node.body), type: TRUTH });
    case 'case':
      if (cx.guard.length > 0 && cx.lowering.effects.isPartial(node.subject)) return undefined;
      if (riskyTermsIn(cx, node).length > 0) return undefined;
      return postAlternatives(cx, alternativesOfCase(cx, node));
    case 'if': {
      if (isDecidedByVariables(cx, node)) return postAlternatives(cx, alternativesOfConditional(cx, node));
      const conditions = new Set<Node>(node.branches.map(({ condition }) => condition));
      return splice(node, (child) => (conditions.has(child) ? plainly : post)(cx, child as Expr));
    }
  }
  if (!isApplication(node)) return undefined;
  const resolution = cx.facts.resolutions.get(node);
  if (resolution?.kind === 'function' && takesGuard(cx, resolution.symbol)) {
    const { symbol, args } = resolution;
    const needs = cx.guard.length > 0 ? preconditions(cx, operandsOf(node)) : [];
    return provided(cx, needs, postFunction(cx, symbol, argumentsOf(cx, symbol, args)), TRUTH);
  }
  const name = standardName(cx, node);
  return name ? postLibraryCall(cx, node, name) : undefined;
}

/** The result belongs at the root. */
export function post(cx: Context, node: Expr): Code {
  const type = typeOf(cx, node);
  const code = isBoolean(type) && isVariable(type) && gainsFromGuards(cx, node) ? postByKind(cx, node) : undefined;
  return code ? block(code, node) : underGuard(cx, plainly(cx, node));
}
