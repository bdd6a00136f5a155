/** The choice `auto`. In each model Gecode alone would search for ever, so no outcome depends on timing. */
import { expect, test } from 'vitest';
import { helperFor } from '../../src/solver/jobs/auto.ts';
import { largestIntegerOf } from '../../src/solver/translate.ts';
import { compiled, engine, solve, tidy } from '../solve.ts';

const AUTO = { solver: 'auto' };

/** `x` has three values. With the second, Gecode proves a pigeonhole impossible 2^60 times over. */
const stalling = (goal, more = '') => `
  var 1..3: x;
  array[1..60] of var bool: free;
  array[1..4] of var 1..3: hole;
  constraint x = 2 -> forall(i, j in 1..4 where i < j)(hole[i] != hole[j]);
  constraint x != 2 -> not exists(free) /\\ forall(h in hole)(h = 1);
  ${more}
  solve :: seq_search([
    int_search([x], input_order, indomain_min),
    bool_search(free, input_order, indomain_min),
    int_search(hole, input_order, indomain_min)]) ${goal};
  output [show(x)];`;

/** Stops the run once the second solver has dropped out. */
function untilHelperLeaves(source) {
  const halt = new AbortController();
  const onEvent = (event) => event.type === 'helper' && !event.running && halt.abort();
  return engine.solve(compiled(source), AUTO, { signal: halt.signal, onEvent });
}

test.each([
  ['satisfy', 'all-solutions'],
  ['maximize x', 'optimal'],
])('Chuffed finishes `%s` where Gecode stalls, and each solution comes once', async (goal, status) => {
  const result = await solve(stalling(goal), { ...AUTO, allSolutions: true, nonUnique: true });
  expect(result).toMatchObject({ status, count: 2, solver: 'chuffed', ending: 'finished' });
  expect(result.solutions.map(tidy).toSorted()).toEqual(['1', '3']);
  expect(result.race.summary).toBe('Chuffed answered, after Gecode had stalled.');
});

test('HiGHS finishes a linear float objective, which then earns no warning', async () => {
  const model = 'var 0.0..8.0: a; var 0.0..8.0: b; constraint a + b <= 9.0; solve maximize 2.0 * a + b;';
  const { status, solver, solutions, diagnostics } = await solve(model, { ...AUTO, intermediate: false });
  expect([status, solver, solutions.map(tidy), diagnostics]).toEqual(['optimal', 'highs', ['a = 8.0; b = 1.0;'], []]);
});

test('a proof over fewer integers than Gecode tries does not count', async () => {
  const result = await untilHelperLeaves(
    stalling('satisfy', 'var int: any_size; constraint x = 2 /\\ any_size != hole[1];'),
  );
  expect(result).toMatchObject({ status: 'unknown', ending: 'stopped', solver: 'gecode' });
  expect(result.race.summary).toContain('within ±500,000,000');
  expect(largestIntegerOf('auto')).toBe(largestIntegerOf('gecode'));
});

test('Gecode runs on when Chuffed cannot hold the numbers', async () => {
  const result = await untilHelperLeaves(
    stalling('satisfy', 'var 0..900000000: big; constraint x = 2 /\\ big > hole[1];'),
  );
  expect([result.ending, result.failure]).toEqual(['stopped', undefined]);
  expect(result.race.summary).toBe('Gecode ran alone. Chuffed cannot take integers beyond ±500,000,000.');
});

test.each([
  ['', 'var 1..2: x;', true, 'chuffed'],
  ['% uniform(1, 2)', 'var 1..2: x;', false, 'chuffed'],
  ['int: n = uniform(1, 2);', 'var 1..2: x;', false, undefined],
  ['', 'var 0.0..1.0: x;', false, 'highs'],
  ['', 'var 0.0..1.0: x;', true, undefined],
  ['', 'var 0.0..1.0: x;\nconstraint float_times(x,x,x);', false, undefined],
])('the helper for %j, %j, listing %s, is %s', (text, flatZinc, lists, helper) => {
  expect(helperFor({ text }, flatZinc, lists)).toBe(helper);
});
