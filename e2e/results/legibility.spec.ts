/** What is drawn can be read. */
import { expect, test } from '../support/index.ts';
import { saved, variable } from '../support/results.ts';

/** Whether the element is what a pointer would meet, at its middle and just inside each edge. */
const isUncovered = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const points = [
      [x, top + 1],
      [x, bottom - 1],
      [left + 2, y],
      [right - 2, y],
      [x, y],
    ];
    return points.every((point) => element.contains(document.elementFromPoint(...point)));
  });

test('a smaller tree is fitted after a zoom into a larger one', async ({ page, playground }) => {
  await playground.open(`enum tree = { tip, fork(tree, tree) };
function tree: full(int: n) = if n = 0 then tip else fork(full(n - 1), full(n - 1)) endif;
var 1..2: pick;
var tree(4): t;
constraint t = if pick = 1 then full(4) else full(1) endif;
solve :: int_search([pick], input_order, indomain_min) satisfy;`);
  await playground.setAllSolutions();
  await playground.run();
  const nodes = variable(playground, 't').getByRole('treeitem');
  await expect(nodes).toHaveCount(31);
  await variable(playground, 't').getByRole('tree').focus();
  for (const key of ['+', '+', '+', '+', 'End']) await page.keyboard.press(key);
  await playground.results.getByRole('button', { name: 'Next solution' }).click();
  await expect(nodes).toHaveCount(3);
  for (const node of await nodes.all()) await expect(node).toBeInViewport({ ratio: 0.95 });

  await test.step('and the word on a changed value lies on top', async () => {
    expect(await isUncovered(variable(playground, 'pick').getByText('changed'))).toBe(true);
  });
});

test('long elements of a list are drawn and saved whole', async ({ playground }) => {
  const elements = [1, 2].map((room) => `meeting(wednesday_afternoon, department_of_logic, ${room})`);
  await playground.open(`enum Day = { wednesday_afternoon };
enum Place = { department_of_logic };
enum entry = { free, meeting(Day, Place, 1..2) };
enum diary = { end, then_also(entry, diary) };
var diary(3): d;
constraint d = then_also(${elements[0]}, then_also(${elements[1]}, end));`);
  await playground.run();
  const card = variable(playground, 'd');
  await expect(card.locator('text:has(tspan)')).toHaveText(elements);
  const { content } = await saved(card.getByRole('button', { name: 'Save, copy or collapse' }), 'Save as SVG');
  const drawn = content.toString().replace(/<title>.*?<\/title>|<[^>]*>/g, '');
  for (const element of elements) expect(drawn).toContain(element);
});

test('the labels of the objective chart keep apart', async ({ playground }) => {
  await playground.open(`extended grade = [a, b, c, d, e] ++ (1..9) ++ [v, w, x, y, z];
var grade: g;
solve :: int_search([g], input_order, indomain_min) maximize g;`);
  await playground.run();
  const chart = playground.results.getByRole('img', { name: /^The objective went from a to z/ });
  await expect(chart.locator('[data-constant]')).toHaveCount(10);
  const boxes = await chart
    .locator('g:has(> line[x2])')
    .evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().toJSON()));
  boxes.sort((a, b) => a.top - b.top);
  expect(boxes.filter((box, at) => at > 0 && box.top < boxes[at - 1].bottom)).toEqual([]);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('a line tapped in the MiniZinc pane is lit in the model, and in view', async ({ page, playground }) => {
    await playground.withoutSolver();
    await playground.open(
      `extended e = (1..3) ++ [no];\n${'\n'.repeat(80)}int: far = 4321;${'\n'.repeat(80)}var e: x;`,
    );
    const pane = (name) => page.getByRole('navigation', { name: 'Panes' }).getByRole('button', { name });
    await pane('MiniZinc').tap();
    const generated = page.getByTestId('generated-editor');
    await expect(generated.locator('.view-line').first()).toBeVisible();
    await page.touchscreen.tap(...(await playground.pointAt('4321', 1, generated)));
    await expect(generated.locator('.counterpart').first()).toBeInViewport();
    await pane('Model').tap();
    await expect(playground.editor.locator('.counterpart').first()).toBeInViewport();
    await expect(playground.editor.getByText('4321')).toBeInViewport();
  });
});
