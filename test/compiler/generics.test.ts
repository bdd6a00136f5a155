/** Generic unions, and the lists of the library. */
import { describe, expect, test } from 'vitest';
import { allSolutions, engine, solve, unfolded } from '../solve.ts';
import { checkConditions, over, TRANSLATIONS } from './conditions.ts';
import { itemsOf, listsOf } from './samples.ts';

const LIST = 'include "spelter/list.mzn"; include "spelter/maybe.mzn";\n';
const same = (a: unknown[], b: unknown[]): boolean => String(a) === String(b);
const onItems = (conditions: Record<string, (items: number[], n: number) => boolean>) =>
  Object.fromEntries(
    Object.entries(conditions).map(([text, holds]) => [text, ({ l, n }) => holds(itemsOf(l) as number[], n)]),
  );

checkConditions(
  'lists',
  `${LIST} function var list(2..3): bumped(var list(1..2): l) =
    case l of nil => nil, cons(x, rest) => cons(x + 1, bumped(rest)) endcase;
  function var maybe($T): second(var list($T): l) = if length(l) > 1 then just(nth(l, 2)) else nothing endif;`,
  { l: over('var list(1..2, size: 2)', 'list(1..2)', listsOf(2, [1, 2])), n: over('var 0..2', 'int', [0, 1, 2]) },
  onItems({
    'length(append(l, l)) = 2 * n': (l, n) => l.length === n,
    'reverse(l) = l': (l) => same(l, l.toReversed()),
    'head(tail(l)) != n': (l, n) => l.length > 1 && l[1] !== n,
    'nth(l, n) = 2': (l, n) => l[n - 1] === 2,
    'member(l, n)': (l, n) => l.includes(n),
    'take(l, n) = to_list([2])': (l, n) => same(l.slice(0, n), [2]),
    'drop(l, n) = nil': (l, n) => l.length <= n,
    'sorted(cons(n, l))': (l, n) => same([n, ...l], [n, ...l].toSorted()),
    'sum(x in l where x > n)(x) = 2': (l, n) => l.filter((x) => x > n).reduce((a, b) => a + b, 0) === 2,
    'exists(x, y in l)(x < y)': (l) => new Set(l).size === 2,
    'append(l, to_list([7])) < cons(2, nil)': (l) => l[0] === 1,
    'bumped(l) = l': (l) => l.length === 0,
    'second(l) = just(n)': (l, n) => l[1] === n,
    'cons(l, nil) != cons(cons(n, nil), nil)': (l, n) => !same(l, [n]),
    '[nil, l, cons(5, nil)][n + 1] = l': (l, n) => n === 1 || (n === 0 && l.length === 0),
  }),
);

describe.each(TRANSLATIONS)('generic unions, %s', (translation) => {
  test.each([
    [
      'enum pair($A, $B) = { pair($A: first, $B: second) }; enum Side = { near, far }; type seat = pair(Side, bool);',
      'var seat: p; constraint p.second /\\ p.first > near;',
      ['p = pair(far, true);'],
    ],
    [
      `${LIST} extended age = (1..1) ++ [NULL];`,
      'var list(maybe(age), size: 1): l; constraint forall(m in l)(m != just(1));',
      ['l = cons(just(NULL), nil);', 'l = cons(nothing, nil);', 'l = nil;'],
    ],
    [
      `${LIST} enum rose($T) = { rose($T, list(rose($T))) };`,
      'var rose(1..1, level: 3): r;',
      ['r = rose(1, cons(rose(1, nil), nil));', 'r = rose(1, nil);'],
    ],
    [
      `${LIST} var list(0..3, size: 1): wide; array[1..1] of var list(int): both = [wide];`,
      'array[1..1] of var list(2..9): narrow = both; constraint wide != nil;',
      ['wide = cons(2, nil);', 'wide = cons(3, nil);'],
    ],
    [LIST, 'var maybe(set of 1..1): m;', ['m = just(1..1);', 'm = just({});', 'm = nothing;']],
  ])('%s %s', async (types, model, expected) => {
    expect(await allSolutions(types + model, { translation })).toEqual(expected);
  });

  test('take data, and report their values', async () => {
    const model = `${LIST} int: n; list(1..n): given; list(list(float)): nested; var list(1..n, size: 2): l;
      constraint l = reverse(given); output [showJSON(l.tail), show(nested)];`;
    const files = {
      'a.dzn': 'n = 3; given = cons(1, cons(3, nil));',
      'b.json': '{"nested": {"c": "cons", "args": [{"c": "cons", "args": [1, "nil"]}, "nil"]}}',
    };
    const [{ text, values }] = (await solve(model, { files, translation })).solutions;
    expect(text.trim()).toBe('{"c":"cons", "args":[1, {"e":"nil"}]}cons(cons(1.0, nil), nil)');
    expect(values.variables[0].value).toMatchObject({ type: 'list(1..n)', name: 'cons', args: [{ value: 3 }, {}] });
  });
});

test('the library costs no more variables than definitions by hand', async () => {
  const question = 'constraint reverse(append(a, b)) = append(a, b) /\\ length(a) = 3 /\\ sum(x in b)(x) = 9;';
  const byHand = `enum list = { nil, cons(1..9, list) }; var list(size: 6): a; var list(size: 6): b;
    function var int: length(var list: l) = case l of nil => 0, cons(_, r) => 1 + length(r) endcase;
    function var int: total(var list: l) = case l of nil => 0, cons(x, r) => x + total(r) endcase;
    function var list: append(var list: l, var list: m) = case l of nil => m, cons(x, r) => cons(x, append(r, m)) endcase;
    function var list: onto(var list: l, var list: m) = case l of nil => m, cons(x, r) => onto(r, cons(x, m)) endcase;
    function var list: reverse(var list: l) = onto(l, nil); ${question.replace('sum(x in b)(x)', 'total(b)')}`;
  const counts = [];
  for (const model of [byHand, `${LIST} var list(1..9, size: 6): a; var list(1..9, size: 6): b; ${question}`])
    counts.push((await engine.flatten((await unfolded(model)).output)).flatZinc.match(/^var /gm).length);
  expect(counts[1]).toBeLessThanOrEqual(1.1 * counts[0]);
});
