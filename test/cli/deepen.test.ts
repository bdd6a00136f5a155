import { once } from 'node:events';
import { expect, test } from 'vitest';
import { spelter, start } from './support.ts';

const TREE = 'enum tree = { leaf(1..1), node(tree, tree) }; int: n = 1; var tree(n): t; constraint t != leaf(1);';
const PIGEONS = 'array[1..n + 1] of var 1..n: x; constraint forall(i, j in 1..n + 1 where i < j)(x[i] != x[j]);';

test('--deepen overrides the data, and comments only after the JSON', async () => {
  const files = { 'm.mzn': 'int: n; var 0..n: x; constraint x * x > 10; solve maximize x;', 'd.dzn': 'n = 9;' };
  const { code, stdout, stderr } = await spelter('solve m.mzn d.dzn --deepen n=3..9 --output-mode json', files);
  const [json, rest] = stdout.split('----------\n');
  expect([code, JSON.parse(json), stderr]).toEqual([0, { x: 4 }, '% Trying n = 3\n% Trying n = 4\n']);
  expect(rest).toBe(
    '% No solution for n = 3.\n% Solved with n = 4.\n% The status below holds for n = 4 only.\n==========\n',
  );
});

test('no solution names its bound, and the flag that searches further', async () => {
  const { stdout, stderr } = await spelter('solve m.mzn', { 'm.mzn': TREE });
  expect(stdout).toBe('=====UNSATISFIABLE=====\n');
  expect(stderr).toContain(
    'note: that holds for `t` up to level n = 1\nnote: to search further, add --deepen n=2..4\n',
  );
});

test.each(['n=5..1', 'm=1..5'])('--deepen %s is wrong usage', async (range) => {
  expect(await spelter(`solve m.mzn --deepen ${range}`, { 'm.mzn': TREE })).toMatchObject({ code: 2, stdout: '' });
});

test('Ctrl+C keeps what deepening has proved', async () => {
  const child = start('solve m.mzn --deepen k=0..5', { 'm.mzn': `int: k; int: n = 1 + 20 * k; ${PIGEONS}` });
  let [stdout, stderr] = ['', ''];
  child.stdout.on('data', (text) => (stdout += text));
  child.stderr.on('data', (text) => (stderr += text).includes('k = 1') && !child.killed && child.kill('SIGINT'));
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(stdout).toBe('% No solution for k = 0.\n% Not settled for k = 1.\n=====UNKNOWN=====\n');
});

test.each([
  ['--solver-time-limit 20', `int: n = 20; ${PIGEONS}`, /during the search.*--solver auto/],
  ['--time-limit 200', 'constraint forall(i, j, k in 1..100000)(i + j + k > 0);', /still being flattened/],
])('UNKNOWN after %s says how far the run came', async (flags, model, note) => {
  const { stdout, stderr } = await spelter(`solve m.mzn ${flags}`, { 'm.mzn': model });
  expect([stdout, stderr]).toEqual(['=====UNKNOWN=====\n', expect.stringMatching(note)]);
});
