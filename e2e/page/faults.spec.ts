import { expect, test } from '../support/index.ts';
import { ENDLESS_FLATTENING, ENDLESS_SEARCH, MILLION_SOLUTIONS, QUICK } from './models.ts';

/** The text is as it was, and the next run works. */
async function expectRecovery(playground, text) {
  expect(await playground.text()).toBe(text);
  await playground.setText('var 1..9: y;\nconstraint y * y = 64;');
  await playground.run();
  await expect(playground.results.getByTestId('model-output')).toContainText('y = 8;');
  await expect(playground.problems).toHaveText('No problems');
}

const statusOf = (playground) => playground.results.getByTestId('run-status');

const workersOf = (page, script) => page.workers().filter((worker) => script.test(worker.url()));
const COMPILER = /\/worker-/;
const SOLVER = /\/browser-worker-/;

test('endless flattening ends at the time limit', async ({ playground }) => {
  await playground.open(ENDLESS_FLATTENING);
  await playground.setTimeLimit(1);
  await playground.run();
  await expect(statusOf(playground)).toContainText('Time limit reached');
  await playground.setTimeLimit(100);
  await expectRecovery(playground, ENDLESS_FLATTENING);
});

test('a stack overflow is explained', async ({ playground }) => {
  const model = `function int: depth(int: n) = if n = 0 then 0 else 1 + depth(n - 1) endif;
var 0..depth(1000000): x;`;
  await playground.open(model);
  await playground.run();
  await expect(statusOf(playground)).toContainText('recurses too deeply');
  await expectRecovery(playground, model);
});

test('running out of memory is explained', async ({ playground }) => {
  const model = 'array[1..500000000] of var 1..3: x;';
  await playground.open(model);
  await playground.run();
  await expect(statusOf(playground)).toContainText('ran out of memory');
  await expectRecovery(playground, model);
});

test('a crashed compiler is replaced', async ({ page, playground }) => {
  await playground.open('var 1..3: x;');
  await expect(playground.problems).toHaveText('No problems');
  // Each new worker dies as it starts, as one would on a model that it cannot survive.
  await page.route(COMPILER, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("!")' }),
  );
  await workersOf(page, COMPILER)[0].evaluate(() => {
    globalThis.postMessage = () => reportError(new Error('!'));
  });
  await playground.setText(QUICK);
  await expect(playground.problems).toContainText('The compiler stopped unexpectedly');
  await playground.run();
  await expect(statusOf(playground)).toContainText('The compiler stopped unexpectedly');

  await page.unroute(COMPILER);
  await playground.problems.getByRole('button', { name: 'Check again' }).click();
  await expect(playground.problems).toHaveText('No problems');
  await expectRecovery(playground, QUICK);
});

test('a hung compiler can be stopped, and is replaced', async ({ page, playground }) => {
  await page.clock.install();
  await playground.open('var 1..3: x;');
  await expect(playground.problems).toHaveText('No problems');
  await workersOf(page, COMPILER)[0].evaluate(() => {
    globalThis.postMessage = () => {
      for (;;);
    };
  });
  await playground.setText(QUICK);
  await playground.start();
  await playground.reaches('compiling');
  await playground.stopButton.click();
  await expect(statusOf(playground)).toContainText('Stopped');

  const [hung] = workersOf(page, COMPILER);
  const closed = hung.waitForEvent('close');
  await page.clock.fastForward('00:30');
  await closed;
  await expectRecovery(playground, QUICK);
});

test('a crashed solver is reported', async ({ page, playground }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message?.type === 'run') globalThis.busySolver = this;
      postMessage.call(this, message, ...rest);
    };
  });
  await playground.open(ENDLESS_SEARCH);
  await playground.start();
  await playground.reaches('searching');
  // A worker that is deep in WebAssembly takes no orders, so its death is played from outside.
  await page.evaluate(() => {
    globalThis.busySolver.terminate();
    globalThis.busySolver.dispatchEvent(new ErrorEvent('error', { message: 'RuntimeError: unreachable' }));
  });
  await expect(statusOf(playground)).toContainText('Gecode crashed');
  await expectRecovery(playground, ENDLESS_SEARCH);
});

test('a failed download of the solver can be retried', async ({ page, playground }) => {
  await page.route(/\.wasm$/, (route) => route.abort());
  await playground.open(QUICK);
  await playground.run();
  await expect(statusOf(playground)).toContainText('The solver could not be loaded');
  await page.unroute(/\.wasm$/);
  await playground.results.getByRole('button', { name: 'Try again' }).click();
  await expect(playground.results.getByTestId('model-output')).toContainText('x = 7;');
  expect(await playground.text()).toBe(QUICK);
});

test('without Monaco, a plain editor takes its place', async ({ page, playground }) => {
  await page.route(/monaco-.*\.js$/, (route) => route.abort());
  await page.goto('./');
  await expect(playground.editor).toContainText('The full editor could not be loaded');
  await playground.editor.getByRole('textbox').fill(QUICK);
  await playground.run();
  await expect(playground.results.getByTestId('model-output')).toContainText('x = 7;');
});

test('a flood of solutions leaves the page usable', async ({ page, playground }) => {
  await playground.open(MILLION_SOLUTIONS);
  await playground.setAllSolutions();
  await playground.start();
  // Past the number that is kept, further solutions only add to a count.
  await expect(statusOf(playground)).toContainText(/(1[1-9]|[2-9]\d|\d{3}),\d{3} solutions/, { timeout: 150_000 });
  await playground.focusEditor();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(' % typed');
  await playground.stopButton.click();
  await expect(statusOf(playground)).toContainText(/Stopped, with [\d,]+ solutions/);
  await expect(playground.results).toContainText('10,001 are kept: the first ones, and the last');
  await expectRecovery(playground, `${MILLION_SOLUTIONS} % typed`);
});

test('a flood of traces is shown, and the keyboard stops the run', async ({ page, playground }) => {
  const model = 'constraint forall(i, j in 1..100000)(trace("\\(i) and \\(j)\\n", true));';
  await playground.open(model);
  await playground.start();
  await expect(playground.results).toContainText('1 and 100');
  await page.keyboard.press('ControlOrMeta+Shift+Enter');
  await expect(statusOf(playground)).toContainText('Stopped');
  await expectRecovery(playground, model);
});

test('Stop works while loading, flattening and searching', async ({ playground }) => {
  const releaseSolver = await playground.holdBack(/\.wasm$/);
  await playground.goto();
  for (const [stage, model] of [
    ['loading', QUICK],
    ['flattening', ENDLESS_FLATTENING],
    ['searching', ENDLESS_SEARCH],
  ]) {
    await playground.setText(model);
    await playground.start();
    await playground.reaches(stage);
    await playground.stopButton.click();
    await expect(statusOf(playground)).toContainText('Stopped');
    await expect(playground.stopButton).toBeDisabled();
    await expect(playground.runButton).toBeFocused();
    releaseSolver();
  }
  await expectRecovery(playground, ENDLESS_SEARCH);
});

test('pressing Run again and again leaves one run, and no stray solver', async ({ page, playground }) => {
  await playground.open(ENDLESS_SEARCH);
  await playground.start();
  await playground.reaches('searching');
  await playground.runButton.click({ clickCount: 10, delay: 20 });
  await playground.setText('var 1..3: x;');
  await playground.setAllSolutions();
  await playground.runButton.click({ clickCount: 10 });
  await playground.finished();
  await expect(statusOf(playground)).toContainText('All 3 solutions');
  // One spare worker waits for the next run.
  await expect.poll(() => workersOf(page, SOLVER).length).toBeLessThanOrEqual(1);
  await expectRecovery(playground, 'var 1..3: x;');
});

test('edits during a run change neither the run nor each other', async ({ playground }) => {
  const releaseSolver = await playground.holdBack(/\.wasm$/);
  await playground.open(QUICK);
  await playground.start();
  await playground.reaches('loading');
  await playground.setText('var 1..9: half typed');
  await expect(playground.problems).toContainText('error');
  releaseSolver();
  await playground.finished();
  await expect(playground.results.getByTestId('model-output')).toContainText('x = 7;');
  await expect(playground.results).toContainText(/(edited|changed) since/i);
  await expectRecovery(playground, 'var 1..9: half typed');
});
