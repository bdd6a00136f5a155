/** The page says no more than is so. */
import { ENDLESS_SEARCH } from '../page/models.ts';
import { expect, test } from '../support/index.ts';
import { expectAccessibleInBothThemes, variable } from '../support/results.ts';

const statusOf = ({ results }) => results.getByTestId('run-status');
const projectLink = (texts) => {
  const files = Object.entries(texts).map(([name, contents]) => ({ name, contents }));
  return `#project=${encodeURIComponent(JSON.stringify({ files, tab: 0 }))}`;
};

test('merged outputs are declared, and a switch that is saved lists them all', async ({ page, playground }) => {
  await playground.open('var 1..2: shown;\nvar 1..4: hidden;\nconstraint hidden > shown;\noutput [show(shown)];');
  await playground.setAllSolutions();
  await playground.run();
  const status = statusOf(playground);
  await expect(status).toContainText('All 5 solutions found, merged into 2 outputs');

  const merge = status.getByRole('checkbox', { name: 'Merge like outputs' });
  await merge.press('Space');
  await expect(playground.results).toContainText('Solution 1 of 5');
  await expect(status).not.toContainText('merged');
  await expect(merge).toBeFocused();

  await page.reload();
  await page.getByRole('button', { name: 'Solver settings' }).click();
  await expect(page.getByRole('checkbox', { name: 'Merge like outputs' })).not.toBeChecked();
});

test('the status has the best value, and any other solution is marked', async ({ playground }) => {
  const { results } = playground;
  await playground.open('var 1..40: x;\nsolve :: int_search([x], input_order, indomain_min) maximize x;');
  await playground.run();
  await expect(statusOf(playground)).toContainText('Optimal solution found, with objective 40');
  await expect(results.getByText('Best', { exact: true })).toBeVisible();
  await results.getByRole('button', { name: 'Previous solution' }).click();
  await expect(results.getByText('Not the best')).toBeVisible();

  await results.getByRole('button', { name: 'Gallery' }).click();
  await playground.run();
  const cards = results.getByRole('list', { name: 'Solutions' }).getByRole('listitem');
  await expect(cards.nth(0)).toContainText('objective 40Best');
  await expect(cards.nth(1)).toContainText('objective 39Not the best');
  await expectAccessibleInBothThemes(playground);
});

test('text that MiniZinc has not seen is not called sound', async ({ playground }) => {
  const releaseSolver = await playground.holdBack(/\.wasm$/);
  const { problems } = playground;
  const expectUnchecked = async () => {
    await expect(problems).toHaveAttribute('aria-busy', 'false');
    await expect(problems).toHaveText('Not checked yet');
  };
  await playground.open(ENDLESS_SEARCH);
  await expectUnchecked();
  await playground.start();
  releaseSolver();
  await playground.reaches('searching');
  await expect(problems).toHaveText('No problems');

  await playground.setText('var 1..3: x;\nconstraint x = "three";');
  await expectUnchecked();
  await playground.stopButton.click();
  await expect(problems).toContainText('1 error');
});

test('what is known of one model is not said of another', async ({ page, playground }) => {
  await playground.goto(
    projectLink({
      'sound.mzn': 'var 5..5: five;',
      'faulty.mzn': 'var 1..3 broken;\nsolve satisfy;',
      'one.dzn': '',
      'two.dzn': 'unused',
    }),
  );
  await playground.run();
  await page.getByRole('button', { name: 'Generated MiniZinc', exact: true }).click();
  const generated = page.getByRole('region', { name: 'Generated MiniZinc' });
  await expect(generated).toContainText('five');

  await page.getByRole('tab', { name: 'faulty.mzn' }).click();
  await expect(generated).toContainText('once the model has no errors');
  await expect(generated).not.toContainText('five');
  await playground.setText('var 1..3 still broken;\nsolve satisfy;');
  await expect(statusOf(playground)).toContainText('Run of sound.mzn');
  await expect(statusOf(playground)).not.toContainText('Edited');

  await page.getByRole('tab', { name: 'sound.mzn' }).click();
  await expect(playground.problems).toHaveText('No problems');
  await expect(statusOf(playground)).not.toContainText(/Run of|Edited/);
  await page.getByRole('tab', { name: 'two.dzn' }).click();
  await expect(playground.problems).toHaveText('This file is not checked. sound.mzn has no problems.');
});

test('a run waits for its parameters, with no clock', async ({ page, playground }) => {
  await playground.open('int: n;\nvar int: large = n + 1;');
  await playground.start();
  const form = page.getByRole('dialog');
  await form.getByRole('textbox').fill('9007199254740992');
  await expect(page.getByTestId('run-status')).toHaveText('Waiting for parameters');
  await form.getByRole('button', { name: 'Run' }).click();
  await expect(variable(playground, 'large')).toContainText('9007199254740993');
});
