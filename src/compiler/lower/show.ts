/** Spells fixed values as the modeller does: for `show`, for data files, and in JSON. */
import { needsRespelling } from '../check/declare.ts';
import { constantsOf, type ConstructorSymbol } from '../check/symbols.ts';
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
  type UnionType,
  withOptional,
} from '../check/types.ts';
import { binary, call, type Code, concatenated, conditional, field, letIn, local, quoted } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { defaultOf } from '../encoding.ts';
import { quoteName } from '../syntax/index.ts';
import { membersOf } from './extended/sets.ts';
import { flagOf } from './extended/values.ts';
import { define, helperOf } from './helpers.ts';
import type { Context } from './lowering.ts';
import { fieldName } from './types.ts';
import { isChild } from './union/family.ts';
import { cellAlias, cellAt, childOf, familyOf } from './union/layout.ts';

/** The name of MiniZinc's own function for the style. */
export type Style = 'show' | 'showDzn' | 'showJSON';

const [X, E] = ['x', 'e'].map(local);
const jsonName = (name: string): string => `{"e":${JSON.stringify(name)}}`;

function spelling(name: string, style: Style): string {
  if (style === 'showJSON') return jsonName(name);
  return needsRespelling(name) ? name : quoteName(name);
}

const joinedBy = (separator: string, strings: Code): Code => call('join', quoted(separator), strings);

/** Text and code in turn, with neighbouring texts merged. */
function pieces(...parts: (string | { code: Code })[]): Code {
  const merged = parts.reduce<typeof parts>((all, part) => {
    const last = all.at(-1);
    return typeof part === 'string' && typeof last === 'string' ? [...all.slice(0, -1), last + part] : [...all, part];
  }, []);
  return concatenated(merged.map((part) => (typeof part === 'string' ? quoted(part) : part.code)));
}

function showEnum(cx: Context, type: EnumType, style: Style): Code {
  const members = type.symbol.members.filter(({ name }) => needsRespelling(name.text));
  const branches = members.map((member): [Code, Code] => [
    binary(X, '=', cx.lowering.names.of(member)),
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

function showTerm(cx: Context, type: UnionType, style: Style): Code {
  const family = familyOf(cx, type.symbol);
  const { constructors } = type.symbol;
  const json = style === 'showJSON';
  const partsOf = (constructor: ConstructorSymbol, cell: Code): (string | { code: Code; child?: true })[] => {
    const { text } = constructor.name;
    const slots = family.slotsOf.get(constructor)!;
    if (slots.length === 0) return [spelling(text, style)];
    const args = slots.flatMap((slot, at) => {
      const value = isChild(slot) ? childOf(cx, type, X, slot.name) : field(cell, slot.name);
      const code = show(cx, slot.domain.type, value, style);
      return [at > 0 ? ', ' : '', isChild(slot) ? { code, child: true as const } : { code }];
    });
    return [json ? `{"c":${JSON.stringify(text)}, "args":[` : `${spelling(text, style)}(`, ...args, json ? ']}' : ')'];
  };
  const byConstructor = (cell: Code, text: (constructor: ConstructorSymbol) => Code): Code => {
    const flagged = constructors.filter((one) => family.flags.has(one));
    const branches = flagged.map((one): [Code, Code] => [field(cell, family.flags.get(one)!), text(one)]);
    return conditional(branches, text(defaultOf(constructors)), '\n');
  };
  const root = field(X, 'root');
  if (!family.linear) return byConstructor(root, (one) => pieces(...partsOf(one, root)));

  // A list may be too long for recursion: write what precedes each cell's child, then what follows it.
  const cell = local('cell');
  const side = (before: boolean): Code =>
    byConstructor(cell, (one) => {
      const parts = partsOf(one, cell);
      const at = parts.findIndex((part) => typeof part !== 'string' && part.child);
      return pieces(...(at < 0 ? (before ? parts : []) : before ? parts.slice(0, at) : parts.slice(at + 1)));
    });
  const linked = byConstructor(cell, (one) => String(family.children[0].usedBy.includes(one)));
  const items = [
    mzn`array[int] of ${cellAlias(cx, type)}: @all = [${cellAt(cx, type, X, local('i'))} | @i in 0..@x.root.size]`,
    mzn`int: @last = min([@i | @i in index_set(@all), @cell = @all[@i] where not ${linked}])`,
  ];
  const texts = (before: boolean): Code => mzn`[${side(before)} | @i in 1..@last, @cell = @all[@i]]`;
  return letIn(items, mzn`concat(${texts(true)} ++ reverse(${texts(false)}))`, '\n');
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

export function indexSets({ indices }: ArrayType, array: Code): Code[] {
  const { length } = indices;
  return indices.map((_, at) => call(length === 1 ? 'index_set' : `index_set_${at + 1}of${length}`, array));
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
  if (type.kind === 'union') return showTerm(cx, type, style);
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
