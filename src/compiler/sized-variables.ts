/** The variables that are bounded by size: how unfolding lays them out, and whether the open translation can. */
import type { Analysis } from './check/check.ts';
import { integerValue } from './check/constants.ts';
import { partsOf, type TermDomain } from './check/symbols.ts';
import { isVariable } from './check/types.ts';
import { spanOf } from './diagnostics/catalogue.ts';
import { countCells } from './encoding.ts';
import { layoutFor, MAX_SLOTS } from './sizes.ts';
import type { Span } from './source.ts';

/** With more cells for one variable, a binary tree of size 11 say, the open translation is too slow to be of use. */
const MOST_OPEN_CELLS = 2000;

export interface SizeLayout {
  /** Absent where only MiniZinc can work it out. The rest is then for a large size. */
  size?: number;
  /** The deepest level within its bounds. */
  level: number;
  pooled: boolean;
}

export interface SizedVariable extends SizeLayout {
  name: string;
  span: Span;
  union: string;
  isGlobal: boolean;
  /** True when it needs the unfolded translation. */
  outgrowsOpen: boolean;
}

export function sizeLayoutOf({ facts, types }: Analysis, domain: TermDomain): SizeLayout {
  const [level, size] = [domain.level, domain.size].map((bound) => bound && integerValue(facts, bound));
  const { name, maxLevel } = domain.union;
  const layout = layoutFor(types, name.text, Math.min(level ?? Infinity, maxLevel), size ?? MAX_SLOTS);
  return { size, level: layout.level, pooled: layout.slots !== undefined };
}

/** Only those without a defining expression have cells. */
export function sizedVariablesOf(analysis: Analysis): SizedVariable[] {
  return [...analysis.facts.symbols].flatMap(([name, symbol]) => {
    if (symbol.kind !== 'variable' || symbol.name !== name || !symbol.declaration || symbol.value) return [];
    return (symbol.domain ? partsOf(symbol.domain) : []).flatMap((part) => {
      if (part.kind !== 'term' || !part.size || !isVariable(part.type)) return [];
      const [union, layout] = [part.union.name.text, sizeLayoutOf(analysis, part)];
      return {
        ...layout,
        name: symbol.name.text,
        span: spanOf(part.size),
        union,
        isGlobal: symbol.role === 'global',
        outgrowsOpen: layout.pooled && countCells(analysis.types, union, layout.level) > MOST_OPEN_CELLS,
      };
    });
  });
}
