import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_CHROMIUM } from './e2e/support/browsers.ts';

// Runs that share a checkout keep apart with a port and an output folder of their own. Vite builds one at a time.
const port = Number(process.env.SPELTER_E2E_PORT ?? 4719);
const output = process.env.SPELTER_E2E_OUT ?? 'test-results';
// A site that is already built, to test in place of a fresh build.
const built = process.env.SPELTER_E2E_SITE;

const site = built ?? join(output, 'site');
const baseURL = `http://127.0.0.1:${port}/courses/spelter/`;
const serve = `node e2e/support/static-host.js "${site}" ${baseURL}`;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  outputDir: join(output, 'artifacts'),
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 60_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1360, height: 820 },
    actionTimeout: 60_000,
    // Caching the solver for offline use would slow every test. The tests of offline use turn it on.
    serviceWorkers: 'block',
    // Without a GPU, a spinner costs as much as the solver that it waits for.
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: QUIET_CHROMIUM },
  },
  webServer: {
    command: built ? serve : `npx vite build --logLevel warn --outDir "${site}" && ${serve}`,
    url: baseURL,
    timeout: 300_000,
  },
});
