/** Refuses a new term variable whose bounds allow no term, or too large a one. */
import { boundsProblem } from '../../bounds-problem.ts';
import { type Domain, partsOf } from '../../check/symbols.ts';
import { Refusal } from '../failures.ts';
import type { Extent } from '../values/extents.ts';
import type { Machine } from './machine.ts';

function termsIn(extent: Extent): (Extent & { kind: 'term' })[] {
  if (extent.kind === 'array') return termsIn(extent.element);
  return extent.kind === 'struct' ? extent.fields.flatMap(termsIn) : extent.kind === 'term' ? [extent] : [];
}

/** The checker refuses the bounds that it can work out. This catches the rest. */
export function checkSize({ model }: Machine, domain: Domain, extent: Extent): void {
  const places = partsOf(domain).filter((part) => part.kind === 'term');
  termsIn(extent).forEach((bounds, at) => {
    const found = boundsProblem(model.analysis.types, places[at], bounds, true);
    if (found) throw new Refusal(found.span, found.problem);
  });
}
