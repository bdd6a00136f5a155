import { expect, test } from 'vitest';
import { countCells, positionsOf } from '../../src/compiler/index.ts';
import { cellsUsed, encodingDiagram, flagsOf } from '../../src/playground/results/encoding/encoding.ts';
import { poolOf } from '../../src/playground/results/encoding/pool.ts';
import { allSolutions, compiled, solve } from '../solve.ts';

const TYPES = {
  list: 'enum T = { nil, cons(1..2, T) };',
  tree: 'enum T = { node(1..2, T, T), leaf(1..2) };',
  many: 'enum T = { zero, one, wrap(T), pair(1..2, T, T), number(3..4, 1..2) };',
  mutual: 'enum T = { rose(1..2, F), bud }; enum F = { none, more(T, F) };',
};

test.each(Object.keys(TYPES))('the %s type is drawn with the cells that vary in the generated model', async (kind) => {
  const { text, plan } = compiled(`${TYPES[kind]}\nvar T(2): t;\n`);
  const parts = plan.types.unions.flatMap(({ name }) => [
    ...flagsOf(plan.types, name, 2).flags.map((flag) => flag.name),
    ...positionsOf(plan.types, name, 2).slots.map(({ slot }) => slot),
  ]);
  const printed = await allSolutions(`${text}\noutput ["@", showJSON(t.store[1])];`);
  const solutions = printed.map((line) => JSON.parse(/@(\{.*?\})/.exec(line)[1]));
  // The store has a column for each part, and begins with the blank cell.
  const [, ...varying] = solutions[0].level.map((_, at) =>
    [...new Set(parts)].filter((part) => solutions.some((store) => store[part][at] !== solutions[0][part][at])),
  );

  const { nodes } = encodingDiagram(plan.types, 'T', 2);
  const inPreorder = (node) => [node.cells.length, ...node.children.flatMap(inPreorder)];
  expect(inPreorder(nodes[0])).toEqual(varying.map(({ length }) => length));
  expect(countCells(plan.types, 'T', 2)).toBe(varying.flat().length);
});

test('a solution sets one flag at most in each position, and none for the default constructor', async () => {
  const { solutions, model } = await solve(`${TYPES.many}\nvar T(2): t;\nconstraint t = pair(2, zero, wrap(one));\n`);
  const { types } = model.plan;
  const term = solutions[0].values.variables[0].value;
  const { nodes } = encodingDiagram(types, 'T', term.level, term);
  const lamps = ({ cells }) => cells.flatMap(({ lit }) => (lit === undefined ? [] : Number(lit))).join('');
  expect(nodes.map((node) => `${node.title} ${lamps(node)}`)).toEqual([
    'pair 0010',
    'zero 0000',
    'wrap 0100',
    '· 0',
    '· 0',
    'one 1',
    '· 0',
  ]);
  expect(cellsUsed(types, term, 2)).toBe(nodes.flatMap(({ cells }) => cells).filter(({ unused }) => !unused).length);
});

test('a solution says which layout each size got, and a pool is drawn in preorder', async () => {
  const { solutions, model } = await solve(`${TYPES.tree} array[int] of int: xs = [1, 2, 3];
    var T(size: 5 * length(xs)): large; var T(size: length(xs)): small; var T(2): levelled;
    constraint large = node(1, node(2, leaf(1), leaf(2)), leaf(2));`);
  const terms = solutions[0].values.variables.map(({ value }) => value);
  expect(terms.map(({ level, size, pooled }) => ({ level, size, pooled }))).toEqual([
    { level: 8, size: 15, pooled: true },
    { level: 2, size: 3 },
    { level: 2 },
  ]);
  const { root, slots } = poolOf(model.plan.types, terms[0]);
  expect([root, ...slots.map(({ size, text }) => `${size} ${text}`)]).toEqual([
    '→1',
    '5 node(1, →2, →5)',
    '3 node(2, →3, →4)',
    '1 leaf(1)',
    '1 leaf(2)',
    '1 leaf(2)',
  ]);
});
