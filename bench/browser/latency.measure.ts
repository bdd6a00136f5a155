import { resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { preview } from 'vite';
import { expect, Playground, test } from '../../e2e/support/index.ts';
import { percentile, report, rest, SMALL_MODEL, untilIdle } from './figures.ts';

const VISITS = 5;

/** From the click on Run until the solution is in the document. */
function timeRun(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const output = (): Element | null => document.querySelector('[data-testid=model-output]');
    const earlier = output();
    const start = performance.now();
    document.querySelector<HTMLElement>('[data-run-phase] button')!.click();
    await new Promise<void>((done) => {
      const observer = new MutationObserver(() => {
        if (!output() || output() === earlier) return;
        observer.disconnect();
        done();
      });
      observer.observe(document.body, { childList: true, subtree: true });
    });
    return performance.now() - start;
  });
}

/** From `solve` until the package's first `solution` event, on the text that the playground generated. */
function timePackage(page: Page, text: string): Promise<number> {
  return page.evaluate(async (source) => {
    const MiniZinc = await import(`${location.origin}/minizinc.mjs`);
    const model = new MiniZinc.Model();
    model.addString(source);
    const start = performance.now();
    const solving = model.solve({ options: { solver: 'org.minizinc.gecode_presolver' } });
    const end = await new Promise<number>((done) => solving.on('solution', () => done(performance.now())));
    await solving;
    return end - start;
  }, text);
}

async function generatedText(page: Page): Promise<string> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Generated MiniZinc', exact: true }).click();
  await page.getByRole('button', { name: 'Copy the generated MiniZinc' }).click();
  await expect(page.getByText('Generated MiniZinc copied.')).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test('Run to first solution', async ({ browser, page, playground }) => {
  await playground.open(SMALL_MODEL);
  const text = await generatedText(page);

  const server = await preview({
    configFile: false,
    build: { outDir: resolve(import.meta.dirname, '../../node_modules/minizinc/dist') },
    preview: { host: '127.0.0.1', port: 0, headers: { 'Cache-Control': 'max-age=3600' } },
  });
  // Any document of that origin will do.
  await page.goto(`${server.resolvedUrls!.local[0]}minizinc.mjs`);
  for (let warming = 0; warming < 3; warming++) await timePackage(page, text);

  // The two take turns, so that other load on the machine falls on both.
  const [first, later, stock]: number[][] = [[], [], []];
  for (let visit = 0; visit < VISITS; visit++) {
    const fresh = await browser.newPage();
    const visitor = new Playground(fresh);
    await visitor.open(SMALL_MODEL);
    await untilIdle(fresh);
    for (const samples of [first, later]) {
      samples.push(await timeRun(fresh));
      await visitor.finished();
      await rest(fresh);
      stock.push(await timePackage(page, text));
      await rest(page);
    }
    await fresh.close();
  }
  await server.close();

  const base = percentile(stock, 50);
  const against = (samples: number[]): string =>
    `${percentile(samples, 50).toFixed(0)} ms, ${(percentile(samples, 50) / base).toFixed(2)} times the package`;
  report('Warm solve through the `minizinc` package', `${base.toFixed(0)} ms`);
  report('Run to first solution, first run of a visit', against(first));
  report('Run to first solution, second run', against(later));
});

test('Start-up', async ({ browser }) => {
  const [painted, edited]: number[][] = [[], []];
  let sizes = { shell: 0, monaco: 0 };
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await browser.newPage();
    await page.goto('./', { waitUntil: 'commit' });
    const editorAt = await page.waitForFunction(() => document.querySelector('.view-line') && performance.now());
    edited.push(Number(await editorAt.jsonValue()));
    painted.push(await page.evaluate(() => performance.getEntriesByName('first-contentful-paint')[0].startTime));
    sizes = await page.evaluate(() => {
      const files = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
      const code = files.filter(({ name }) => /\.(js|css)$/.test(name) && !name.includes('worker'));
      const bytes = (monaco: boolean): number =>
        code
          .filter(({ name }) => name.includes('monaco') === monaco)
          .reduce((sum, file) => sum + file.decodedBodySize, 0);
      return { shell: bytes(false), monaco: bytes(true) };
    });
    await page.close();
  }
  const figure = (times: number[], bytes: number): string =>
    `${percentile(times, 50).toFixed(0)} ms, ${(bytes / 1000).toFixed(0)} kB of code before compression`;
  report('Shell painted, empty cache', figure(painted, sizes.shell));
  report('Monaco on screen', figure(edited, sizes.monaco));
});
