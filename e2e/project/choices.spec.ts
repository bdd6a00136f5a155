/** What runs changes only when the user changes it. */
import {
  choose,
  downloadedZip,
  expect,
  expectText,
  fileTabs,
  giveName,
  linkTo,
  notifications,
  output,
  test,
  upload,
} from './support.ts';

const MODEL = 'include "lib.mzn";\nvar 0..99: x;\nconstraint x = k;\nsolve satisfy;\n';

const choice = (page) => page.getByRole('button', { name: 'Model and data' });
const uploadFiles = (page, files) => upload(page, () => choose(page, 'Add a file', 'Upload'), files);
const press = (page, name) => notifications(page).getByRole('button', { name, exact: true }).last().click();

test('a pinned model runs whatever is uploaded, and a revised include may replace the old', async ({
  page,
  playground,
}) => {
  await playground.goto(linkTo({ 'a.mzn': MODEL, 'lib.mzn': 'int: k = 1;' }, { model: 'a.mzn' }));
  await uploadFiles(page, { 'more.mzn': 'predicate p(var int: y) = y > 0;', 'lib.mzn': 'int: k = 2;' });
  await expect(fileTabs(page)).toHaveText(['a.mzn', 'lib.mzn', 'more.mzn', 'lib-2.mzn']);
  await playground.run();
  await expect(output(page)).toContainText('x = 1;');
  await press(page, 'Replace the old one');
  await expect(fileTabs(page)).toHaveText(['a.mzn', 'lib.mzn', 'more.mzn']);
  await playground.run();
  await expect(output(page)).toContainText('x = 2;');
  await press(page, 'Undo');
  await fileTabs(page).nth(1).click();
  await expectText(playground, 'int: k = 1;');

  await uploadFiles(page, { 'b.mzn': 'var 1..2: y;' });
  await expect(notifications(page)).toContainText('The model that runs is still a.mzn');
  await press(page, 'Switch to it');
  await expect(choice(page)).toHaveText('b.mzn');
});

test('a file that is made to be included does not run, nor does it once renamed', async ({ page, playground }) => {
  await playground.open('var 0..99: x;\nconstraint x = k;');
  await choose(page, 'Add a file', 'New model');
  await giveName(page, 'helpers');
  await playground.setText('predicate small(var int: y) = y < 9;');
  await expect(choice(page)).toHaveText('model.mzn');
  await choose(page, 'Add a file', 'New file to include');
  await giveName(page, 'lib');
  await playground.setText('var 7..7: k;');
  await choose(page, 'File actions', 'Rename');
  await giveName(page, 'parts/k.mzn');
  await expect(notifications(page)).toContainText('The includes in model.mzn follow the new name');
  await playground.run();
  await expect(output(page)).toContainText('x = 7;');
});

test('the ticked data files stay through an upload, and through a deletion that is undone', async ({
  page,
  playground,
}) => {
  await playground.withoutSolver();
  await playground.goto(linkTo({ 'm.mzn': '', 'a.dzn': '% a', 'b.dzn': '% b' }, { data: ['a.dzn', 'b.dzn'] }));
  const ticked = async () => {
    await choice(page).click();
    const names = await page.getByRole('dialog').locator('label:has(:checked)').allInnerTexts();
    await page.keyboard.press('Escape');
    return names;
  };
  await uploadFiles(page, { 'c.dzn': '% c' });
  await expect(notifications(page)).toContainText('Runs still take their data from a.dzn and b.dzn');
  expect(await ticked()).toEqual(['a.dzn', 'b.dzn']);
  await fileTabs(page).nth(1).press('Delete');
  await expect(notifications(page)).toContainText('Runs now take their data from b.dzn');
  await choose(page, 'Add a file', 'New data file');
  await giveName(page, 'd');
  await press(page, 'Undo');
  expect(await ticked()).toEqual(['a.dzn', 'b.dzn']);
  await expect(notifications(page)).not.toContainText('Runs still');
  await uploadFiles(page, { 'e.dzn': '% e' });
  await press(page, 'Use it too');
  expect(await ticked()).toEqual(['a.dzn', 'b.dzn', 'e.dzn']);
});

test('the file chooser names no extension that iOS would grey out', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.open('');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose(page, 'Add a file', 'Upload')]);
  expect(await chooser.element().getAttribute('accept')).toBeNull();
});

test('a time limit is taken with its unit, or stays marked', async ({ page, playground }) => {
  await playground.open(`array[1..30] of var 1..29: hole;
constraint forall(i, j in 1..30 where i < j)(hole[i] != hole[j]);`);
  const button = page.getByRole('button', { name: 'Solver settings' });
  const field = page.getByLabel(/^Time limit/);
  await button.click();
  await field.fill('soon');
  await field.press('Enter');
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await page.keyboard.press('Escape');
  await expect(notifications(page)).toContainText('“soon” was not taken');
  await expect(button).toHaveAccessibleName(/not taken/);
  await button.click();
  await expect(field).toHaveValue('soon');
  await field.fill('5s');
  await field.press('Enter');
  await expect(field).toBeHidden();
  await button.click();
  await expect(field).toHaveValue('5');
  await field.fill('500 ms');
  await field.press('ControlOrMeta+Enter');
  await expect(page.getByTestId('run-status')).toContainText(/time limit/i);
});

test('four tabs fit at 1280 px, a menu lists more, and a download keeps a Hindi name', async ({ page, playground }) => {
  await playground.withoutSolver();
  await page.setViewportSize({ width: 1280, height: 720 });
  const texts = { 'timetable.mzn': '', 'predicates.mzn': '', 'small-week.dzn': '', 'large-week.dzn': '' };
  await playground.goto(linkTo(texts, { name: 'समय सारिणी', data: ['small-week.dzn'] }));
  for (const tab of await fileTabs(page).all()) await expect(tab).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole('button', { name: /^All \d+ files/ })).toBeHidden();
  expect((await downloadedZip(page, () => choose(page, 'Project', 'Download as a zip'))).name).toBe('समय-सारिणी.zip');

  await uploadFiles(page, Object.fromEntries([1, 2, 3, 4, 5].map((week) => [`week-${week}.dzn`, `% ${week}`])));
  await page.getByRole('button', { name: 'All 9 files' }).click();
  await page.getByRole('menuitemradio', { name: 'week-5.dzn' }).click();
  await expectText(playground, '% 5');
  await expect(fileTabs(page).last()).toBeInViewport({ ratio: 0.95 });
  await playground.expectAccessible();
});
