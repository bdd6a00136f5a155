import { expect, test } from '../support/index.ts';
import { expectAccessibleInBothThemes, nodesOf, rowsOf, variable } from '../support/results.ts';

const PLAIN = `enum Day = { Mon, Tue };
var 3..3: n;
var 0.5..0.5: half;
var opt 1..2: none;
var set of 1..9: odd;
array[Day] of var 1..9: hours;
array[Day, 0..2] of var 1..9: grid;
array[1..2, 1..1, Day] of var bool: cube;
array[1..2] of var record(Day: day, tuple(1..9, bool): pair): rows;
array[1..300, 1..300] of var int: huge = array2d(1..300, 1..300, 1..90000);
constraint absent(none) /\\ odd = {1, 3, 7} /\\ hours = [Mon: 8, Tue: 6];
constraint array1d(grid) = [1, 2, 3, 4, 5, 6] /\\ array1d(cube) = [true, false, false, true];
constraint rows = [(day: Tue, pair: (4, true)), (day: Mon, pair: (5, false))];
solve satisfy;
output ["<b>only \\(n)</b>"];
`;

const EXTENDED = `extended limit = [negInf] ++ (0..9) ++ [NULL, posInf];
enum tree = { tip, fork(limit, tree, tree) };
var limit: high;
var limit: middle;
array[1..2] of var record(limit: pay, limit: age): staff;
var set of {1, 2, posInf}: some;
array[1..2] of var tree(1): pair;
constraint high = posInf /\\ middle = 4 /\\ some = {2, posInf};
constraint staff[1].age = 3 /\\ staff[1].pay = NULL /\\ staff[2].age = NULL /\\ staff[2].pay = negInf;
constraint pair[1] = tip /\\ pair[2] = fork(NULL, tip, tip);
solve satisfy;
`;

test('plain values are drawn, whatever the model prints', async ({ playground }) => {
  await playground.open(PLAIN);
  await playground.run();
  const card = (name) => variable(playground, name);
  await expect(playground.results.getByTestId('model-output')).toHaveText('<b>only 3</b>');
  await expect(card('n')).toHaveText('n3');
  await expect(card('half')).toHaveText('half0.5');
  await expect(card('none')).toHaveText('none<>');
  await expect(card('odd').getByRole('listitem')).toHaveText(['1', '3', '7']);
  await expect(card('hours').locator('dt, dd')).toHaveText(['Mon', '8', 'Tue', '6']);
  expect(await rowsOf(card('grid'))).toEqual(['|0|1|2', 'Mon|1|2|3', 'Tue|4|5|6']);
  expect(await rowsOf(card('cube').getByRole('table', { name: 'cube[2, .., ..]' }))).toEqual([
    '|Mon|Tue',
    '1|false|true',
  ]);
  expect(await rowsOf(card('rows'))).toEqual(['|day|pair', '1|Tue|.14.2true', '2|Mon|.15.2false']);

  await expect(card('huge').locator('tbody td')).toHaveCount(1600);
  await card('huge').getByRole('button', { name: 'Last rows' }).click();
  await card('huge').getByRole('button', { name: 'Last columns' }).click();
  await expect(card('huge').locator('tbody td').last()).toHaveText('90000');
  await expectAccessibleInBothThemes(playground);
});

test('extended constants are chips, with their place in the order, at any width', async ({ playground, page }) => {
  await playground.open(EXTENDED);
  await playground.run();
  const card = (name) => variable(playground, name);
  const strip = card('high').getByRole('list', { name: 'Order of limit' });
  await expect(strip.getByRole('listitem')).toHaveText(['negInf', '0..9', 'NULL', 'posInf']);
  await expect(strip.locator('[aria-current]')).toHaveText('posInf');
  await expect(card('middle').locator('[aria-current]')).toHaveText('0..9');
  const pointer = await card('middle')
    .locator('[aria-current]')
    .evaluate((stretch) => parseFloat(getComputedStyle(stretch, '::after').left) / (stretch.clientWidth - 10));
  expect(pointer).toBeCloseTo(4 / 9, 1);
  await expect(card('middle').locator('[data-constant]')).toHaveCount(0);
  expect(await rowsOf(card('staff'))).toEqual(['|pay|age', '1|NULL|3', '2|negInf|NULL']);
  await expect(card('some').getByRole('listitem')).toHaveText(['2', 'posInf']);

  const chips = await playground.results
    .locator('span[data-constant]')
    .evaluateAll((all) => all.map((chip) => [chip.textContent, getComputedStyle(chip).backgroundColor]));
  expect(new Set(chips.map(String)).size).toBe(3);
  expect(new Set(chips.map(([, colour]) => colour)).size).toBe(3);
  await expectAccessibleInBothThemes(playground);

  await card('pair').getByRole('button', { name: 'fork(NULL, tip, tip)' }).click();
  await expect.poll(() => nodesOf(page.getByRole('dialog'))).toEqual(['fork NULL', 'tip', 'tip']);
  await page.getByRole('button', { name: 'Close' }).click();

  await page.setViewportSize({ width: 390, height: 800 });
  await playground.run();
  await expect(card('staff')).toBeVisible();
  expect(await playground.results.getByRole('tabpanel').evaluate((tab) => tab.scrollWidth - tab.clientWidth)).toBe(0);
});
