/** Spells fixed values as the modeller does: for `show`, for data files, and in JSON. */
import { needsRespelling } from '../../check/declare.ts';
import { constantsOf } from '../../check/symbols.ts';
import {
  type ArrayType,
  type EnumType,
  type ExtendedType,
  isOptional,
  isStruct,
  needsOwnShow,
  type SetType,
  STRING,
  type StructType,
  type Type,
  withOptional,
} from '../../check/types.ts';
import type { Style } from '../../core/core.ts';
import { fieldName, indexSets } from '../../emit/arrays.ts';
import { binary, call, type Code, conditional, field, local, quoted } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import type { Context } from '../context.ts';
import { membersOf } from '../extended/sets.ts';
import { flagOf } from '../extended/values.ts';
import { define, helperOf } from '../helpers.ts';
import { showTerm } from '../terms/show.ts';
import { pieces, spelling } from './spelling.ts';

const [X, E] = ['x', 'e'].map(local);
const joinedBy = (separator: string, strings: Code): Code => call('join', quoted(separator), strings);

function showEnum(cx: Context, type: EnumType, style: Style): Code {
  const members = type.symbol.members.filter(({ name }) => needsRespelling(name.text));
  const branches = members.map((member): [Code, Code] => [
    binary(X, '=', cx.translation.names.of(member)),
    quoted(spelling(member.name.text, style)),
  ]);
  return conditional(branches, call(style, X), '\n');
}

function showExtended(cx: Context, { symbol }: ExtendedType, style: Style): Code {
  const branches = constantsOf(symbol).map((constant): [Code, Code] => [
    field(X, flagOf(symbol, constant)),
    quoted(spelling(constant.name.text, style)),
  ]);
  return conditional(branches, show(cx, symbol.base.type, field(X, 'value'), style), '\n');
}

function showSet(cx: Context, type: SetType, style: Style): Code {
  const members = type.element.kind === 'extended' ? membersOf(cx, type, X) : X;
  const code = joinedBy(', ', mzn`[${show(cx, type.element, E, style)} | @e in ${members}]`);
  return style === 'showJSON' ? pieces('{"set":[', { code }, ']}') : pieces('{', { code }, '}');
}

function showStruct(cx: Context, { kind, fields }: StructType, style: Style): Code {
  const json = style === 'showJSON';
  const parts = fields.flatMap(({ name, type }, at) => {
    const label = kind === 'tuple' ? '' : `${json ? JSON.stringify(name) : fieldName(kind, name)}: `;
    return [(at > 0 ? ', ' : '') + label, { code: show(cx, type, field(X, fieldName(kind, name)), style) }];
  });
  const single = kind === 'tuple' && fields.length === 1;
  const [open, close] = !json ? ['(', single ? ',)' : ')'] : kind === 'tuple' ? '[]' : '{}';
  return pieces(open, ...parts, close);
}

function showArray(cx: Context, type: ArrayType, style: Style): Code {
  const bracketed = (strings: Code): Code => pieces('[', { code: joinedBy(', ', strings) }, ']');
  const sets = indexSets(type, X);
  if (style !== 'showJSON' || sets.length < 2) return bracketed(mzn`[${show(cx, type.element, E, style)} | @e in @x]`);
  const indices = sets.map((_, at) => local(`i${at + 1}`));
  const element = show(cx, type.element, [X, '[', indices.map((index, at) => [at ? ', ' : '', index]), ']'], style);
  return sets.reduceRight((inner, set, at) => bracketed(mzn`[${inner} | ${indices[at]} in ${set}]`), element);
}

function showParts(cx: Context, type: Type, style: Style): Code {
  if (isOptional(type)) {
    const present = show(cx, withOptional(type, false), call('deopt', X), style);
    return conditional([[call('absent', X), quoted(style === 'showJSON' ? 'null' : '<>')]], present);
  }
  if (isStruct(type)) return showStruct(cx, type, style);
  if (type.kind === 'array') return showArray(cx, type, style);
  if (type.kind === 'set') return showSet(cx, type, style);
  if (type.kind === 'union') return showTerm(cx, type, X, style, (part, value) => show(cx, part, value, style));
  return type.kind === 'extended' ? showExtended(cx, type, style) : showEnum(cx, type as EnumType, style);
}

/** The value is a parameter. */
export function show(cx: Context, type: Type, value: Code, style: Style = 'show'): Code {
  if (!needsOwnShow(type)) return call(style, value);
  const role = { show: 'show', showDzn: 'dzn', showJSON: 'json' }[style];
  const name = helperOf(cx, type, role, (name, top) =>
    define(top, { name, parameters: { x: type }, result: STRING, body: showParts(top, type, style) }),
  );
  return call(name, value);
}
