/** MiniZinc text that lists the values over which an operator is tabulated. The solver evaluates it, data and all. */
import type { Analysis } from '../compiler/check/check.ts';
import { integerSet } from '../compiler/check/constants.ts';
import type { ScalarDomain } from '../compiler/check/symbols.ts';
import { nameOfType } from '../compiler/check/types.ts';
import { quoteName } from '../compiler/syntax/index.ts';

/** A finite type is listed in full up to this many standard values. */
const MOST_VALUES = 10;

export interface Samples {
  /** An array of standard values, in order. */
  values: string;
  /** A Boolean: whether any standard value is left out. */
  sampled: string;
}

/** `notable` are integers worth trying: those that the definition mentions. `local` is a name free for any use. */
export function standardSamples(
  analysis: Analysis,
  { type, within }: ScalarDomain,
  notable: number[],
  local: string,
): Samples {
  const set = within
    ? `(${analysis.program.textOf(within)})`
    : type.kind === 'enum'
      ? quoteName(nameOfType(type))
      : undefined;
  if (type.kind === 'bool') return { values: '[false, true]', sampled: 'false' };
  if (type.kind === 'float') {
    const usual = '[-1.5, 0.0, 1.0, 2.5]';
    if (!set) return { values: usual, sampled: 'true' };
    // MiniZinc has no `min` or `max` of a set of floats.
    const [low, high] = ['min', 'max'].map((end) => `${end}(set_to_ranges(${set}))`);
    const picks = `if ${low} > -infinity /\\ ${high} < infinity then [${low}, (${low} + ${high}) / 2, ${high}] else ${usual} endif`;
    return { values: `[${local} | ${local} in ${picks} where ${local} in ${set}]`, sampled: 'true' };
  }
  const open = within?.kind === 'range' && (!within.low || !within.high);
  const endless =
    within &&
    integerSet(analysis.facts, within)
      ?.flat()
      .some((end) => !Number.isFinite(end));
  if (!set || open || endless) {
    const filter = set ? ` where ${local} in ${set}` : '';
    return {
      values: `[${local} | ${local} in {${[-2, -1, 0, 1, 2, 3, ...notable].join(', ')}}${filter}]`,
      sampled: 'true',
    };
  }
  const sampled = `card(${set}) > ${MOST_VALUES}`;
  const all = `[${local} | ${local} in ${set}]`;
  if (type.kind === 'enum')
    return { values: `[${all}[${local}_at] | ${local}_at in 1..min(card(${set}), ${MOST_VALUES})]`, sampled };
  const [low, high] = [`min(${set})`, `max(${set})`];
  const picks = [low, `${low} + 1`, `${low} + 2`, `(${low} + ${high}) div 2`, `${high} - 1`, high, 0, ...notable];
  return {
    values: `if ${sampled} then [${local} | ${local} in {${picks.join(', ')}} where ${local} in ${set}] else ${all} endif`,
    sampled,
  };
}
