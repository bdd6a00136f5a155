import { expect, test } from '../support/index.ts';
import { expectAccessibleInBothThemes, nodesOf, openTab, rowsOf, saved, variable } from '../support/results.ts';

const TERM = 'fork(add, fork(mul, tip(2), tip(top)), tip(5))';
const TREE = `extended size = (0..9) ++ [top];
enum op = { add, mul };
enum tree = { tip(size), fork(op, tree, tree) };
var tree(4): t;
constraint t = ${TERM};
solve satisfy;
`;
const NODES = ['fork add', 'fork mul', 'tip 2', 'tip top', 'tip 5'];
const MENU = { name: 'Save, copy or collapse' };

const widthOf = async (locator) => (await locator.boundingBox()).width;
const activeNode = (tree) =>
  tree.evaluate((svg) => document.getElementById(svg.getAttribute('aria-activedescendant')).getAttribute('aria-label'));

test('a term is a tree to collapse, pan, zoom and fit, by mouse and by keyboard', async ({ playground, page }) => {
  await playground.open(TREE);
  await playground.run();
  const card = variable(playground, 't');
  const tree = card.getByRole('tree');
  const root = tree.getByRole('treeitem', { name: 'fork add' });
  await expect.poll(() => nodesOf(tree)).toEqual(NODES);
  await expect(tree.locator('[data-constant="top"]')).toBeVisible();
  await expect(card).toContainText('5 nodes, level 3');
  await expectAccessibleInBothThemes(playground);

  await test.step('mouse', async () => {
    const inner = tree.getByRole('treeitem', { name: 'fork mul' });
    await inner.click();
    await expect(inner).toHaveAttribute('aria-expanded', 'false');
    await expect(inner).toContainText('+2');
    await inner.click();
    await expect.poll(() => nodesOf(tree)).toEqual(NODES);

    const fitted = await root.boundingBox();
    const frame = await tree.boundingBox();
    await page.mouse.move(frame.x + 10, frame.y + 10);
    await page.mouse.down();
    await page.mouse.move(frame.x + 50, frame.y + 40, { steps: 3 });
    await page.mouse.up();
    expect((await root.boundingBox()).x).toBeCloseTo(fitted.x + 40, 0);
    await card.getByRole('button', { name: 'Zoom in' }).click();
    expect(await widthOf(root)).toBeCloseTo(fitted.width * 1.5, 0);
    await card.getByRole('button', { name: 'Fit' }).click();
    expect((await root.boundingBox()).x).toBeCloseTo(fitted.x, 0);

    await root.hover();
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, 50);
    await page.keyboard.up('Control');
    await expect.poll(() => widthOf(root)).toBeLessThan(fitted.width - 1);
    await card.getByRole('button', { name: 'Fit' }).click();
  });

  await test.step('keyboard', async () => {
    await tree.focus();
    await page.keyboard.press('Home');
    for (const [key, node] of [
      ['ArrowDown', 'fork mul'],
      ['ArrowDown', 'tip 2'],
      ['ArrowRight', 'tip top'],
      ['ArrowUp', 'fork mul'],
    ]) {
      await page.keyboard.press(key);
      await expect.poll(() => activeNode(tree)).toBe(node);
    }
    await page.keyboard.press('Enter');
    await expect.poll(() => nodesOf(tree)).toEqual(['fork add', 'fork mul', 'tip 5']);
    const before = await widthOf(root);
    await page.keyboard.press('-');
    expect(await widthOf(root)).toBeLessThan(before);
  });

  await test.step('enlarged', async () => {
    await card.getByRole('button', { name: 'Enlarge' }).click();
    await expect.poll(() => nodesOf(page.getByRole('dialog'))).toEqual(NODES);
    await page.getByRole('button', { name: 'Close' }).click();
    await expect(card.getByRole('button', { name: 'Enlarge' })).toBeFocused();
  });
});

test('a term is copied, and saved as SVG and PNG with its names as text', async ({ playground, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const hostile = "'<script>alert(1)</script>'";
  await playground.open(TREE.replaceAll('tip', hostile));
  await playground.run();
  const menu = variable(playground, 't').getByRole('button', MENU);

  await menu.click();
  await page.getByRole('menuitem', { name: 'Copy as a term' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(TERM.replaceAll('tip', hostile));
  await expect(page.getByRole('menu')).toBeHidden();

  const svg = await saved(menu, 'Save as SVG');
  expect(svg.name).toBe('t.svg');
  expect(svg.content.toString()).not.toContain('var(--');
  const parsed = await page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      tags: [...new Set([...file.querySelectorAll('*')].map((element) => element.tagName))].toSorted(),
      texts: [...file.querySelectorAll('text')].map((element) => element.textContent),
    };
  }, svg.content.toString());
  expect(parsed.tags).toEqual(['g', 'path', 'rect', 'svg', 'text', 'title']);
  expect(parsed.texts).toEqual(
    expect.arrayContaining(['fork', 'mul', 'top', expect.stringContaining('<script>alert(1)')]),
  );

  const png = await saved(menu, 'Save as PNG');
  expect(png.name).toBe('t.png');
  expect(png.content.subarray(1, 4).toString()).toBe('PNG');
  const [, width] = /viewBox="0 0 (\d+)/.exec(svg.content.toString());
  expect(png.content.readUInt32BE(16)).toBe(3 * width);
});

test('a list is a chain, and a huge tree is cut at the stated limit', async ({ playground }) => {
  await playground.open(`enum list = { nil, cons(0..9, list) };
var list(3): short;
constraint short = cons(4, cons(7, nil));
enum tree = { tip, fork(tree, tree) };
function tree: full(int: level) = if level = 0 then tip else let { tree: half = full(level - 1) } in fork(half, half) endif;
var tree: huge = full(11);
solve satisfy;
`);
  await playground.run();
  const short = variable(playground, 'short');
  await expect.poll(() => nodesOf(short)).toEqual(['cons 4', 'cons 7', 'nil']);
  const [first, second] = await Promise.all([0, 1].map((at) => short.getByRole('treeitem').nth(at).boundingBox()));
  expect(second.y).toBe(first.y);
  expect(second.x).toBeGreaterThan(first.x + first.width);

  const huge = variable(playground, 'huge');
  await expect(huge).toContainText('4,095 nodes, level 11; 1,999 drawn (the limit is 2,000)');
  await expect(huge.locator('[role=treeitem]')).toHaveCount(1999);
});

test('a tree of a thousand nodes can be read by zooming and collapsing', async ({ playground, page }) => {
  await playground.open(`enum tree = { tip, fork(tree, tree) };
predicate full(var tree: t, int: level) =
  case t of tip => level = 0, fork(l, r) => full(l, level - 1) /\\ full(r, level - 1) endcase;
var tree(9): t;
constraint full(t, 9);
solve satisfy;
`);
  await playground.run();
  const card = variable(playground, 't');
  const nodes = card.locator('[role=treeitem]');
  await expect(nodes).toHaveCount(1023);
  expect(await widthOf(nodes.first())).toBeLessThan(10);
  await card.getByRole('tree').click({ position: { x: (await widthOf(card.getByRole('tree'))) / 2, y: 2 } });
  expect(await widthOf(nodes.first())).toBeGreaterThan(40);
  await expect(nodes.first()).toBeInViewport();

  await card.getByRole('button', MENU).click();
  await page.getByRole('menuitem', { name: 'Collapse the lowest level' }).click();
  await expect(nodes).toHaveCount(511);
});

test('the encoding shows the cells in use, and their growth', async ({ playground }) => {
  const { results } = playground;
  await playground.open(`enum tree = { nil, node(1..9, tree, tree) };
var tree(2): t;
constraint t = node(4, nil, node(7, nil, nil));
solve satisfy;
`);
  await openTab(playground, 'Encoding');
  await expect(results).toContainText('The cells of var tree(3)');
  await playground.run();
  await expect(results).toContainText('This solution uses 5 of the 6 cells.');
  expect(await nodesOf(results)).toEqual([
    'node: is_node true, 4',
    'nil: is_node false, unused',
    'unused tree',
    'unused tree',
    'node: is_node true, 7',
    'nil',
    'nil',
  ]);
  expect((await rowsOf(results.getByRole('table'))).slice(1, 4)).toEqual(['1|2|', '2|6|', '3|14|']);
  await expectAccessibleInBothThemes(playground);
});
