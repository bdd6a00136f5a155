/** `npx playwright test -c bench/browser` measures the built site in Chromium. It prints figures and judges none. */
import { resolve } from 'node:path';
import { defineConfig } from '@playwright/test';
import site from '../../playwright.config.ts';

const root = resolve(import.meta.dirname, '../..');

export default defineConfig({
  ...site,
  testDir: '.',
  testMatch: '*.measure.ts',
  outputDir: resolve(root, site.outputDir!),
  timeout: 1_200_000,
  webServer: [site.webServer!].flat().map((server) => ({ ...server, cwd: root })),
});
