import { iframeMarkup } from '../../src/project/link/snippets.ts';
import {
  expect,
  expectSaved,
  expectText,
  fileTabs,
  linkTo,
  output,
  Playground,
  storedProjects,
  test,
} from './support.ts';

const MODEL = 'var 1..9: x;\nconstraint x * x = 49;\nsolve satisfy;\n';
const ENDLESS = `array[1..30] of var 1..29: hole;
constraint forall(i, j in 1..30 where i < j)(hole[i] != hole[j]);
solve satisfy;`;

/** Visits a course page on another port, with `above` before its embed. */
async function visitHost(page, serve, address, above = '', attributes = '') {
  const frame = iframeMarkup('Model', address).replace('<iframe', `<iframe ${attributes}`);
  const html = `<!doctype html><title>Course</title><h1>Week 1</h1>${above}${frame}`;
  await page.goto(await serve((_, response) => response.setHeader('Content-Type', 'text/html').end(html)));
  return page.frameLocator('iframe');
}

function solverRequests(context) {
  const urls = [];
  context.on('request', (request) => request.url().endsWith('.wasm') && urls.push(request.url()));
  return urls;
}

test('an embed loads the solver on Run, leaves saved work alone, and leads out', async ({
  page,
  context,
  playground,
  serve,
  baseURL,
}) => {
  await playground.goto('#code=');
  await playground.setText('% mine');
  await expectSaved(page);
  const saved = async () => [await storedProjects(page), await page.evaluate(() => ({ ...localStorage }))];
  const before = await saved();
  await page.goto('about:blank');

  const requests = solverRequests(context);
  const embed = await visitHost(page, serve, `${baseURL}?embed&theme=dark${linkTo({ 'a.mzn': MODEL })}`);
  await embed.locator('.view-line').last().click();
  await page.keyboard.insertText('% a note');
  await expect(embed.getByText('Changes made here are not saved')).toBeVisible();
  await expect(embed.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(requests).toEqual([]);
  await embed.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(output(embed)).toContainText('x = 7;');
  expect(requests).toHaveLength(1);

  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    embed.getByRole('link', { name: 'Open in Spelter' }).click(),
  ]);
  await expectText(new Playground(tab), `${MODEL}% a note`);
  await tab.close();
  await playground.goto();
  await expectText(playground, '% mine');
  expect(await saved()).toEqual(before);
});

test('a self-running embed waits to be seen, and stops at its time limit', async ({ page, serve, baseURL }) => {
  const address = `${baseURL}?embed&autorun=1${linkTo({ 'a.mzn': ENDLESS })}`;
  const embed = await visitHost(page, serve, address, '<div style="height: 900px"></div>');
  // A frame that is out of sight is not painted, so it has its files but no editor yet.
  await expect(embed.getByRole('tab', { name: 'a.mzn' })).toBeAttached();
  await expect(embed.locator('[data-run-phase]')).toHaveAttribute('data-run-phase', 'idle');
  expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([0, 'BODY']);
  await page.locator('iframe').scrollIntoViewIfNeeded();
  await expect(embed.getByTestId('run-status')).toContainText(/time limit/i);
});

test('an embed shows the model first, and leaves the focus alone when it lacks a parameter', async ({
  page,
  serve,
  baseURL,
}) => {
  const link = linkTo({ 'a.mzn': 'int: k;\nint: n;\nvar k + n..k + n: x;', 'a.dzn': 'k = 1;' }, { open: 'a.dzn' });
  const sandbox = 'sandbox="allow-scripts allow-same-origin"';
  const embed = await visitHost(page, serve, `${baseURL}?embed&autorun=60${link}`, '<input autofocus>', sandbox);
  await expect(embed.getByText('This model needs a value for n.')).toBeVisible();
  await expect(embed.getByRole('tab', { selected: true })).toHaveText('a.mzn');
  await expect(embed.locator('.view-line').first()).toBeVisible();
  await expect(page.locator('input')).toBeFocused();
  await embed.getByRole('button', { name: 'Run', exact: true }).click();
  await embed.getByRole('dialog').getByRole('textbox').fill('4');
  await page.keyboard.press('Enter');
  await expect(output(embed)).toContainText('x = 5;');
});

test('a read-only embed runs with its remembered parameters, and takes no edits', async ({ page, playground }) => {
  const model = 'int: n;\nvar n..n: x;\nsolve satisfy;';
  const link = linkTo({ 'a.mzn': model }, { parameters: [{ name: 'n', value: '5' }] });
  await playground.goto(`?embed&readonly&autorun=60${link}`);
  await expect(output(page)).toContainText('x = 5;');
  await playground.expectAccessible();
  await playground.focusEditor();
  await page.keyboard.type('oops');
  expect(await playground.text()).toBe(model);
  await expect(page.getByRole('link', { name: 'Open in Spelter' })).toHaveAttribute('href', new RegExp(`/${link}$`));
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});

test('in a narrow embed, the model and the results take turns', async ({ page, playground }) => {
  await page.setViewportSize({ width: 390, height: 480 });
  await playground.goto(`?embed${linkTo({ 'a.mzn': MODEL, 'a.dzn': '% no data' })}`);
  await playground.run();
  await expect(output(page)).toBeVisible();
  await expect(playground.editor).toBeHidden();
  await fileTabs(page).last().click();
  await expectText(playground, '% no data');
  await expect(playground.results).toBeHidden();
  await page.getByRole('button', { name: 'Results' }).click();
  await expect(playground.results).toBeVisible();
});

test('an embed with a cut link says so', async ({ page }) => {
  await page.goto(`./?embed${linkTo({ 'a.mzn': MODEL }).slice(0, -3)}`);
  await expect(page.getByRole('alert')).toContainText('cut short');
});
