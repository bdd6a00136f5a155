/** Recognises the expressions to which MiniZinc gives a wrong type, or wrong bounds. */
import {
  describeType,
  isBoolean,
  isOptional,
  isRich,
  isStruct,
  isVariable,
  type Type,
  withInst,
} from '../../check/types.ts';
import type { Comprehension, Condition, Core, Define } from '../../core/core.ts';
import type { Test } from '../conditions.ts';
import { type Context, typeOf, varies } from '../context.ts';

/** MiniZinc sees that a `let` with a fixed body is a variable only if that body is a Boolean. */
export function looksFixed(cx: Context, items: (Define | Condition)[], body: Core, type: Type): boolean {
  const whole = withInst(type, true);
  const fixedInPart = isStruct(type) ? describeType(typeOf(cx, body)) !== describeType(whole) : !varies(cx, body);
  if (!fixedInPart || isBoolean(type) || !isVariable(whole)) return false;
  const isOverlooked = (item: Define | Condition): boolean =>
    item.kind !== 'define' || isRich(item.binding.type) || isVariable(item.binding.type);
  return cx.guard.length > 0 || items.some(isOverlooked);
}

/** A `case` on variables that tests none of them is, to MiniZinc, a `let` round a fixed body: see `looksFixed`. */
export function isUndecided(cx: Context, arms: { tests: Test[] }[], body: Core, type: Type): boolean {
  const decided = arms.slice(0, -1).some(({ tests }) => tests.some(({ variable }) => variable));
  return !decided && isVariable(type) && !varies(cx, body);
}

/** MiniZinc fails on the bounds of its own filtered set of numbers where a filter turns out to be false. */
export function isFilteredSet(cx: Context, node: Comprehension): boolean {
  const numbers = ['int', 'enum'].includes(node.body.type.kind) && !isOptional(node.body.type);
  return node.form === 'set' && numbers && node.filtered && !cx.fixed && !cx.translation.effects.hasFreeLocals(node);
}
