import { expect, test } from 'vitest';
import { readDuration } from './duration.ts';

test.each([
  ['5', 5],
  [' 2,5 ', 2.5],
  ['1e2', 100],
  ['5s', 5],
  ['5 Seconds', 5],
  ['9ms', 0.009],
  ['1,5 min', 90],
  ['1m30s', 90],
  ['2 h 5 min', 7500],
])('%j is %d seconds', (typed, seconds) => {
  expect(readDuration(typed)).toBe(seconds);
});

test.each(['s', 'five', '5 x', '1,000', '1,000 s', '1m30', '-5s', '5s!', '1.2.3s'])('%j is no duration', (typed) => {
  expect(readDuration(typed)).toBeNaN();
});
