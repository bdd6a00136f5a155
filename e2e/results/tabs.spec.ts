import { expect, test } from '../support/index.ts';
import { expectAccessibleInBothThemes, openTab, rowsOf } from '../support/results.ts';

test('the tabs give the raw output, statistics, the generated MiniZinc and the FlatZinc', async ({
  playground,
  page,
}) => {
  const { results } = playground;
  const model = `extended size = (1..3) ++ [huge];
var size: box; % a comment that survives
constraint trace("<i>traced</i>\\n", box > 2);
solve satisfy;
`;
  await playground.open(model);
  await playground.setAllSolutions();
  await page.getByRole('button', { name: 'Solver settings' }).click();
  await page.getByRole('checkbox', { name: /^Statistics/ }).uncheck();
  await page.keyboard.press('Escape');
  await playground.run();

  await openTab(playground, 'Output');
  await expect(results.getByTestId('raw-output')).toHaveText('box = 3; ---------- box = huge; ---------- ==========');
  await expect(results.getByTestId('run-log')).toContainText('<i>traced</i>');

  await openTab(playground, 'Statistics');
  await expect(results.getByRole('tabpanel')).toContainText('Solutions2');
  await results.getByRole('button', { name: 'Solve again with statistics' }).click();
  await expect(results.getByRole('tabpanel')).toContainText(/Dead ends\d/);
  await expectAccessibleInBothThemes(playground);

  await openTab(playground, 'MiniZinc');
  await expect(results.getByTestId('generated-minizinc')).toContainText('% a comment that survives');

  await openTab(playground, 'FlatZinc');
  await expect(results.getByTestId('flatzinc')).toContainText(/solve\s+satisfy;/);
  await playground.setText(model.replace('satisfy', 'maximize box'));
  await expect(results.getByTestId('run-status')).toContainText('Edited since this run');
  await results.getByRole('button', { name: 'Update' }).click();
  await expect(results.getByTestId('flatzinc')).toContainText('maximize');
  await expectAccessibleInBothThemes(playground);
});

test('failures are put in plain words, and lead to their place', async ({ playground, page }) => {
  const { results } = playground;
  const status = results.getByTestId('run-status');
  await playground.open('var 1..3: x;\nconstraint x > 5;\nsolve satisfy;\n');
  await playground.run();
  await expect(status).toContainText('No solution exists');

  await openTab(playground, 'Output');
  await playground.setText('var 1..3: x;\nconstraint assert(1 > 2, "<b>too small</b>");\nsolve satisfy;\n');
  await playground.run();
  const messages = results.getByRole('list', { name: 'Messages' });
  await expect(messages).toContainText('<b>too small</b>');
  await expectAccessibleInBothThemes(playground);
  await messages.getByRole('button', { name: /line 2, column 19/ }).click();
  await expect(playground.editor.getByRole('textbox').first()).toBeFocused();
  await page.keyboard.type('true');
  await expect.poll(() => playground.text()).toContain('constraint assert(true, ');
});

test('operator tables are computed, and cells with no result or several are flagged', async ({ playground }) => {
  const { results } = playground;
  await playground.open(`extended truth = bool ++ [maybe];
function var truth: 'not'(var truth: a) = if sv(a) then prdf(not)(a) else maybe endif;
function var truth: xor(var truth: a, var truth: b) =
  let {
    var truth: r;
    constraint sv([a, b]) -> eq(r, a prdf(xor) b);
    constraint eq(a, maybe) -> (eq(r, maybe) /\\ sv(b));
  } in r;
extended hour = (0..23) ++ [late];
function var hour: '+'(var hour: a, var hour: b) =
  if sv([a, b]) /\\ a prdf(+) b <= 23 then a prdf(+) b else late endif;
var truth: p;
solve satisfy;
`);
  await openTab(playground, 'Operators');
  const [negation, exclusive] = [/not/, /xor/].map((name) => results.getByRole('table', { name }));
  await expect(exclusive).toBeVisible();
  expect(await rowsOf(negation)).toEqual(['not|result', 'false|true', 'true|false', 'maybe|maybe']);
  expect((await rowsOf(exclusive))[1]).toMatch(/^false\|false\|true\| several/);
  await expect(exclusive.locator('[data-status=several]')).toHaveCount(2);
  await expect(exclusive.locator('[data-status=none]')).toHaveText(['no result']);
  await expect(results).toContainText('1 cell has no result');

  const sum = results.getByRole('table', { name: /hour/ });
  await expect(results).toContainText('The base values are a sample.');
  const rows = await rowsOf(sum);
  expect([rows[0], rows[2]]).toEqual(['+|0|1|2|11|22|23|late', '1|1|2|3|12|23|late|late']);
  await expectAccessibleInBothThemes(playground);
});
