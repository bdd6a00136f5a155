/** Steers round MiniZinc's crashes in building the output for a variable. */
import type { Type } from '../../check/types.ts';
import type { Core } from '../../core/core.ts';
import { within } from '../../core/evaluable.ts';
import { type Code, letIn } from '../../emit/code.ts';
import { wordFor } from '../../emit/names.ts';
import { type Context, fresh, varies } from '../context.ts';
import { isForm } from '../forms.ts';
import { variableLet } from '../guards.ts';
import { helper } from '../helpers.ts';
import { binding } from '../types.ts';
import { mapArray } from './records.ts';

/** A definition that mentions variables, yet does not depend on them, would be evaluated again, and fail. */
export function opaqueParameter(cx: Context, type: Type, value: Core | undefined, code: Code): Code {
  if (!value || varies(cx, value) || ![...within(value)].some((part) => varies(cx, part))) return code;
  return variableLet(cx, [], code, type);
}

/** It would try to evaluate an array's definition again, with its own parameter copies of our functions. */
export function opaqueArray(cx: Context, type: Type, value: Core | undefined, code: Code): Code {
  if (type.kind !== 'array' || !value || value.kind === 'comprehension' || isForm(value, '[]')) return code;
  const array = fresh(cx, 'computed');
  return letIn(
    [binding(cx, type, array, code)],
    mapArray(array, (one) => one),
  );
}

/** A record with a quoted name must only stand for another. */
export function behindPlainName(cx: Context, name: string, code: Code): Code {
  const word = wordFor(name);
  return word === name
    ? code
    : helper(cx, `${word}_value`, (own) => ['any: ', own, ' = ', code], `value of ${name}`, name);
}
