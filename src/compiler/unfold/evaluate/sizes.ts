/** Refuses a new term variable whose level allows no term, or too large a one. */
import { type Domain, partsOf } from '../../check/symbols.ts';
import { problems } from '../../diagnostics/catalogue.ts';
import { countCells, MAX_CELLS, MAX_LEVEL } from '../../encoding.ts';
import { Refusal } from '../failures.ts';
import type { Extent } from '../values/extents.ts';
import type { Machine } from './machine.ts';

function termsIn(extent: Extent): (Extent & { kind: 'term' })[] {
  if (extent.kind === 'array') return termsIn(extent.element);
  return extent.kind === 'struct' ? extent.fields.flatMap(termsIn) : extent.kind === 'term' ? [extent] : [];
}

/** The checker refuses a level that it can work out. This catches the rest. */
export function checkSize({ model }: Machine, domain: Domain, extent: Extent): void {
  const places = partsOf(domain).filter((part) => part.kind === 'term');
  termsIn(extent).forEach(({ union, level }, at) => {
    const span = places[at].level ?? places[at].syntax;
    const name = union.name.text;
    const reach = Math.min(level, union.maxLevel);
    if (level < union.minLevel) throw new Refusal(span, problems.levelTooSmall(name, level, union.minLevel));
    const cells = countCells(model.analysis.types, name, Math.min(reach, MAX_LEVEL));
    if (cells > MAX_CELLS) throw new Refusal(span, problems.tooManyCells(name, level, cells, MAX_CELLS));
    if (reach > MAX_LEVEL) throw new Refusal(span, problems.levelTooLarge(level, MAX_LEVEL));
  });
}
