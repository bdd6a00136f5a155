/** Terms that are bounded by size, held against a list of all trees. From size 6 on, a binary tree gets a pool. */
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/compiler/index.ts';
import { allSolutions, best, firstSolution, inputOf, solve, tidy, unfolded } from '../solve.ts';

const TREE = 'enum tree = { nil, node(tree, tree) };\n';
const KEYED = 'enum tree = { nil, node(tree, 1..40, tree) };\n';
const LEAVES = `function var int: leaves(var tree: s) =
  case s of nil => 0, node(nil, nil) => 1, node(a, b) => leaves(a) + leaves(b) endcase;\n`;
const MIRROR = `function var tree: mirror(var tree: s) =
  case s of nil => nil, node(a, b) => node(mirror(b), mirror(a)) endcase;\n`;

type Tree = [] | [Tree, Tree];

const ofSize = (size: number): Tree[] =>
  size === 0
    ? [[]]
    : Array.from({ length: size }, (_, left) =>
        ofSize(left).flatMap((a) => ofSize(size - 1 - left).map((b): Tree => [a, b])),
      ).flat();
const TREES = [0, 1, 2, 3, 4, 5, 6].flatMap(ofSize);

const show = ([a, b]: Tree): string => (a ? `node(${show(a)}, ${show(b)})` : 'nil');
const size = ([a, b]: Tree): number => (a ? 1 + size(a) + size(b) : 0);
const level = ([a, b]: Tree): number => (a ? 1 + Math.max(level(a), level(b)) : 0);
const leaves = ([a, b]: Tree): number => (a ? Math.max(1, leaves(a) + leaves(b)) : 0);
const mirror = ([a, b]: Tree): Tree => (a ? [mirror(b), mirror(a)] : []);
const depths = ([a, b]: Tree, at: number): number => (a ? at + depths(a, at + 1) + depths(b, at + 1) : 0);
const evenLeft = ([a, b]: Tree): boolean => !a || (size(a) % 2 === 0 && evenLeft(a) && evenLeft(b));
const lines = (trees: Tree[]): string[] => trees.map((tree) => `t = ${show(tree)};`).toSorted();

describe('a pool of six slots', () => {
  const POOL = `${TREE}var tree(size: 6): t;\n`;

  test.each(['gecode', 'chuffed'] as const)('gives each term once, on %s', async (solver) => {
    const { solutions } = await solve(POOL, { solver, allSolutions: true, nonUnique: true });
    expect(solutions[0].values.variables[0].value).toMatchObject({ pooled: true });
    expect(solutions.map(tidy).toSorted()).toEqual(lines(TREES));
  });

  test.each<[string, string, (tree: Tree) => boolean]>([
    ['size and level', 'constraint size(t) = level(t) + 2;', (t) => size(t) === level(t) + 2],
    ['a negated recursion', `${LEAVES}constraint not (leaves(t) <= 2);`, (t) => leaves(t) > 2],
    [
      'a partial function, negated',
      `function var int: bends(var tree: s) = case s of nil => 0, node(nil, b) => bends(b), node(a, b) => 1 + bends(a) div bool2int(b = nil) endcase;
      constraint not (bends(t) >= 0);`,
      (t) => leaves(t) > 1,
    ],
    ['a function that returns a term', `${MIRROR}constraint mirror(t) = t;`, (t) => show(mirror(t)) === show(t)],
    [
      'a variable that changes on the way down, negated',
      `function var int: depths(var tree: s, var int: at) =
        case s of nil => 0, node(a, b) => at + depths(a, at + 1) + depths(b, at + 1) endcase;
      constraint not (depths(t, size(t)) mod 3 != 1);`,
      (t) => depths(t, size(t)) % 3 === 1,
    ],
    [
      'a plain predicate with a local that the solver chooses',
      `predicate isEven(var int: k) = let { var 0..3: half; constraint k = 2 * half } in true;
      predicate evenLeft(var tree: s) =
        case s of nil => true, node(a, b) => isEven(size(a)) /\\ evenLeft(a) /\\ evenLeft(b) endcase;
      constraint evenLeft(t);`,
      evenLeft,
    ],
    [
      'equality with a term that is bounded by level',
      'var tree(3): u; constraint u = t; output ["t = \\(u);"];',
      (t) => level(t) <= 3,
    ],
  ])('serves %s', async (_, rest, holds) => {
    expect(await allSolutions(POOL + rest)).toEqual(lines(TREES.filter(holds)));
  });

  test('stands in an array, under a variable index', async () => {
    const found = await allSolutions(`${TREE}${MIRROR}array[1..2] of var tree(size: 6): ts; var 1..2: i;
      constraint ts[2] = mirror(ts[1]) /\\ size(ts[i]) = 6 /\\ level(ts[3 - i]) = 3;
      output ["t = \\(ts[i]);"];`);
    const full = TREES.filter((t) => size(t) === 6 && level(t) === 3);
    expect(found).toEqual(lines([...full, ...full]));
  });

  test('is searched by an annotation', async () => {
    const first = (value) => firstSolution(`${POOL}solve :: int_search([t], input_order, ${value}) satisfy;`);
    expect(await first('indomain_min')).toBe('t = nil;');
    expect(await first('indomain_max')).toMatch(/^t = node/);
  });

  test('has an optimum', async () => {
    expect(
      await best(`${POOL}${LEAVES}solve maximize leaves(t) * level(t); output ["\\(leaves(t) * level(t))"];`),
    ).toBe(String(Math.max(...TREES.map((t) => leaves(t) * level(t)))));
  });
});

test('both bounds hold, in both translations', async () => {
  const expected = lines(TREES.filter((t) => size(t) <= 4 && level(t) <= 3));
  for (const translation of ['open', 'unfolded'] as const)
    expect(await allSolutions(`${TREE}var tree(level: 3, size: 4): t;`, { translation })).toEqual(expected);
});

describe('a large size', () => {
  test('reaches any depth', async () => {
    const found = await firstSolution(`${TREE}var tree(size: 30): t; constraint level(t) = 30;`);
    expect(found.match(/node/g)).toHaveLength(30);
  });

  test('is proved to need a level of five', async () => {
    const model = `${TREE}var tree(size: 30): t; constraint size(t) = 30; solve minimize level(t); output ["\\(level(t))"];`;
    expect(await best(model)).toBe('5');
  });

  test('has cells in proportion, and a recursion over it grows with its square at most', async () => {
    const textFor = async (n, rest = '') => (await unfolded(`${TREE}var tree(size: ${n}): t; ${rest}`)).output.text;
    const cells = async (n) =>
      (await solve(`${KEYED}var tree(size: ${n}): t;`, { statistics: true })).statistics.flatIntVars;
    expect(await cells(40)).toBeLessThan(2.3 * (await cells(20)));
    const counted = `${LEAVES}constraint leaves(t) = 5;`;
    expect((await textFor(40, counted)).length).toBeLessThan(4.5 * (await textFor(20, counted)).length);
  });

  test.each([
    ['holds no part of it', `${TREE}${MIRROR}constraint mirror(t) = t;`],
    [
      'is walked with a variable that changes',
      `${KEYED}var 1..40: k;
      function var tree: put(var tree: s) = case s of nil => node(nil, k, nil),
        node(a, x, b) => if k < x then node(put(a), x, b) else node(a, x, put(b)) endif endcase;
      predicate heap(var tree: s, var int: top) =
        case s of nil => true, node(a, x, b) => x > top /\\ heap(a, x) /\\ heap(b, x) endcase;
      constraint not heap(put(t), 0);`,
    ],
  ])('gives a term that %s, which grows with its cube at most', async (_, model) => {
    const lengthAt = async (n) => (await unfolded(`${model} var tree(size: ${n}): t;`)).output.text.length;
    expect(await lengthAt(14)).toBeLessThan(8 * (await lengthAt(7)));
  });

  test('finds bounds for an argument that grows by the size of a child', async () => {
    const { diagnostics } = await unfolded(`enum tree = { leaf(1..9), node(tree, tree) };
      function var int: count(var tree: s) = case s of leaf(_) => 1, node(a, b) => count(a) + count(b) endcase;
      predicate counts(var tree: s, var 1..9: from) =
        case s of leaf(k) => k = from, node(a, b) => counts(a, from) /\\ counts(b, from + count(a)) endcase;
      var tree(size: 17): t; constraint counts(t, 1);`);
    expect(diagnostics).toEqual([]);
  });

  test.each([
    ['twice on one part', 'var int: k', 'f(a, k + 1) + f(a, 2 * k) + f(b, k - 1)', 'x'],
    ['parameters, terms, sets or floats', 'var tree: k', 'f(a, node(k, b)) + f(b, node(a, k))', 'nil'],
  ])('is refused, with the function and the reason: %s', async (reason, parameter, body, start) => {
    const source = `${TREE}var tree(size: 24): t; var 1..2: x;
      function var int: f(var tree: s, ${parameter}) = case s of nil => 1, node(a, b) => ${body} endcase;
      constraint f(t, ${start}) = 7;`;
    expect(compile(inputOf(source)).diagnostics).toEqual([]);
    const { output, diagnostics } = await unfolded(source);
    expect([output, diagnostics]).toMatchObject([
      undefined,
      [{ code: 'not-tabulated', message: expect.stringMatching(new RegExp(`\`f\`.*${reason}`)) }],
    ]);
  });
});
