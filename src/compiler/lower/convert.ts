/** Moves a value to another type: up a hierarchy, or down it for `prdf`, also inside arrays, sets and records. */
import {
  arrayOf,
  isRich,
  isStruct,
  isVariable,
  nameOfType,
  type StructType,
  type Type,
  withInst,
} from '../check/types.ts';
import { call, type Code, field, letIn, local } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { structLiteral } from './blank.ts';
import { membersOf, recastSet, standardPart } from './extended/sets.ts';
import { baseValue, recast } from './extended/values.ts';
import { define, helperOf, stemOf, variantOf } from './helpers.ts';
import type { Context } from './lowering.ts';
import { fieldName } from './types.ts';

const X = local('x');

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

function differs(from: Type, to: Type): boolean {
  if (!isRich(from) && !isRich(to)) return false;
  if (from.kind === 'array' && to.kind === 'array') {
    return from.element.kind !== 'bottom' && differs(from.element, to.element);
  }
  if (isStruct(from) && isStruct(to)) return from.fields.some((part, at) => differs(part.type, to.fields[at].type));
  return to.kind !== 'generic' && to.kind !== 'unknown' && nameOfType(from) !== nameOfType(to);
}

/** The target, with each part a variable exactly where the source's is. */
function shapedLike(from: Type, to: Type): Type {
  if (from.kind === 'array' && to.kind === 'array') return { ...from, element: shapedLike(from.element, to.element) };
  if (!isStruct(from) || !isStruct(to)) return differs(from, to) ? withInst(to, isVariable(from)) : from;
  const fields = from.fields.map(({ name, type }, at) => ({ name, type: shapedLike(type, to.fields[at].type) }));
  return { ...from, fields };
}

function convertParts(cx: Context, from: Type, to: Type): Code {
  if (from.kind === 'array' && to.kind === 'array') return mapArray(X, (e) => convert(cx, e, from.element, to.element));
  if (from.kind === 'set') return standardPart(from, X);
  const { kind, fields } = from as StructType;
  const target = to as StructType;
  const parts = fields.map(({ name, type }, at) =>
    convert(cx, field(X, fieldName(kind, name)), type, target.fields[at].type),
  );
  return structLiteral(target, parts);
}

export function convert(cx: Context, code: Code, from: Type, to: Type): Code {
  if (!differs(from, to)) return code;
  if (to.kind === 'extended') {
    if (from.kind === 'extended') return recast(cx, code, from, to.symbol);
    return baseValue(cx, { ...to, variable: isVariable(from) }, code);
  }
  if (from.kind === 'extended') return field(code, 'value');
  if (from.kind === 'set' && to.kind === 'array') {
    const listed = isRich(from) ? membersOf(cx, from, code) : call('set2array', code);
    return from.element.kind === 'bottom' ? '[]' : convert(cx, listed, arrayOf(from.element), to);
  }
  if (from.kind === 'set' && to.kind === 'set' && to.element.kind === 'extended') {
    return recastSet(cx, code, from, to.element.symbol);
  }
  if (from.kind !== to.kind) return code;
  const result = shapedLike(from, to);
  const build = (name: string, top: Context): Code =>
    define(top, { name, parameters: { x: from }, result, body: convertParts(top, from, result) });
  return call(variantOf(cx, result, `of_${stemOf(from)}`, build, nameOfType(from)), code);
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
    const body = mapArray(X, (element) => call('fix', element));
    return define(top, { name, parameters: { x: array }, result: withInst(array, false), body });
  });
  return call(name, code);
}
