/** Lowers `let`. Under a guard, its constraints and its locals' domains count only where the guard holds. */
import { integerSet } from '../check/constants.ts';
import { type Domain, partsOf } from '../check/symbols.ts';
import { resultLocal } from '../check/traits.ts';
import { contains, isBoolean, isRich, isVariable, type Type, withInst } from '../check/types.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { and, binary, block, type Code, conditional, copy, LET, letIn, operation, tight } from '../emit/code.ts';
import type { Span } from '../source.ts';
import type { Constraint, Declaration, Expr, Let } from '../syntax/index.ts';
import { blank } from './blank.ts';
import { confine } from './confine.ts';
import { newValue } from './domains.ts';
import { evaluateBySearch } from './evaluate.ts';
import { lower, lowerNode } from './expressions.ts';
import { asResult, isDefined, provided, underGuard, variableLet } from './guards.ts';
import { type Context, inContext, typeOf, unguarded } from './lowering.ts';
import { anew } from './records.ts';
import { replaced, splice } from '../emit/splice.ts';
import { boundOf, domainText, inferredText } from './types.ts';

export interface LetRules {
  /** A constraint's condition, with the guard applied. */
  condition: (cx: Context, condition: Expr) => Code;
  body: (cx: Context) => Code;
  type: Type;
}

export function annotationsOf(cx: Context, annotations: Expr[]): Code {
  return annotations.map((annotation) => [' :: ', tight(lowerNode(unguarded(cx), annotation))]);
}

/** A value for a declared type. */
export function lowerInto(cx: Context, domain: Domain, value: Expr): Code {
  const inner = { ...(isVariable(inContext(cx, domain.type)) ? cx : unguarded(cx)), anonymous: domain };
  const code = lower(asResult(inner, value, domain.type), value);
  return cx.lowering.effects.isConfined(value, domain) ? code : confine(inner, domain, code);
}

/** Outside the root, MiniZinc only tests a defined local's domain. In a recursion, the bounds would then explode. */
function mayLoseBounds(cx: Context, domain: Domain): boolean {
  return domain.kind === 'scalar' && !!domain.within && !!cx.inRecursion;
}

export function lowerLocal(cx: Context, item: Declaration): Code {
  const domain = cx.facts.variable(item.name).domain!;
  const { value } = item;
  const rich = isRich(domain.type);
  const variable = isVariable(domain.type);
  if (!value && cx.fixed) cx.lowering.report(item.name, problems.notEvaluable(item.name.text));
  if (!rich && !(variable && (cx.fixed || (value && (cx.guard.length > 0 || mayLoseBounds(cx, domain)))))) {
    return splice(item, (child) => (child === value && variable ? lower(cx, value) : lowerNode(unguarded(cx), child)));
  }
  const type = item.type.kind === 'any-type' ? inferredText(cx, inContext(cx, domain.type)) : domainText(cx, domain);
  const code = value ? lowerInto(cx, domain, value) : newValue(cx, domain);
  return block([type, ': ', copy(item.name), annotationsOf(cx, item.annotations), ' = ', code], item);
}

/** What must be true of parameters before the item can be evaluated without effect in a branch that is not taken. */
function requirements(cx: Context, item: Declaration | Constraint): Code[] {
  if (item.kind === 'constraint' || cx.fixed) return [];
  const domain = cx.facts.variable(item.name).domain!;
  if (!isVariable(domain.type)) {
    const exposed = cx.guard.length > 0 || contains(domain.type, ({ kind }) => kind === 'union');
    const risky = exposed && item.value && cx.lowering.effects.isPartial(item);
    return risky ? [isDefined(cx, domain.type, lowerInto(cx, domain, item.value!))] : [];
  }
  // MiniZinc takes a new variable with no values to make the whole model unsatisfiable, wherever it stands.
  if (item.value || !(cx.inBranch || cx.guard.length > 0) || domain.kind === 'set') return [];
  return (domain.kind === 'array' ? [] : partsOf(domain)).flatMap((part) => {
    const open = part.kind === 'scalar' && part.type.kind === 'int' && !part.type.optional && part.within;
    return open && !integerSet(cx.facts, open)?.length ? [binary(boundOf(cx, open), '!=', '{}')] : [];
  });
}

function lowerItem(cx: Context, item: Declaration | Constraint, rules: LetRules): Code {
  if (item.kind === 'declaration') return lowerLocal(cx, item);
  return splice(item, (child) =>
    child === item.condition ? rules.condition(cx, item.condition) : lowerNode(unguarded(cx), child),
  );
}

/** True when the items may leave the `let` undefined, and its value need not be a new variable. */
function mayFailAround({ lowering, facts }: Context, node: Let): boolean {
  return node.items.some((item) => lowering.effects.isPartial(item)) && !resultLocal(facts, node);
}

export function lowerLetWith(cx: Context, node: Let, rules: LetRules): Code {
  const items = node.items.map((item) => lowerItem(cx, item, rules));
  const needs = node.items.map((item) => requirements(cx, item));
  let code = rules.body(cx);
  const constrains =
    cx.guard.length > 0 ||
    node.items.some((item) => item.kind === 'declaration' && isRich(cx.facts.variable(item.name).type));
  const decided = cx.guard.length > 0 || isVariable(rules.type);
  if (
    constrains &&
    decided &&
    !isBoolean(rules.type) &&
    !isVariable(typeOf(cx, node.body)) &&
    isVariable(withInst(rules.type, true))
  ) {
    code = variableLet(cx, [], code, rules.type);
  }
  if (mayFailAround(cx, node)) code = anew(cx, rules.type, code);
  if (needs.every((tests) => tests.length === 0)) {
    const parts = node.items.map((item, at): [Span, Code] => [item, items[at]]);
    return operation(LET, replaced(node, [...parts, [node.body, code]]));
  }
  for (let at = items.length - 1; at >= 0; at--) {
    const inner = letIn([items[at]], code);
    code = decided
      ? provided(cx, needs[at], inner, rules.type)
      : conditional([[and(needs[at]), inner]], letIn(['constraint false'], blank(cx, rules.type)));
  }
  return code;
}

export function lowerLet(cx: Context, node: Let): Code {
  const searched = cx.fixed ? evaluateBySearch(cx, node) : undefined;
  if (searched) return searched;
  return lowerLetWith(cx, node, {
    condition: (inner, condition) => underGuard(inner, lower(unguarded(inner), condition)),
    body: (inner) => lower(asResult(inner, node.body, typeOf(cx, node)), node.body),
    type: typeOf(cx, node),
  });
}
