import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pacer } from './pacer.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** Adds an item every millisecond for a while, to a page that takes `cost` to draw. */
function flood(cost: number): number[][] {
  const batches: number[][] = [];
  vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + cost * batches.length);
  const pacer = new Pacer<number>((batch) => batches.push(batch));
  for (let item = 0; item < 4000; item++) {
    pacer.add(item);
    vi.advanceTimersByTime(1);
  }
  vi.runAllTimers();
  return batches;
}

test('the first item goes out at once, and none is lost or overtaken', () => {
  const batches = flood(0);
  expect(batches[0]).toEqual([0]);
  expect(batches.flat()).toEqual(Array.from({ length: 4000 }, (_, item) => item));
  expect(batches.length).toBeGreaterThan(70);
  expect(batches.length).toBeLessThanOrEqual(82);
});

test('a page that draws slowly is asked less often, but still hears', () => {
  expect(flood(250)).toHaveLength(5);
  expect(flood(60_000)).toHaveLength(3);
});

test('a flush hands over what is waiting', () => {
  const batches: string[][] = [];
  const pacer = new Pacer<string>((batch) => batches.push(batch));
  for (const item of 'abc') pacer.add(item);
  pacer.flush();
  pacer.flush();
  expect(batches).toEqual([['a'], ['b', 'c']]);
});
