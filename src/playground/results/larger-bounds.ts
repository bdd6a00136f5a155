/** The ways to search further after a run has proved that there is no solution. */
import type { TermBound } from '../../compiler/bounds.ts';
import type { Fix } from '../../compiler/diagnostics/diagnostic.ts';
import { fixedBounds, largerRanges, stepBeyond, valuesText, type Deepening } from '../../solver/deepening.ts';
import type { Run } from '../run/store.ts';

/** A parameter is deepened. Any other bound is raised where it is written. */
export type Offer = { title: string; deepen: Deepening } | Fix;

const MOST_RANGES = 3;

function raised({ kind, text, value, literal }: TermBound): string {
  const step = stepBeyond(kind, value);
  if (literal && value !== undefined) return String(value + step);
  const sum = /^(.*\S) \+ (\d+)$/s.exec(text);
  return sum ? `${sum[1]} + ${Number(sum[2]) + step}` : `${text} + ${step}`;
}

export function largerBounds({ result, bounds = [], deepened }: Run): Offer[] {
  if (result?.status !== 'unsatisfiable') return [];
  const ranges = largerRanges(bounds, deepened).slice(0, MOST_RANGES);
  const offers: Offer[] = ranges.map((deepen) => ({
    title: `Try ${valuesText(deepen.name, [[deepen.from, deepen.to]])}`,
    deepen,
  }));
  const written = fixedBounds(bounds, deepened).filter(
    ({ parameter }) => !ranges.some(({ name }) => name === parameter),
  );
  if (written.length === 0) return offers;
  const wishes = new Set(written.map((bound) => `the ${bound.kind} to ${raised(bound)}`));
  const title = `Raise ${wishes.size === 1 ? [...wishes][0] : 'the bounds'}`;
  return [...offers, { title, edits: written.map((bound) => ({ span: bound.span, text: raised(bound) })) }];
}
