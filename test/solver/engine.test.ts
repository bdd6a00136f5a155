import { describe, expect, test } from 'vitest';
import { MAX_SOLUTIONS_KEPT } from '../../src/solver/index.ts';
import { allSolutions, best, compiled, engine, firstSolution, solve, tidy } from '../solve.ts';

const KNAPSACK = `
array[1..4] of var 0..3: take;
constraint sum(i in 1..4)([3, 4, 5, 7][i] * take[i]) <= 16;
var int: worth = sum(i in 1..4)([4, 5, 7, 9][i] * take[i]);
solve :: int_search(take, input_order, indomain_min) maximize worth;
output ["\\(worth)"];`;

const HIDDEN_Y = 'var 1..2: x; var 1..3: y; output ["\\(x)"];';

describe('solutions', () => {
  test.each(['gecode', 'chuffed', 'highs', 'coin-bc', 'race', 'auto'])(
    '%s reports each better solution once',
    async (solver) => {
      const { solutions, status, ending, count } = await solve(KNAPSACK, { solver });
      const worths = solutions.map(({ text }) => Number(text));
      expect([ending, status, worths.at(-1), count]).toEqual(['finished', 'optimal', 22, worths.length]);
      expect(worths).toEqual([...new Set(worths)].toSorted((a, b) => a - b));
    },
  );

  test('without intermediate solutions, only the best is reported', async () => {
    const { solutions, count } = await solve(KNAPSACK, { intermediate: false });
    expect([count, solutions.map(tidy)]).toEqual([1, ['22']]);
  });

  test.each(['gecode', 'chuffed'])('%s stops at the number of solutions asked for', async (solver) => {
    const listed = await solve('var 1..9: x;', { solver, allSolutions: true, solutionCount: 3 });
    const improved = await solve(KNAPSACK, { solver, solutionCount: 2 });
    expect([listed.count, listed.status, listed.ending]).toEqual([3, 'satisfied', 'finished']);
    expect([improved.count, improved.status, improved.ending]).toEqual([2, 'satisfied', 'finished']);
  });

  test('Chuffed answers a second time, and jobs may overlap', async () => {
    const run = (n) => allSolutions(`var 1..${n}: x;`, { solver: 'chuffed' });
    expect(await run(1)).toEqual(['x = 1;']);
    expect(await Promise.all([run(2), run(1)])).toEqual([['x = 1;', 'x = 2;'], ['x = 1;']]);
  });

  test('the stages come in order, and the statistics when asked for', async () => {
    await engine.warmUp();
    const { events, statistics } = await solve(HIDDEN_Y, { statistics: true, allSolutions: true });
    expect(events.flatMap((event) => event.stage ?? [])).toEqual(['flattening', 'searching']);
    expect(statistics).toMatchObject({ flatIntVars: 2, nSolutions: 2, failures: 0 });
  });

  test('traces arrive on their streams', async () => {
    const { events } = await solve('var 1..2: x; constraint trace("é\\n") /\\ trace_stdout("out\\n");');
    const logs = events.filter(({ type }) => type === 'log').map(({ stream, text }) => [stream, text]);
    expect(logs.toSorted()).toEqual([
      ['stderr', 'é\n'],
      ['stdout', 'out\n'],
    ]);
  });

  test('a comment ends at a lone carriage return', async () => {
    expect(await allSolutions('var 1..3: x; % one\rconstraint x > 2;\r')).toEqual(['x = 3;']);
  });

  test('recursion goes far deeper than a default stack allows', async () => {
    const model = 'function int: f(int: n) = if n = 0 then 0 else 1 + f(n - 1) endif; int: n = f(20000); var n..n: x;';
    expect(await firstSolution(model)).toBe('x = 20000;');
  });
});

describe('values', () => {
  test('they come whatever the model prints, and change neither its text nor its count', async () => {
    const [on, off] = [
      await solve(HIDDEN_Y, { allSolutions: true }),
      await solve(HIDDEN_Y, { allSolutions: true, values: false }),
    ];
    expect(on.solutions.map(({ text }) => text)).toEqual(['1', '2']);
    expect(off.solutions.map(({ text, values }) => [text, values])).toEqual([
      ['1', undefined],
      ['2', undefined],
    ]);
    expect(on.solutions[1].values.variables).toEqual([
      { name: 'x', value: { kind: 'int', value: 2 } },
      { name: 'y', value: { kind: 'int', value: 1 } },
    ]);
    expect(await allSolutions(HIDDEN_Y)).toEqual(['1', '1', '1', '2', '2', '2']);
  });

  test("the model's own sections keep their text and order", async () => {
    const model = 'var 2..2: x; output :: "a" ["A"]; output :: json_section("j") (n: 1.0 * x); output ["\\(x)\\n"];';
    const [{ text, sections }] = (await solve(model)).solutions;
    expect(text).toBe('A{"n": 2.0}\n2\n');
    expect(sections.map(({ name }) => name)).toEqual(['a', 'j', 'default']);
  });

  test("the last values are the optimum's, even when every solution prints the same", async () => {
    const model = 'var 1..5: x; solve :: int_search([x], input_order, indomain_min) maximize x; output ["same"];';
    const { solutions } = await solve(model);
    expect(solutions.at(-1).values.objective).toEqual({ kind: 'int', value: 5 });
  });
});

describe('many solutions', () => {
  test('they come in batches, and beyond the cap only the last is kept', async () => {
    const options = { allSolutions: true, keep: undefined, values: false };
    const { solutions, count, status, events } = await solve('var 1..12000: x;', options);
    expect([status, count, solutions.length]).toEqual(['all-solutions', 12_000, MAX_SOLUTIONS_KEPT + 1]);
    expect(solutions.at(-1)).toMatchObject({ number: 12_000, text: 'x = 12000;\n' });
    expect(events.length).toBeLessThan(2000);
  });

  test('Stop ends an endless list, and delivers the newest solution', async () => {
    const stop = new AbortController();
    const numbers = [];
    const onEvent = (event) => {
      if (event.type !== 'solutions') return;
      numbers.push(...event.solutions.map(({ number }) => number));
      if (event.count > 100) stop.abort();
    };
    const model = compiled('array[1..20] of var 0..9: x;');
    const result = await engine.solve(model, { allSolutions: true, keep: 2 }, { signal: stop.signal, onEvent });
    expect([result.ending, result.status]).toEqual(['stopped', 'satisfied']);
    expect(numbers).toEqual([1, 2, result.count]);
  });
});

describe('a race', () => {
  test('it lists each solution once, and names the winner', async () => {
    const { solutions, status, solver, race } = await solve('var 1..300: x;', { solver: 'race', allSolutions: true });
    expect([status, solutions.length, new Set(solutions.map(tidy)).size]).toEqual(['all-solutions', 300, 300]);
    expect(race.summary.toLowerCase()).toBe(`${solver} finished first.`);
  });

  test('it keeps the repeats that are asked for, and no more', async () => {
    expect(await allSolutions(HIDDEN_Y, { solver: 'race' })).toEqual(['1', '1', '1', '2', '2', '2']);
  });

  test('Gecode answers when Chuffed cannot take the model', async () => {
    const { solver, solutions } = await solve('var 1.5..1.5: x; var 0.0..4.0: y; constraint y > x;', {
      solver: 'race',
    });
    expect([solver, solutions.length]).toEqual(['gecode', 1]);
  });

  test('Chuffed wins where Gecode would search for ever', async () => {
    const model = `
      array[1..60] of var bool: free;
      array[1..4] of var 1..3: hole;
      constraint forall(i, j in 1..4 where i < j)(hole[i] != hole[j]);
      solve :: seq_search([bool_search(free, input_order, indomain_min), int_search(hole, input_order, indomain_min)])
        satisfy;`;
    const { status, solver, race } = await solve(model, { solver: 'race' });
    expect([status, solver, race.summary]).toEqual(['unsatisfiable', 'chuffed', 'Chuffed finished first.']);
  });

  test('an error that both solvers meet is given once', async () => {
    const model = 'var 1..2: x; constraint assert(false, "no");';
    const { ending, diagnostics } = await solve(model, { solver: 'race' });
    expect([ending, diagnostics.map(({ message }) => message)]).toEqual(['failed', ['Assertion failed: no']]);
  });

  test('it compares objectives that are not integers', async () => {
    expect(await best('enum E = {a, b, c}; var E: e; solve maximize e;', { solver: 'race' })).toBe('e = c;');
  });
});

describe('solution checkers', () => {
  const checker = { name: 'odd.mzc.mzn', text: 'int: x; output [if x mod 2 = 1 then "odd" else "even" endif];' };

  test('a checker reports on each solution of a plain model', async () => {
    const { solutions } = await solve('var 1..2: x;', { allSolutions: true, checker });
    expect(solutions.map(({ text, checkerText }) => [text, checkerText])).toEqual([
      ['x = 1;\n', 'odd'],
      ['x = 2;\n', 'even'],
    ]);
  });

  test('an error in a checker is placed there', async () => {
    const { diagnostics } = await solve('var 1..2: x;', { checker: { ...checker, text: 'int: x; output [nope];' } });
    expect(diagnostics).toMatchObject([{ severity: 'error', span: { file: 'odd.mzc.mzn', start: 16, end: 20 } }]);
  });

  test('with an extension, the model is solved and the checker earns a warning', async () => {
    const { diagnostics, count } = await solve('extended e = (1..2) ++ [NULL]; var e: x;', { checker });
    expect([count, diagnostics.map(({ code }) => code)]).toEqual([1, ['checker-not-run']]);
  });
});

test('check does not mind a parameter without a value', async () => {
  expect(await engine.check(compiled('int: n; var 1..n: x;'))).toEqual({ ending: 'finished', diagnostics: [] });
});

test("flatten gives the chosen solver's FlatZinc", async () => {
  const model = compiled('include "all_different.mzn"; array[1..3] of var 1..3: x; constraint all_different(x);');
  const [gecode, highs] = [await engine.flatten(model), await engine.flatten(model, { solver: 'highs' })];
  expect(gecode.statistics.flatIntVars).toBe(3);
  expect(gecode.flatZinc).toMatch(/^constraint \w*all_different_int\(/m);
  expect(gecode.flatZinc).not.toContain('spelter');
  expect(highs.flatZinc).toMatch(/^constraint int_lin_/m);
});
