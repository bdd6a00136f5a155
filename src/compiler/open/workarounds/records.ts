/**
 * Steers round faults in MiniZinc's records. Where a parameter and a variable meet, in an `if` or an array, the
 * first decides whether the whole is a variable. And a variable `if` on nested records reads memory out of bounds.
 */
import {
  arrayOf,
  contains,
  describeType,
  isRich,
  isStruct,
  isVariable,
  type StructType,
  type Type,
  withInst,
} from '../../check/types.ts';
import type { Core } from '../../core/core.ts';
import { fieldName, indexSets } from '../../emit/arrays.ts';
import { call, type Code, conditional, field, letIn, list, local, tight } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { type Context, fresh, typeOf, typeText } from '../context.ts';
import { recordFor } from '../extended/sets.ts';
import { define, helper, helperOf } from '../helpers.ts';
import { sameTerm } from '../terms/layout.ts';
import { structLiteral } from '../types.ts';

const isRecord = (type: Type): boolean => type.kind !== 'array' && (isStruct(type) || isRich(type));

/** An array that has passed through a helper has integer indices, which MiniZinc does not accept for an enum's. */
export function withEnumIndices(cx: Context, type: Type, code: Code): Code {
  if (type.kind !== 'array' || !type.indices.some(({ kind }) => kind === 'enum')) return code;
  const array = fresh(cx, 'indexed');
  const sets = indexSets(type, array).map((set, at) =>
    type.indices[at].kind === 'enum' ? call('to_enum', typeText(cx, withInst(type.indices[at], false)), set) : set,
  );
  return letIn([['any: ', array, ' = ', code]], call(`array${sets.length}d`, ...sets, array));
}

/** The same value, which MiniZinc takes to have this type even if it is a parameter. */
export function asVariable(cx: Context, type: Type, code: Code): Code {
  const vague = contains(type, ({ kind }) => kind === 'unknown' || kind === 'bottom');
  if (!isVariable(type) || !contains(type, isRecord) || vague) return code;
  const name = helperOf(cx, type, 'as_var', (name, top) =>
    define(top, { name, parameters: { x: type }, result: type, body: local('x') }),
  );
  return withEnumIndices(cx, type, call(name, code));
}

/** The first value of an `if` or an array, from which MiniZinc takes the type of the whole. */
export function asFirstOf(cx: Context, whole: Type, first: Core, code: Code): Code {
  return describeType(typeOf(cx, first)) === describeType(whole) ? code : asVariable(cx, whole, code);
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
export function asDistinct(cx: Context, type: Type, code: Code): Code {
  if (cx.fixed || !isVariable(type) || !isRich(type) || type.kind === 'array') return code;
  const name = helperOf(cx, type, 'distinct', (name, top) => {
    const copyOf = (struct: StructType): Code =>
      structLiteral(
        struct,
        struct.fields.map((one) => field(local('x'), fieldName(struct.kind, one.name))),
      );
    const body = type.kind === 'union' ? sameTerm(local('x')) : copyOf(recordFor(type));
    return define(top, { name, parameters: { x: type }, result: type, annotations: ['no_cse'], body });
  });
  return call(name, code);
}

/**
 * The body of a function that gives a term, and may be undefined. Where the arguments turn out fixed, MiniZinc would
 * evaluate a copy of its own for parameters, and get a dummy. It makes no copy of what reaches an undefined local.
 */
export function withoutParameterCopy(cx: Context, result: Type, body: Code): Code {
  if (!isVariable(result) || !contains(result, ({ kind }) => kind === 'union')) return body;
  const build = (name: string): Code =>
    mzn`predicate ${name}() = if true then true else let { var bool: @x } in @x endif`;
  return letIn([['constraint ', call(helper(cx, 'on_variables', build))]], body, '\n');
}

/** A tuple or record of computed parts. Inside a literal, MiniZinc would take a Boolean to be in its context. */
export function computedStruct(type: StructType, values: Code[]): Code {
  const items: Code[] = [];
  const parts = type.fields.map((part, at) => {
    if (part.type.kind !== 'bool' || !part.type.variable) return values[at];
    const name = local(`part${at + 1}`);
    items.push(['any: ', name, ' = ', values[at]]);
    return name;
  });
  return letIn(items, structLiteral(type, parts), '\n');
}

export function mapArray(array: Code, change: (element: Code) => Code): Code {
  return mzn`arrayXd(${array}, [${change(local('e'))} | @e in ${array}])`;
}

/** MiniZinc's `fix`, which on an array of records would still give variables. */
export function fixValue(cx: Context, type: Type, code: Code): Code {
  if (!isVariable(type)) return code;
  if (type.kind !== 'array' || !(isRich(type) || isStruct(type.element))) return call('fix', code);
  const indices = type.indices.map((_, at): Type => ({
    kind: 'generic',
    name: `$$I${at + 1}`,
    any: false,
    variable: false,
    optional: false,
  }));
  const array = { ...arrayOf(type.element), indices };
  const name = helperOf(cx, array, 'fix', (name, top) => {
    const body = mapArray(local('x'), (element) => call('fix', element));
    return define(top, { name, parameters: { x: array }, result: withInst(array, false), body });
  });
  return call(name, code);
}
