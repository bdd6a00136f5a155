import { expect, test } from 'vitest';
import { piecesOf } from '../../src/playground/results/solutions/formats.ts';
import { holds, sameValue } from '../../src/playground/results/values/compare.ts';
import { intValue } from '../../src/solver/integers.ts';
import { showValue } from '../../src/solver/show.ts';
import { solve } from '../solve.ts';

const ODD = 2n ** 53n + 1n;
const LEAST = -(2n ** 63n) + 2n;

const MODEL = `extended amount = int ++ [none];
enum chain = { stop, link(int, chain) };
var int: one = ${ODD};
array[1..3] of var int: row = [${LEAST}, 7, ${ODD + 2n}];
var set of int: run = ${ODD}..${ODD + 2n};
var tuple(int, float): pair = (${ODD}, 1e17);
var opt int: maybe = ${ODD};
var amount: sum = ${ODD};
var chain(1): links = link(${ODD}, stop);
solve maximize one;
`;

test('an integer beyond 53 bits is kept to its last digit, wherever it stands', async () => {
  const { solutions, model, failure } = await solve(MODEL, { solver: 'highs' });
  expect(failure).toBeUndefined();
  const [shown] = solutions;
  expect(shown.values.variables.map(({ value }) => showValue(value))).toEqual([
    `${ODD}`,
    `[${LEAST}, 7, ${ODD + 2n}]`,
    `${ODD}..${ODD + 2n}`,
    `(${ODD}, 100000000000000000.0)`,
    `${ODD}`,
    `${ODD}`,
    `link(${ODD}, stop)`,
  ]);
  expect(showValue(shown.values.objective)).toBe(`${ODD}`);
  for (const format of ['json', 'dzn', 'csv']) {
    const text = [...piecesOf(format, solutions, { shown, plan: model.plan })].join('');
    expect(new Set(text.match(/-?9\d{15,}/g))).toEqual(new Set([ODD, ODD + 2n, LEAST].map(String)));
  }
});

test('neighbours that round to one double differ', () => {
  const [even, odd] = [intValue(ODD - 1n), intValue(ODD)];
  expect(even.value).toBe(odd.value);
  expect([sameValue(even, odd), sameValue(odd, intValue(ODD))]).toEqual([false, true]);
  const set = { kind: 'set', elements: [{ kind: 'range', low: odd, high: intValue(ODD + 9n) }] };
  expect([holds(set, even), holds(set, intValue(ODD + 1n))]).toEqual([false, true]);
});
