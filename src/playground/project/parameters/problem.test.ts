import { expect, test } from 'vitest';
import { compile } from '../../../compiler/index.ts';
import { toDefinition } from '../../../project/parameters.ts';
import { answerProblem } from './problem.ts';

function problemWith(type: string, value: string) {
  const files = [{ name: 'm.mzn', text: `extended cost = -9..9 ++ [never]; ${type}: x;` }];
  const answer = { name: 'x', value };
  const { diagnostics } = compile({ files, model: 'm.mzn', definitions: [toDefinition(answer)] });
  return answerProblem(diagnostics[0], answer, '[3, …]');
}

test.each([
  ['cost', 'nevr', 'never'],
  ['cost', 'x = nevr;', 'never'],
  ['array[1..2] of cost', '[\u22121,\u00a0\u22122]', '[-1, -2]'],
  ['string', '\u201ctea\u201d', '"tea"'],
])('%s answered with %s is mended to %s', (type, value, mended) => {
  expect(problemWith(type, value).mended).toBe(mended);
});

test('a slip of grammar is shown a sample, and not told of semicolons', () => {
  expect(problemWith('array[1..2] of int', '1, 2')).toEqual({
    message: 'This cannot be read as one value. Write it like `[3, …]`.',
  });
});
