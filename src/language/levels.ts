/** What a term variable's level costs. */
import type { Analysis } from '../compiler/check/check.ts';
import { integerValue } from '../compiler/check/constants.ts';
import { type Domain, partsOf, type UnionSymbol } from '../compiler/check/symbols.ts';
import { isVariable } from '../compiler/check/types.ts';
import { countCells, MAX_LEVEL } from '../compiler/encoding.ts';
import type { InlayHint } from './api.ts';
import type { Document } from './document.ts';

function cellsText({ types }: Analysis, { name, maxLevel }: UnionSymbol, level: number): string {
  const cells = countCells(types, name.text, Math.min(level, maxLevel));
  if (cells >= 1e12) return 'over a million million cells';
  return cells === 1 ? '1 cell' : `${cells.toLocaleString('en')} cells`;
}

/** Such as "level 2 takes 6 cells, level 3 takes 14 cells". */
export function growthOf(analysis: Analysis, union: UnionSymbol, levels: number[]): string {
  return levels.map((level) => `level ${level} takes ${cellsText(analysis, union, level)}`).join(', ');
}

export interface Cost {
  /** Such as `14 cells`. */
  label: string;
  sentence: string;
}

/** Absent when the level is not known, or fits no term. */
export function costOf(analysis: Analysis, { union, level }: Domain & { kind: 'term' }): Cost | undefined {
  const value = level ? integerValue(analysis.facts, level) : union.maxLevel;
  if (value === undefined || value < union.minLevel || value > MAX_LEVEL) return undefined;
  const label = cellsText(analysis, union, value);
  const more = value < union.maxLevel ? ` One level more takes ${cellsText(analysis, union, value + 1)}.` : '';
  const terms = level ? `\`${union.name.text}\` of level ${value} or less` : `\`${union.name.text}\``;
  return { label, sentence: `To hold any ${terms} takes ${label}, each a variable of the solver.${more}` };
}

export function inlayHints({ analysis, occurrences }: Document): InlayHint[] {
  return occurrences.flatMap(({ symbol, declaration }) => {
    if (!declaration || symbol?.kind !== 'variable' || !symbol.declaration || !symbol.domain || symbol.value) return [];
    const { type } = symbol.declaration;
    const parts = partsOf(symbol.domain);
    const each = parts.some(({ kind }) => kind === 'array') ? ' each' : '';
    return parts.flatMap((part) => {
      const cost = part.kind === 'term' && part.level && isVariable(part.type) && costOf(analysis, part);
      if (!cost) return [];
      // Through an alias, the level is written elsewhere.
      const { file, start, end } = part.syntax;
      const here = file === type.file && type.start <= start && end <= type.end;
      return [{ offset: here ? end : type.end, label: cost.label + each, tooltip: cost.sentence }];
    });
  });
}
