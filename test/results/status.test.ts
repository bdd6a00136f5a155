/** What the page says of real runs. */
import { describe, expect, test } from 'vitest';
import { summarise } from '../../src/playground/results/status.ts';
import { figureGroups } from '../../src/playground/results/tabs/statistics.ts';
import { compile } from '../../src/compiler/index.ts';
import { inputOf, solve } from '../solve.ts';

async function runOf(source, options = {}) {
  const result = await solve(source, options);
  expect(result.failure).toBeUndefined();
  const diagnostics = [...compile(inputOf(source)).diagnostics, ...result.diagnostics];
  return { ...result, phase: 'done', options, result, diagnostics };
}

const headlineOf = async (source, options) => summarise(await runOf(source, options)).headline;

describe('solutions that print alike', () => {
  const HIDDEN = 'var 1..2: shown; var 1..4: hidden; constraint hidden > shown; output [show(shown)];';
  const ALL = { allSolutions: true };

  test.each(['gecode', 'race'])('are counted, and listed on request, by %s', async (solver) => {
    expect(await headlineOf(HIDDEN, { ...ALL, solver })).toBe('All 5 solutions found, merged into 2 outputs');
    const listed = await runOf(HIDDEN, { ...ALL, solver, listAlike: true });
    expect(summarise(listed).headline).toBe('All 5 solutions found');
    expect(new Set(listed.solutions.map(({ values }) => JSON.stringify(values))).size).toBe(5);
  });

  test('are not taken for the only one', async () => {
    expect(await headlineOf('var 1..3: x; output ["yes"];', ALL)).toBe('All 3 solutions found, merged into 1 output');
  });

  test('count towards a number of solutions', async () => {
    const headline = await headlineOf('var 1..9: x :: no_output; var 1..1: y;', { solutionCount: 4 });
    expect(headline).toBe('4 solutions found, merged into 1 output');
  });

  test('are one solution where only a local variable differs', async () => {
    const model = 'var 1..2: x; constraint let { var 1..5: k } in k > x;';
    expect(await headlineOf(model, { ...ALL, solver: 'chuffed', listAlike: true })).toBe('All 2 solutions found');
  });
});

describe('a proof', () => {
  const GREATEST = 'solve :: int_search([x], input_order, indomain_max) maximize x;';

  test.each([
    [`var 1..7: x; ${GREATEST}`, 'gecode', 'Optimal solution found, with objective 7'],
    [
      `var int: x; ${GREATEST}`,
      'gecode',
      'Optimal solution found, with objective 2147483646, for integers within ±2,147,483,646',
    ],
    [
      'var int: x; var int: square; constraint x > 50000 /\\ square = x * x;',
      'chuffed',
      'No solution exists, for integers within ±500,000,000',
    ],
    [
      'record(var int: n): r; constraint r.n >= 2147483645;',
      'gecode',
      'All 2 solutions found, for integers within ±2,147,483,646',
    ],
    [
      `extended score = [none] ++ int; var score: x; ${GREATEST}`,
      'gecode',
      /^Optimal solution found, with objective 100000000, for an objective within ±100,000,000/,
    ],
  ])('of %s names its conditions', async (model, solver, expected) => {
    const { headline, tone } = summarise(await runOf(model, { solver, allSolutions: true }));
    expect(headline).toEqual(typeof expected === 'string' ? expected : expect.stringMatching(expected));
    expect(tone).toBe(headline.includes(', for ') ? 'warning' : 'success');
  });

  test('about floats on Gecode is no finer than its search', async () => {
    const model = 'var 0.0..1.0: f; var 1..2: n; constraint 4 * f = n;';
    expect(await headlineOf(model, { allSolutions: true })).toMatch(/, for floats to the precision of the search$/);
  });
});

test('an optimisation that is cut short names its best value', async () => {
  const model = 'var 1..9: x; solve :: int_search([x], input_order, indomain_min) maximize x;';
  expect(await headlineOf(model, { solutionCount: 3 })).toBe('3 solutions found; the best has objective 3');
});

describe('the statistics of a MIP solver', () => {
  const figuresOf = async (model, solver) => {
    const figures = figureGroups(await runOf(model, { solver, statistics: true })).flatMap((group) => group.figures);
    return Object.fromEntries(figures.map(({ name, value }) => [name, value]));
  };
  const floats = (method) =>
    `var 0.0..1.0: a; var 0.0..1.0: b; constraint a + b = 1.25; solve ${method} a / 1024 + b / 2048;`;

  test.each(['minimize', 'maximize'])('leave out what HiGHS did not compute, to %s floats', async (method) => {
    const figures = await figuresOf(floats(method), 'highs');
    expect(figures).toHaveProperty('Time to search');
    expect(figures).not.toHaveProperty('Bound');
    expect(figures).not.toHaveProperty('Choices tried');
  });

  test('give a bound with all its digits', async () => {
    expect(await figuresOf(floats('maximize'), 'coin-bc')).toHaveProperty('Bound', '0.0010986328125');
  });

  test('give no bound where there is no solution', async () => {
    const model = 'var 0..9: a; var 0..9: b; constraint 2 * a + 2 * b = 7; solve minimize a;';
    expect(await figuresOf(model, 'coin-bc')).not.toHaveProperty('Bound');
  });
});
