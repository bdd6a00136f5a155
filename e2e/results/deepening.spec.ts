import { expect, test } from '../support/index.ts';

const model = (level: string, before = ''): string => `enum tree = { leaf(1..1), node(tree, tree) };
${before}var tree(${level}): t;
constraint t = node(leaf(1), node(leaf(1), leaf(1)));
`;

test('"No solution" offers larger bounds, for a literal and for a parameter', async ({ playground }) => {
  const { results } = playground;
  const status = results.getByTestId('run-status');
  await playground.open(model('2'));
  await playground.run();
  await expect(status).toContainText('That holds for t up to level 2');
  await results.getByRole('button', { name: 'Raise the level to 3' }).click();
  await expect(status).toContainText(/Solution found|Exactly one/);
  expect(await playground.text()).toBe(model('3'));

  await playground.setText(model('n', 'int: n = 1;\n'));
  await playground.run();
  await results.getByRole('button', { name: 'Try n = 2..4' }).click();
  await expect(status).toContainText(/n = 3: (Solution found|Exactly one)/);
  await expect(status).toContainText('No solution for n = 2.');
  await results.getByRole('button', { name: 'Turn deepening off' }).click();
  await playground.run();
  await expect(status).toContainText('That holds for t up to level n = 1');
});

test('a new project has Auto, and deepens by its settings until it is stopped', async ({ page, playground }) => {
  const status = playground.results.getByTestId('run-status');
  await playground.open('var 1..2: x;');
  await expect(page.getByRole('button', { name: 'Solver: Gecode' })).toBeVisible();
  await page.getByRole('button', { name: /Untitled/ }).click();
  await page.getByRole('menuitem', { name: 'New project' }).click();
  await expect(page.getByRole('button', { name: 'Solver: Auto' })).toBeVisible();
  await playground.setText(`int: k;
int: n = 1 + 30 * k;
array[1..n + 1] of var 1..n: x;
constraint forall(i, j in 1..n + 1 where i < j)(x[i] != x[j]);
`);
  await page.getByRole('button', { name: 'Solver settings' }).click();
  await page.getByLabel('Deepen a parameter').selectOption('k');
  await page.getByLabel('Last value').fill('-1');
  await expect(page.getByRole('alert').filter({ hasText: 'two whole numbers' })).toBeVisible();
  await page.getByLabel('Last value').fill('5');
  await page.getByLabel('First value').fill('0');
  await playground.expectAccessible();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(status).toContainText('Chuffed has joined', { timeout: 120_000 });
  await expect(status).toContainText('k = 1: Searching…');
  await playground.stopButton.click();
  await expect(status).toContainText('k = 1: Stopped');
  await expect(status).toContainText('No solution for k = 0. Not settled for k = 1.');
});
