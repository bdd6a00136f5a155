import { expect, test } from 'vitest';
import { spelter } from './support.ts';

const FOUR_FIELDS = 'int: gap; var 0..1: a; var 2..3: b; constraint b = a + gap; any: y = (a, b, a, b);\n';

test('a compiled model names the version and the repairs that it needs', async () => {
  const { stdout, stderr } = await spelter('compile m.mzn d.dzn', { 'm.mzn': FOUR_FIELDS, 'd.dzn': 'gap = 2;' });
  expect(stdout).toMatch(/^% This model needs MiniZinc 2\.7 or later.*\n% .*\n% - .*--no-optimize\.\n\nint: gap;/);
  expect(stderr).toBe('');
});

test('a plain file comes back unchanged, and its repairs and faults go to standard error', async () => {
  const model = `${FOUR_FIELDS}constraint a = 1 \\/ [1, 2][b] in 1..2;`;
  const { code, stdout, stderr } = await spelter('compile m.mzn', { 'm.mzn': model });
  expect([code, stdout]).toEqual([0, model]);
  expect(stderr).toMatch(/^m\.mzn:2:21: warning.*\n[^]*^note: This model needs MiniZinc 2\.7[^]*--no-optimize/m);
});

test('a size that outgrows the open translation is compiled unfolded, if the data are there', async () => {
  const files = { 'm.mzn': 'enum tree = { nil, node(tree, tree) }; int: n; var tree(size: n): t;' };
  const large = await spelter('compile m.mzn -D n=20', files);
  expect(large.stdout).not.toContain('record');
  expect(large.stderr).toMatch(/^note: this is the unfolded translation, because the size of `t` is too large/);
  const small = await spelter('compile m.mzn -D n=4', files);
  expect([small.stdout, small.stderr]).toEqual([expect.stringContaining('record'), '']);
  const unknown = await spelter('compile m.mzn', files);
  expect([unknown.code, unknown.stderr]).toEqual([0, expect.stringContaining('Give all the data')]);
});
