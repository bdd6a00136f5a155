import { bools, crossWithContexts, ints, range } from './crossing.ts';

const PRELUDE = String.raw`
enum tree = { leaf(0..1), node(tree, tree) };
enum list = { nil, cons(1..2, list) };
extended slot = (1..1) ++ [NULL];
enum box = { pair(item, item), single(slot) };
enum item = { plain, nested(box) };
enum Seat = { Aisle } ++ Row(2..3);
function var int: size(var tree: t) = case t of leaf(_) => 1, node(l, r) => size(l) + size(r) endcase;
function var tree: mirror(var tree: t) = case t of leaf(x) => leaf(x), node(l, r) => node(mirror(r), mirror(l)) endcase;
predicate has(var tree: t, var int: v) = case t of leaf(x) --> x = v; node(l, r) --> has(l, v) \/ has(r, v) endcase;
predicate all_one(var tree: t) = case t of leaf(x) => x = 1, node(l, r) => forall(side in [l, r])(all_one(side)) endcase;
predicate sums_to(var list: l, var int: n) =
  case l of nil --> n = 0; cons(x, rest) --> let { var 0..4: m } in sums_to(rest, m) /\ n = m + x endcase;
function var list: append(var list: a, var list: b) = case a of nil => b, cons(x, rest) => cons(x, append(rest, b)) endcase;
function var list: bump(var list: l) = case l of nil => nil, cons(x, rest) => cons(x + 1, bump(rest)) endcase;
function var int: depth(var box: b) = case b of single(_) => 0, pair(p, q) => max(inside(p), inside(q)) endcase;
function var int: inside(var item: i) = case i of plain => 0, nested(b) => 1 + depth(b) endcase;
array[1..2] of int: two = [1, 0];
`;

const LEAVES = ['leaf(0)', 'leaf(1)'];
const pairs = (name, values) => values.flatMap((a) => values.map((b) => `${name}(${a}, ${b})`));
const small = range('var tree(1)', 'tree', LEAVES);
const tree = range('var tree(2)', 'tree', [...LEAVES, ...pairs('node', LEAVES)]);
const deep = range('var tree(3)', 'tree', [...LEAVES, ...pairs('node', tree.values)]);
const listOf = (items) => items.reduceRight((rest, item) => `cons(${item}, ${rest})`, 'nil');
const list = range('var list(2)', 'list', [[], [1], [2], [1, 1], [1, 2], [2, 1], [2, 2]].map(listOf));
const FLAT = ['single(1)', 'single(NULL)', 'pair(plain, plain)'];
const box = range('var box(3)', 'box', [
  ...FLAT.slice(0, 2),
  ...pairs('pair', ['plain', ...FLAT.map((b) => `nested(${b})`)]),
]);
const seat = range('var Seat', 'Seat', ['Aisle', 'Row(2)', 'Row(3)']);

const numbers = (term) => (term.match(/\d/g) ?? []).map(Number);
const mirrored = (term) => term.replace(/\d.*\d/, (middle) => middle.at(-1) + middle.slice(1, -1) + middle[0]);

crossWithContexts(PRELUDE, [
  {
    name: 'equality across levels',
    variables: { t: deep, s: tree },
    condition: 't = node(s, leaf(1)) \\/ s = t',
    holds: ({ t, s }) => t === `node(${s}, leaf(1))` || t === s,
  },
  {
    name: 'a field outside its domain',
    variables: { t: tree, n: ints(-1, 2) },
    condition: 't != leaf(n)',
    holds: ({ t, n }) => (n === 0 || n === 1) && t !== `leaf(${n})`,
  },
  {
    name: 'a recursive function',
    variables: { t: deep },
    condition: 'size(t) = 3',
    holds: ({ t }) => numbers(t).length === 3,
  },
  {
    name: 'a recursive predicate',
    variables: { t: deep, v: ints(0, 2) },
    condition: 'has(t, v)',
    holds: ({ t, v }) => numbers(t).includes(v),
  },
  {
    name: 'recursion inside a comprehension',
    variables: { t: deep },
    condition: 'all_one(t)',
    holds: ({ t }) => !numbers(t).includes(0),
  },
  {
    name: 'a recursive predicate with locals',
    variables: { l: list, n: ints(0, 4) },
    condition: 'sums_to(l, n)',
    holds: ({ l, n }) => numbers(l).reduce((a, b) => a + b, 0) === n,
    positiveOnly: true,
  },
  {
    name: 'a function that gives a term',
    variables: { t: tree, s: tree },
    condition: 'mirror(t) = s',
    holds: ({ t, s }) => mirrored(t) === s,
  },
  {
    name: 'appending lists',
    variables: { a: list, b: list },
    condition: 'append(a, b) = cons(1, cons(2, nil))',
    holds: ({ a, b }) => [...numbers(a), ...numbers(b)].join() === '1,2',
  },
  {
    name: 'a partial recursive function',
    variables: { a: list },
    condition: 'bump(a) != nil',
    holds: ({ a }) => a !== 'nil' && !numbers(a).includes(2),
  },
  {
    name: 'mutual recursion',
    variables: { b: box },
    condition: 'depth(b) = 1',
    holds: ({ b }) => b.includes('nested'),
  },
  {
    name: 'nested patterns and extended fields',
    variables: { b: box },
    condition: 'case b of pair(nested(single(NULL)), _) => true, single(v) => sv(v), _ => false endcase',
    holds: ({ b }) => b.startsWith('pair(nested(single(NULL') || b === 'single(1)',
  },
  {
    name: 'every match holds',
    variables: { t: tree },
    condition: 'case t of node(leaf(x), _) --> x = 1; node(_, leaf(y)) --> y = 0; other --> other = leaf(1) endcase',
    holds: ({ t }) => t === 'node(leaf(1), leaf(0))' || t === 'leaf(1)',
  },
  {
    name: 'a branch that is not taken',
    variables: { t: tree, n: ints(0, 2) },
    condition: 'case t of leaf(x) => leaf(x div n), node(_, _) => leaf(two[3 - n]) endcase = leaf(0)',
    holds: ({ t, n }) => (t.startsWith('leaf') ? n > 0 && Math.trunc(numbers(t)[0] / n) === 0 : n === 1),
  },
  {
    name: 'an undefined parameter in a branch',
    variables: { t: tree, s: small },
    condition: 'case t of leaf(0) => leaf(two[7]), leaf(_) => leaf(5), node(l, _) => l endcase = s',
    holds: ({ t, s }) => t.startsWith(`node(${s}`),
  },
  {
    name: 'a conditional',
    variables: { t: tree, b: bools },
    condition: 'size(if b then leaf(0) else node(t, t) endif) > 2',
    holds: ({ t, b }) => !b && t.startsWith('node'),
  },
  {
    name: 'an index',
    variables: { t: tree, s: small, i: ints(0, 3) },
    condition: '[leaf(1), t, node(s, s)][i] = t',
    holds: ({ t, s, i }) => [undefined, 'leaf(1)', t, `node(${s}, ${s})`][i] === t,
  },
  {
    name: 'all_different and count',
    variables: { t: tree, s: tree },
    condition: 'all_different([leaf(0), t, s]) xor count([t, s], leaf(1)) > 0',
    holds: ({ t, s }) => (new Set(['leaf(0)', t, s]).size === 3) !== [t, s].includes('leaf(1)'),
  },
  {
    name: 'a case that gives a record or an array',
    variables: { t: tree },
    condition:
      'case t of leaf(x) => (k: x, rest: t), node(l, r) => (k: 1, rest: r) endcase = (k: 1, rest: leaf(1)) /\\ ' +
      'case t of leaf(x) => [x, 1], _ => [1, 1] endcase = [1, 1]',
    holds: ({ t }) => t === 'leaf(1)' || t.endsWith(', leaf(1))'),
  },
  {
    name: 'a level on a local',
    variables: { t: deep },
    condition: 'let { var tree(2): s = mirror(t) } in has(s, 1)',
    holds: ({ t }) => tree.values.includes(t) && numbers(t).includes(1),
    variableOnly: true,
  },
  {
    name: 'an undefined local term',
    variables: { t: deep },
    condition: 'let { var tree(2): s } in t = node(s, s)',
    holds: ({ t }) => tree.values.some((s) => t === `node(${s}, ${s})`),
    positiveOnly: true,
  },
  {
    name: "MiniZinc's enum constructors",
    variables: { s: seat, n: ints(2, 3) },
    condition: 'case s of Aisle => 2, Row(2) => 0, Row(r) => r endcase = n',
    holds: ({ s, n }) => (s === 'Aisle' && n === 2) || (s === 'Row(3)' && n === 3),
  },
]);
