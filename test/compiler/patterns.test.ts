/** Ranges, alternatives, `@`, guards and `is`. */
import { expect, test } from 'vitest';
import { compile } from '../../src/compiler/index.ts';
import { inputOf } from '../solve.ts';
import { checkConditions, over } from './conditions.ts';
import { headOf, MARK, marks, SHAPE, shapes, treesOf } from './samples.ts';

const [isDisc, isBox] = ['disc', 'box'].map((name) => (value) => headOf(value) === name);

checkConditions(
  'patterns',
  `${SHAPE}${MARK}enum pair = { small(1..2) }; array[1..2] of int: costs = [5, 0];
  array[1..2] of shape: kept = [dot, box(1, 2)];`,
  { s: shapes, m: marks },
  {
    's is box': ({ s }) => isBox(s),
    's is dot | disc(2..) | box(..1, 2)': ({ s }) => s === 'dot' || (isDisc(s) && s[1] >= 2) || String(s) === 'box,1,2',
    'm is 2..3': ({ m }) => m === 2 || m === 3,
    'm is ..2 | top': ({ m }) => [1, 2, 'top'].includes(m),
    '(s, m) is (disc(1 | 3), low) | (dot, 1..2)': ({ s, m }) =>
      (isDisc(s) && s[1] !== 2 && m === 'low') || (s === 'dot' && [1, 2].includes(m)),
    '(m > 1) is true': ({ m }) => [2, 3, 'top'].includes(m),
    'kept[m prdf(+) 0] is _ /\\ sv(m)': ({ m }) => m === 1 || m === 2,
    'exists([u is disc | u in [s, dot]]) /\\ [| s is dot | s is disc |][2, 1]': ({ s }) => isDisc(s),
    'case s of disc(x) | box(_, x) => x, dot => 0 endcase = 2': ({ s }) => s.at(-1) === 2,
    'case s of disc(x) | box(_, x) => small(x), dot => small(1) endcase != small(1)': ({ s }) => s.at(-1) === 2,
    'case s of box(x, 2) | box(3, x) => x = 3, _ => false endcase': ({ s }) => String(s) === 'box,3,2',
    'case s of whole @ box(w @ 2..3, _) => whole != box(w, 1), _ => false endcase': ({ s }) =>
      isBox(s) && s[1] > 1 && s[2] === 2,
    'case s of box(w, h) where w = h => 1, box(w, _) where m > w => 2, _ => 3 endcase = 2': ({ s, m }) =>
      isBox(s) && s[1] !== s[2] && (m === 'top' || m > s[1]),
    'case s of disc(r) where 10 div costs[r] = 2 => 1, disc(_) => 2, _ => 3 endcase = 2': ({ s }) =>
      isDisc(s) && s[1] > 1,
    'case s of disc(r) where r < 3 => 10 div (3 - r), _ where sv(m) => 10, _ => 0 endcase = 10': ({ s, m }) =>
      isDisc(s) && s[1] < 3 ? s[1] === 2 : typeof m === 'number',
    'case 2 of 2 where m = top => s, _ => dot endcase = dot': ({ s, m }) => m !== 'top' || s === 'dot',
    'case s of _ where m = low --> false; disc(r) where r > 1 --> m = r; disc(3) | dot --> sv(m); _ --> m = 1 endcase':
      ({ s, m }) => (isDisc(s) && s[1] > 1 ? m === s[1] : s === 'dot' ? typeof m === 'number' : m === 1),
    'case m of low | top => 0, ..1 => 1, 2..3 => 2 endcase = 2': ({ m }) => m === 2 || m === 3,
  },
);

const keysOf = (tree): number[] => (tree === 'nil' ? [] : [...keysOf(tree[1]), tree[2], ...keysOf(tree[3])]);
const spine = (tree): number => (tree === 'nil' ? 0 : 1 + spine(tree[1] === 'nil' ? tree[3] : tree[1]));

checkConditions(
  'patterns in a recursion',
  `enum tree = { nil, node(tree, 1..2, tree) }; enum Hue = { red, green, blue };
  predicate ones(var tree: t) = case t of nil => true, node(l, 1, r) where ones(l) /\\ ones(r) => true, _ => false endcase;
  function var int: spine(var tree: t) = case t of node(nil, _, c) | node(c, _, _) => 1 + spine(c), nil => 0 endcase;
  function var int: twos(var tree: t) =
    case t of node(l, k, r) where k = 2 => 1 + twos(l) + twos(r), node(l, _, r) => twos(l) + twos(r), _ => 0 endcase;
  function int: steps(int: n) = case n of ..0 => 0, _ where steps(n - 1) < 2 => n, _ => 2 endcase;`,
  { t: over('var tree(2)', 'tree', treesOf(2)), h: over('var Hue', 'Hue', ['red', 'green', 'blue']) },
  {
    'ones(t)': ({ t }) => keysOf(t).every((key) => key === 1),
    'spine(t) = 2': ({ t }) => spine(t) === 2,
    'twos(t) = steps(4)': ({ t }) => keysOf(t).filter((key) => key === 2).length === 2,
    'case h of red..green => t is nil, blue => t is node(node, _, _) endcase': ({ t, h }) =>
      h === 'blue' ? t !== 'nil' && t[1] !== 'nil' : t === 'nil',
  },
);

test.each([
  ['int', '..0 => 1, 5..9 => 2', '`1..4`, `10..`'],
  ['0..2000', '0..10 | 12..2000 => 1', '`11`'],
  ['mark', '1..2 | top => 1', '`low`, `3`'],
  ['shape', 'dot | disc(1..2) => 1, box(w, _) where w > 1 => 2, box(1..2, _) => 3', '`disc(3)`, `box(3, _)`'],
  ['float', '0.0..1.0 => 1', '`_`'],
  ['shape', '_ where true => 1', '`_`'],
  ['int', '..0 => 1, 1.. => 2', undefined],
])('on a %s, `%s` leaves out %s', (type, branches, missing) => {
  const { diagnostics } = compile(
    inputOf(`${SHAPE}${MARK}function int: f(${type}: v) = case v of ${branches} endcase;`),
  );
  expect(diagnostics.map(({ message }) => /branch for (.*)\.$/.exec(message)?.[1] ?? message)).toEqual(
    missing ? [missing] : [],
  );
});

test('a model may call something `is`', () => {
  const text = 'int: is = 1; var 1..is: x; constraint x in is..is /\\ is < 2; output :: "a" [show(is)];';
  expect(compile(inputOf(text)).output.text).toBe(text);
});
