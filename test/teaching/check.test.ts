import { describe, expect, test } from 'vitest';
import { findFormFault, formFrom, projectFrom } from '../../src/playground/lessons/authoring.ts';
import { checkAttempt } from '../../src/playground/lessons/check/check.ts';
import { wordVerdict } from '../../src/playground/lessons/check/wording.ts';
import { createProject } from '../../src/project/project.ts';
import { inputOf } from '../solve.ts';
import { plainSolution } from './plain-values.ts';
import { tools } from './tools.ts';

function check(attempt, reference, { compare = undefined, files = undefined, ...changes } = {}) {
  const exercise = { title: 'T', prompt: 'P', reference, compare };
  return checkAttempt(inputOf(attempt, { files }), exercise, { ...tools, ...changes });
}

const undecided = (model, kind) => ({ kind: 'undecided', model, obstacle: { kind } });

const ODD = 'var 1..5: x; constraint x mod 2 = 1; solve satisfy;';
/** Thirty pigeons in 29 holes, which no solver here rules out in a lifetime without all_different. */
const ENDLESS = 'array[1..30] of var 1..29: p; predicate endless() = forall(i, j in 1..30 where i < j)(p[i] != p[j]);';

describe('an attempt', () => {
  test.each(['gecode', 'chuffed'])('may have other variables, order and output, on %s', async (solver) => {
    const attempt = 'var bool: spare; var 0..2: k; var 0..9: x = 2 * k + 1; solve satisfy; output ["same"];';
    expect(await check(attempt, ODD, { solver })).toEqual({ kind: 'right', count: 3, best: false });
  });

  test('is shown the solution that it wrongly admits, or misses', async () => {
    const admits = await check('var {1, 3, 4, 5}: x;', ODD);
    expect([admits.kind, plainSolution(admits)]).toEqual(['admits', { x: 4 }]);
    const misses = await check('var {1, 5}: x;', ODD);
    expect([misses.kind, plainSolution(misses)]).toEqual(['misses', { x: 3 }]);
    expect(wordVerdict(misses).detail).toBe('It lacks 1 of the 3.');
  });

  test('with no solution misses them all', async () => {
    const verdict = await check('var 1..5: x; constraint x > 9;', ODD);
    expect(wordVerdict(verdict)).toMatchObject({ tone: 'warning', detail: 'It has no solution at all.' });
  });

  test('with endless solutions is still refuted by the first wrong one', async () => {
    expect(await check('var int: x;', ODD)).toMatchObject({ kind: 'admits' });
  });

  test('differs when an array has other indices', async () => {
    expect(await check('array[0..1] of var 1..1: a;', 'array[1..2] of var 1..1: a;')).toMatchObject({ kind: 'admits' });
  });

  test('is compared on the named variables alone, with the same data', async () => {
    const options = { compare: ['x'], files: { 'data.dzn': 'n = 4;' } };
    expect(await check('int: n; var 1..n: x;', 'int: n; var 1..n: x; var bool: y;', options)).toMatchObject({
      count: 4,
      kind: 'right',
    });
  });
});

describe('where the reference optimises', () => {
  const PAIR = 'var 1..3: x; var 1..3: y; constraint x != y;';
  const BEST = `${PAIR} solve maximize x + y; output ["\\(_objective)"];`;

  test('any objective with the same best solutions is right', async () => {
    expect(await check(`${PAIR} solve minimize -(x * y);`, BEST)).toEqual({ kind: 'right', count: 2, best: true });
  });

  test('the same optimum is not enough', async () => {
    const verdict = await check(`${PAIR} constraint x < y; solve maximize x + y;`, BEST);
    expect([verdict.kind, plainSolution(verdict)]).toEqual(['misses', { x: 3, y: 2 }]);
  });

  test('a wrong answer that only ties is found', async () => {
    const verdict = await check(
      'var 1..4: x; var 2..3: y; constraint x + y <= 5 /\\ x < 4; solve maximize min(x + y, 4);',
      BEST,
    );
    expect(verdict.kind).toBe('admits');
  });

  test('the objective may be extended, with = redefined', async () => {
    const model = `extended cost = 0..2 ++ [free]; var cost: c; var bool: b;
      predicate '='(var cost: p, var cost: q) = false; predicate '!='(var cost: p, var cost: q) = true; solve maximize c;`;
    expect(await check(model, model)).toEqual({ kind: 'right', count: 2, best: true });
  });
});

describe('nothing is called right', () => {
  test('when the solutions are cut off at the cap, though all were right so far', async () => {
    const attempt = 'var 1..6: x; var 1..1000: k; constraint x in {1, 3, 5} \\/ (x = 6 /\\ k = 1000);';
    const search = 'solve :: int_search([k, x], input_order, indomain_min) satisfy;';
    expect(await check(attempt + search, ODD, { maxSolutions: 20 })).toMatchObject(undecided('attempt', 'too-many'));
  });

  test('when time runs out after every right solution was found', async () => {
    const attempt = `${ENDLESS} var 1..6: x; constraint if x = 6 then endless() else x mod 2 = 1 /\\ forall(q in p)(q = 1) endif;
      solve :: int_search([x], input_order, indomain_min) satisfy;`;
    // Only the attempt is short of time, so that a slow machine cannot fail the reference.
    const solve = (model, options, control) =>
      tools.engine.solve(model, model.text.includes('endless') ? { ...options, timeLimitMs: 3000 } : options, control);
    expect(await check(attempt, ODD, { engine: { solve } })).toMatchObject(undecided('attempt', 'out-of-time'));
  });

  test('when the optimum is not proved', async () => {
    const model = `${ENDLESS} var 0..1: x; constraint x = 1 -> endless(); solve maximize x;`;
    expect(await check(model, model, { timeLimitMs: 2000 })).toMatchObject(undecided('reference', 'out-of-time'));
  });

  test('when the check is stopped', async () => {
    expect(await check(ODD, ODD, { signal: AbortSignal.abort() })).toMatchObject(undecided('reference', 'stopped'));
  });

  test.each([
    ['attempt', 'failed', 'var 1..5 x;', ODD],
    ['attempt', 'failed', 'var 1..5: x; constraint assert(false, "no");', ODD],
    ['attempt', 'lacks-variables', 'int: x = 1;', ODD],
    ['reference', 'lacks-values', ODD, 'int: n; var 1..n: x;'],
    ['reference', 'floats', 'var 0.0..1.0: x;', 'var 0.0..1.0: x;'],
    ['reference', 'no-solution', 'var 1..2: x; constraint false;', 'var 1..2: x; constraint x > 2;'],
    ['reference', 'nothing-to-compare', '', 'solve satisfy;'],
  ])('when the %s gives "%s"', async (model, kind, attempt, reference) => {
    const verdict = await check(attempt, reference);
    expect(verdict).toMatchObject(undecided(model, kind));
    expect(wordVerdict(verdict).tone).not.toBe('success');
  });
});

describe('a new exercise', () => {
  const data = { name: 'data.dzn', text: 'n = 5;' };
  const base = createProject({ files: [{ name: 'odd.mzn', text: `int: n;\n${ODD}` }, data] });
  const form = { ...formFrom(base), title: ' Odd ', prompt: 'Keep the odd ones.', starter: 'int: n; var 1..n: x;' };

  test('takes the other files along', async () => {
    expect(await findFormFault(base, form, tools)).toBeUndefined();
    expect(projectFrom(base, { ...form, hints: 'One\n\n Two ', compare: 'x, y z' })).toMatchObject({
      name: 'Odd',
      files: [{ name: 'odd.mzn', text: form.starter }, data],
      exercise: { reference: base.files[0].text, hints: ['One', 'Two'], compare: ['x', 'y', 'z'] },
    });
  });

  test.each([
    [{ title: ' ' }, 'title', /title/],
    [{ prompt: '' }, 'prompt', /should do/],
    [{ reference: 'int: n;\nvar 1..5 x;' }, 'reference', /Line 2/],
    [{ compare: 'y' }, 'compare', /`y`/],
    [{ starter: 'int: n; var {1, 3, 5}: x;' }, 'starter', /right as it stands/],
  ])('is refused with %o', async (change, field, message) => {
    expect(await findFormFault(base, { ...form, ...change }, tools)).toEqual({
      field,
      message: expect.stringMatching(message),
    });
  });
});
