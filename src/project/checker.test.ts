import { expect, test } from 'vitest';
import { inputOf, solve } from '../../test/solve.ts';
import { completeChecker } from './checker.ts';

const MODEL = 'enum Item; array[Item] of int: price; var Item: pick; constraint price[pick] > 5;';
const CHECKER = 'enum Item; array[Item] of int: price; Item: pick;\noutput ["\\(pick) costs \\(price[pick])"]';
const DATA = { 'a.dzn': 'Item = {tea, cake}; price = [2, 9]' };

function check(text, files, model = MODEL) {
  const checker = completeChecker({ name: 'model.mzc.mzn', text }, inputOf(model, { files }));
  return solve(model, { files, checker });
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

test('an error in a file that the checker includes is placed there', async () => {
  const shop = 'enum Item;\nint: tax = nope;';
  const { diagnostics } = await check('include "shop.mzn";', { ...DATA, 'shop.mzn': shop });
  expect(diagnostics).toMatchObject([
    { span: { file: 'shop.mzn', start: shop.indexOf('nope'), end: shop.length - 1 } },
  ]);
});

test.for([
  [
    'a value that only the checker declares, and names that only JSON can give',
    ['int: best; Item: pick; enum Item; output ["\\(pick) \\(best)"];', MODEL],
    { 'a.json': `{"Item": ["tea", "s'more"], "price": [2, 9], "best": 7}` },
    "s'more 7",
  ],
  [
    'records and sets of an enum',
    [
      'enum E; set of E: s; record(E: e, opt int: n): r; output ["\\(s) \\(r)"];',
      'enum E; set of E: s; record(E: e, opt int: n): r; var 1..1: x;',
    ],
    { 'a.dzn': 'E = {a, b, c}; s = {a, c}; r = (e: b, n: <>);' },
    '{a, c} (e: b, n: <>)',
  ],
  [
    "data that leans on the model, and the model's own enum",
    ['enum E; E: e; int: m; output ["\\(e) \\(m)"];', 'enum E = {only}; var E: e; int: n = 2; int: m;'],
    { 'a.dzn': 'm = n + 1;' },
    'only 3',
  ],
])('a checker gets %s', async ([, [text, model], files, report]) => {
  const { solutions, diagnostics } = await check(text, files, model);
  expect([diagnostics, solutions.map(({ checkerText }) => checkerText)]).toEqual([[], [report]]);
});
