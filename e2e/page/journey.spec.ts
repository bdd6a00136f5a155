import { expect, test } from '../support/index.ts';
import { BOTH_EXTENSIONS, ENDLESS_SEARCH, QUICK } from './models.ts';

test('a model typed with both extensions is solved and drawn as a tree', async ({ page, playground }) => {
  await playground.goto();
  await playground.focusEditor();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('Delete');
  await page.keyboard.type(BOTH_EXTENSIONS);
  expect((await playground.text()).replace(/^ +/gm, '')).toBe(BOTH_EXTENSIONS);
  await playground.run();

  const tree = playground.results.getByRole('group', { name: 't', exact: true }).getByRole('tree');
  await expect(tree.getByRole('treeitem')).toHaveCount(3);
  await expect(tree.getByRole('treeitem', { name: /^fork/ })).toHaveAttribute('aria-level', '1');
  await expect(tree.getByRole('treeitem', { name: 'tip 2' })).toHaveAttribute('aria-level', '2');
  await expect(tree.getByRole('treeitem', { name: 'tip unknown' })).toHaveAttribute('aria-level', '2');
  await expect(tree.locator('[data-constant="unknown"]')).toBeVisible();
  await expect(playground.results.getByTestId('model-output')).toContainText('t = fork(tip(2), tip(unknown));');
});

test('a first visit opens an example with both extensions, which Ctrl+Enter solves', async ({ page, playground }) => {
  await playground.goto();
  const text = await playground.text();
  expect(text).toMatch(/^extended /m);
  expect(text).toMatch(/\bcase\b/);
  await playground.focusEditor();
  await page.keyboard.press('ControlOrMeta+Enter');
  await playground.finished();
  await expect(playground.results.getByRole('tree').first()).toBeVisible();
  expect(await playground.text()).toBe(text);
});

test('each solver can be chosen, and so can a race', async ({ playground }) => {
  await playground.open('var 0..9: x;\nconstraint 2 * x <= 15;\nsolve maximize x;');
  const status = playground.results.getByTestId('run-status');
  await playground.run();
  await expect(status).toContainText('Gecode');
  for (const [solver, said] of [['Chuffed'], ['HiGHS'], ['COIN-BC'], ['Race', /(Gecode|Chuffed) .*first/]]) {
    await playground.chooseSolver(solver);
    await playground.run();
    await expect(status).toContainText(said ?? solver);
    await expect(status).toContainText('Optimal');
    await expect(playground.results.getByTestId('model-output')).toContainText('x = 7;');
  }
});

test('all solutions are listed on request, where the solver can', async ({ page, playground }) => {
  await playground.open('var 1..4: x;');
  await playground.setAllSolutions();
  await playground.run();
  await expect(playground.results).toContainText('All 4 solutions');
  await playground.chooseSolver('HiGHS');
  await expect(page.getByRole('checkbox', { name: 'All solutions' })).toBeDisabled();
});

test('the time limit ends a search', async ({ playground }) => {
  await playground.open(ENDLESS_SEARCH);
  await playground.setTimeLimit(1);
  await playground.run();
  await expect(playground.results).toContainText('Time limit reached');
});

test('the shell paints before Monaco, and the editor works before the solver arrives', async ({ page, playground }) => {
  const releaseMonaco = await playground.holdBack(/monaco-.*\.js$/);
  const releaseSolver = await playground.holdBack(/\.wasm$/);
  await page.goto(`./#code=${encodeURIComponent(QUICK)}`);
  await expect(playground.runButton).toBeEnabled();
  await expect(playground.editor).toContainText('constraint x * x = 49;');
  await expect(page.locator('.monaco-editor')).toHaveCount(0);

  releaseMonaco();
  await playground.ready();
  await playground.setText('var 1..9: x\nconstraint;');
  await expect(playground.problems).toContainText('error');
  await playground.setText(QUICK);
  await playground.start();
  await playground.reaches('loading');
  await expect(page.getByRole('progressbar', { name: 'Downloading the solver' })).toBeAttached();
  await expect(playground.results).toContainText('Loading the solver');

  releaseSolver();
  await playground.finished();
  await expect(playground.results).toContainText('x = 7;');
});
