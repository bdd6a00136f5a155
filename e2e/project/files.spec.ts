import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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
  projectButton,
  test,
  upload,
} from './support.ts';

const MODEL = 'int: n;\nvar 0..99: x;\nconstraint x = 2 * n;\nsolve satisfy;\n';

test('files are made, renamed, deleted and brought back', async ({ page, playground }) => {
  await playground.open(MODEL);
  await choose(page, 'Add a file', 'New data file');
  await giveName(page, '../up.dzn');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('.. folder');
  await playground.expectAccessible();
  await giveName(page, 'small');
  await expect(fileTabs(page)).toHaveText(['model.mzn', 'small.dzn']);
  await playground.setText('n = 4;');
  await playground.run();
  await expect(output(page)).toContainText('x = 8;');

  await choose(page, 'File actions', 'Rename');
  await giveName(page, 'MODEL.mzn');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('already');
  await giveName(page, 'four.dzn');
  await choose(page, 'File actions', 'Delete');
  await expect(fileTabs(page)).toHaveText(['model.mzn']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(fileTabs(page)).toHaveText(['model.mzn', 'four.dzn']);
  await expectText(playground, 'n = 4;');

  await fileTabs(page).last().press('ArrowLeft');
  await expect(fileTabs(page).first()).toBeFocused();
  await expectText(playground, MODEL);
  await page.keyboard.press('F2');
  await page.keyboard.type('double\n');
  await expect(fileTabs(page)).toHaveText(['double.mzn', 'four.dzn']);
});

test('uploaded and dropped files are decoded, and overwrite nothing', async ({ page, playground }) => {
  await playground.open('% mine');
  await upload(page, () => choose(page, 'Add a file', 'Upload'), {
    'model.mzn': Buffer.from(`\ufeff% Größe\r\n${MODEL}`, 'utf16le'),
    'Données 1.DZN': Buffer.from('% é\rn = 3', 'latin1'),
    'slides.pdf': 'x',
  });
  await expect(fileTabs(page)).toHaveText(['model.mzn', 'model-2.mzn', 'Données 1.DZN']);
  await expect(notifications(page)).toContainText('Left out slides.pdf');
  await expect(playground.editor).toContainText('Größe');
  await playground.run();
  await expect(output(page)).toContainText('x = 6;');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{"n": 10}'], 'ten.json'));
    return transfer;
  });
  await playground.editor.dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop files to add them')).toBeVisible();
  await playground.editor.dispatchEvent('drop', { dataTransfer });
  await expectText(playground, '{"n": 10}');
  await page.getByRole('button', { name: 'Use it instead' }).click();
  await playground.run();
  await expect(output(page)).toContainText('x = 20;');
  await fileTabs(page).first().click();
  await expectText(playground, '% mine');
});

test('a dropped folder, saved in every way, solves and keeps its columns', async ({ page, context, playground }) => {
  const folder = test.info().outputPath('Week 2');
  const files = {
    'MAIN.MZN': '\ufeffinclude "lib/coûts 1.mzn";\r\n\tcost: least;\nvar cost: c;\rconstraint /* é🪑 */ c > least',
    'lib/coûts 1.mzn': Buffer.from('% coût\rextended cost = 0..9 ++ [never]', 'latin1'),
    'DATA.JSON': Buffer.from('\ufeff{"least": 9}\r\n', 'utf16le').swap16(),
    'notes.txt': '',
    '.git/old.mzn': '',
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  await playground.open('% mine');
  const browser = await context.newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    await browser.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  }
  await expect(projectButton(page)).toHaveText('Week 2');
  await expect(fileTabs(page)).toHaveText(['DATA.JSON', 'lib/coûts 1.mzn', 'MAIN.MZN']);
  await expect(notifications(page)).toContainText('Left out notes.txt:');
  await playground.run();
  await expect(output(page)).toContainText('c = never;');

  await upload(page, () => choose(page, 'Add a file', 'Upload'), {
    'slip.mzn': files['MAIN.MZN'].replace('> least', '> lest'),
  });
  await playground.problems.getByRole('button', { name: /lest/ }).first().click();
  await expect.poll(() => playground.selection()).toMatchObject({ line: 4, text: 'lest' });
});

test('the model and the data are chosen', async ({ page, playground }) => {
  const triple = MODEL.replace('2 *', '3 *');
  await playground.goto(
    linkTo({ 'double.mzn': MODEL, 'triple.mzn': triple, 'one.dzn': 'n = 1;', 'five.dzn': 'n = 5;' }),
  );
  await playground.start();
  await page.getByRole('dialog', { name: 'Parameters' }).getByRole('button', { name: 'one.dzn' }).click();
  await expect(output(page)).toContainText('x = 2;');

  await page.getByRole('button', { name: 'Model and data' }).click();
  await page.getByRole('radio', { name: 'triple.mzn' }).check();
  await page.getByRole('checkbox', { name: 'one.dzn' }).uncheck();
  await page.getByRole('checkbox', { name: 'five.dzn' }).check();
  await playground.expectAccessible();
  await page.keyboard.press('Escape');
  await playground.run();
  await expect(output(page)).toContainText('x = 15;');
});

test('the parameter form takes extended constants and terms', async ({ page, playground }) => {
  await playground.open(`extended cost = 0..9 ++ [never];
enum tree = { leaf(0..9), node(tree, tree) };
cost: price;
tree: shape;
var cost: c;
var tree(2): t;
constraint c = price /\\ t = shape;
solve satisfy;`);
  const form = page.getByRole('dialog', { name: 'Parameters' });
  await playground.start();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await playground.reaches('idle');

  await playground.start();
  await form.getByLabel('price').fill('nevr');
  await form.getByLabel('price').press('Enter');
  await expect(form.getByLabel('shape')).toHaveAccessibleDescription('Give a value.');
  await form.getByLabel('shape').fill('node(leaf(1), leaf(2))');
  await form.getByLabel('shape').press('Enter');
  await expect(form.getByLabel('price')).toHaveAccessibleDescription(/nevr/);
  await playground.expectAccessible();
  await form.getByRole('button', { name: 'Use never' }).click();
  await form.getByRole('button', { name: 'Run' }).click();
  await expect(output(page)).toContainText('c = never;');
  await expect(output(page)).toContainText('t = node(leaf(1), leaf(2));');

  await playground.start();
  await expect(form.getByLabel('shape')).toHaveValue('node(leaf(1), leaf(2))');
  await form.getByLabel('price').fill('7');
  await form.getByLabel('Keep as a data file').check();
  await form.getByRole('button', { name: 'Run' }).click();
  await expect(output(page)).toContainText('c = 7;');
  await expect(fileTabs(page)).toHaveText(['model.mzn', 'data.dzn']);
});

test('settings are offered where the solver has them, and take effect', async ({ page, playground }) => {
  await playground.open('var 1..9: x;\nsolve satisfy;');
  const button = page.getByRole('button', { name: 'Solver settings' });
  const form = page.getByRole('dialog', { name: 'Solver settings' });
  await playground.chooseSolver('COIN-BC');
  await button.click();
  await expect(form.locator('label')).toHaveText(['Time limit (seconds)', 'Deepen a parameter', 'Statistics']);
  await page.keyboard.press('Escape');

  await playground.chooseSolver('Chuffed');
  await button.click();
  await expect(form.locator('label')).toHaveText([
    /Time limit/,
    'Number of solutions',
    'Random seed',
    'Deepen a parameter',
    'Free search',
    'Merge like outputs',
    'Statistics',
  ]);
  await form.getByLabel('Number of solutions').fill('2.5');
  await expect(form.getByRole('alert')).toContainText('whole number');
  await playground.expectAccessible();
  await form.getByLabel('Number of solutions').fill('3');
  await page.keyboard.press('Escape');
  await playground.run();
  await expect(page.getByTestId('run-status')).toContainText('3 solutions');
});

test('a checker reports on a plain model with its data, and on no other', async ({ page, playground }) => {
  const model = 'enum Size;\nvar Size: size;\nvar 4..4: x;\nconstraint size = max(Size);\n';
  await playground.goto(linkTo({ 'model.mzn': model, 'sizes.dzn': 'Size = {small, large};' }));
  await choose(page, 'Add a file', 'New solution checker');
  await page.getByRole('button', { name: 'Create' }).click();
  await expect(fileTabs(page)).toHaveText(['model.mzn', 'sizes.dzn', 'model.mzc.mzn']);
  await playground.setText('enum Size;\nSize: size;\nint: x;\noutput ["CORRECT: \\(size), half is \\(x div 2)"];');
  await playground.run();
  await expect(playground.results).toContainText('CORRECT: large, half is 2');

  await fileTabs(page).first().click();
  await playground.setText(`${model}extended cost = 0..9 ++ [never];`);
  await playground.run();
  await expect(playground.results).toContainText('The solution checker was not run.');
});

test('a downloaded zip opens again, and a damaged one changes nothing', async ({ page, playground }) => {
  await playground.goto(
    linkTo({ 'a.mzn': MODEL, 'a.dzn': 'n = 7;' }, { name: 'Week 1', settings: { solver: 'chuffed' } }),
  );
  const zip = await downloadedZip(page, () => choose(page, 'Project', 'Download as a zip'));
  expect(zip.name).toBe('Week-1.zip');
  await choose(page, 'Project', 'New project');
  await playground.setText('% mine');

  await upload(page, () => choose(page, 'Project', 'Open a zip'), { 'cut.zip': zip.bytes.subarray(0, 200) });
  await expect(notifications(page)).toContainText('This zip cannot be read');
  await expectText(playground, '% mine');
  await upload(page, () => choose(page, 'Project', 'Open a zip'), { 'other.zip': zip.bytes });
  await expect(projectButton(page)).toHaveText('Week 1');
  await expect(page.getByRole('button', { name: 'Solver: Chuffed' })).toBeVisible();
  await playground.run();
  await expect(output(page)).toContainText('x = 14;');
});

test('the exported model is plain MiniZinc with the same answer', async ({ page, playground }) => {
  const model = 'extended cost = 0..9 ++ [never];\ncost: least;\nvar cost: c;\nconstraint c > least;\nsolve satisfy;';
  await playground.goto(linkTo({ 'a.mzn': model, 'a.dzn': 'least = 9;' }));
  const { files } = await downloadedZip(page, () => choose(page, 'Project', 'Export the compiled model'));
  expect(JSON.parse(files['Project.mzp'])).toMatchObject({
    projectFiles: ['a.mzn'],
    selectedBuiltinConfigId: 'org.gecode.gecode',
  });
  expect(files['a.mzn']).not.toMatch(/^extended/m);
  expect(files['a.mzn']).toMatch(/^% This model needs MiniZinc 2\.\d+/);
  await playground.open(files['a.mzn']);
  await playground.run();
  await expect(output(page)).toContainText('c = never;');
});
