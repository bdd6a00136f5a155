/** A quick share of the comparison with brute force. `npm run test:reference` runs more of it. */
import { expect, test } from 'vitest';
import { checkSeeds, subjectOf } from './campaign.ts';
import { TRANSLATIONS } from './compare.ts';
import { formsOf } from './forms.ts';
import { range } from './values.ts';

const SEEDS = range(1, 100);

test('the sample has every form that a translation easily gets wrong', { timeout: 900_000 }, () => {
  const forms = SEEDS.map(subjectOf).map(({ model, met }) => formsOf(model, met));
  expect(Object.keys(forms[0]).filter((form) => !forms.some((each) => each[form]))).toEqual([]);
});

test.for(TRANSLATIONS)(
  'random models, %s, have the solutions and optima that brute force finds',
  { timeout: 900_000 },
  async (translation) => {
    const { findings, fallbacks, runs, figures } = await checkSeeds(SEEDS, { translations: [translation] });
    expect(findings).toEqual([]);
    expect(runs[`${translation}, not solved`] ?? 0, JSON.stringify(fallbacks)).toBeLessThan(5);
    expect(runs[`${translation} on gecode`]).toBeGreaterThan(30);
    expect(runs[`${translation} on chuffed`]).toBeGreaterThan(30);
    expect(figures.optimised).toBeGreaterThan(0);
    expect(figures.solutions / figures.assignments).toBeGreaterThan(0.2);
    expect(figures.solutions / figures.assignments).toBeLessThan(0.8);
  },
);
