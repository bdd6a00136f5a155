import { expect, test } from '../support/index.ts';
import { expectAccessibleInBothThemes, openTab, saved, variable } from '../support/results.ts';

const THREE = `var 7..7: same;
array[1..2] of var -1..1: x;
constraint x[1] = 1;
solve :: int_search(x, input_order, indomain_min) satisfy;
`;

test('solutions are stepped through with changes marked, seen as a gallery, and downloaded', async ({
  playground,
  page,
}) => {
  const { results } = playground;
  await playground.open(THREE);
  await playground.setAllSolutions();
  await playground.run();
  await expect(results.getByTestId('run-status')).toContainText('All 3 solutions found');
  await expect(results).toContainText('Solution 1 of 3');
  await expect(results.locator('[data-changed]')).toHaveCount(0);

  await results.getByRole('button', { name: 'Next solution' }).click();
  await expect(results.locator('[data-changed]')).toHaveText(['0 (was -1)']);
  await expect(variable(playground, 'x')).toContainText('changed');
  await expect(variable(playground, 'same')).not.toContainText('changed');
  await expectAccessibleInBothThemes(playground);
  await results.getByRole('checkbox', { name: 'Mark changes' }).uncheck();
  await expect(results.locator('[data-changed]')).toHaveCount(0);

  await results.getByRole('button', { name: 'Gallery' }).click();
  await expect(results.getByRole('list', { name: 'Solutions' }).getByRole('listitem')).toHaveCount(3);
  await expectAccessibleInBothThemes(playground);
  await results.getByRole('button', { name: 'Solution 3' }).press('Enter');
  await expect(results.getByTestId('model-output')).toContainText('x = [1, 1];');
  await page.keyboard.press('ArrowLeft');
  await expect(results).toContainText('Solution 2 of 3');

  const menu = results.getByRole('button', { name: 'Download solutions' });
  const json = await saved(menu, /^JSON/);
  expect(JSON.parse(json.content.toString())).toEqual({
    same: 7,
    x: [1, 0],
    _solutions: [-1, 0, 1].map((second) => ({ same: 7, x: [1, second] })),
  });
  expect((await saved(menu, /^MiniZinc data/)).content.toString()).toContain('% Solution 2\nsame = 7;\nx = [1, 0];\n');
  expect((await saved(menu, /^CSV/)).content.toString()).toContain(
    '_solution,same,x[1],x[2]\r\n1,7,1,-1\r\n2,7,1,0\r\n',
  );
});

test('a name that looks like a formula is saved in CSV as text', async ({ playground }) => {
  await playground.open("enum Word = { '=1+1' };\nvar Word: w;\nvar -2..-2: n;\nsolve satisfy;\n");
  await playground.run();
  const csv = await saved(playground.results.getByRole('button', { name: 'Download solutions' }), /^CSV/);
  expect(csv.content.toString()).toMatch(/^_solution,w,n\r\n1,'=1\+1'?,-2\r\n$/);
});

test('solutions stream in, and the panel works on with 10,000 kept', async ({ playground }) => {
  const { results } = playground;
  await playground.open('array[1..9] of var 0..9: x;\nsolve :: int_search(x, input_order, indomain_min) satisfy;\n');
  await playground.setAllSolutions();
  await playground.start();
  await expect(results).toContainText(/10,000 are kept/);
  await results.getByRole('button', { name: 'Last solution' }).click();
  await expect(results.getByTestId('model-output')).toContainText('x = [0, 0, 0, 0, 0, 9, 9, 9, 9];');
  await expect(results.getByTestId('run-status')).toContainText('solutions so far');
  await playground.stopButton.click();
  await expect(results.getByTestId('run-status')).toContainText('Stopped, with');

  await results.getByRole('button', { name: 'Gallery' }).click();
  await results.getByRole('button', { name: 'First solutions' }).click();
  await expect(results.getByRole('list', { name: 'Solutions' }).getByRole('listitem')).toHaveCount(24);
  const csv = await saved(results.getByRole('button', { name: 'Download solutions' }), /^CSV/);
  expect(csv.content.toString().split('\r\n')[10_000]).toBe('10000,0,0,0,0,0,9,9,9,9');
  await openTab(playground, 'Output');
  await expect(results).toContainText(/Page 1 of 4\d/);
});

test('an extended objective is charted, constants included', async ({ playground }) => {
  const { results } = playground;
  await playground.open(`extended cost = [free] ++ (1..3) ++ [never];
var cost: c;
solve :: int_search([c], input_order, indomain_max) minimize c;
`);
  await playground.run();
  await expect(results.getByTestId('run-status')).toContainText('Optimal solution found');
  const objective = results.getByRole('group', { name: 'Objective' });
  await expect(objective.locator('[data-constant]')).toHaveText('free');

  const chart = results.getByRole('img', { name: 'The objective went from never to free over 5 solutions.' });
  await results.getByRole('button', { name: 'By time' }).click();
  await expect(chart).toContainText(/\d m?s/);
  await results.getByRole('button', { name: 'By solution' }).click();
  await expect(chart.locator('[data-constant]')).toHaveText(['free', 'never']);
  const heights = await chart.locator('circle').evaluateAll((points) => points.map((point) => point.cy.baseVal.value));
  expect(new Set(heights).size).toBe(5);
  expect(heights).toEqual(heights.toSorted((a, b) => a - b));
  await chart.locator('circle').nth(1).click();
  await expect(objective).toHaveText('Objective 3');
  await expectAccessibleInBothThemes(playground);
});
