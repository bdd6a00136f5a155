import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { shareFragment } from '../../src/project/link/fragment.ts';
import { createProject, type ProjectDraft } from '../../src/project/project.ts';
import type { StoredProject } from '../../src/project/stored.ts';
import { test as base, expect, Playground } from '../support/index.ts';

export { expect, Playground };

/** `serve` starts a server on a free loopback port, for the length of the test, and gives its origin. */
export const test = base.extend<{ serve: (listener: RequestListener) => Promise<string> }>({
  serve: async ({ baseURL }, use) => {
    const { hostname } = new URL(baseURL);
    const server = createServer();
    await use(async (listener) => {
      await once(server.on('request', listener).listen(0, hostname), 'listening');
      return `http://${hostname}:${(server.address() as AddressInfo).port}`;
    });
    server.close().closeAllConnections();
  },
});

export function linkTo(texts: Record<string, string>, rest: ProjectDraft = {}): string {
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  return `#${shareFragment(createProject({ files, ...rest }))}`;
}

export const fileTabs = (page: Page) => page.getByRole('tablist', { name: 'Files' }).getByRole('tab');
export const projectButton = (page: Page) => page.getByRole('button', { name: /^Project:/ });
export const output = (page: Pick<Page, 'getByTestId'>) => page.getByTestId('model-output');
export const notifications = (page: Page) => page.getByRole('region', { name: 'Notifications' });

export async function choose(page: Page, menu: 'Project' | 'Add a file' | 'File actions', item: string): Promise<void> {
  await page.getByRole('button', { name: new RegExp(`^${menu}`) }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function giveName(page: Page, name: string): Promise<void> {
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill(name);
  await page.keyboard.press('Enter');
}

export async function expectSaved(page: Page): Promise<void> {
  await expect(page.getByTestId('save-status')).toHaveText('Saved');
}

export async function expectText(playground: Playground, text: string): Promise<void> {
  await playground.ready();
  await expect.poll(() => playground.text()).toBe(text);
}

/** Gives the browser's file chooser these files, once `open` has brought it up. */
export async function upload(page: Page, open: () => Promise<void>, files: Record<string, string | Uint8Array>) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
  );
}

export async function downloadedZip(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  const bytes = await readFile(await download.path());
  const texts = Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]);
  return { name: download.suggestedFilename(), bytes, files: Object.fromEntries(texts) };
}

export async function sharedLink(page: Page): Promise<string> {
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  return page.getByRole('textbox', { name: 'Link' }).inputValue();
}

/** The records in the page's database, those of deleted projects too. */
export function storedProjects(page: Page): Promise<StoredProject[]> {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('spelter');
        opening.addEventListener('success', () => {
          const reading = opening.result.transaction('projects').objectStore('projects').getAll();
          reading.addEventListener('success', () => resolve(reading.result));
        });
      }),
  );
}

export async function storedTexts(page: Page): Promise<string[]> {
  const kept = (await storedProjects(page)).filter(({ deleted }) => !deleted);
  return kept.map(({ project }) => project.files[0].text).toSorted();
}
