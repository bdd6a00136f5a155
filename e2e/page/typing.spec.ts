import { expect, test } from '../support/index.ts';

const TREE = 'enum tree = { leaf(0..9), node(tree, tree) };\nvar tree(3): whole;\n';

const compilerOf = (page) => page.workers().find((worker) => /\/worker-/.test(worker.url()));
const listOf = (page) => page.locator('.suggest-widget.visible');

async function openAtEnd(playground, text) {
  await playground.withoutSolver();
  await playground.open(text);
  await expect(playground.problems).toHaveAttribute('aria-busy', 'false');
  await playground.focusEditor();
  await playground.page.keyboard.press('ControlOrMeta+End');
}

/** The compiler answers in order, so once the text has been checked, any list that was coming has come. */
async function typeAndWait(playground, text) {
  await playground.page.keyboard.type(text);
  await expect(playground.problems).toHaveAttribute('aria-busy', 'false');
}

test('a quote or a dot opens the list only for a file or a field', async ({ page, playground }) => {
  await openAtEnd(playground, 'record(int: size): box = (size: 1);\n');
  await typeAndWait(playground, 'string: s = "a"');
  await page.keyboard.press('Enter');
  expect(await playground.text()).toMatch(/string: s = "a"\n$/);

  await page.keyboard.type('; int: n = box.');
  await expect(listOf(page)).toContainText('size');
  await page.keyboard.press('Enter');
  await page.keyboard.type('; include "');
  await expect(listOf(page)).toContainText('globals.mzn');
});

test('Tab goes from one place of a snippet to the next', async ({ page, playground }) => {
  await openAtEnd(playground, `${TREE}constraint case whole of `);
  await page.keyboard.type('nod');
  await expect(listOf(page).locator('.focused')).toContainText('node');
  await page.keyboard.press('Tab');
  for (const name of ['l', 'n']) {
    await typeAndWait(playground, name);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.type(' =>');
  expect(await playground.text()).toMatch(/of node\(l, n\) =>$/);
});

test('the list comes although more was typed while it was being made', async ({ page, playground }) => {
  await openAtEnd(playground, `${TREE}constraint `);
  const compiler = compilerOf(page);
  await compiler.evaluate(() => {
    const { postMessage } = globalThis;
    globalThis.postMessage = (message, ...rest) => {
      if (!message.value?.items || globalThis.release) return postMessage(message, ...rest);
      globalThis.release = () => postMessage(message, ...rest);
    };
  });
  await page.keyboard.type('w');
  await expect.poll(() => compiler.evaluate(() => 'release' in globalThis)).toBe(true);
  await page.keyboard.type('ho');
  await compiler.evaluate(() => globalThis.release());
  await expect(listOf(page).locator('.focused')).toContainText('whole');
  await page.keyboard.press('Tab');
  expect(await playground.text()).toMatch(/constraint whole$/);
});

test('indentation steps back out after a branch, a case and an item', async ({ page, playground }) => {
  const wanted = `test flat(tree: t) =
  case t of
    leaf(_) =>
      1 < 2,
    _ => 2 < 1
  endcase;
solve satisfy;`;
  await openAtEnd(playground, TREE);
  await page.keyboard.type(wanted.replace(/^ +/gm, ''));
  expect(await playground.text()).toBe(TREE + wanted);
});

test("a problem's hover sets its code apart, and shows no backticks", async ({ page, playground }) => {
  await openAtEnd(playground, `${TREE}constraint whole = laef(1);`);
  await expect(playground.editor.locator('.squiggly-error')).toBeVisible();
  await page.mouse.move(...(await playground.pointAt('laef', 1)), { steps: 2 });
  const message = page.locator('.monaco-hover:visible .marker-message');
  await expect(message.locator('code').first()).toHaveText('laef');
  await expect(message).not.toContainText(/[`‘’]/);

  await page.keyboard.press('F8');
  await expect(page.locator('.marker-widget')).toContainText('‘laef’');
});
