/** The order of terms, the globals on both new types, and objectives that are tuples or terms. */
import { describe, expect, test } from 'vitest';
import { showValue } from '../../src/solver/show.ts';
import { best, solve, tidy } from '../solve.ts';
import { checkConditions, over, TRANSLATIONS, type Value } from './conditions.ts';
import { MARK, marks, SHAPE, shapes, treesOf } from './samples.ts';

const rankIn = (values: Value[]) => (value: Value) => values.findIndex((one) => String(one) === String(value));
const trees = treesOf(2, [1]);
const [ofTree, ofShape, ofMark] = [trees, shapes.values, marks.values].map(rankIn);

checkConditions(
  'the order of terms',
  `${SHAPE}enum tree = { nil, node(tree, 1..1, tree) };
  extended level = [low] ++ (1..2); enum tagged = { tag(level, bool) };
  predicate '<'(var level: a, var level: b) = false;`,
  { s: shapes, t: over('var tree(2)', 'tree', trees) },
  {
    's < box(2, 1)': ({ s }) => ofShape(s) < 6,
    's >= disc(2)': ({ s }) => ofShape(s) >= 2,
    't <= node(nil, 1, node(nil, 1, nil))': ({ t }) => ofTree(t) <= 2,
    'node(t, 1, nil) > t': () => true,
    'max(s, disc(3)) = s': ({ s }) => ofShape(s) >= 3,
    'min([box(1, 1), s, disc(2)]) = disc(2)': ({ s }) => ofShape(s) >= 2,
    'disc(size(t) + 2) >= dot': ({ t }) => ofTree(t) <= 1,
    'tag(if s = dot then low else 2 endif, t = nil) < tag(2, true)': ({ s, t }) => s === 'dot' || t !== 'nil',
    'strictly_increasing([disc(1), s, box(1, 2)])': ({ s }) => ofShape(s) > 1 && ofShape(s) < 5,
    'arg_max([disc(3), s]) = 2': ({ s }) => ofShape(s) > 3,
  },
);

const ranked = (holds: (a: number, b: number) => boolean) => (values) => holds(ofMark(values.a), ofMark(values.b));

checkConditions(
  'the globals',
  `include "globals.mzn"; ${MARK}enum Side = { near, far };
  function var mark: '='(var mark: a, var mark: b) = top; function var mark: '!='(var mark: a, var mark: b) = top;
  predicate decreasing(array[int] of var mark: ms) = eq(ms[1], 2);`,
  { a: marks, b: marks },
  {
    'increasing([a, 2, b])': ranked((a, b) => a <= 2 && b >= 2),
    'decreasing([a, b])': ranked((a) => a === 2),
    'strictly_decreasing([a, b])': ranked((a, b) => a > b),
    'all_different_except([a, b, 1], {low})': ranked((a, b) => a !== 1 && b !== 1 && (a !== b || a === 0)),
    'all_equal([a, b])': ranked((a, b) => a === b),
    'table([a, b], [| low, 1 | 3, top |])': ranked((a, b) => b === a + 1 && a % 3 === 0),
    'member([a, top], b)': ranked((a, b) => b === a || b === 4),
    'nvalue([a, b, low]) = 2': ranked((a, b) => new Set([a, b, 0]).size === 2),
    'global_cardinality([a, b], [low, 2], [1, 0])': ranked((a, b) => (a === 0) !== (b === 0) && a !== 2 && b !== 2),
    'lex_less([a, b, 1], [2, a, 1, 1])': ranked((a, b) => a < 2 || (a === 2 && b <= 2)),
    'lex_greatereq([a, 1], [b, 2])': ranked((a, b) => a > b),
    'eq(sort([a, 2, b])[2], a)': ranked((a, b) => [a, 2, b].toSorted()[1] === a),
    'sort([a, b], [1, top])': ranked((a, b) => a * b === 4 && a !== 2),
    'arg_min(array1d(Side, [a, b])) = far': ranked((a, b) => b < a),
  },
);

describe.each(TRANSLATIONS)('objectives, %s', (translation) => {
  const LIST = 'enum list = { nil, cons(1..9, list) };';
  const WIDE = 'var 0..2000000: x; var -2000000..0: y; var int: z; constraint x - y >= 1500000 /\\ z >= x + 7;';

  test.each([
    ['var 1..5: x; var 1..5: y; constraint x + y = 7; solve minimize (x, -y);', 'x = 2; y = 5;'],
    ['var bool: b; var -3..3: x; constraint b -> x < -1; solve maximize (b, x);', 'b = true; x = -2;'],
    [`${MARK}var mark: m; var 1..3: x; constraint m = top -> x = 1; solve maximize (m, x);`, 'm = top; x = 1;'],
    [`${SHAPE}var shape: s; constraint s is box(2.., _) | disc(3); solve minimize s;`, 's = disc(3);'],
    [`${SHAPE}var shape: s; constraint s != box(3, 2); solve maximize s;`, 's = box(3, 1);'],
    [`${WIDE} solve minimize (x, -y, z);`, 'x = 0; y = -1500000; z = 7;'],
    [
      `${WIDE} solve :: int_search([x], input_order, indomain_min) maximize (y, -z);`,
      'x = 1500000; y = 0; z = 1500007;',
    ],
    [
      'extended cost = int ++ [never]; var cost: c; var 1..2: i; constraint c > 5 * i; solve minimize (c, -i);',
      'c = 6; i = 1;',
    ],
    [
      `${LIST} var list(size: 12): l; constraint l < cons(2, cons(1, nil)) /\\ size(l) < 4; solve maximize l;`,
      'l = cons(2, nil);',
    ],
    [
      'enum tree = { leaf(1..2), node(tree, tree) }; var tree(3): t; constraint size(t) = 5; solve minimize (level(t), t);',
      't = node(leaf(1), node(leaf(1), leaf(1)));',
    ],
  ])('%s', async (model, expected) => expect(await best(model, { translation, timeLimitMs: 20_000 })).toBe(expected));

  test('the objective is reported as its parts', async () => {
    const model = `${MARK}${SHAPE}var mark: m; var shape: s; solve maximize (m, s, true);`;
    const { solutions } = await solve(model, { translation });
    expect(showValue(solutions.at(-1).values.objective)).toBe('(top, box(3, 2), true)');
  });

  test('a solver that follows no search takes a sum, and refuses more', async () => {
    const narrow = 'var 1..900: x; var 1..900: y; constraint x + y >= 1000; solve minimize (x, y);';
    expect(await best(narrow, { translation, solver: 'highs' })).toBe('x = 100; y = 900;');
    for (const options of [{ solver: 'highs' }, { solver: 'chuffed', freeSearch: true }] as const) {
      const { solutions, diagnostics } = await solve(`${WIDE} solve minimize (x, y);`, { translation, ...options });
      expect([solutions, diagnostics.at(-1).message]).toEqual([[], expect.stringContaining('too many values')]);
    }
    const { solutions } = await solve(`${WIDE} solve maximize (y, -x, -z);`, { translation, solver: 'chuffed' });
    expect(tidy(solutions.at(-1))).toBe('x = 1500000; y = 0; z = 1500007;');
  });
});
