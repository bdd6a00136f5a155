/** A quick share of the comparison with brute force. `npm run test:reference` runs more of it. */
import { expect, test } from 'vitest';
import { checkSeeds, subjectOf } from './campaign.ts';
import { TRANSLATIONS } from './compare.ts';
import { formsOf, sizeFormsOf } from './forms.ts';
import { FIRST_RICH_SEED, FIRST_SIZED_SEED } from './generate/context.ts';
import { generateModel } from './generate/model.ts';
import { range } from './values.ts';

const SEEDS = range(1, 100);

test('the sample has every form that a translation easily gets wrong', { timeout: 900_000 }, () => {
  const forms = SEEDS.map(subjectOf).map(({ model, met }) => formsOf(model, met));
  expect(Object.keys(forms[0]).filter((form) => !forms.some((each) => each[form]))).toEqual([]);
});

test.for(['open', 'unfolded'] as const)(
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

const SIZED_SEEDS = range(FIRST_SIZED_SEED + 8, FIRST_SIZED_SEED + 23);

test('the sample with sizes has every form that they bring', { timeout: 900_000 }, () => {
  const forms = SIZED_SEEDS.map((seed) => sizeFormsOf(generateModel(seed)));
  expect(Object.keys(forms[0]).filter((form) => !forms.some((each) => each[form]))).toEqual([]);
});

test.for(TRANSLATIONS)('random models with sizes, %s, agree with brute force', { timeout: 900_000 }, async (name) => {
  const { findings, runs } = await checkSeeds(SIZED_SEEDS, { translations: [name] });
  expect(findings).toEqual([]);
  expect(runs[`${name} on gecode`] + runs[`${name} on chuffed`]).toBeGreaterThanOrEqual(
    SIZED_SEEDS.length * (name === 'open' ? 0.1 : 1),
  );
});

test(
  'random models with guards, named fields and ordered terms agree with brute force',
  { timeout: 900_000 },
  async () => {
    const { findings, figures } = await checkSeeds(range(FIRST_RICH_SEED + 1, FIRST_RICH_SEED + 14), {
      translations: ['open', 'unfolded'],
    });
    expect([findings, figures.models]).toEqual([[], 14]);
  },
);
