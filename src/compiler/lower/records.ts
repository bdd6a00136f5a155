/**
 * Steers round faults in MiniZinc's records. Where a parameter and a variable meet, in an `if` or an array, the
 * first decides whether the whole is a variable. And a variable `if` on nested records reads memory out of bounds.
 */
import { contains, isRich, isStruct, isVariable, type Type } from '../check/types.ts';
import { call, type Code, conditional, field, list, local, record, tight } from '../emit/code.ts';
import { structLiteral } from './blank.ts';
import { recordFor } from './extended/sets.ts';
import { define, helperOf } from './helpers.ts';
import type { Context } from './lowering.ts';
import { fieldName } from './types.ts';

const isRecord = (type: Type): boolean => type.kind !== 'array' && (isStruct(type) || isRich(type));

/** The same value, which MiniZinc takes to have this type even if it is a parameter. */
export function asVariable(cx: Context, type: Type, code: Code): Code {
  const vague = contains(type, ({ kind }) => kind === 'unknown' || kind === 'bottom');
  if (!isVariable(type) || !contains(type, isRecord) || vague) return code;
  const name = helperOf(cx, type, 'as_var', (name, top) =>
    define(top, { name, parameters: { x: type }, result: type, body: local('x') }),
  );
  return call(name, code);
}

export function isNested(type: Type): boolean {
  return type.kind === 'union' || (isStruct(type) && type.fields.some((field) => contains(field.type, isRecord)));
}

/** An `if` of any type on conditions that are fixed. The first value must have that very type: see `asVariable`. */
export function fixedChoice(type: Type, branches: [Code, Code][], otherwise: Code, gap?: string): Code {
  const first = branches.find(([condition]) => condition !== 'false');
  if (!isVariable(type) || !isNested(type) || !first || first[0] === 'true')
    return conditional(branches, otherwise, gap);
  const boxed = branches.map(([condition, value]): [Code, Code] => [condition, list([value])]);
  return [tight(conditional(boxed, list([otherwise]), gap)), '[1]'];
}

/**
 * An extended value or a term, as a new record of the same variables. MiniZinc remembers a call's result together
 * with whether its arguments were defined. So a value that may be undefined must not look like one that is.
 */
export function anew(cx: Context, type: Type, code: Code): Code {
  if (cx.fixed || !isVariable(type) || !isRich(type) || type.kind === 'array') return code;
  const name = helperOf(cx, type, 'anew', (name, top) => {
    const struct = type.kind === 'union' ? undefined : recordFor(type);
    const part = (label: string): Code => field(local('x'), label);
    const body = struct
      ? structLiteral(
          struct,
          struct.fields.map((one) => part(fieldName(struct.kind, one.name))),
        )
      : record(['store', 'at', 'root'].map((label) => [label, part(label)]));
    return define(top, { name, parameters: { x: type }, result: type, annotations: ['no_cse'], body });
  });
  return call(name, code);
}
