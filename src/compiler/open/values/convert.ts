/** Moves a value to another type: up a hierarchy, or down it for `prdf`, also inside arrays, sets and records. */
import { arrayOf, isRich, isVariable, nameOfType, type StructType, type Type } from '../../check/types.ts';
import { differs, shapedLike } from '../../core/build.ts';
import { fieldName } from '../../emit/arrays.ts';
import { call, type Code, field, local } from '../../emit/code.ts';
import type { Context } from '../context.ts';
import { membersOf, recastSet, standardPart } from '../extended/sets.ts';
import { baseValue, recast } from '../extended/values.ts';
import { define, stemOf, variantOf } from '../helpers.ts';
import { structLiteral } from '../types.ts';
import { mapArray, withEnumIndices } from '../workarounds/records.ts';

const X = local('x');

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
  return withEnumIndices(cx, result, call(variantOf(cx, result, `of_${stemOf(from)}`, build, nameOfType(from)), code));
}
