import { expect, test } from '../support/index.ts';
import { BOTH_EXTENSIONS, QUICK } from './models.ts';

const backgroundOf = (locator) => locator.evaluate((element) => getComputedStyle(element).backgroundColor);
const widthOf = async (locator) => (await locator.boundingBox()).width;
const overflowsSideways = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('header button, [aria-label=Solving] > *, [aria-label=Panes] > *')]
      .filter((element) => element.getBoundingClientRect().right > innerWidth)
      .map((element) => element.outerHTML),
  );

for (const colorScheme of ['light', 'dark']) {
  test(`the ${colorScheme} theme has no serious accessibility finding`, async ({ page, playground }) => {
    await page.emulateMedia({ colorScheme });
    await playground.goto();
    await playground.run();
    await page.getByRole('button', { name: 'Generated MiniZinc', exact: true }).click();
    await expect(page.getByTestId('generated-editor').locator('.view-line').first()).toBeVisible();
    await playground.expectAccessible();

    await playground.setText('enum list = { nil, cons(int, list) };\nvar list: l;\nconstraint l = nill;');
    await expect(playground.problems).toContainText('error');
    await page.setViewportSize({ width: 390, height: 780 });
    await page.getByRole('button', { name: 'Model', exact: true }).click();
    await playground.ready();
    await playground.expectAccessible();
  });
}

test('the theme, the size and the panes are as they were left', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.open(QUICK);
  const monaco = playground.editor.locator('.monaco-editor-background');
  const line = playground.editor.locator('.view-line').first();
  expect(await backgroundOf(monaco)).toBe('rgb(255, 255, 255)');
  await expect(line).toHaveCSS('font-size', '14px');
  const before = await widthOf(playground.editor);

  const handle = await page.getByRole('separator', { name: 'Resize Model and Results' }).boundingBox();
  await page.mouse.move(handle.x + handle.width / 2, 400);
  await page.mouse.down();
  await page.mouse.move(handle.x - 200, 400, { steps: 4 });
  await page.mouse.up();
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  await page.getByRole('button', { name: 'Presentation size' }).click();

  for (const reloaded of [false, true]) {
    if (reloaded) await page.reload();
    await expect(monaco).toHaveCSS('background-color', 'rgb(22, 29, 37)');
    await expect(line).toHaveCSS('font-size', '19px');
    await expect(page.getByRole('button', { name: 'Presentation size' })).toHaveAttribute('aria-pressed', 'true');
    expect(await widthOf(playground.editor)).toBeLessThan(before - 180);
  }
  await page.setViewportSize({ width: 1024, height: 768 });
  expect(await overflowsSideways(page)).toEqual([]);
});

test('the first example is drawn whole, at presentation size too', async ({ page, playground }) => {
  await playground.goto();
  await playground.run();
  const tree = playground.results.getByRole('tree');
  await expect(tree).toBeInViewport({ ratio: 0.99 });
  await page.getByRole('button', { name: 'Presentation size' }).click();
  await expect(playground.editor.locator('.view-line').first()).toHaveCSS('font-size', '19px');
  await expect(tree).toBeInViewport({ ratio: 0.99 });
});

test('the keyboard alone leaves the editor, resizes the panes, runs and reaches the tree', async ({
  page,
  playground,
}) => {
  await playground.open(BOTH_EXTENSIONS);
  const tabTo = async (target) => {
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element.contains(document.activeElement))) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`Tab never reached ${target}`);
  };

  await tabTo(playground.editor);
  await page.keyboard.press('Escape');
  await tabTo(page.getByRole('separator', { name: /^Resize/ }));
  expect(await playground.text()).toBe(BOTH_EXTENSIONS);
  const before = await widthOf(playground.editor);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => widthOf(playground.editor)).toBeLessThan(before);

  await tabTo(playground.runButton);
  await page.keyboard.press('Enter');
  await playground.finished();
  await tabTo(playground.results.getByRole('tree'));

  await playground.focusEditor();
  await page.keyboard.press('Tab');
  await expect.poll(() => playground.text()).toBe(`  ${BOTH_EXTENSIONS}`);
});

test('at 390 px the panes take turns, and everything is within reach', async ({ page, playground }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await playground.open(BOTH_EXTENSIONS);
  expect(await overflowsSideways(page)).toEqual([]);
  await playground.run();
  await expect(playground.results.getByRole('treeitem', { name: 'tip unknown' })).toBeInViewport();
  const tabs = playground.results.getByRole('tab');
  await expect(tabs).toHaveCount(7);
  for (const tab of await tabs.all()) await expect(tab).toBeInViewport({ ratio: 0.99 });

  const panes = page.getByRole('navigation', { name: 'Panes' });
  await panes.getByRole('button', { name: 'MiniZinc' }).click();
  await expect(page.getByTestId('generated-editor').locator('.view-line').first()).toBeVisible();
  await panes.getByRole('button', { name: 'Model' }).click();
  await playground.setText('var 1..3: x;\nconstraint x = ;');
  await playground.run();
  await playground.results.getByRole('button', { name: /model\.mzn/ }).click();
  await expect(playground.editor.getByRole('textbox')).toBeFocused();

  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: 'Examples' }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
});
