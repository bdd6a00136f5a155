/** One way to work each browser as people have it. Playwright drives only its own builds of Firefox and WebKit. */
import { chromium } from '@playwright/test';
import { launch, type LaunchOptions } from 'puppeteer-core';
import { findChromium, findFirefox, findWebKitDriver, findXvfb, QUIET_CHROMIUM } from './browsers.ts';
import { startWebKit } from './webkit.ts';

export interface Driver {
  goto(address: string): Promise<void>;
  reload(): Promise<void>;
  /** Runs a function in the page. Its argument and its result travel as JSON. */
  evaluate<A, T>(read: (argument: A) => T, argument?: A): Promise<Awaited<T>>;
  click(selector: string): Promise<void>;
  /** Presses the keys, wherever the focus is. */
  type(text: string): Promise<void>;
  screenshot(): Promise<Buffer>;
  /** How many workers are computing, where that can be seen. */
  busyWorkers?(): number;
  close(): Promise<void>;
}

const SIZE = { width: 1360, height: 820 };
const PATIENCE_MS = 120_000;

async function startPuppeteer(options: LaunchOptions): Promise<Driver> {
  const browser = await launch({ ...options, timeout: PATIENCE_MS, defaultViewport: SIZE });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  return {
    goto: async (address) => void (await page.goto(address)),
    reload: async () => void (await page.reload()),
    evaluate: (read, argument) => page.evaluate(read, argument),
    click: (selector) => page.click(selector),
    type: (text) => page.keyboard.type(text),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

/** Each gives `undefined` where that browser is not installed. The names are those of `OLDEST`. */
export const DRIVERS: Record<string, () => Promise<Driver> | undefined> = {
  chrome() {
    const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    const executablePath = findChromium() ?? chromium.executablePath();
    return startPuppeteer({ executablePath, args: [...QUIET_CHROMIUM, ...asRoot] });
  },
  firefox() {
    const executablePath = findFirefox();
    return executablePath ? startPuppeteer({ browser: 'firefox', executablePath }) : undefined;
  },
  safari() {
    const [driver, xvfb] = [findWebKitDriver(), findXvfb()];
    return driver && xvfb ? startWebKit(driver, xvfb, SIZE) : undefined;
  },
};
