/** Keeps a node harmless where its guard fails, and a parameter's failure where it belongs. */
import { isBoolean, isVariable, withInst } from '../../check/types.ts';
import { type Core, partsOf } from '../../core/core.ts';
import { binary, type Code, conditional, letIn } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { allHold, negation } from '../conditions.ts';
import { blank, type Context, expression, fresh, typeOf, typeText, unguarded, varies } from '../context.ts';
import { unconfined } from '../forms.ts';
import { isDefined, undefinedUnless, underGuard } from '../guards.ts';
import { isComposite } from '../values/select.ts';
import { mayBeDummy } from '../workarounds/undefined.ts';

/** The parts that are evaluated whenever the node is. A constructor confines its own arguments. */
function strictParts(node: Core): Core[] {
  if (node.kind === 'comprehension') return [node.loops[0].source];
  if (node.kind === 'fold') return [node.elements];
  if (node.kind === 'choice' || node.kind === 'let') return [];
  // An undefined array is an empty one, which must not reach what depends on its size, such as `array2d`.
  const isSized = ({ type }: Core): boolean => node.type.kind === 'array' && type.kind === 'array' && isVariable(type);
  return partsOf(node).flatMap((part) => (isSized(part) ? strictParts(part) : unconfined(part)));
}

/** The tests that the parameters among these have values. No guard can switch off a parameter's failure. */
export function preconditions(cx: Context, parts: Core[]): Code[] {
  const risky = parts.filter((part) => !varies(cx, part) && cx.translation.effects.isPartial(part));
  return risky.map((part) => isDefined(cx, typeOf(cx, part), expression(unguarded(cx), part)));
}

/** The operands that could put a dummy in the place of a term: see `mayBeDummy`. */
export function possibleDummiesIn(cx: Context, node: Core): Core[] {
  // MiniZinc does not enter a predicate with an undefined argument.
  return varies(cx, node) && !isBoolean(node.type) ? strictParts(node).filter((part) => mayBeDummy(cx, part)) : [];
}

type Rule = (cx: Context) => Code;

function withoutGuard(outer: Context, node: Core, rule: Rule): Code {
  const cx = unguarded(outer);
  return undefinedUnless(cx, preconditions(cx, possibleDummiesIn(cx, node)), rule(cx), typeOf(cx, node));
}

/** MiniZinc's own `if` confines the failure of a standard value, but allows no undefined locals. */
function onlyWhereGuardHolds(cx: Context, node: Core, rule: Rule): Code {
  const type = typeOf(cx, node);
  const value = withoutGuard(cx, node, rule);
  if (!cx.translation.effects.hasFreeLocals(node)) return conditional([[allHold(cx.guard), value]], blank(cx, type));
  const name = fresh(cx, 'outcome');
  const idle = { ...cx, guard: [negation(cx.guard)] };
  const items: Code[] = [
    mzn`${typeText(cx, withInst(type, true))}: ${name}`,
    ['constraint ', underGuard(cx, binary(name, '=', value))],
    ['constraint ', underGuard(idle, binary(name, '=', blank(cx, type)))],
  ];
  return letIn(items, name);
}

/** Applies the rule for a node, with or without the guard. */
export function harmless(cx: Context, node: Core, rule: Rule): Code {
  const { effects } = cx.translation;
  const type = typeOf(cx, node);
  if (cx.guard.length === 0 || !effects.isPartial(node)) return withoutGuard(cx, node, rule);
  if (!isVariable(type)) return undefinedUnless(cx, preconditions(cx, [node]), rule(unguarded(cx)), type);
  const measures = node.kind === 'builtin' && (node.name === 'size' || node.name === 'level');
  const passesGuardOn =
    (measures || ['let', 'choice', 'call', 'fold'].includes(node.kind)) && effects.hasFreeLocals(node);
  if (!isComposite(type) && !passesGuardOn) return onlyWhereGuardHolds(cx, node, rule);
  return undefinedUnless(cx, preconditions(cx, strictParts(node)), rule(cx), type);
}
