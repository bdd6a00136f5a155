import { expect, test } from '../support/index.ts';

const projectLink = (files) => `#project=${encodeURIComponent(JSON.stringify({ files, tab: 0 }))}`;

test('a syntax error is underlined as it is typed, and listed at its line and column', async ({ page, playground }) => {
  await playground.open('var 1..3: x;');
  await expect(playground.problems).toHaveText('No problems');
  await playground.setText('var 1..3: x;\n/* é😀 */ constraint x > ;');
  await expect(playground.editor.locator('.squiggly-error')).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+Home');
  await playground.problems.getByRole('button', { name: /model\.mzn:2:25/ }).click();
  // Monaco counts the emoji as two columns.
  expect(await playground.selection()).toEqual({ line: 2, column: 26, text: ';' });

  await page.keyboard.type('2;');
  await expect(playground.problems).toHaveText('No problems');
  await expect(playground.editor.locator('.squiggly-error')).toHaveCount(0);
});

test('MiniZinc’s own type errors appear without a run', async ({ playground }) => {
  await playground.open('var 1..3: x;\nconstraint x = "three";');
  await playground.problems.getByRole('button', { name: /model\.mzn:2:16/ }).click();
  expect((await playground.selection()).text).toBe('"three"');
  await expect(playground.editor.locator('.squiggly-error')).toHaveCount(1);
});

test('an error that MiniZinc raises in generated code stands in the source', async ({ playground }) => {
  await playground.open(`enum tree = { tip(1..3), fork(tree, tree) };
var tree(3): t;
predicate small(var tree: u, int: room) =
  case u of
    tip(_) => true,
    fork(a, _) => assert(room > 0, "no room left", small(a, room - 1))
  endcase;
constraint small(t, 1);`);
  await playground.run();
  await playground.results
    .getByRole('button', { name: /model\.mzn/ })
    .first()
    .click();
  expect(await playground.selection()).toEqual({ line: 6, column: 26, text: 'room > 0' });
  await expect(playground.problems).toContainText('no room left');
});

test('an error in another file opens its tab, whatever its line endings', async ({ page, playground }) => {
  await playground.goto(
    projectLink([
      { name: 'main.mzn', contents: 'include "types.mzn";\nvar level: x;' },
      { name: 'types.mzn', contents: '% one\r\n% two\n% three\r\n% four\nextended level = (1..3) ++ [high, high];' },
    ]),
  );
  await playground.problems.getByRole('button', { name: /types\.mzn:5:35/ }).click();
  await expect(page.getByRole('tab', { name: 'types.mzn' })).toHaveAttribute('aria-selected', 'true');
  expect(await playground.selection()).toEqual({ line: 5, column: 35, text: 'high' });
});

test('a minus sign pasted from slides is mended in one click, which can be undone', async ({ page, playground }) => {
  const pasted = 'var 1..3: x;\nconstraint x − 1 = 2;';
  await playground.open(pasted);
  await playground.problems
    .getByRole('button', { name: /^Replace/ })
    .first()
    .click();
  await expect.poll(() => playground.text()).toBe('var 1..3: x;\nconstraint x - 1 = 2;');
  await expect(playground.problems).toHaveText('No problems');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => playground.text()).toBe(pasted);
});

test('markup in names, comments and messages stays text', async ({ page, playground }) => {
  const markup = '<img src=x onerror=alert(1)> [link](https://example.invalid) **bold**';
  await playground.open(`/** ${markup} */
var 1..3: '<b>x</b>';
constraint '<b>x</b>' > 1;
constraint assert(false, "${markup}");`);
  await playground.run();
  await expect(playground.problems).toContainText(markup);
  await expect(playground.results).toContainText(markup);

  const hover = page.locator('.monaco-hover:visible');
  const elements = 'img, b, strong, a[data-href], a[href^=http]';
  await page.mouse.move(...(await playground.pointAt("'<b>x</b>' >", 4)));
  await expect(hover).toContainText('<b>x</b>');
  await expect(hover).toContainText(markup);
  await expect(hover.locator(elements)).toHaveCount(0);
  await page.mouse.move(...(await playground.pointAt('false')));
  await expect(hover).toContainText(/assertion/i);
  await expect(hover).toContainText(markup);
  await expect(hover.locator(elements)).toHaveCount(0);
  await expect(page.locator('main img, main a[href^=http]')).toHaveCount(0);
});

test('the content security policy refuses inline script', async ({ page }) => {
  await page.goto('./');
  const refused = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        globalThis.ran = () => resolve('the script ran');
        document.body.append(Object.assign(document.createElement('script'), { textContent: 'ran()' }));
      }),
  );
  expect(refused).toBe('script-src-elem');
});
