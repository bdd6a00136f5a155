import { expect, test } from 'vitest';
import { countCells, positionsOf } from '../../src/compiler/index.ts';
import { cellsUsed, encodingDiagram, flagsOf } from '../../src/playground/results/encoding/encoding.ts';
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
