import { describe, expect, test } from 'vitest';
import { allSolutions, best, compiled } from '../solve.ts';

const AB = 'var 0..1: a; var 2..3: b; constraint b = a + 2; output ["\\(a) \\(b)"];';

describe.each([
  ['a tuple', 'tuple(var int, var int, var int, var int): y = (a, b, a, b);'],
  ['an inferred tuple', 'any: y = (a, b, a, b); any: z = y;'],
  ['an assigned tuple', 'tuple(var 0..1, var 2..3, var int, var int): y; y = (a, b, a, b);'],
  ['a record', 'any: y = (z: true, p: a, q: b, r: a, s: b);'],
  ['an inner tuple', 'any: y = (true, (a, b, a, b));'],
  ['extended values', 'extended e = (0..9) ++ [no]; tuple(var e, var e, var e, var e): y = (a, b, a, b);'],
  [
    'terms',
    `enum t = { leaf(0..3), fork(t, t) }; var t: c = leaf(a); var t: d = fork(c, leaf(b));
     tuple(var t, var t, var t, var t): y = (c, d, c, d);`,
  ],
])('four fields of one type keep their own domains: %s', (_, definition) => {
  test.each(['gecode', 'chuffed'])('%s', async (solver) => {
    expect(await allSolutions(`${AB} ${definition}`, { solver })).toEqual(['0 2', '1 3']);
  });
});

test.each(['highs', 'coin-bc'])('%s optimises over such fields', async (solver) => {
  expect(await best(`${AB} any: y = (a, b, a, b); solve maximize y.4;`, { solver })).toBe('1 3');
});

test.each(['any: y = (a, b, a);', 'any: y = (a, b, true, b);', 'tuple(var 0..1, var 0..1, var 0..1, var 0..1): y;'])(
  'the optimiser stays on for %s',
  (definition) => {
    expect(compiled(`${AB} ${definition}`).plan.definesUniformRecord).toBe(false);
  },
);
