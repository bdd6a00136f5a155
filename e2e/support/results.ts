import { readFile } from 'node:fs/promises';
import { expect, type Locator } from '@playwright/test';
import type { Playground } from './playground.ts';

export function variable({ results }: Playground, name: string): Locator {
  return results.getByRole('group', { name, exact: true });
}

export async function openTab({ results }: Playground, name: string): Promise<void> {
  await results.getByRole('tab', { name, exact: true }).click();
}

/** The names of a picture's nodes, in reading order. */
export function nodesOf(picture: Locator): Promise<(string | null)[]> {
  return picture.getByRole('treeitem').evaluateAll((items) => items.map((item) => item.getAttribute('aria-label')));
}

/** The text of each row of a table, with `|` between its cells. */
export function rowsOf(table: Locator): Promise<string[]> {
  return table
    .locator('tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent).join('|')));
}

/** Picks an item from a menu, and reads the file that it saves. */
export async function saved(menu: Locator, item: string | RegExp): Promise<{ name: string; content: Buffer }> {
  const page = menu.page();
  await menu.click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: item }).click(),
  ]);
  await expect(page.getByRole('menu')).toBeHidden();
  return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
}

export async function expectAccessibleInBothThemes(playground: Playground): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await playground.page.emulateMedia({ colorScheme });
    await expect(playground.page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await playground.expectAccessible();
  }
}
