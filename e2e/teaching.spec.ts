import { readFileSync } from 'node:fs';
import { CATALOGUE } from '../src/playground/examples/catalogue.ts';
import { expect, Playground, test } from './support/index.ts';

const SOLVING = { timeout: 120_000 };

const tourFile = (name) => readFileSync(new URL(`../src/playground/lessons/tour/${name}`, import.meta.url), 'utf8');
const button = (within, name) => within.getByRole('button', { name, exact: true });
const exerciseOf = (page) => page.getByRole('region', { name: 'Exercise' });

async function check(page, verdict) {
  await button(exerciseOf(page), 'Check').click();
  await expect(page.getByTestId('verdict')).toContainText(verdict, SOLVING);
}

test('an example is found in the gallery, opened and drawn', async ({ playground, page }) => {
  await playground.goto();
  await button(page, 'Examples').click();
  const gallery = page.getByRole('dialog', { name: 'Examples' });
  await expect(gallery.getByRole('listitem')).toHaveCount(CATALOGUE.length);
  await button(gallery, 'Plain MiniZinc').click();
  await expect(gallery.getByRole('listitem')).toHaveCount(2);
  await gallery.getByRole('searchbox').fill('catalan');
  await expect(gallery).toContainText('No example matches');
  await button(gallery, 'Plain MiniZinc').click();
  await expect(gallery.getByRole('listitem')).toHaveText([/Counting search trees/]);
  await gallery.getByRole('searchbox').press('Enter');

  await expect.poll(() => playground.text()).toContain('Catalan numbers');
  await playground.run();
  await expect(playground.results.getByTestId('run-status')).toContainText('14');
  await expect(playground.results.getByRole('tree').first()).toBeVisible();
});

test('a student is shown what goes wrong, mends it, and moves on', async ({ playground, page }) => {
  await playground.goto();
  await button(page, 'Lessons').click();
  await page.getByRole('button', { name: /Trees Let the solver/ }).click();
  const exercise = exerciseOf(page);
  await expect(exercise).toContainText('Lesson 8 of 10');

  await check(page, 'admits this solution');
  await expect(exercise.getByRole('figure', { name: 'Wrongly admitted solution' }).getByRole('tree')).toBeVisible();
  await button(exercise, 'Hint').click();
  await expect(exercise).toContainText('Each side of a bar is a mobile too.');

  const reference = tourFile('trees.mzn');
  await playground.setText(`${reference}constraint hanging != bar(bead(4), bead(4));\n`);
  await expect(exercise).toContainText('before your last edit');
  await check(page, 'It lacks 1 of the 4.');
  const missed = exercise.getByRole('figure', { name: 'Missed solution' });
  await expect(missed.getByRole('treeitem', { name: 'bead 4' })).toHaveCount(2);

  await playground.setText(`${reference}constraint ;\n`);
  await check(page, 'could not be checked');
  await button(exercise, 'Show me').click();
  await expect(playground.editor.getByRole('textbox').first()).toBeFocused();

  await playground.setText(reference);
  await check(page, 'Right! Your model has exactly the 4 solutions');
  await playground.setText(`${reference}constraint false;\n`);
  await expect(exercise).not.toContainText('Right!');
  await playground.setText(reference);
  await button(exercise, 'Continue').click();
  await expect(exercise.getByRole('heading', { name: 'Both together' })).toBeVisible();
  await expect(page.getByTestId('verdict')).toBeEmpty();

  await button(exercise, 'Previous lesson').click();
  await expect.poll(() => playground.text()).toBe(reference);
  await page.reload();
  await playground.ready();
  await button(page, 'Lessons').click();
  await expect(page.getByRole('button', { name: /^Passed/ })).toHaveText([/Trees/]);
});

test('an optimisation lesson opens from its link, and its solution passes', async ({ playground, page }) => {
  await playground.goto('#lesson=optimising');
  const exercise = exerciseOf(page);
  await check(page, 'The task needs solve minimize or solve maximize.');
  for (const name of ['Hint', 'Hint', 'Show a solution']) await button(exercise, name).click();
  await playground.setText(await exercise.locator('pre').last().innerText());
  await check(page, 'exactly the one best solution');
  await button(exercise, 'Start this lesson again').click();
  await expect.poll(() => playground.text()).toBe(tourFile('optimising.starter.mzn'));
});

test('a lecturer writes an exercise, and a student solves it from the link', async ({ playground, page, browser }) => {
  const markup = '<img src=x onerror="throw 1"> [link](javascript:1)';
  const reference = 'var 1..6: x;\nconstraint x mod 3 = 0;\nsolve satisfy;\n';
  await playground.open(reference);
  const write = async () => {
    await button(page, 'Lessons').click();
    await button(page, 'Write an exercise').click();
  };
  await write();
  const form = page.getByRole('dialog', { name: 'Write an exercise' });
  await form.getByLabel('Title').fill('<b>Threes</b>');
  await form.getByLabel('Task').fill(`Keep the multiples of \`3\`.\n\n${markup}`);
  await form.getByLabel('Hints').fill('<i>Use mod</i>');
  await page.keyboard.press('Escape');
  await write();
  await expect(form.getByLabel('Title')).toHaveValue('<b>Threes</b>');

  await button(form, 'Test and share').click();
  await expect(form.getByRole('alert')).toContainText('The starter is right as it stands', SOLVING);
  await expect(form.getByLabel('Starter model')).toBeFocused();
  await form.getByLabel('Starter model').fill('var 1..6: x;\nsolve satisfy;\n');
  await button(form, 'Test and share').click();
  const link = await page.getByRole('dialog', { name: /Share/ }).getByRole('textbox').first().inputValue(SOLVING);

  const context = await browser.newContext({ serviceWorkers: 'block' });
  const student = new Playground(await context.newPage());
  await student.page.goto(link);
  await student.ready();
  const exercise = exerciseOf(student.page);
  await button(exercise, 'Hint').click();
  for (const text of ['<b>Threes</b>', markup, '<i>Use mod</i>']) await expect(exercise).toContainText(text);
  await expect(exercise.locator('img, a, b, i')).toHaveCount(0);
  await expect(button(exercise, 'Hint')).toBeDisabled();
  await check(student.page, 'admits this solution');
  await student.setText('var {3, 6}: x;\n');
  await check(student.page, 'Right!');
  await context.close();
});

test('the reference is searched, and its example opens in the editor', async ({ playground, page }) => {
  await playground.goto();
  await button(page, 'Reference').click();
  const reference = page.getByRole('dialog', { name: 'Language reference' });
  await button(reference.getByRole('navigation'), 'Diagnostics').click();
  await expect(reference.getByRole('heading', { name: 'Diagnostics' })).toBeInViewport();
  await expect(reference.getByRole('cell', { name: 'missing-level', exact: true })).toBeVisible();

  await reference.getByRole('searchbox').fill('backwards');
  await expect(reference.getByRole('article').getByRole('heading')).toHaveText(['Recursion']);
  await button(reference, 'Open in the editor').click();
  await expect.poll(() => playground.text()).toContain('function var list: joined');
  await playground.run();
  await expect(playground.results.getByTestId('run-status')).toContainText('3 solutions');

  await button(page, 'Reference').click();
  await expect(reference.getByRole('heading', { name: 'Diagnostics' })).toBeInViewport();
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 390],
] as const) {
  test.describe(`${colorScheme}, ${width} px wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    test('a lesson and the dialogs are accessible, and fit', async ({ playground, page }) => {
      await page.goto('./#lesson=together');
      await check(page, 'admits this solution');
      await playground.expectAccessible();
      for (const [name, inner] of [['Examples'], ['Reference'], ['Lessons'], ['Lessons', 'Adapt this exercise']]) {
        if (width < 600) await button(page, 'More').click();
        await page.getByRole(width < 600 ? 'menuitem' : 'button', { name, exact: true }).click();
        if (inner) await button(page, inner).click();
        const dialog = page.getByRole('dialog');
        await expect(dialog).toBeInViewport({ ratio: 1 });
        await playground.expectAccessible();
        await button(dialog, 'Close').click();
      }
      await expect(page.getByText('could not be shown')).toHaveCount(0);
    });
  });
}
