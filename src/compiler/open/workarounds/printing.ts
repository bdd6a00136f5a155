/** Steers round MiniZinc's crashes in building the output for a record variable. */
import type { Type } from '../../check/types.ts';
import type { Core } from '../../core/core.ts';
import { type Code, letIn } from '../../emit/code.ts';
import { wordFor } from '../../emit/names.ts';
import { type Context, fresh } from '../context.ts';
import { isForm } from '../forms.ts';
import { helper } from '../helpers.ts';
import { binding } from '../types.ts';
import { mapArray } from './records.ts';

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
