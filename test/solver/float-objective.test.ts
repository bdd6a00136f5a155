import { expect, test } from 'vitest';
import type { Diagnostic } from '../../src/compiler/index.ts';
import type { SolveEvent, SolveOptions } from '../../src/solver/index.ts';
import { best, compiled, engine, solve } from '../solve.ts';

const BLEND = 'var 0.0..8.0: tin; var 0.0..8.0: zinc; constraint tin + zinc <= 9.0;';

/** Those that come before the search. */
async function warnings(source: string, options: SolveOptions): Promise<string[]> {
  const stop = new AbortController();
  const found: Diagnostic[] = [];
  const onEvent = (event: SolveEvent): void => {
    if (event.type === 'diagnostic' && !stop.signal.aborted) found.push(event.diagnostic);
    if (event.type === 'stage' && event.stage === 'searching') stop.abort();
  };
  await engine.solve(compiled(source), options, { signal: stop.signal, onEvent });
  expect(stop.signal.aborted).toBe(true);
  return found
    .filter(({ code }) => code.endsWith('float-objective'))
    .map(({ code, span }) => `${code}: ${source.slice(span.start, span.end)}`);
}

test.each([
  [`${BLEND} solve maximize 2.0 * tin + zinc;`, 'gecode', 'float-objective: 2.0 * tin + zinc'],
  [`${BLEND} solve minimize -tin;`, 'race', 'float-objective: -tin'],
  ['var float: y; constraint y < 1.0e3; solve maximize y;', 'gecode', 'float-objective: y'],
  ['extended e = [no] ++ (0.0..1.0); var e: x; solve maximize x;', 'gecode', 'float-objective: x'],
  [`${BLEND} solve maximize tin * zinc;`, 'gecode', 'nonlinear-float-objective: tin * zinc'],
])('before the search, %s on %s is warned of', async (source, solver, warning) => {
  expect(await warnings(source, { solver })).toEqual([warning]);
});

test.each([
  [`${BLEND} solve maximize tin;`, 'highs'],
  [`${BLEND} solve satisfy;`, 'gecode'],
  [`${BLEND} var 1..3: e; solve maximize e;`, 'gecode'],
  [`${BLEND} constraint tin = 2.0; solve maximize tin;`, 'gecode'],
])('%s on %s is not', async (source, solver) => {
  expect(await warnings(source, { solver })).toEqual([]);
});

test('the solver on offer finds the optimum', async () => {
  expect(await best(`${BLEND} solve maximize 2.0 * tin + zinc;`, { solver: 'highs' })).toBe('tin = 8.0; zinc = 1.0;');
});

test("Gecode's complaint about its own search is not passed on", async () => {
  const { events, count } = await solve(`${BLEND} solve maximize tin;`, { solutionCount: 2 });
  expect([count, events.filter(({ type }) => type === 'log')]).toEqual([2, []]);
});
