/**
 * Translates a Boolean that must hold wherever the guard does. A recursive predicate is then never reified: it takes
 * the guard as one more argument and posts its constraints at the root. That gives smaller models, and deeper recursion.
 */
import { BOOL, isBoolean, withInst } from '../../check/types.ts';
import { type Core, partsOf, type Primitive } from '../../core/core.ts';
import { and, block, type Code, conditional, letIn, or } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { flagTest } from '../conditions.ts';
import { condition, type Context, fresh, guarded, post, unguarded, varies } from '../context.ts';
import { joinedBy } from '../forms.ts';
import { undefinedUnless, underGuard } from '../guards.ts';
import { spliced } from '../spliced.ts';
import { postCall, takesGuard } from './calls.ts';
import { alternativesOf, conjunctionOf, isDecidedByVariables, isWrittenIf, splicedIf } from './choices.ts';
import { withBody } from './comprehensions.ts';
import { translateLetWith } from './lets.ts';
import { preconditions } from './strictness.ts';

const TRUTH = withInst(BOOL, true);

function gainsFromGuards(cx: Context, node: Core): boolean {
  if (node.kind === 'call' && takesGuard(cx, node.callee)) return true;
  return cx.translation.effects.mayRecurse(node) && partsOf(node).some((part) => gainsFromGuards(cx, part));
}

/** Each disjunct that recurses gets a new guard, of which the clause needs one. */
function postDisjunction(cx: Context, disjuncts: Core[]): Code {
  const decided = disjuncts.filter((disjunct) => varies(cx, disjunct));
  const items: Code[] = [];
  const demands: Code[] = [];
  const literal = (disjunct: Core): Code => {
    if (!gainsFromGuards(cx, disjunct)) return condition(cx, disjunct);
    const name = fresh(cx, 'via');
    items.push(`var bool: ${name}`);
    demands.push(post(guarded(unguarded(cx), [flagTest(name)]), disjunct));
    return name;
  };
  const clause = decided.length === 1 ? post(cx, decided[0]) : underGuard(cx, or(decided.map(literal)));
  const settled = disjuncts.filter((disjunct) => !varies(cx, disjunct)).map((disjunct) => condition(cx, disjunct));
  return conditional([[or(settled), 'true']], letIn(items, and([clause, ...demands], '\n'), '\n'));
}

/** A parameter may be what ends the recursion in the conjuncts after it. */
function postConjunction(cx: Context, conjuncts: Core[], gap: string): Code {
  const at = conjuncts.slice(0, -1).findIndex((part) => !varies(cx, part));
  const first = (at < 0 ? conjuncts : conjuncts.slice(0, at)).map((part) =>
    part.kind === 'choice' && !part.source ? block(postByKind(cx, part)!, part.span) : post(cx, part),
  );
  if (at < 0) return and(first, gap);
  const rest = conditional(
    [[condition(cx, conjuncts[at]), postConjunction(cx, conjuncts.slice(at + 1), gap)]],
    underGuard(cx, 'false'),
  );
  return and([...first, rest], gap);
}

function postPrimitive(cx: Context, node: Primitive): Code | undefined {
  const { name, args } = node;
  const [every, some] = [joinedBy('/\\', node), joinedBy('\\/', node)];
  if (every.length > 1) return postConjunction(cx, every, node.source ? '\n  ' : '\n');
  if (some.length > 1) return postDisjunction(cx, some);
  if ((name === '->' || name === '<-') && args.every(({ type }) => isBoolean(type))) {
    const [premise, conclusion] = name === '->' ? args : args.toReversed();
    if (!varies(cx, premise)) return conditional([[condition(cx, premise), post(cx, conclusion)]], 'true');
    if (!gainsFromGuards(cx, conclusion)) return undefined;
    const when = fresh(cx, 'when');
    return letIn([mzn`var bool: ${when} = ${condition(cx, premise)}`], post(guarded(cx, [flagTest(when)]), conclusion));
  }
  const [loop] = args;
  if (name !== 'forall' || !node.source || loop.kind !== 'comprehension' || loop.index || loop.filtered)
    return undefined;
  const risky = loop.loops.some(({ source }) => cx.translation.effects.isPartial(source));
  return risky && cx.guard.length > 0
    ? undefined
    : spliced(node, () => withBody(unguarded(cx), loop, () => post(cx, loop.body)));
}

function postByKind(cx: Context, node: Core): Code | undefined {
  switch (node.kind) {
    case 'let':
      return translateLetWith(cx, node, { condition: post, body: (inner) => post(inner, node.body), type: TRUTH });
    case 'choice':
      if (isWrittenIf(node) && !isDecidedByVariables(cx, node)) return splicedIf(cx, node, (body) => post(cx, body));
      return conjunctionOf(cx, alternativesOf(cx, node), (body, tests, bindings) =>
        letIn(bindings, post(guarded(cx, tests), body), cx.translation.effects.mayRecurse(body) ? '\n' : ' '),
      );
    case 'call':
      if (!takesGuard(cx, node.callee)) return undefined;
      return undefinedUnless(cx, cx.guard.length > 0 ? preconditions(cx, node.args) : [], postCall(cx, node), TRUTH);
    case 'primitive':
      return postPrimitive(cx, node);
    default:
      return undefined;
  }
}

export function postNode(cx: Context, node: Core): Code {
  const code = isBoolean(node.type) && varies(cx, node) && gainsFromGuards(cx, node) ? postByKind(cx, node) : undefined;
  return code ? block(code, node.span) : underGuard(cx, condition(cx, node));
}
