import {
  choose,
  downloadedZip,
  expect,
  expectSaved,
  expectText,
  fileTabs,
  giveName,
  linkTo,
  notifications,
  Playground,
  projectButton,
  storedTexts,
  test,
} from './support.ts';

// Nothing here solves, and the solver's warm-up at each of many page loads would be most of the cost.
test.beforeEach(({ context }) => context.route(/\.wasm$/, () => {}));

test('work survives a reload, a closed tab, and an example opened over it', async ({ page, context, playground }) => {
  await playground.goto();
  const example = await playground.text();
  await playground.setText('% mine');
  await page.reload();
  await expectText(playground, '% mine');

  await playground.goto('#example=bands');
  await expectText(playground, example);
  await page.goBack();
  await expectText(playground, '% mine');
  await page.goForward();
  await page.getByRole('button', { name: 'Open my version' }).click();
  await expectText(playground, '% mine');
  expect(await storedTexts(page)).toEqual(['% mine']);

  await playground.setText('% mine, at the last moment');
  await page.goto('about:blank');
  await page.close();
  const later = new Playground(await context.newPage());
  await later.goto();
  await expectText(later, '% mine, at the last moment');
  expect(await storedTexts(later.page)).toEqual(['% mine, at the last moment']);
  expect(await later.page.evaluate(() => Object.keys(localStorage))).toEqual(['spelter.last']);
});

test('an edited link reloads as edited, at the same tab', async ({ page, playground }) => {
  await playground.goto(linkTo({ 'a.mzn': '% a', 'b.dzn': '% b' }));
  await playground.setText('% edited');
  await fileTabs(page).last().click();
  expect(new URL(page.url()).hash).toBe('');
  await page.reload();
  await expectText(playground, '% b');
  await fileTabs(page).first().click();
  await expectText(playground, '% edited');
});

for (const locks of [true, false]) {
  test(`two tabs each keep their version, ${locks ? 'with' : 'without'} locks`, async ({
    page,
    context,
    playground,
  }) => {
    if (!locks) await context.addInitScript(() => delete Navigator.prototype.locks);
    await playground.goto('#code=');
    await playground.setText('% first');
    await expectSaved(page);
    const second = new Playground(await context.newPage());
    await second.goto();
    await expectText(second, '% first');
    await second.setText('% second');
    await expect(notifications(locks ? second.page : page)).toContainText('Untitled (copy)');
    await expect.poll(() => storedTexts(page)).toEqual(['% first', '% second']);

    await playground.setText('% first again');
    await Promise.all([page.reload(), second.page.reload()]);
    await expectText(playground, '% first again');
    await expectText(second, '% second');
    expect(await storedTexts(page)).toEqual(['% first again', '% second']);
  });
}

test('recent projects are listed, searched, deleted and brought back', async ({ page, playground }) => {
  await playground.goto('#code=');
  await playground.setText('% knapsack');
  await choose(page, 'Project', 'Rename');
  await giveName(page, 'Week 1');
  await choose(page, 'Project', 'New project');
  await playground.setText('% sudoku');
  await choose(page, 'Project', 'Week 1');
  await expectText(playground, '% knapsack');

  await choose(page, 'Project', 'All projects');
  const dialog = page.getByRole('dialog', { name: 'Your projects' });
  await expect(dialog.getByRole('listitem')).toHaveText([/Untitled/, /Week 1.*Open now/]);
  await playground.expectAccessible();
  await dialog.getByRole('searchbox').fill('SUDOKU');
  await expect(dialog.getByRole('listitem')).toHaveText([/Untitled/]);
  await dialog.getByRole('button', { name: 'Delete Untitled' }).click();
  await expect.poll(() => storedTexts(page)).toEqual(['% knapsack']);
  await dialog.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => storedTexts(page)).toEqual(['% knapsack', '% sudoku']);
});

test('a lesson carries on where it was left, or started again', async ({ page, playground }) => {
  await playground.goto();
  await page.getByRole('button', { name: 'Lessons' }).click();
  await page.getByRole('dialog').getByRole('listitem').first().click();
  await expect(page).toHaveURL(/#lesson=/);
  const { hash } = new URL(page.url());
  await playground.setText('% my attempt');
  await playground.open('% something else');
  await playground.goto(hash);
  await expectText(playground, '% my attempt');
  await expect(page.getByRole('region', { name: 'Exercise' })).toBeVisible();

  await page.getByRole('button', { name: 'Start this lesson again' }).click();
  await expect.poll(() => storedTexts(page)).toEqual([expect.stringContaining('coins'), '% my attempt']);
  await playground.open('% something else');
  await playground.goto(hash);
  await expect.poll(() => playground.text()).toContain('coins');
});

test('blocked storage says so, keeps work for the visit, and offers a download', async ({ page, playground }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  await playground.goto();
  const name = await projectButton(page).innerText();
  await expect(page.getByText('This browser blocks storage')).toBeVisible();
  await playground.setText('% mine');
  await expect(page.getByTestId('save-status')).toHaveText('Not saved');
  await playground.expectAccessible();
  await playground.open('% a link');
  await choose(page, 'Project', name);
  await expectText(playground, '% mine');
  const { files } = await downloadedZip(page, () => page.getByRole('button', { name: 'Download project' }).click());
  expect(Object.values(files)).toContain('% mine');

  const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe('beforeunload');
  await question.dismiss();
});

test('full storage says so, and saving goes on when there is room', async ({ page, context, playground, baseURL }) => {
  const { origin } = new URL(baseURL);
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await playground.goto('#code=');
  await playground.setText('% mine');
  await expect(page.getByRole('alert').filter({ hasText: 'storage is full' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Download project' })).toBeVisible();

  await browser.send('Storage.overrideQuotaForOrigin', { origin });
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectSaved(page);
  await expect(page.getByText('storage is full')).toBeHidden();
  expect(await storedTexts(page)).toEqual(['% mine']);
});
