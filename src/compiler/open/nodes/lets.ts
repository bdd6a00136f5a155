/** Translates `let`. Under a guard, its constraints and its locals' domains count only where the guard holds. */
import { domainWithInst } from '../../check/domains.ts';
import { type Domain, partsOf as partsOfDomain } from '../../check/symbols.ts';
import { contains, isBoolean, isRich, isVariable, type Type } from '../../check/types.ts';
import type { Condition, Core, Define, Let } from '../../core/core.ts';
import { resultLocal } from '../../core/evaluable.ts';
import {
  and,
  binary,
  block,
  call,
  type Code,
  conditional,
  copy,
  implies,
  LET,
  letIn,
  operation,
  or,
} from '../../emit/code.ts';
import { replaced, splice } from '../../emit/splice.ts';
import { mzn } from '../../emit/template.ts';
import type { Span } from '../../source.ts';
import { allHold } from '../conditions.ts';
import {
  blank,
  condition,
  type Context,
  declared,
  equal,
  expression,
  inContext,
  operand,
  restOf,
  typeOf,
  unguarded,
} from '../context.ts';
import { unconfined } from '../forms.ts';
import { isDefined, undefinedUnless, underGuard, variableLet } from '../guards.ts';
import { helper } from '../helpers.ts';
import { annotationsOf, asWritten, bracketedLike } from '../spliced.ts';
import { binding, boundOf, domainText, inferredText } from '../types.ts';
import { confine } from '../values/confine.ts';
import { safeLet } from '../workarounds/lets.ts';
import { asDistinct } from '../workarounds/records.ts';
import { looksFixed } from '../workarounds/types.ts';
import { asResult } from '../workarounds/undefined.ts';

export interface LetRules {
  /** A required condition, with the guard applied. */
  condition: (cx: Context, condition: Core) => Code;
  body: (cx: Context) => Code;
  type: Type;
}

/** The code for a node's value, held to its domain unless it is sure to lie there. The result has the type's inst. */
export function confinedAs(cx: Context, node: Core, variable: boolean, code: Code): Code {
  if (node.kind !== 'confine' || cx.translation.effects.confinement.isConfined(node.value, node.domain)) return code;
  return confine(
    cx,
    isVariable(node.domain.type) === variable ? node.domain : domainWithInst(node.domain, variable),
    code,
  );
}

/** A value for a local or a result of this declared type. */
export function valueFor(outer: Context, declaredType: Type, node: Core): Code {
  const type = inContext(outer, declaredType);
  const cx = isVariable(type) ? outer : unguarded(outer);
  if (node.kind === 'let' && !node.source && node.items.every(({ kind }) => kind === 'require')) {
    return block(translateLetAs(cx, node, type), node.span);
  }
  const value = unconfined(node);
  return confinedAs(cx, node, isVariable(type), expression(asResult(cx, value, type), value));
}

/** Outside the root, MiniZinc only tests a defined local's domain. In a recursion, the bounds would then explode. */
function mayLoseBounds(cx: Context, domain: Domain): boolean {
  return domain.kind === 'scalar' && !!domain.within && !!cx.inRecursion;
}

export function defineLocal(cx: Context, item: Define): Code {
  const { binding: local, value, source } = item;
  if (!source || local.kind === 'temporary') {
    const code = operand(cx, value);
    return binding(cx, typeOf(cx, value), declared(cx, local), code);
  }
  const domain = local.domain!;
  const variable = isVariable(domain.type);
  const rewritten = cx.fixed || (source.value && (cx.guard.length > 0 || mayLoseBounds(cx, domain)));
  if (!isRich(domain.type) && !(variable && rewritten)) {
    const given = (): Code => expression(variable ? cx : unguarded(cx), unconfined(value));
    return splice(source, (child) => (child === source.value ? bracketedLike(child, given()) : asWritten(cx, child)));
  }
  const type = source.type.kind === 'any-type' ? inferredText(cx, inContext(cx, domain.type)) : domainText(cx, domain);
  const code = valueFor(cx, domain.type, value);
  return block([type, ': ', copy(source.name), annotationsOf(cx, source.annotations), ' = ', code], source);
}

/** What must be true of parameters before the item can be evaluated without effect in a branch that is not taken. */
function requirements(cx: Context, item: Define | Condition): Code[] {
  if (item.kind !== 'define' || cx.fixed) return [];
  const { binding: local, value } = item;
  const { effects, known } = cx.translation;
  if (!isVariable(local.type)) {
    const exposed = cx.guard.length > 0 || contains(local.type, ({ kind }) => kind === 'union');
    return exposed && effects.isPartial(value) ? [isDefined(cx, local.type, valueFor(cx, local.type, value))] : [];
  }
  // MiniZinc takes a new variable with no values to make the whole model unsatisfiable, wherever it stands.
  if (value.kind !== 'fresh' || cx.path.length + cx.guard.length === 0) return [];
  const { domain } = value;
  return (domain.kind === 'array' || domain.kind === 'set' ? [] : partsOfDomain(domain)).flatMap((part) => {
    const open = part.kind === 'scalar' && part.type.kind === 'int' && !part.type.optional && part.within;
    return open && !known.integers(open)?.length ? [binary(boundOf(cx, open), '!=', '{}')] : [];
  });
}

/** Posts a condition at the root from any context, wherever the branches around it are taken. */
function assumed(cx: Context, holds: Code): Code {
  const build = (name: string): Code =>
    mzn`predicate ${name}(var bool: @holds) :: promise_total = let { constraint @holds } in true`;
  return call(helper(cx, 'assume', build), holds);
}

/** Where its branch is not taken, a determined local is at rest. Left free, it could be printed, and repeat a solution. */
function restingItem(cx: Context, { binding: local, value }: Define): Code {
  if (value.kind !== 'fresh' || value.role !== 'determined' || local.kind === 'temporary' || cx.fixed) return '';
  const { domain } = value;
  const taken = cx.promisedTotal ? cx.guard : cx.path;
  if (taken.length === 0 || !isRich(domain.type) || (domain.kind !== 'scalar' && domain.kind !== 'term')) return '';
  const resting = or([allHold(taken), equal(cx, domain.type, copy(local.name), restOf(cx, domain))]);
  return ['; constraint ', cx.promisedTotal ? resting : assumed(cx, resting)];
}

/** Nothing for a condition of our own that is sure to hold. */
function itemOf(cx: Context, item: Define | Condition, rules: LetRules): Code | undefined {
  if (item.kind === 'define') return [defineLocal(cx, item), restingItem(cx, item)];
  const { kind, source } = item;
  if (!source && cx.translation.effects.confinement.isCertain(item.condition)) return undefined;
  const elsewhere = kind === 'assume' && !cx.promisedTotal && !cx.fixed;
  const code = elsewhere
    ? assumed(cx, implies(allHold(cx.path), condition(cx, item.condition)))
    : rules.condition(cx, item.condition);
  if (!source) return code === 'true' ? undefined : ['constraint ', code];
  return splice(source, (child) => (child === source.condition ? code : asWritten(cx, child)));
}

export function translateLetWith(cx: Context, node: Let, rules: LetRules): Code {
  const kept = node.items.flatMap((item) => {
    const code = itemOf(cx, item, rules);
    return code ? [{ item, code, needs: requirements(cx, item) }] : [];
  });
  let body = rules.body(cx);
  if (kept.length === 0 && !node.source) return body;
  const { type } = rules;
  const decided = cx.guard.length > 0 || isVariable(type);
  if (
    decided &&
    looksFixed(
      cx,
      kept.map(({ item }) => item),
      node.body,
      type,
    )
  )
    body = variableLet(cx, [], body, type);
  if (kept.some(({ item }) => cx.translation.effects.isPartialItem(item)) && !resultLocal(node))
    body = asDistinct(cx, type, body);
  if (kept.every(({ needs }) => needs.length === 0)) {
    if (node.source?.kind !== 'let')
      return safeLet(
        kept.map(({ code }) => code),
        body,
        decided,
        isBoolean(type) && node.body.kind !== 'choice' ? ' ' : '\n',
      );
    const parts = kept.map(({ item, code }): [Span, Code] => [item.source!, code]);
    return operation(LET, replaced(node.source, [...parts, [node.source.body, bracketedLike(node.source.body, body)]]));
  }
  return kept.reduceRight((rest, { code, needs }) => {
    const inner = letIn([code], rest);
    return decided
      ? undefinedUnless(cx, needs, inner, type)
      : conditional([[and(needs), inner]], letIn(['constraint false'], blank(cx, type)));
  }, body);
}

export function translateLetAs(cx: Context, node: Let, type: Type): Code {
  return translateLetWith(cx, node, {
    condition: (inner, test) => underGuard(inner, condition(inner, test)),
    body: (inner) =>
      node.source ? expression(asResult(inner, node.body, type), node.body) : valueFor(inner, type, node.body),
    type,
  });
}
