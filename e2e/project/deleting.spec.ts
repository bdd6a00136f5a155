/** Deleting and undoing lose nothing, whatever another tab does. */
import {
  choose,
  expect,
  expectSaved,
  expectText,
  fileTabs,
  giveName,
  linkTo,
  notifications,
  Playground,
  projectButton,
  storedProjects,
  storedTexts,
  test,
} from './support.ts';

test.beforeEach(({ context }) => context.route(/\.wasm$/, () => {}));

/** Saves a project in the first tab, and lists it in a second. */
async function listInSecondTab(playground, context) {
  await playground.goto('#code=');
  await playground.setText('% first');
  await expectSaved(playground.page);
  const second = new Playground(await context.newPage());
  await second.goto('#example=adder');
  await choose(second.page, 'Project', 'All projects');
  return second.page.getByRole('dialog', { name: 'Your projects' });
}

test('a project that another tab deletes says so, and Ctrl+S keeps it', async ({ page, context, playground }) => {
  const list = await listInSecondTab(playground, context);
  await list.getByRole('button', { name: 'Delete Untitled' }).click();
  await expect(list).toContainText('Another tab has it open');
  await expect(page.getByTestId('save-status')).toHaveText('Deleted');
  await expect(page.getByRole('button', { name: 'Keep it' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+S');
  await expectSaved(page);
  await expect(list.getByRole('button', { name: 'Delete Untitled' })).toBeVisible();
  await page.reload();
  await expectText(playground, '% first');
  await expectSaved(page);
});

test('a deleted project comes back as last saved, also after the list has closed', async ({
  page,
  context,
  playground,
}) => {
  const list = await listInSecondTab(playground, context);
  await playground.setText('% second');
  await expectSaved(page);
  await page.goto('about:blank');
  await list.getByRole('button', { name: 'Delete Untitled' }).click();
  await list.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => storedTexts(list.page())).toEqual(['% second']);

  await list.getByRole('button', { name: 'Delete Untitled' }).click();
  await expect.poll(() => storedTexts(list.page())).toEqual([]);
  await playground.goto();
  await choose(page, 'Project', 'All projects');
  await page.getByText('Recently deleted (1)').click();
  await playground.expectAccessible();
  await page.getByRole('button', { name: 'Bring back Untitled' }).click();
  await page.getByRole('button', { name: /^Untitled/ }).click();
  await expectText(playground, '% second');
});

test('a deleted project is erased on request, or after a month', async ({ page, playground }) => {
  await playground.goto('#code=');
  for (const text of ['% one', '% two']) {
    await playground.setText(text);
    await choose(page, 'Project', 'New project');
  }
  await choose(page, 'Project', 'All projects');
  await page.getByRole('button', { name: 'Delete Untitled (2)' }).click();
  await page.getByRole('button', { name: 'Delete Untitled', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Undo' })).toHaveCount(2);
  await page.keyboard.press('Escape');
  await choose(page, 'Project', 'All projects');
  await page.getByText('Recently deleted (2)').click();
  await page.getByRole('button', { name: 'Erase Untitled for good' }).click();
  await expect.poll(() => storedProjects(page)).toHaveLength(2);
  await page.clock.setSystemTime(Date.now() + 31 * 24 * 60 * 60_000);
  await page.reload();
  await expect.poll(() => storedProjects(page)).toMatchObject([{ project: { name: 'Untitled (3)' } }]);
});

test('two deleted files of one name both come back, by Undo or after a reload', async ({ page, playground }) => {
  await playground.goto(linkTo({ 'a.mzn': '', 'data.dzn': '% first' }, { open: 'data.dzn' }));
  await choose(page, 'File actions', 'Delete');
  await choose(page, 'Add a file', 'New data file');
  await giveName(page, 'data');
  await playground.setText('% second');
  await choose(page, 'File actions', 'Delete');
  const undo = notifications(page).getByRole('button', { name: 'Undo' });
  await expect(undo).toHaveCount(2);
  await undo.last().click();
  await expectText(playground, '% second');
  await choose(page, 'Project', 'New project');
  await undo.click();
  await expect(fileTabs(page)).toHaveText(['a.mzn', 'data-2.dzn', 'data.dzn']);
  await expectText(playground, '% first');

  await choose(page, 'File actions', 'Delete');
  await page.reload();
  await choose(page, 'File actions', 'Bring back a file');
  await playground.expectAccessible();
  await page.getByRole('button', { name: 'Bring back data-2.dzn' }).click();
  await expectText(playground, '% first');
});

test('a link offers the version with the user’s text, though a later one has only a setting', async ({
  page,
  playground,
}) => {
  const link = linkTo({ 'a.mzn': '% given' }, { name: 'Week 1' });
  await playground.goto(link);
  await playground.setText('% mine');
  await playground.goto(link);
  await expectText(playground, '% given');
  await playground.setAllSolutions();
  await expect(projectButton(page)).toHaveText('Week 1 (2)');
  await playground.goto(link);
  await expect(projectButton(page)).toHaveText('Week 1');
  await page.getByRole('button', { name: 'Open my version' }).click();
  await expectText(playground, '% mine');
});

test('a tab that has changed nothing shows what another saves', async ({ page, context, playground }) => {
  await playground.goto('#code=');
  await playground.setText('% first');
  await expectSaved(page);
  const second = new Playground(await context.newPage());
  await second.goto();
  await playground.setText('% later');
  await expectText(second, '% later');
  await page.close();
  await expect.poll(() => storedTexts(second.page)).toEqual(['% later']);
});

test('when storage is full, a deletion makes room and can still be undone', async ({ page, playground }) => {
  await playground.goto('#code=');
  await playground.setText('% old');
  await choose(page, 'Project', 'New project');
  await expect.poll(() => storedTexts(page)).toEqual(['', '% old']);
  await page.evaluate(() => {
    const { put, delete: erase } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
    IDBObjectStore.prototype.delete = function (key) {
      IDBObjectStore.prototype.put = put;
      return erase.call(this, key);
    };
  });
  await playground.setText('% new');
  await page.getByRole('button', { name: 'All projects' }).click();
  await page.getByRole('button', { name: 'Delete Untitled', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText('gone for good once you close');
  await expect.poll(() => storedTexts(page)).toEqual(['% new']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => storedTexts(page)).toEqual(['% new', '% old']);
});
