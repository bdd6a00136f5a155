import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXAMPLES, FIRST_EXAMPLE } from '../../src/playground/examples/index.ts';
import { solve, unfolded } from '../solve.ts';
import { EXTENDED_CHECKS } from './extended-examples.ts';
import { plainSolution } from './plain-values.ts';
import { UNION_CHECKS } from './union-examples.ts';

const CHECKS = { ...EXTENDED_CHECKS, ...UNION_CHECKS };

test('every model is in the gallery, and has a check', () => {
  const ids = EXAMPLES.map(({ id }) => id).toSorted();
  const files = readdirSync(new URL('../../src/playground/examples/models', import.meta.url));
  expect(files.map((file) => file.replace('.mzn', '')).toSorted()).toEqual(ids);
  expect(Object.keys(CHECKS).toSorted()).toEqual(ids);
});

test('no line wraps in the editor on a laptop', () => {
  expect(EXAMPLES.flatMap(({ source }) => source.split('\n')).filter((line) => line.length > 72)).toEqual([]);
});

test('a first visit shows both extensions, on the default solver', () => {
  expect(FIRST_EXAMPLE).toMatchObject({ topics: ['Extended types', 'Union types'], solver: 'gecode' });
});

test.each(EXAMPLES)(
  '$id has the right answer, and no warning',
  async ({ id, source, solver, allSolutions, topics }) => {
    const { status, solutions, diagnostics, model } = await solve(source, { solver, allSolutions });
    expect([...(await unfolded(source, { solver })).diagnostics, ...diagnostics]).toEqual([]);
    expect(model.fallback).toBeUndefined();
    const { method, types } = model.plan;
    expect(status).toBe(method !== 'satisfy' ? 'optimal' : allSolutions ? 'all-solutions' : 'satisfied');
    CHECKS[id](solutions.map(plainSolution));

    const used = [
      types.extended.length && 'Extended types',
      types.unions.length && 'Union types',
      model.plain && 'Plain MiniZinc',
    ];
    expect(topics).toEqual(used.filter(Boolean));
  },
);
