import { request as forward } from 'node:http';
import { expect, expectText, output, Playground, test } from './support.ts';

test.use({ serviceWorkers: 'allow' });

const MODEL = 'extended cost = 0..9 ++ [never];\nvar cost: c;\nconstraint c > 9;\nsolve satisfy;';

/** Stands between the browser and the site, so that a test can slow or cut the line, or release a new version. */
async function hostSite(serve, baseURL) {
  const site = { online: true, version: 1, address: '', hinder: (_request): unknown => undefined };
  const origin = await serve(async (request, response) => {
    await site.hinder(request);
    if (!site.online || request.destroyed) return request.destroy();
    forward(new URL(request.url, baseURL), (answer) => {
      response.writeHead(answer.statusCode, {
        'Content-Type': answer.headers['content-type'] ?? '',
        'Cache-Control': 'no-store',
      });
      if (request.url.endsWith('/sw.js')) response.write(`// Version ${site.version}\n`);
      answer.pipe(response);
    }).end();
  });
  site.address = origin + new URL(baseURL).pathname;
  return site;
}

const status = (page, name) => page.getByRole('banner').getByRole('button', { name, exact: true });
const expectReady = (page) => expect(status(page, 'Ready offline')).toBeVisible({ timeout: 120_000 });

async function visitOnce(playground, site) {
  await playground.page.goto(site.address);
  await playground.ready();
  await expectReady(playground.page);
}

test('after one visit, a link is opened and solved offline', async ({ page, context, playground, serve, baseURL }) => {
  const site = await hostSite(serve, baseURL);
  await visitOnce(playground, site);
  await expect(page.getByText('A new version')).toBeHidden();
  site.online = false;
  await context.setOffline(true);

  await page.goto('about:blank');
  await page.goto(`${site.address}#code=${encodeURIComponent(MODEL)}`);
  await playground.run();
  await expect(output(page)).toContainText('c = never;');
  await page.getByRole('button', { name: 'Reference' }).click();
  await expect(page.getByRole('dialog')).toContainText('extended');
  await page.goto(`${site.address}?embed#example=adder`);
  await expect(playground.editor).toContainText('adder');
});

test('the page is ready offline only once it has every file, and tries until it has', async ({
  page,
  context,
  playground,
  serve,
  baseURL,
}) => {
  const site = await hostSite(serve, baseURL);
  // Only the copy for offline use asks for this font.
  const isFont = ({ url }) => url.includes('vietnamese');
  const slowFont = new Promise<{ request; release }>((arrived) => {
    site.hinder = (request) => isFont(request) && new Promise((release) => arrived({ request, release }));
  });
  await page.goto(site.address);
  await expect(status(page, 'Not ready offline')).toBeVisible();
  const { request, release } = await slowFont;

  await test.step('on a slow line', async () => {
    await context.setOffline(true);
    await expect(page.getByText('Keep this tab open')).toBeVisible();
    await context.setOffline(false);
    await expect(page.getByText('Keep this tab open')).toBeHidden();
    await status(page, 'Not ready offline').click();
    await expect(page.getByRole('dialog')).toContainText('still being copied');
  });

  await test.step('when a file fails', async () => {
    site.hinder = (later) => isFont(later) && later.destroy();
    release(request.destroy());
    await expect(page.getByRole('dialog')).toContainText('could not be fetched');
    site.hinder = () => {};
    await expect(page.getByRole('dialog')).toContainText('holds all of Spelter', { timeout: 120_000 });
  });

  await test.step('when the copy has been deleted', async () => {
    await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
    await page.reload();
    await expect(status(page, 'Not ready offline')).toBeVisible();
    await expectReady(page);
    await expect(page.getByText('another tab')).toBeHidden();
  });

  site.online = false;
  await page.reload();
  await playground.ready();
  await expectReady(page);
});

test('a browser that refuses to keep the site says so', async ({ page, playground }) => {
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await playground.goto();
  await expect(status(page, 'Online only')).toBeVisible();
});

test('an update waits to be asked for, and for the work to be saved', async ({
  page,
  context,
  playground,
  serve,
  baseURL,
}) => {
  const site = await hostSite(serve, baseURL);
  await visitOnce(playground, site);
  const other = new Playground(await context.newPage());
  await other.page.goto(`${site.address}#code=other`);
  await other.setText('% other tab');

  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    globalThis.full = true;
    IDBObjectStore.prototype.put = function (record) {
      if (globalThis.full) throw new DOMException('', 'QuotaExceededError');
      return put.call(this, record);
    };
  });
  await playground.setText('% mine');
  site.version++;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await page.getByRole('button', { name: 'Update now' }).click();
  await expect(page.getByText('The update waits')).toBeVisible();

  await page.evaluate(() => (globalThis.full = false));
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update now' }).click()]);
  await expectText(playground, '% mine');
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
  await expect(other.page.getByText('updated in another tab')).toBeVisible();
  await expectText(other, '% other tab');
});
