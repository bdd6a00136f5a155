import { expect, test } from 'vitest';
import { withAnswers, withoutAnswers } from './answers.ts';

const list = (answers) => Object.entries(answers).map(([name, value]) => ({ name, value }));
const change = (keepsOld) => [
  { before: { name: 'n', value: 'n = 4' }, after: { name: 'k', value: 'k = 4' }, keepsOld },
];

test('an answer moves to its new name, in place of a stale one, and back', () => {
  const renamed = withAnswers(list({ n: 'n = 4', m: '1', k: 'stale' }), change(false));
  expect(renamed).toEqual(list({ k: 'k = 4', m: '1' }));
  expect(withoutAnswers(renamed, change(false))).toEqual(list({ n: 'n = 4', m: '1' }));
});

test('a value typed since the rename survives its undoing', () => {
  expect(withoutAnswers(list({ k: '9' }), change(false))).toEqual(list({ n: '9' }));
});

test('an answer that another model needs is copied', () => {
  const renamed = withAnswers(list({ n: 'n = 4' }), change(true));
  expect(renamed).toEqual(list({ k: 'k = 4', n: 'n = 4' }));
  expect(withoutAnswers(renamed, change(true))).toEqual(list({ n: 'n = 4' }));
});
