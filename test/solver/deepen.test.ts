import { describe, expect, test } from 'vitest';
import { compile } from '../../src/compiler/index.ts';
import { largerBounds } from '../../src/playground/results/larger-bounds.ts';
import { summarise } from '../../src/playground/results/status.ts';
import { readFragment, shareFragment } from '../../src/project/link/fragment.ts';
import { createProject } from '../../src/project/project.ts';
import { NEW_PROJECT_SETTINGS } from '../../src/project/settings.ts';
import { deepen } from '../../src/solver/deepen.ts';
import { boundsText, deepeningComments, readDeepening } from '../../src/solver/deepening.ts';
import { compileToSolve } from '../../src/solver/translate.ts';
import { engine, inputOf, tidy } from '../solve.ts';

const TREE = 'enum tree = { leaf(1..1), node(tree, tree) };';

async function deepened(source, range, { files, ...options } = {}, hooks = {}) {
  const solutions = [];
  const outcome = await deepen(inputOf(source, { files }), readDeepening(range), options, {
    engine,
    translate: (input, signal) => compileToSolve({ compile, engine, signal }, input, options),
    onEvent: (event) => event.type === 'solutions' && solutions.push(...event.solutions.map(tidy)),
    ...hooks,
  });
  return { ...outcome, solutions, comments: deepeningComments(outcome.deepened, outcome.result) };
}

/** An engine that gives these results in turn. */
function answering(...results) {
  const asked = [];
  const solve = async (_, options) => {
    asked.push(options);
    return { ending: 'finished', count: 0, diagnostics: [], ...results[asked.length - 1] };
  };
  return { engine: { solve }, asked };
}

describe('an override', () => {
  test.each([
    ['int: n :: add_to_output = (1 + % one\n 8);', {}],
    ['any: n = 9;', {}],
    ['int: n; n = 9', {}],
    ['include "n.mzn";', { files: { 'n.mzn': 'int: n = 9;' } }],
    ['int: n;', { files: { 'd.dzn': 'n = 9;' } }],
    ['int: n;', { files: { 'd.json': '{"n": 9}' } }],
    ['int: n;', { definitions: ['n = 9'] }],
  ])('replaces the value in %j with %j', (declaration, options) => {
    const source = `${TREE} var tree(n): t; ${declaration}`;
    const { diagnostics, bounds, output } = compile({ ...inputOf(source, options), override: { name: 'n', value: 2 } });
    expect([diagnostics, bounds[0].value]).toEqual([[], 2]);
    expect(output.text).not.toMatch(/= 9|8\)|any: n/);
  });
});

describe('deepening', () => {
  test('passes over a level that no term fits, and lists the solutions of the first value that has any', async () => {
    const source = `${TREE} int: n = 7; var tree(n): t; constraint t != leaf(1);`;
    const { result, solutions, comments } = await deepened(source, 'n=0..9', { allSolutions: true });
    expect([result.status, solutions]).toEqual(['all-solutions', ['t = node(leaf(1), leaf(1));']]);
    expect(comments).toBe(
      '% No solution for n = 0..1.\n% Solved with n = 2.\n% The status below holds for n = 2 only.\n',
    );
  });

  test('reports a level that is too small whatever the value', async () => {
    const { result, deepened: state } = await deepened(`${TREE} int: n; int: m = 0; var tree(m): t;`, 'n=1..3');
    expect([result.ending, state.value, state.empty]).toEqual(['failed', 1, []]);
  });

  test.each(['m', 'x', 'f'])('refuses `%s`, which is no integer parameter', async (name) => {
    await expect(deepened('int: n = 1; float: f; var 1..2: x;', `${name}=1..2`)).rejects.toThrow(
      'not an integer parameter',
    );
  });

  test('never takes a value that is not settled for an empty one', async () => {
    const [empty, open] = [{ status: 'unsatisfiable' }, { status: 'unknown', ending: 'time-limit' }];
    const hooks = answering(empty, open, { ...empty, assumedLimit: 1000 }, empty);
    const { result, comments } = await deepened('int: n;', 'n=1..4', { solverTimeLimitMs: 1 }, hooks);
    expect(result.status).toBe('unknown');
    expect(comments).toBe('% No solution for n = 1, 3..4, with integers within ±1,000.\n% Not settled for n = 2.\n');
  });

  test('gives each value what is left of the time limit, and ends with it', async () => {
    const hooks = answering({ status: 'unsatisfiable' }, { status: 'unknown', ending: 'time-limit' });
    const { result, deepened: state } = await deepened('int: n;', 'n=1..9', { timeLimitMs: 600_000 }, hooks);
    expect([result.status, result.ending, state.value]).toEqual(['unknown', 'time-limit', 2]);
    expect(hooks.asked[1].timeLimitMs).toBeLessThan(hooks.asked[0].timeLimitMs);
  });

  test('claims only the values that it has tried when it is stopped', async () => {
    const halt = new AbortController();
    const hooks = { signal: halt.signal, onValue: ({ value }) => value === -1 && halt.abort() };
    const { result, deepened: state } = await deepened(`${TREE} int: n; var tree(n): t;`, 'n=-3..0', {}, hooks);
    expect([result.status, result.ending, state.empty]).toEqual(['unknown', 'stopped', [[-3, -2]]]);
  });

  test('is kept in a link, as is the solver of a new project, and an absent solver stays Gecode', () => {
    const reopened = (settings) => readFragment(shareFragment(createProject({ settings }))).project.settings;
    const range = { name: 'n', from: 1, to: 20 };
    expect(reopened({ ...NEW_PROJECT_SETTINGS, deepen: range })).toMatchObject({ solver: 'auto', deepen: range });
    expect(reopened({ deepen: { ...range, to: 0 } })).toMatchObject({ solver: 'gecode', deepen: undefined });
  });
});

describe('"No solution"', () => {
  const runOf = (declarations, deepened) => {
    const { bounds } = compile(inputOf(`${TREE} int: n = 3; ${declarations}`));
    const result = { status: 'unsatisfiable', solver: 'gecode', timeMs: 1 };
    return { phase: 'done', bounds, deepened, result, diagnostics: [], count: 0 };
  };

  test.each([
    ['var tree(n): t;', '`t` up to level n = 3', ['Try n = 4..6']],
    ['array[1..2] of var tree(2): a; var tree(2): t;', '`a`, `t` up to level 2', ['Raise the level to 3']],
    ['var tree(n + 1): t;', '`t` up to level n + 1 = 4', ['Raise the level to n + 2']],
    [
      'var tree(n): t; constraint let { var tree(2): u } in t = u;',
      '`t` up to level n = 3 and `u` up to level 2',
      ['Try n = 4..6', 'Raise the level to 3'],
    ],
  ])('with %s names the bounds, and offers larger ones', (declarations, named, titles) => {
    const run = runOf(declarations);
    expect(boundsText(run.bounds)).toBe(named);
    expect(largerBounds(run).map(({ title }) => title)).toEqual(titles);
  });

  test('after deepening names the values, and offers the next ones', () => {
    const run = runOf('', { name: 'n', from: 1, to: 10, value: 10, empty: [[1, 10]], unsettled: [] });
    expect(summarise(run).headline).toBe('No solution exists with n = 1..10');
    expect(largerBounds(run)).toMatchObject([{ deepen: { name: 'n', from: 11, to: 20 } }]);
  });
});
