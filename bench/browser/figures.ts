import type { Page } from '@playwright/test';
import { quantile } from 'd3-array';
import { expect } from '../../e2e/support/index.ts';

export const SMALL_MODEL = `extended reading = (0..9) ++ [unknown];
enum tree = { tip(reading), fork(tree, tree) };
var tree(2): t;
constraint case t of fork(a, b) => a != b /\\ b = tip(unknown), tip(_) => false endcase;`;

/** Long enough for a spare worker to boot, in the playground and in the package alike. */
const IDLE_MS = 3000;

export function percentile(samples: number[], percent: number): number {
  return quantile(samples, percent / 100) ?? NaN;
}

export function report(measure: string, figure: string): void {
  console.log(`| ${measure} | ${figure} |`);
}

export function rest(page: Page): Promise<void> {
  return page.waitForTimeout(IDLE_MS);
}

/** Waits until the solver has arrived and checked the model, and the page has nothing left to do. */
export async function untilIdle(page: Page): Promise<void> {
  await expect(page.locator('[data-checked=true]')).toBeAttached();
  await rest(page);
}
