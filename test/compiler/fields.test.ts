/** Named fields. */
import { checkConditions, over, product, type Value } from './conditions.ts';
import { headOf, treesOf } from './samples.ts';

const isBox = (value): boolean => headOf(value) === 'box';
const count = (tree): number => (tree === 'nil' ? 0 : 1 + count(tree[1]) + count(tree[3]));
const leftmost = (tree): number => (tree[1] === 'nil' ? tree[2] : leftmost(tree[1]));

checkConditions(
  'named fields',
  `enum shape = { dot, disc(2..3: width), box(1..2: height, 1..2: width, bool: full) };
  array[1..2] of shape: kept = [dot, disc(3)];`,
  {
    s: over('var shape', 'shape', [
      'dot',
      ['disc', 2],
      ['disc', 3],
      ...product<Value>(['box'], [1, 2], [1, 2], [false, true]),
    ] as Value[]),
    i: over('var 1..3', 'int', [1, 2, 3]),
  },
  {
    's.width = i': ({ s, i }) => (isBox(s) ? s[2] : s[1]) === i,
    's.height != 1': ({ s }) => isBox(s) && s[1] !== 1,
    's.full': ({ s }) => isBox(s) && s[3],
    'not s.full': ({ s }) => !(isBox(s) && s[3]),
    '(s.height default 3) = i': ({ s, i }) => (isBox(s) ? s[1] : 3) === i,
    'kept[i].width > 0': ({ i }) => i === 2,
    'if i = 1 then dot else disc(s.height + 1) endif != disc(2)': ({ s, i }) => i === 1 || (isBox(s) && s[1] === 2),
    's = box(1, full: true, width: i)': ({ s, i }) => String(s) === `box,1,${i},true`,
    's is box(width: 2)': ({ s }) => isBox(s) && s[2] === 2,
    'case s of box(full: true, height: h) => h, _ => 0 endcase = i': ({ s, i }) => isBox(s) && s[3] && s[1] === i,
  },
);

checkConditions(
  'a recursion into named fields',
  `enum tree = { nil, node(tree: left, 1..2: key, tree: right) };
  function var int: nodes(var tree: t) = if t is nil then 0 else 1 + nodes(t.left) + nodes(t.right) endif;
  function var int: leftmost(var tree: t) = leftmost(t.left) default t.key;
  predicate zigzag(var tree: t) = t.key = 2 \\/ zigzag(t.left.right);`,
  { t: over('var tree(2)', 'tree', treesOf(2)) },
  {
    'nodes(t) = 2': ({ t }) => count(t) === 2,
    'leftmost(t) = 1': ({ t }) => t !== 'nil' && leftmost(t) === 1,
    'zigzag(t)': ({ t }) => t[2] === 2,
    't.left != t.right': ({ t }) => t !== 'nil' && String(t[1]) !== String(t[3]),
  },
);
