import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { longSource } from '../../bench/long-source.ts';
import { ownProblems } from '../../bench/problems.ts';
import { checkSameAnswers } from '../../bench/same-answers.ts';
import { replaceSection } from '../../bench/tables.ts';
import { engine, firstSolution } from '../solve.ts';

const problems = ownProblems(fileURLToPath(new URL('../..', import.meta.url)));

test.each(problems)('$name has the same solutions as its plain model', async (problem) => {
  expect(await checkSameAnswers(engine, problem)).toBeGreaterThan(1);
});

test('models that differ are told apart', async () => {
  const problem = { ...problems[0], spelter: 'var 1..2: x;', plain: 'var 1..3: x;', small: '' };
  await expect(checkSameAnswers(engine, problem)).rejects.toThrow('2 and 3 solutions');
});

test('the long source is a model with a solution', async () => {
  expect(await firstSolution(longSource(40))).toMatch(/cap2 = \d;/);
});

test('a table replaces its own section, and no other', () => {
  const page = '<!-- bench:a -->1<!-- /bench --> and <!-- bench:b -->2<!-- /bench -->';
  expect(replaceSection(page, 'a', '$1')).toBe(
    '<!-- bench:a -->\n\n$1\n\n<!-- /bench --> and <!-- bench:b -->2<!-- /bench -->',
  );
  expect(() => replaceSection(page, 'c', '')).toThrow('no section');
});
