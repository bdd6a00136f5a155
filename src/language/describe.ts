/** The model's own symbols, in words. */
import type { Analysis } from '../compiler/check/check.ts';
import { integerValue } from '../compiler/check/constants.ts';
import { fieldTexts, holdersOf } from '../compiler/check/named-fields.ts';
import {
  type ExtendedSymbol,
  type ModelSymbol,
  partsOf,
  type UnionSymbol,
  type VariableSymbol,
} from '../compiler/check/symbols.ts';
import { describeType, isVariable } from '../compiler/check/types.ts';
import { listed } from '../compiler/diagnostics/problem.ts';
import type { Span } from '../compiler/index.ts';
import { quoteName } from '../compiler/syntax/index.ts';
import { costOf, growthOf } from './levels.ts';
import { paragraphsOf } from './library-names.ts';
import { excerpt } from './text.ts';

export function briefly({ program }: Analysis, span: Span): string {
  return excerpt(program.file(span.file)!.text, span);
}

/** The type as declared, or as inferred where none is written. */
export function typeTextOf(analysis: Analysis, { declaration, type, domain }: VariableSymbol): string {
  if (declaration && declaration.type.kind !== 'any-type') return briefly(analysis, declaration.type);
  const within = domain?.kind === 'scalar' && domain.within;
  return within ? (isVariable(type) ? 'var ' : '') + briefly(analysis, within) : describeType(type);
}

/** A symbol's declaration, on one line and without its body. */
export function headOf(analysis: Analysis, symbol: ModelSymbol): string {
  const name = symbol.name.text;
  switch (symbol.kind) {
    case 'variable':
      return `${typeTextOf(analysis, symbol)}: ${quoteName(name)}`;
    case 'function': {
      const { keyword, result, parameters } = symbol.item;
      const head = result ? `function ${briefly(analysis, result)}:` : keyword;
      return `${head} ${briefly(analysis, symbol.name)}(${parameters.map((one) => briefly(analysis, one)).join(', ')})`;
    }
    case 'constructor': {
      const fields = fieldTexts(symbol).join(', ');
      return `${symbol.owner.name.text}: ${briefly(analysis, symbol.name)}${fields && `(${fields})`}`;
    }
    case 'field': {
      const texts = holdersOf(symbol.owner, name).map(({ constructor, at }) => fieldTexts(constructor)[at]);
      return [...new Set(texts)].join('\n');
    }
    case 'enum-constructor':
      return `${symbol.owner.name.text}: ${quoteName(name)}(${briefly(analysis, symbol.argument)})`;
    case 'member':
    case 'constant':
      return `${symbol.owner.name.text}: ${briefly(analysis, symbol.name)}`;
    default:
      return briefly(analysis, symbol.item);
  }
}

/** A documentation comment, or else the `%` comment after a declaration or the ones directly above it. */
export function commentOf({ program }: Analysis, symbol: ModelSymbol): string[] {
  const item = 'item' in symbol ? symbol.item : symbol.kind === 'variable' ? symbol.declaration : undefined;
  if (!item) return [];
  if (item.doc) return paragraphsOf(item.doc.replace(/^\s*\* ?/gm, ''));
  const { text } = program.file(item.file)!;
  const trailing = /^[ \t]*[;,]?[ \t]*%+(.*)/.exec(text.slice(item.end, item.end + 400));
  if (trailing) return paragraphsOf(trailing[1]);
  const lines = text.slice(Math.max(0, item.start - 2000), item.start).split(/\r\n?|\n/);
  if (lines.pop()!.trim() !== '') return [];
  const above = lines.slice(lines.findLastIndex((line) => !/^\s*%/.test(line)) + 1);
  return paragraphsOf(above.map((line) => line.replace(/^\s*%[%=-]*/, '')).join('\n'));
}

function orderOf({ types }: Analysis, { name }: ExtendedSymbol): string[] {
  const type = types.extended.find((one) => one.name === name.text);
  return type ? [`In order: \`${[...type.left, type.baseText, ...type.right].join(' < ')}\`.`] : [];
}

function levelsOf(analysis: Analysis, union: UnionSymbol): string[] {
  const { minLevel, maxLevel, name } = union;
  if (union.instance) return ['A generic union type. Its arguments come first, and then any level or size.'];
  if (minLevel === Infinity) return [];
  if (maxLevel < Infinity) return ['A union type that is not recursive, so its variables need no level.'];
  const growth = growthOf(analysis, union, [minLevel + 1, minLevel + 2, minLevel + 3]);
  return [
    `A recursive union type. A variable needs a level, as in \`var ${name.text}(${minLevel + 2})\`: ${growth}.`,
    `Or give it a size, as in \`var ${name.text}(size: 12)\`: at most so many nodes at any depth, for cells in proportion.`,
  ];
}

const ROLES = new Map([
  ['parameter', "A function's parameter."],
  ['pattern', 'Bound by a pattern.'],
  ['generator', 'Bound by a generator.'],
]);

function variableNotes(analysis: Analysis, symbol: VariableSymbol): string[] {
  const { type, value, domain, role, declaration } = symbol;
  if (!declaration) return ROLES.has(role) ? [ROLES.get(role)!] : [];
  if (isVariable(type)) {
    const terms = domain && !value ? partsOf(domain).filter((part) => part.kind === 'term') : [];
    return terms.flatMap((term) => costOf(analysis, term)?.sentence ?? []);
  }
  if (!value) return role === 'global' ? ['A parameter that has no value yet.'] : [];
  return [`Its value is \`${integerValue(analysis.facts, value) ?? briefly(analysis, value)}\`.`];
}

/** What the compiler knows of a symbol beyond its declaration. */
export function notesOf(analysis: Analysis, symbol: ModelSymbol): string[] {
  switch (symbol.kind) {
    case 'variable':
      return variableNotes(analysis, symbol);
    case 'extended':
      return ['An extended type.', ...orderOf(analysis, symbol)];
    case 'constant':
      return [`A constant of the extended type \`${symbol.owner.name.text}\`.`, ...orderOf(analysis, symbol.owner)];
    case 'field': {
      const names = holdersOf(symbol.owner, symbol.name.text).map(({ constructor }) => constructor.name.text);
      const isPartial = names.length < symbol.owner.constructors.length;
      return [`A field of ${listed(names)}.${isPartial ? ' It is undefined for any other constructor.' : ''}`];
    }
    case 'union':
      return levelsOf(analysis, symbol);
    case 'constructor': {
      const level =
        symbol.fields.length === 0 ? 'It has level 0.' : 'Its level is one more than that of its deepest argument.';
      return [`A constructor of the union type \`${symbol.owner.name.text}\`. ${level}`];
    }
    default:
      return [];
  }
}
