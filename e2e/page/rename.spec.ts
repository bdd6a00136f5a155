import { choose, expect, expectText, fileTabs, giveName, linkTo, output, test } from '../project/support.ts';

const filesWith = (name) => ({
  'main.mzn': `include "types.mzn";\nlevel: start;\nvar level: x = max(start, ${name});`,
  'types.mzn': `extended level = (1..3) ++ [${name}];\nlevel: best = ${name};`,
  'other.mzn': 'include "types.mzn";\nlevel: goal;',
  'other.json': `{"goal": "${name}"}`,
});

const textsOf = (page) =>
  page.evaluate(() => {
    const models = globalThis.monaco.editor.getModels().filter(({ uri }) => uri.scheme === 'project');
    return Object.fromEntries(models.map((model) => [model.uri.path.slice(1), model.getValue()]));
  });

async function rename(playground, from, to) {
  const { page } = playground;
  await playground.clickAt(from, 1);
  await page.keyboard.press('F2');
  await expect(page.locator('.rename-box input')).toBeFocused();
  await page.keyboard.type(to);
  await page.keyboard.press('Enter');
  await expect.poll(() => playground.text()).toContain(to);
}

test('one undo takes a rename back in every file, and one redo makes it again', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.goto(linkTo(filesWith('high'), { model: 'main.mzn', data: [] }));
  const pressIn = async (file, ...keys) => {
    await fileTabs(page).filter({ hasText: file }).click();
    await playground.focusEditor();
    for (const key of keys) await page.keyboard.press(key);
  };
  const [UNDO, REDO] = ['ControlOrMeta+Z', 'ControlOrMeta+Shift+Z'];
  const expectTexts = (texts) => expect.poll(() => textsOf(page)).toEqual(texts);

  await rename(playground, 'high', 'peak');
  await expectTexts(filesWith('peak'));
  await page.keyboard.press(UNDO);
  await expectTexts(filesWith('high'));
  await pressIn('types.mzn', REDO);
  await expectTexts(filesWith('peak'));

  await test.step('what was typed in another file since then stays', async () => {
    const spaced = (name) => ({ ...filesWith(name), 'types.mzn': `\n${filesWith(name)['types.mzn']}` });
    await pressIn('types.mzn', 'ControlOrMeta+Home', 'Enter');
    await pressIn('main.mzn', UNDO);
    await expectTexts(spaced('high'));
    await page.keyboard.press(REDO);
    await expectTexts(spaced('peak'));
    await pressIn('types.mzn', UNDO);
    await expectTexts(filesWith('peak'));
  });

  await test.step('a file that has had its own name changed follows too', async () => {
    await pressIn('other.json');
    await choose(page, 'File actions', 'Rename');
    await giveName(page, 'moved.json');
    await pressIn('main.mzn', UNDO);
    const { 'other.json': moved, ...rest } = filesWith('high');
    await expectTexts({ ...rest, 'moved.json': moved });
  });
});

test("a rename and its undoing reach the parameter form's answers", async ({ page, playground }) => {
  const model = 'extended level = (1..3) ++ [high];\nlevel: start;\nvar level: x;\nconstraint x = start;';
  await playground.goto(linkTo({ 'model.mzn': model }, { parameters: [{ name: 'start', value: 'high' }] }));
  const runWith = async (name, value) => {
    await playground.start();
    await expect(page.getByRole('dialog').getByLabel(name)).toHaveValue(value);
    await page.getByRole('dialog').getByRole('button', { name: 'Run' }).click();
    await expect(output(page)).toContainText(`x = ${value};`);
  };
  await rename(playground, 'high', 'peak');
  await rename(playground, 'start', 'first');
  await runWith('first', 'peak');

  await playground.focusEditor();
  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('ControlOrMeta+Z');
  await expectText(playground, model);
  await runWith('start', 'high');
});
