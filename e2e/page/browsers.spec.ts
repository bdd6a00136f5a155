import { OLDEST, OLDEST_IN_WORDS } from '../../tooling/oldest-browsers.ts';
import { expect, linkTo, test } from '../project/support.ts';
import { gainedAfter, siteWithout } from '../support/ageing.ts';
import { DRIVERS, type Driver } from '../support/drivers.ts';
import { BOTH_EXTENSIONS, ENDLESS_SEARCH } from './models.ts';

const PATIENTLY = { timeout: 120_000 };

/** What a user does and sees, in any browser. */
function visitor(driver: Driver) {
  const textOf = (selector: string) =>
    driver.evaluate((one) => document.querySelector(one)?.textContent ?? '', selector);
  const shows = (selector: string) =>
    expect.poll(() => driver.evaluate((one) => !!document.querySelector(one), selector), PATIENTLY).toBe(true);
  const source = () => driver.evaluate(() => globalThis.monaco?.editor.getEditors()[0]?.getValue());
  return {
    shows,
    reads: (selector: string, text: string) => expect.poll(() => textOf(selector), PATIENTLY).toContain(text),
    async hasSource(text: string) {
      await expect.poll(source, PATIENTLY).toBe(text);
      await shows('.view-line');
    },
    run: () => driver.click('[data-run-phase] button:first-of-type'),
    stop: () => driver.click('[data-run-phase] button:last-of-type'),
  };
}

/** Takes many looks in a row, since a busy thread rests now and then, and an idle one stirs. */
async function workersStay(state: 'busy' | 'idle', { busyWorkers }: Driver): Promise<void> {
  if (!busyWorkers) return;
  let streak = 0;
  const look = () => (streak = (busyWorkers() > 0 ? 'busy' : 'idle') === state ? streak + 1 : 0);
  await expect.poll(look, { ...PATIENTLY, intervals: [100], message: `The workers are ${state}` }).toBeGreaterThan(10);
}

async function journey(driver: Driver, address: string): Promise<void> {
  const { shows, reads, hasSource, run, stop } = visitor(driver);
  const RESULTS = '[aria-label=Results]';
  const [linked, typed] = [`${BOTH_EXTENSIONS}\n`, 'var 7..7: seven;'];

  await test.step('open a link', async () => {
    await driver.goto(address + linkTo({ 'model.mzn': linked }));
    await hasSource(linked);
    await reads('[aria-label=Problems]', 'No problems');
    expect(await driver.evaluate(() => document.querySelectorAll('body > [role=alert]').length)).toBe(0);
  });

  await test.step('solve and draw', async () => {
    await run();
    await reads(RESULTS, 't = fork(tip(2), tip(unknown));');
    await shows('[data-run-phase=done]');
    await shows('[role=treeitem]');
    const nodes = await driver.evaluate(() =>
      Array.from(document.querySelectorAll('[role=treeitem]'), (node) => ({
        name: node.getAttribute('aria-label'),
        ...node.getBoundingClientRect().toJSON(),
      })),
    );
    expect(nodes.map(({ name }) => name)).toEqual(['fork', 'tip 2', 'tip unknown']);
    const [root, left, right] = nodes;
    expect(Math.min(...nodes.flatMap(({ width, height }) => [width, height]))).toBeGreaterThan(15);
    expect(root.bottom).toBeLessThan(left.top);
    expect(left.right).toBeLessThan(right.left);
  });

  await test.step('type, and reload the saved project', async () => {
    await driver.click('.view-line:last-child');
    await driver.type(typed);
    await hasSource(linked + typed);
    await expect.poll(() => driver.evaluate(() => location.hash), PATIENTLY).toBe('');
    await reads('[data-testid=save-status]', 'Saved');
    await driver.reload();
    await hasSource(linked + typed);
  });

  await test.step('stop a run, and start another', async () => {
    await driver.goto(address + linkTo({ 'model.mzn': ENDLESS_SEARCH }));
    await hasSource(ENDLESS_SEARCH);
    await run();
    await shows('[data-run-phase=searching]');
    await workersStay('busy', driver);
    await stop();
    await shows('[data-run-phase=done]');
    await reads(RESULTS, 'Stopped');
    await workersStay('idle', driver);

    await driver.goto(address + linkTo({ 'model.mzn': typed }));
    await hasSource(typed);
    await run();
    await reads(RESULTS, 'seven = 7;');
  });
}

async function journeyIn(browser: keyof typeof OLDEST, address: string): Promise<void> {
  test.setTimeout(480_000);
  const driver = await DRIVERS[browser]();
  const notice = 'This browser is not installed. `node scripts/install-browsers.js` says what is missing.';
  if (!driver && process.env.CI) throw new Error(notice);
  test.skip(!driver, notice);
  try {
    await journey(driver, address);
  } catch (error) {
    await driver.screenshot().then(
      (body) => test.info().attach('page', { body, contentType: 'image/png' }),
      () => {},
    );
    throw error;
  } finally {
    await driver.close();
  }
}

test('the main journey works in Firefox', ({ baseURL }) => journeyIn('firefox', baseURL));
test('the main journey works in WebKit', ({ baseURL }) => journeyIn('safari', baseURL));

for (const [browser, version] of Object.entries(OLDEST)) {
  test(`the main journey needs no function that ${browser} ${version} lacks`, async ({ serve, baseURL }) => {
    const missing = gainedAfter(browser, version);
    expect(missing).toEqual(expect.arrayContaining(['AbortSignal.any', 'Set.union']));
    await journeyIn(browser, (await serve(siteWithout(missing, baseURL))) + new URL(baseURL).pathname);
  });
}

test('an older browser is told so, even if it cannot read the bundle', async ({ page }) => {
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.route(/assets\/.*\.js$/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'new syntax ??' }),
  );
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText(`too old for Spelter, which needs ${OLDEST_IN_WORDS}`);
});

test('a browser without WebAssembly is told so, and Run does not blame the connection', async ({
  page,
  playground,
}) => {
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await playground.open('var 1..3: x;');
  const notice = page.locator('body > [role=alert]');
  await expect(notice).toContainText('WebAssembly is turned off');
  await notice.getByRole('button', { name: 'Dismiss' }).click();
  await playground.run();
  await expect(playground.results).toContainText('WebAssembly');
  await expect(playground.results).not.toContainText('connection');
});

test('a frame whose sandbox is too strict says what to allow', async ({ page, serve, baseURL }) => {
  const host = await serve((_request, response) => {
    response.setHeader('Content-Type', 'text/html');
    response.end(`<iframe sandbox="allow-scripts" src="${baseURL}?embed"></iframe>`);
  });
  await page.goto(host);
  await expect(page.frameLocator('iframe').getByRole('alert').first()).toContainText('allow-same-origin');
});
