import { readFileSync } from 'node:fs';
import type { Browser, Page } from '@playwright/test';
import { ENDLESS_SEARCH, MILLION_SOLUTIONS } from '../../e2e/page/models.ts';
import { test, type Playground } from '../../e2e/support/index.ts';
import { percentile, report, rest, SMALL_MODEL, untilIdle } from './figures.ts';

const TYPED = '\n% The quick brown fox jumps over the lazy dog, and then it does so once more.';
const KEY_INTERVAL_MS = 100;

/** For each key, the time from the press to the end of the next frame. */
async function typingDelays(playground: Playground): Promise<number[]> {
  const { page } = playground;
  await playground.focusEditor();
  await page.keyboard.press('ControlOrMeta+End');
  const delays = await page.evaluateHandle(() => {
    const samples: number[] = [];
    const onKey = ({ timeStamp }: Event): void =>
      void requestAnimationFrame(() => setTimeout(() => samples.push(performance.now() - timeStamp)));
    addEventListener('keydown', onKey, true);
    return samples;
  });
  await page.keyboard.type(TYPED, { delay: KEY_INTERVAL_MS });
  return delays.jsonValue();
}

function delayFigure(samples: number[], idle: number[]): string {
  const at = (percent: number): string => {
    const delay = percentile(samples, percent);
    return `${delay.toFixed(0)} ms (${(delay / percentile(idle, percent)).toFixed(2)} times idle)`;
  };
  return `median ${at(50)}, 95th percentile ${at(95)}`;
}

test('Typing', async ({ page, playground }) => {
  await playground.open(SMALL_MODEL);
  await untilIdle(page);
  const idle = await typingDelays(playground);
  report('Key to frame, idle', delayFigure(idle, idle));
  await playground.setAllSolutions();
  for (const [during, model] of [
    ['a search', ENDLESS_SEARCH],
    ['a flood of solutions', MILLION_SOLUTIONS],
  ]) {
    await playground.setText(model);
    await playground.start();
    await playground.reaches('searching');
    report(`Key to frame, during ${during}`, delayFigure(await typingDelays(playground), idle));
    await playground.stopButton.click();
  }
});

/** What the page's process holds, workers and WebAssembly included. Only Linux says. */
async function residentMegabytes(browser: Browser): Promise<number> {
  if (process.platform !== 'linux') return NaN;
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const sizes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024);
  return Math.max(...sizes);
}

async function memoryOf(browser: Browser, page: Page): Promise<string> {
  await rest(page);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const resident = await residentMegabytes(browser);
  return `heap ${(usedSize / 2 ** 20).toFixed(1)} MB, process ${resident.toFixed(0)} MB, ${page.workers().length} workers`;
}

test('Memory', async ({ browser, page, playground }) => {
  await playground.open(SMALL_MODEL);
  await untilIdle(page);
  for (let runs = 1; runs <= 100; runs++) {
    await playground.run();
    if ([10, 50, 100].includes(runs)) report(`Memory after ${runs} runs`, await memoryOf(browser, page));
  }
});
