/** By default, the cases that need a repair and a few of the commonest. `npm run audit:solvers` runs them all. */
import { afterAll, describe, expect, test } from 'vitest';
import { allSolutions, solve } from '../solve.ts';
import { audit } from './audit/audit.ts';
import { CASES } from './audit/cases.ts';

const FULL = import.meta.env.MODE === 'full';

const COMMON = ['$1 in {-2, 1, 2}', 'set_in($1, {-1, 2})', 'pow($1, $2 + 2) = $3', 'iffall([$1, $2, $3])'];
const QUICK = {
  gecode: [
    ...COMMON,
    'ss $1 < $2',
    'ff $1 <= $2',
    'ff $1 < $2',
    'ff $1 != $2',
    '[$2, 0.5][$1] = $3',
    '[$2, $3][$1] = $4',
  ],
  chuffed: [...COMMON, '$1 div $2 = $3', '$1 mod $2 = $3', 'is $1 in $2', 'ss $1 <= $2', 'all_different([$1, $2, $3])'],
  highs: ['ss $1 <= $2'],
  'coin-bc': ['bb $1 < $2'],
};

const titleOf = ({ kinds, text }) => `${kinds.join('')} ${text}`;
const caseNamed = (name) => CASES.find((subject) => [subject.text, titleOf(subject)].includes(name));

describe.each(Object.keys(QUICK))('%s agrees with brute force', (solver) => {
  const cases = FULL ? CASES : QUICK[solver].map(caseNamed);
  const totals = { compared: 0, refused: 0 };
  afterAll(() => FULL && console.log(solver, totals));

  test.each(cases.map((subject) => [titleOf(subject), subject]))('%s', { timeout: 900_000 }, async (_, subject) => {
    const { faults, compared, refused } = await audit(subject, solver, !FULL);
    totals.compared += compared;
    totals.refused += refused;
    expect(faults).toEqual([]);
    // Only floats may be beyond a solver.
    if (!FULL || !subject.kinds.includes('f')) expect(refused).toBe(0);
  });
});

test.each(['gecode', 'highs'])('the audit notices when %s and the stated meaning differ', async (solver) => {
  const subject = { text: '$1 <= $2', kinds: ['b', 'b'], rootOnly: true };
  const faultsWith = async (holds) => (await audit({ ...subject, holds }, solver, true)).faults;
  expect(await faultsWith((p, q) => p < q)).toEqual([expect.stringMatching(/^admits/)]);
  expect(await faultsWith(() => true)).toEqual([expect.stringMatching(/^misses/)]);
});

test('Chuffed searches on Booleans of which some are fixed', async () => {
  const model = 'var bool: p; solve :: bool_search([true, p], input_order, indomain_max) satisfy;';
  const { solutions } = await solve(model, { solver: 'chuffed', allSolutions: true });
  expect(solutions.map(({ text }) => text)).toEqual(['p = true;\n', 'p = false;\n']);
});

test('a constraint that fails as Chuffed posts it makes the model unsatisfiable', async () => {
  expect(await allSolutions('var 0..2: x; constraint int_lt(2, x);', { solver: 'chuffed' })).toEqual([]);
});

test('Gecode finds the solutions of a float division whose dividend is 0', async () => {
  const model = `
    var -1..1: i; var -1.0..1.0: x; var -1..1: j; var -1.0..1.0: y;
    constraint 2.0 * x = i /\\ y = j /\\ x / y = x;
    output ["\\(i) \\(j)"];`;
  expect(await allSolutions(model)).toEqual(['-1 1', '0 -1', '0 1', '1 1']);
});

test.each(['x > y', 'x != y', 'x > y \\/ x + y > 5.0'])(
  'on Gecode, %s holds of the floats as printed',
  async (text) => {
    const { solutions } = await solve(`var 1.0..2.0: x; var 1.0..2.0: y; constraint ${text}; output ["\\(x != y)"];`);
    expect(solutions[0].text).toBe('true');
  },
);
