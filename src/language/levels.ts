/** What the level or the size of a term variable costs. */
import type { Analysis } from '../compiler/check/check.ts';
import { integerValue } from '../compiler/check/constants.ts';
import { hasBound, partsOf, type TermDomain, type UnionSymbol } from '../compiler/check/symbols.ts';
import { isVariable } from '../compiler/check/types.ts';
import { countCells, MAX_LEVEL } from '../compiler/encoding.ts';
import { sizeLayoutOf } from '../compiler/sized-variables.ts';
import { countPoolCells, leastSize, MAX_SLOTS } from '../compiler/sizes.ts';
import type { InlayHint } from './api.ts';
import type { Document } from './document.ts';

function counted(cells: number): string {
  if (cells >= 1e12) return 'over a million million cells';
  return cells === 1 ? '1 cell' : `${cells.toLocaleString('en')} cells`;
}

const cellsText = ({ types }: Analysis, { name, maxLevel }: UnionSymbol, level: number): string =>
  counted(countCells(types, name.text, Math.min(level, maxLevel)));

/** Such as "level 2 takes 6 cells, level 3 takes 14 cells". */
export function growthOf(analysis: Analysis, union: UnionSymbol, levels: number[]): string {
  return levels.map((level) => `level ${level} takes ${cellsText(analysis, union, level)}`).join(', ');
}

export interface Cost {
  /** Such as `14 cells`. */
  label: string;
  sentence: string;
}

const holding = (terms: string, label: string): string =>
  `To hold any ${terms} takes ${label}, each a variable of the solver.`;

function costOfSize(analysis: Analysis, domain: TermDomain, bound: number): Cost | undefined {
  const { types } = analysis;
  const { union } = domain;
  const name = union.name.text;
  const { size, level, pooled } = sizeLayoutOf(analysis, domain);
  if (size === undefined || size < leastSize(types, name, bound)) return undefined;
  if (pooled ? size > MAX_SLOTS : level > MAX_LEVEL) return undefined;
  const byLevel = cellsText(analysis, union, level);
  const label = pooled ? counted(countPoolCells(types, name, size)) : byLevel;
  const terms = `\`${name}\` of size ${size} or less${domain.level ? ` and level ${bound} or less` : ''}`;
  const layout = pooled
    ? `They form a slot for each node. Laid out by its deepest level, ${level}, it would take ${byLevel}.`
    : `It is laid out by its deepest level, ${level}.`;
  return { label, sentence: `${holding(terms, label)} ${layout}` };
}

/** Absent when a bound is not known, or fits no term. */
export function costOf(analysis: Analysis, domain: TermDomain): Cost | undefined {
  const { union, level, size } = domain;
  const value = level ? integerValue(analysis.facts, level) : union.maxLevel;
  if (value === undefined || value < union.minLevel) return undefined;
  if (size) return costOfSize(analysis, domain, value);
  if (value > MAX_LEVEL) return undefined;
  const label = cellsText(analysis, union, value);
  const more = value < union.maxLevel ? ` One level more takes ${cellsText(analysis, union, value + 1)}.` : '';
  const terms = level ? `\`${union.name.text}\` of level ${value} or less` : `\`${union.name.text}\``;
  return { label, sentence: holding(terms, label) + more };
}

export function inlayHints({ analysis, occurrences }: Document): InlayHint[] {
  return occurrences.flatMap(({ symbol, declaration }) => {
    if (!declaration || symbol?.kind !== 'variable' || !symbol.declaration || !symbol.domain || symbol.value) return [];
    const { type } = symbol.declaration;
    const parts = partsOf(symbol.domain);
    const each = parts.some(({ kind }) => kind === 'array') ? ' each' : '';
    return parts.flatMap((part) => {
      const cost = part.kind === 'term' && hasBound(part) && isVariable(part.type) && costOf(analysis, part);
      if (!cost) return [];
      // Through an alias, the bound is written elsewhere.
      const { file, start, end } = part.syntax;
      const here = file === type.file && type.start <= start && end <= type.end;
      return [{ offset: here ? end : type.end, label: cost.label + each, tooltip: cost.sentence }];
    });
  });
}
