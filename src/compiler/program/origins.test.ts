import { expect, test } from 'vitest';
import { OriginIndex } from './origins.ts';

test('finds the innermost range, and looks at few of the others', () => {
  const COUNT = 100_000;
  let looks = 0;
  const origin = (start, end) => ({
    start,
    get end() {
      looks++;
      return end;
    },
    span: { file: 'd.json', start, end },
  });
  const cells = Array.from({ length: COUNT }, (_, at) => origin(3 * at + 1, 3 * at + 3));
  const index = new OriginIndex([...cells, origin(0, 3 * COUNT + 1), origin(0, 3 * COUNT + 9)]);
  const find = (start, end) => index.find({ file: '', start, end });
  expect(find(3001, 3002)).toMatchObject({ start: 3001, end: 3003 });
  expect(find(3003, 3004)).toMatchObject({ start: 0, end: 3 * COUNT + 1 });
  expect(find(5, 3 * COUNT + 2)).toMatchObject({ start: 0, end: 3 * COUNT + 9 });
  expect(looks).toBeLessThan(100);
});
