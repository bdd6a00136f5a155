import { expect, test } from 'vitest';
import { compiled, inputOf, solve } from '../../test/solve.ts';
import { completeChecker } from './checker.ts';

const MODEL = 'enum Item; array[Item] of int: price; var Item: pick; constraint price[pick] > 5;';
const CHECKER = 'enum Item; array[Item] of int: price; Item: pick;\noutput ["\\(pick) costs \\(price[pick])"]';
const DATA = { 'a.dzn': 'Item = {tea, cake}; price = [2, 9]' };

function check(text, files) {
  const checker = completeChecker(
    { name: 'model.mzc.mzn', text },
    inputOf(MODEL, { files }).files,
    compiled(MODEL, { files }).text,
  );
  return solve(MODEL, { files, checker });
}

test.each([DATA, { 'a.json': '{"Item": [{"e": "tea"}, {"e": "cake"}], "price": [2, 9]}' }])(
  'a checker gets the enums of %j',
  async (files) => {
    const { solutions } = await check(CHECKER, files);
    expect(solutions.map(({ checkerText }) => checkerText)).toEqual(['cake costs 9']);
  },
);

test('a checker includes files of the project, which may end without a semicolon', async () => {
  const { solutions } = await check('include "lib/words.mzn"; Item: pick; output [word(pick)]; include "shop.mzn"', {
    ...DATA,
    'lib/words.mzn': 'include "../shop.mzn";\nfunction string: word(Item: i) = "one \\(i)" % no semicolon',
    'shop.mzn': '\ufeffenum Item',
  });
  expect(solutions.map(({ checkerText }) => checkerText)).toEqual(['one cake']);
});

test('an error keeps its place in the checker', async () => {
  const text = 'include "shop.mzn"; output [nope];';
  const { diagnostics } = await check(text, { ...DATA, 'shop.mzn': 'enum Item;' });
  expect(diagnostics).toMatchObject([{ span: { file: 'model.mzc.mzn', start: text.indexOf('nope') } }]);
});
