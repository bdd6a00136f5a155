import { choose, downloadedZip, notifications } from '../project/support.ts';
import { expect, test } from '../support/index.ts';
import { openTab, rowsOf } from '../support/results.ts';

const model = (bound: string): string => `enum tree = { nil, node(tree, 1..3, tree) };
var tree(${bound}): t;
constraint t = node(node(nil, 1, nil), 2, node(nil, 3, nil));
`;

test('a level that is too large becomes a size, whose pool is shown and exported', async ({ page, playground }) => {
  const { results, editor, problems } = playground;
  await playground.open(model('30'));
  await expect(problems).toContainText('the limit is 250,000');
  await playground.clickAt('30', 1);
  // Monaco drops the request if its own search for fixes, which follows new underlines, starts meanwhile.
  await expect(async () => {
    await page.keyboard.press('ControlOrMeta+.');
    await expect(page.locator('.action-widget .focused')).toContainText('Bound its size', { timeout: 5000 });
  }).toPass({ timeout: 60_000 });
  await page.keyboard.press('Enter');
  await expect.poll(() => playground.text()).toBe(model('size: 30'));
  await expect(editor).toContainText(/121\scells/);
  await expect(problems).toContainText('No problems');

  await playground.run();
  await expect(results).toContainText('7 nodes, size 3, level 2');
  await openTab(playground, 'Encoding');
  await expect(results).toContainText('This solution uses 3 slots.');
  expect(await rowsOf(results.getByRole('table', { name: 'Slots of t' }))).toEqual([
    'Slot|Size|Holds',
    'Root|3|→1',
    '1|3|node(→2, 2, →3)',
    '2|1|node(nil, 1, nil)',
    '3|1|node(nil, 3, nil)',
    '4–30|0|unused',
  ]);
  await playground.expectAccessible();

  const { files } = await downloadedZip(page, () => choose(page, 'Project', 'Export the compiled model'));
  await expect(notifications(page)).toContainText('The model is unfolded for its data');
  expect(Object.values(files).join()).not.toContain('record(');
});
