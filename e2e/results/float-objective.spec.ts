import { expect, test } from '../support/index.ts';

test('a float objective on Gecode offers HiGHS, which one click runs', async ({ playground }) => {
  const { results } = playground;
  await playground.open(`var 0.0..8.0: tin;
var 0.0..8.0: zinc;
constraint tin + zinc <= 9.0;
solve maximize 2.0 * tin + zinc;
output ["worth \\(2.0 * tin + zinc)"];
`);
  await playground.runButton.click();
  const offer = results.getByRole('button', { name: 'Solve with HiGHS' });
  await offer.click();
  await expect(results.getByTestId('run-status')).toContainText(/optimal/i);
  await expect(results).toContainText('worth 17.0');
  await expect(offer).toBeHidden();
});
