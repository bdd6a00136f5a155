/** A quick share of the comparison with brute force. `npm run test:reference` runs more of it. */
import { expect, test } from 'vitest';
import { checkSeeds } from './campaign.ts';
import { range } from './values.ts';

test('100 random models have the solutions and optima that brute force finds', { timeout: 900_000 }, async () => {
  const { findings, optimised, solutions, assignments, onGecodeOnly } = await checkSeeds(range(1, 100));
  expect(findings).toEqual([]);
  expect(optimised).toBeGreaterThan(0);
  expect(onGecodeOnly).toBeLessThan(35);
  expect(solutions / assignments).toBeGreaterThan(0.2);
  expect(solutions / assignments).toBeLessThan(0.8);
});
