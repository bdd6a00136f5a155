/** The comparison can fail: with one function of the open translation made wrong, it finds a model that shows so. */
import { afterEach, expect, test, vi } from 'vitest';
import * as confining from '../../src/compiler/open/values/confine.ts';
import * as order from '../../src/compiler/open/extended/order.ts';
import * as values from '../../src/compiler/open/extended/values.ts';
import * as guards from '../../src/compiler/open/guards.ts';
import * as terms from '../../src/compiler/open/terms/terms.ts';
import { subjectOf } from './campaign.ts';
import { findBatchFault, findFault } from './compare.ts';
import { listing } from './print.ts';
import { shrink } from './shrink.ts';
import { range } from './values.ts';

const BATCH_SIZE = 10;
const MOST_BATCHES = 30;

const { precedes } = order;

const PLANTS = {
  'the order of extended values is never strict': () =>
    vi.spyOn(order, 'precedes').mockImplementation((cx, type, _, a, b) => precedes(cx, type, false, a, b)),
  'a value may be two constants, or two constructors, at once': () => vi.spyOn(values, 'atMostOne').mockReturnValue([]),
  'a value may leave its domain': () => vi.spyOn(confining, 'confine').mockImplementation((_cx, _domain, code) => code),
  'a branch that is not taken still constrains': () =>
    vi.spyOn(guards, 'underGuard').mockImplementation((_, condition) => condition),
  'a term may exceed its level': () => vi.spyOn(terms, 'isWithinLevel').mockReturnValue('true'),
};

/** Few models show this one, so the search starts near one that does. */
const FIRST_BATCH: Record<string, number> = { 'a term may exceed its level': 28 };

const batches: ReturnType<typeof subjectOf>[][] = [];

/** The first model whose solutions differ. A run that ends in an error does not count. */
async function firstWrong(from = 0): Promise<ReturnType<typeof subjectOf> | undefined> {
  for (let at = from; at < from + MOST_BATCHES; at++) {
    batches[at] ??= range(at * BATCH_SIZE + 1, (at + 1) * BATCH_SIZE)
      .map(subjectOf)
      .filter(({ isAlone }) => !isAlone);
    const { suspects = [] } = (await findBatchFault(batches[at], ['gecode'])) ?? {};
    // A model with no solution left takes the whole batch with it.
    for (const subject of suspects.map((position) => batches[at][position])) {
      if ((await findFault(subject.model, ['gecode']))?.kind === 'wrong solutions') return subject;
    }
  }
  return undefined;
}

afterEach(() => void vi.restoreAllMocks());

test.for(Object.entries(PLANTS))('%s', { timeout: 900_000 }, async ([name, plant]) => {
  plant();
  const subject = await firstWrong(FIRST_BATCH[name]);
  expect(subject).toBeDefined();
  vi.restoreAllMocks();
  expect(await findFault(subject!.model, ['gecode'])).toBeUndefined();
});

test('a failing model shrinks to a smaller one that fails for the same reason', { timeout: 900_000 }, async () => {
  Object.values(PLANTS)[1]();
  const { model } = (await firstWrong())!;
  const small = await shrink(model, (await findFault(model, ['gecode']))!, 6);
  expect(small.fault.kind).toBe('wrong solutions');
  expect(listing(small.model).length).toBeLessThan(listing(model).length);
  vi.restoreAllMocks();
  expect(await findFault(small.model, ['gecode'])).toBeUndefined();
});
