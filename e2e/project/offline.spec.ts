import { request as forward } from 'node:http';
import { expect, expectText, output, Playground, test } from './support.ts';

test.use({ serviceWorkers: 'allow' });

const MODEL = 'extended cost = 0..9 ++ [never];\nvar cost: c;\nconstraint c > 9;\nsolve satisfy;';

/** Stands between the browser and the site, so that a test can cut the line or release a new version. */
async function hostSite(serve, baseURL) {
  const site = { online: true, version: 1, address: '' };
  const origin = await serve((request, response) => {
    if (!site.online) return request.destroy();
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

async function visitOnce(playground, site) {
  await playground.page.goto(site.address);
  await playground.ready();
  await playground.page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 120_000 });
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
