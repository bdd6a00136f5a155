import { expect, test } from '../support/index.ts';

const MODEL = `include "all_different.mzn";
extended reading = (0..3) ++ [unknown];
enum tree = { tip(reading), fork(tree, tree) };
function var reading: '+'(var reading: a, var reading: b) =
  if sv([a, b]) then a else unknown endif;
function var int: tips(var tree: u) =
  case u of tip(_) => 1, fork(l, r) => tips(l) + tips(r) endcase;
var tree(3): whole;
var reading: seen;
constraint tips(whole) = 3 /\\ seen + seen = unknown;
constraint all_different([1, 2]);
`;

const colourOf = (locator) => locator.first().evaluate((element) => getComputedStyle(element).color);

test('the editor explains a model', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.open(MODEL);
  const hover = page.locator('.monaco-hover:visible');

  await test.step('colours', async () => {
    const word = (text) => playground.editor.locator('.view-line span span', { hasText: new RegExp(`^${text}$`) });
    await expect.poll(() => colourOf(word('fork'))).toBe('rgb(60, 106, 18)');
    expect(await colourOf(word('unknown'))).toBe('rgb(139, 47, 168)');
    expect(await colourOf(word('extended'))).toBe('rgb(180, 67, 12)');
    expect(await colourOf(word('constraint'))).toBe('rgb(35, 82, 190)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => colourOf(word('fork'))).toBe('rgb(169, 217, 113)');
  });

  await test.step('the cost of a level', async () => {
    await expect(playground.editor.locator('.view-line', { hasText: 'whole;' })).toContainText(/\d+\scells/);
  });

  for (const [place, into, said] of [
    ['tips(whole)', 6, /tree\(3\)/],
    ['seen + seen', 5, /'\+'\(var\sreading:\sa,\svar\sreading:\sb\)/],
    ['all_different([', 2, /different/i],
  ]) {
    await test.step(`hovering over ${place}`, async () => {
      await page.mouse.move(0, 0);
      await expect(hover).toHaveCount(0);
      await page.mouse.move(...(await playground.pointAt(place, into)), { steps: 2 });
      await expect(hover).toContainText(said);
    });
  }

  await test.step('definition', async () => {
    await playground.clickAt('fork(l', 1);
    await page.keyboard.press('F12');
    await expect.poll(() => playground.selection()).toMatchObject({ line: 3, column: 29 });
  });

  await test.step('references', async () => {
    await playground.clickAt('tips(whole)', 1);
    await page.keyboard.press('Shift+F12');
    await expect(page.locator('.peekview-widget .referenceMatch')).toHaveCount(4);
    await page.keyboard.press('Escape');
  });

  await test.step('outline', async () => {
    await playground.focusEditor();
    await page.keyboard.press('ControlOrMeta+Shift+O');
    await expect(page.locator('.quick-input-list')).toContainText('reading');
    await page.keyboard.type('seen');
    await expect(page.locator('.quick-input-list .focused')).toContainText('seen');
    await page.keyboard.press('Enter');
    await expect.poll(() => playground.selection()).toMatchObject({ line: 9 });
  });
});

test('names are completed, and a call shows its parameters', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.open(MODEL);
  await playground.focusEditor();
  await page.keyboard.press('ControlOrMeta+End');
  const complete = async (typed, name) => {
    await page.keyboard.type(typed);
    await page.keyboard.press('Control+Space');
    await page
      .locator('.suggest-widget .label-name', { hasText: new RegExp(`^${name}$`) })
      .first()
      .click();
  };
  await complete('constraint seen != unk', 'unknown');
  await complete(' /\\ who', 'whole');
  await page.keyboard.type(' != fork(whole,');
  await expect(page.locator('.parameter-hints-widget')).toContainText('fork(tree, tree)');
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('tree');
  await complete(' ti', 'tip');
  expect(await playground.text()).toContain('constraint seen != unknown /\\ whole != fork(whole, tip');

  await playground.setText('array[1..3] of var 1..3: x;\n');
  await complete('constraint circu', 'circuit');
  expect(await playground.text()).toMatch(/^include "(circuit|globals)\.mzn";[^]*constraint circuit/);
});

test('definitions and renames reach other files', async ({ page, playground }) => {
  const files = [
    { name: 'main.mzn', contents: 'include "types.mzn";\nvar level: x;\nconstraint x = high;' },
    { name: 'types.mzn', contents: 'extended level = (1..3) ++ [high];' },
  ];
  await playground.goto(`#project=${encodeURIComponent(JSON.stringify({ files, tab: 0 }))}`);
  const rename = async (name) => {
    await playground.clickAt('high', 1);
    await page.keyboard.press('F2');
    await expect(page.locator('.rename-box input')).toBeFocused();
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
  };
  await rename('x');
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText('x');
  await rename('peak');
  await expect.poll(() => playground.text()).toContain('x = peak;');

  await playground.clickAt('peak', 1);
  await page.keyboard.press('F12');
  await expect.poll(() => playground.text()).toBe('extended level = (1..3) ++ [peak];');
  await playground.run();
  await expect(playground.results.getByTestId('model-output')).toContainText('x = peak;');
});

test('quick fixes mend the usual slips', async ({ page, playground }) => {
  await playground.withoutSolver();
  const LIST = 'enum list = { nil, cons(1..3, list) };\n';
  await playground.goto();
  for (const [model, place, mended] of [
    [`${LIST}var list(2): l;\nvar int: n = case l of nil => 0 endcase;`, 'case', /cons\(_, _\) =>/],
    [`${LIST}var list: l;`, 'list: l', /var list\(\d+\): l;/],
    ['extended t = (1..3) ++ [top];\nvar t: x;\nconstraint x * x = top;', '* x', /function var t: '?\*/],
    [`${LIST}var list(2): l;\nconstraint l = conz(1, nil);`, 'conz', /l = cons\(1, nil\)/],
  ]) {
    await playground.setText(model);
    await playground.clickAt(place, 1);
    await expect(playground.problems).toHaveAttribute('aria-busy', 'false');
    // Monaco drops the request if its own search for fixes, which follows new underlines, starts meanwhile.
    await expect(async () => {
      await page.keyboard.press('ControlOrMeta+.');
      await expect(page.locator('.action-widget .focused')).toBeVisible({ timeout: 5000 });
    }).toPass({ timeout: 60_000 });
    await page.keyboard.press('Enter');
    await expect.poll(() => playground.text()).toMatch(mended);
  }
});

test('source and generated MiniZinc light up together, both ways', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.open(`${MODEL}constraint seen != 2 \\/ 1234 > 77;\n`);
  await page.getByRole('button', { name: 'Generated MiniZinc', exact: true }).click();
  const generated = page.getByTestId('generated-editor');
  const litIn = async (pane) =>
    (await playground.monacoIn(pane)).evaluate((editor) => {
      const model = editor.getModel();
      const lit = model.getAllDecorations().filter(({ options }) => options.className === 'counterpart');
      return lit.map(({ range }) => model.getValueInRange(range)).join('\n');
    });
  await expect(generated.locator('.view-line').nth(3)).toBeVisible();

  await playground.clickAt('1234', 1);
  await expect.poll(() => litIn(generated)).toContain('1234');
  await expect(generated.locator('.counterpart').first()).toBeInViewport();

  await playground.clickAt('all_different([', 1, generated);
  await expect.poll(() => litIn(playground.editor)).toContain('all_different');
  expect(await litIn(playground.editor)).not.toContain('1234');

  await playground.setText('var 1..3: plain;');
  await expect(generated).toContainText('plain');
  await playground.setText('var 1..3 broken');
  await expect(page.getByRole('region', { name: 'Generated MiniZinc' })).toContainText('last good translation');
});

test('an answer about an earlier text is dropped', async ({ page, playground }) => {
  await playground.withoutSolver();
  await playground.open('var 1..3: x;');
  await expect(playground.problems).toHaveAttribute('aria-busy', 'false');
  const compiler = page.workers().find((worker) => /\/worker-/.test(worker.url()));
  await compiler.evaluate(() => {
    const { postMessage } = globalThis;
    globalThis.postMessage = (message, ...rest) => {
      if (!message.value?.diagnostics?.length) return postMessage(message, ...rest);
      globalThis.release = () => postMessage(message, ...rest);
    };
  });
  await playground.problems.evaluate((region) => {
    const observer = new MutationObserver(() => (globalThis.sawError ||= region.textContent.includes('error')));
    observer.observe(region, { subtree: true, childList: true, characterData: true });
  });

  await playground.setText('var 1..3 x');
  await expect.poll(() => compiler.evaluate(() => 'release' in globalThis)).toBe(true);
  await playground.setText('var 1..4: x;');
  await compiler.evaluate(() => globalThis.release());
  await expect(playground.problems).toHaveAttribute('aria-busy', 'false');
  expect(await page.evaluate(() => globalThis.sawError)).toBeFalsy();
});
