import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import jsQR from 'jsqr';
import {
  choose,
  expect,
  expectSaved,
  expectText,
  fileTabs,
  linkTo,
  output,
  Playground,
  projectButton,
  sharedLink,
  storedTexts,
  test,
} from './support.ts';

const MODEL = `extended cost = 0..9 ++ [never];
enum tree = { leaf(cost), node(tree, tree) };
cost: price;
var tree(2): t;
constraint t = node(leaf(price), leaf(3));
solve satisfy;`;

test('a link made in one profile is solved in another', async ({ page, browser, playground }) => {
  await playground.open(MODEL);
  await choose(page, 'Add a file', 'New data file');
  await page.getByRole('button', { name: 'Create' }).click();
  await playground.setText('price = never;');
  await playground.chooseSolver('Chuffed');
  const link = await sharedLink(page);

  const profile = await browser.newContext();
  const other = new Playground(await profile.newPage());
  await other.page.goto(link);
  await expectText(other, 'price = never;');
  await expect(fileTabs(other.page)).toHaveText(['model.mzn', 'data.dzn']);
  await expect(other.page.getByRole('button', { name: 'Solver: Chuffed' })).toBeVisible();
  await other.run();
  await expect(output(other.page)).toContainText('t = node(leaf(never), leaf(3));');
  await profile.close();
});

test('the dialog gives a short link, a QR code, Markdown and an iframe', async ({
  page,
  context,
  playground,
  baseURL,
}) => {
  await playground.withoutSolver();
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const copied = async (button) => {
    await page.getByRole('button', { name: button }).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await playground.goto('#example=adder');
  expect(await sharedLink(page)).toBe(`${baseURL}#example=adder`);
  await playground.expectAccessible();
  expect(await copied('Copy link')).toBe(`${baseURL}#example=adder`);
  expect(await copied('Copy as Markdown')).toMatch(/^\[.+\]\(http.*#example=adder\)$/);
  await page.getByLabel('Read-only').check();
  await page.getByLabel('Runs by itself').check();
  expect(await copied('Copy iframe')).toContain(
    `<iframe src="${baseURL}?embed&amp;readonly&amp;autorun=10#example=adder"`,
  );
  await page.keyboard.press('Escape');

  await playground.setText(`${await playground.text()}% changed`);
  const link = await sharedLink(page);
  expect(link).toContain('#share=1.');
  await page.getByRole('button', { name: 'Enlarge the code' }).click();
  const picture = await page.getByRole('dialog', { name: 'Enlarged QR code' }).screenshot();
  const { pixels, width, height } = await page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    canvas.drawImage(bitmap, 0, 0);
    return {
      pixels: canvas.getImageData(0, 0, bitmap.width, bitmap.height).data,
      width: bitmap.width,
      height: bitmap.height,
    };
  }, picture.toString('base64'));
  expect(jsQR(Uint8ClampedArray.from(pixels), width, height)?.data).toBe(link);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Enlarge the code' })).toBeFocused();
});

test('a long link earns a warning, and no QR code', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.open(`% ${createHash('shake256', { outputLength: 3000 }).digest('hex')}`);
  await sharedLink(page);
  await expect(page.getByRole('dialog')).toContainText('This link is long');
  await expect(page.getByRole('dialog')).toContainText('too long for a QR code');
});

test('a cut, damaged or unknown link says so and leaves work alone', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.goto('#code=');
  await playground.setText('% mine');
  await expectSaved(page);
  const link = linkTo({ 'a.mzn': MODEL });
  const alert = page.getByRole('alert').filter({ hasText: 'Your own work is untouched' });

  await playground.goto(link.replace('1.', '1.A'));
  await expect(alert).toContainText('damaged');
  await playground.goto('#example=nothing');
  await expect(alert).toContainText('no example called “nothing”');
  await page.goto('about:blank');
  await playground.goto(link.slice(0, -20));
  await expect(alert).toContainText('This link is cut short');
  await expectText(playground, '% mine');
  expect(await storedTexts(page)).toEqual(['% mine']);
});

test('a link of version 1 opens with its exercise', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.goto(readFileSync('src/project/samples/link-1.txt', 'utf8').trim());
  await expect(fileTabs(page)).toHaveText(['seats.mzn', 'zwei Gäste.dzn', 'many.json']);
  await expect(page.getByRole('region', { name: 'Exercise' })).toContainText('No two guests share');
});

test('names from a link stay text', async ({ page, playground }) => {
  await playground.withoutSolver();
  const markup = '<img src=x id=planted>';
  await playground.goto(linkTo({ [`${markup}.mzn`]: '', 'b.mzn': '' }, { name: markup }));
  await expect(projectButton(page)).toHaveText(markup);
  await expect(fileTabs(page).first()).toHaveText(`${markup}.mzn`);
  await choose(page, 'File actions', 'Delete');
  await choose(page, 'Project', 'All projects');
  await expect(page.getByRole('dialog')).toContainText(markup);
  await expect(page.locator('#planted')).toHaveCount(0);
});

test('a project of the official playground opens, and one is built for it', async ({ page, playground }) => {
  const files = [
    { name: 'a.mzn', contents: MODEL },
    { name: 'a.dzn', contents: 'price = 1;', hidden: true },
  ];
  await playground.goto(
    `#project=${encodeURIComponent(JSON.stringify({ files, tab: 0, solverId: 'org.minizinc.chuffed' }))}`,
  );
  await expect(fileTabs(page)).toHaveText(['a.mzn']);
  await playground.run();
  await expect(output(page)).toContainText('t = node(leaf(1), leaf(3));');

  // The link is caught before any tab opens, so that the test contacts no other host.
  await page.evaluate(() => {
    Object.defineProperty(navigator, 'userActivation', { value: { isActive: true } });
    window.open = (url) => void (document.body.dataset.opened = url);
  });
  await choose(page, 'Project', 'Open in the MiniZinc playground');
  await expect(page.locator('body')).toHaveAttribute('data-opened', /^https:\/\/play\.minizinc\.dev\/#project=/);
  await playground.goto(new URL(await page.locator('body').getAttribute('data-opened')).hash);
  await expect.poll(() => playground.text()).toMatch(/^% This model needs MiniZinc 2\.\d+/);
  expect(await playground.text()).not.toMatch(/^extended/m);
  await playground.run();
  await expect(output(page)).toContainText('t = node(leaf(1), leaf(3));');
});

test('#url= names the host, and fetches only when told to', async ({ page, playground, serve }) => {
  await playground.withoutSolver();
  const asked = [];
  const origin = await serve((request, response) => {
    asked.push(request.url);
    response.setHeader('Access-Control-Allow-Origin', '*');
    if (request.url === '/moved.mzn') response.writeHead(302, { Location: '/elsewhere.mzn' }).end();
    else if (request.url === '/huge.mzn') response.end(Buffer.alloc(17 << 20, ' '));
    else if (request.url === '/a.mzn') response.end('% fetched');
    else response.writeHead(404).end();
  });
  const dialog = page.getByRole('dialog', { name: `Fetch a file from ${new URL(origin).host}?` });
  const visit = (file) => page.goto(`./#url=${encodeURIComponent(`${origin}/${file}`)}`);
  const fetchFile = async (file) => {
    await visit(file);
    await expect(dialog).toContainText(file);
    await dialog.getByRole('button', { name: 'Fetch and open' }).click();
  };

  await visit('a.mzn');
  await expect(dialog).toBeVisible();
  await playground.expectAccessible();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  expect(asked).toEqual([]);

  await fetchFile('missing.mzn');
  await expect(dialog.getByRole('alert')).toContainText('error 404');
  await fetchFile('moved.mzn');
  await expect(dialog.getByRole('alert')).toContainText('not redirect');
  await fetchFile('huge.mzn');
  await expect(dialog.getByRole('alert')).toContainText('more than 16 MB');
  await fetchFile('a.mzn');
  await expectText(playground, '% fetched');
  expect(asked).toEqual(['/missing.mzn', '/moved.mzn', '/huge.mzn', '/a.mzn']);

  await playground.setText('% fetched, and changed');
  await fetchFile('a.mzn');
  await page.getByRole('button', { name: 'Open my version' }).click();
  await expectText(playground, '% fetched, and changed');
});
