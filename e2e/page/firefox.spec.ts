import { launch } from 'puppeteer-core';
import { findFirefox } from '../support/browsers.ts';
import { expect, test } from '../support/index.ts';
import { BOTH_EXTENSIONS } from './models.ts';

// Playwright drives only its own build of Firefox. Puppeteer drives the one that people have.
test('the main journey works in Firefox', async ({ baseURL }) => {
  const executablePath = findFirefox();
  const notice = 'No Firefox was found, so the page was not tried in it. Install one, or set SPELTER_FIREFOX.';
  if (!executablePath) console.warn(notice);
  test.skip(!executablePath, notice);
  test.setTimeout(360_000);

  const browser = await launch({ browser: 'firefox', executablePath, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.setViewport({ width: 1360, height: 820 });
    await page.goto(`${baseURL}#code=${encodeURIComponent('% Typed in Firefox\n')}`);
    await page.waitForSelector('.view-line');
    await page.click('.view-lines');
    await page.keyboard.type(BOTH_EXTENSIONS);
    await page.click('[data-run-phase] button');
    await page.waitForSelector('[data-run-phase=done]');

    const results = await page.$eval('[aria-label=Results]', (region) => region.textContent);
    expect(results).toContain('t = fork(tip(2), tip(unknown));');
    const nodes = await page.$$eval('[role=treeitem]', (items) => items.map((item) => item.getAttribute('aria-label')));
    expect(nodes).toEqual(['fork', 'tip 2', 'tip unknown']);
  } finally {
    await browser.close();
  }
});
