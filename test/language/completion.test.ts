import { describe, expect, test } from 'vitest';
import { at, edited, textOf, TYPES } from './support.ts';

const itemsAt = async (source) => (await at(source).ask('completions')).items;
const labelsAt = async (source) => (await itemsAt(source)).map(({ label }) => label);
const bestAt = async (source) => (await itemsAt(source)).filter(({ rank }) => rank === 0).map(({ label }) => label);

async function completed(source, wanted) {
  const { input, ask } = at(source);
  const { span, items } = await ask('completions');
  const { insert, edits = [] } = items.find(({ label }) => label === wanted);
  return edited(input, [...edits, { span, text: insert }]).files[0].text;
}

describe('completion', () => {
  test('offers names, constructors, constants, the library and keywords', async () => {
    const labels = await labelsAt(`${TYPES}var tree(2): t;\nconstraint ‸`);
    expect(labels).toEqual(expect.arrayContaining(['t', 'leaf', 'NULL', 'sv', 'forall', 'cumulative', 'if']));
    expect(labels.filter((label) => label.startsWith('fzn_'))).toEqual([]);
    expect(new Set(labels).size).toBe(labels.length);
  });

  test('replaces the part of the word that is typed, even if that is a keyword', async () => {
    expect(await completed('int: input = 1;\nint: b = in‸;', 'input')).toBe('int: input = 1;\nint: b = input;');
    expect(await completed("int: 'my n' = 1;\nint: b = m‸;", 'my n')).toContain("b = 'my n';");
  });

  test.each([
    ['predicate p(var int: arg) = ‸', 'arg', true],
    ['predicate p(var int: arg) = true;\nconstraint ‸', 'arg', false],
    ['constraint let { int: mine = 1 } in ‸;', 'mine', true],
    ['constraint let { int: a = ‸; int: later = 1 } in true;', 'later', false],
    ['constraint forall(item in 1..3)(‸', 'item', true],
    ['constraint forall(item in 1..3 where ‸)(true);', 'item', true],
    ['any: a = [‸ | item in 1..3];', 'item', true],
    ['any: a = [item | item in ‸];', 'item', false],
    [`${TYPES}test p(tree: t) = case t of node(left, _) => ‸`, 'left', true],
    [`${TYPES}test p(tree: t) = case t of node(left, _) => true, _ => ‸ endcase;`, 'left', false],
    ['int: shown = 1;\noutput ["\\(‸)"];', 'shown', true],
    [`${TYPES}var ‸`, 'tree', true],
    [`${TYPES}var tr‸: t;`, 'tree', true],
    [`${TYPES}predicate p(var tr‸`, 'tree', true],
    [`${TYPES}array[1..2] of var in‸`, 'intN', true],
    ['cons‸', 'constraint', true],
    ['var 1..3: x;\ncons‸\nsolve satisfy;', 'constraint', true],
    ['var 1..3: x;\nsolve mini‸', 'minimize', true],
    ['var 1..3: x;\nsolve :: int_search([x], fir‸', 'first_fail', true],
    ['int: size = 3;\nvar 1..si‸', 'size', true],
  ])('in %j, %s is offered: %s', async (source, name, offered) => {
    expect((await labelsAt(source)).includes(name)).toBe(offered);
  });

  test('puts first what fits the type', async () => {
    expect(await bestAt(`${TYPES}var tree(2): t;\nconstraint t = ‸`)).toEqual(['leaf', 'node']);
    expect(await bestAt(`${TYPES}intN: n = ‸`)).toEqual(['NULL']);
    expect(await bestAt(`${TYPES}tree: t = leaf(‸`)).toEqual(['NULL']);
  });

  test('in a pattern, offers constructors with a hole for each field', async () => {
    const source = `${TYPES}test p(tree: t) = case t of leaf(_) => true, ‸`;
    expect(await bestAt(source)).toEqual(['leaf', 'node']);
    expect(await labelsAt(source)).not.toContain('forall');
    expect(await completed(source, 'node')).toMatch(/true, node\(\$\{1:_\}, \$\{2:_\}\)$/);
    expect(await bestAt(`${TYPES}test p(tree: t) = case t of leaf(‸) => true endcase;`)).toEqual(['NULL']);
  });

  test('after a dot, offers the fields', async () => {
    expect(await labelsAt('record(int: age, bool: ok): r;\nconstraint r.‸')).toEqual(['age', 'ok']);
    expect(await labelsAt('array[1..2] of tuple(int, bool): r;\nconstraint r[1].‸;')).toEqual(['1', '2']);
  });

  test('adds the include that a global needs, once', async () => {
    expect(await completed('% Title\n\nconstraint circ‸', 'circuit')).toBe(
      '% Title\n\ninclude "circuit.mzn";\nconstraint circuit',
    );
    expect(await completed('constraint circ‸;\ninclude "table.mzn";', 'circuit')).toBe(
      'constraint circuit;\ninclude "circuit.mzn";\ninclude "table.mzn";',
    );
    const included = 'include "globals.mzn";\nconstraint ';
    expect(await completed(`${included}circ‸`, 'circuit')).toBe(`${included}circuit`);
  });

  test("in an include, offers the project's files and the library's", async () => {
    const { input, ask } = at({ 'm.mzn': 'include "ty‸', 'types.mzn': '' });
    const { span, items } = await ask('completions');
    expect(textOf(input, span)).toBe('ty');
    expect(items.slice(0, 2).map(({ label }) => label)).toEqual(['types.mzn', 'globals.mzn']);
  });

  test('in a data file, offers the parameters that lack a value, and then their values', async () => {
    const model = `${TYPES}int: n;\nint: given = 1;\ntree: t;\nvar bool: b;`;
    expect(await labelsAt({ 'm.mzn': model, 'd.dzn': 'n = 1;\n‸' })).toEqual(['t']);
    expect(await bestAt({ 'm.mzn': model, 'd.dzn': 't = ‸' })).toEqual(['leaf', 'node']);
  });

  test.each([
    '% a comm‸',
    '/* a comm‸',
    'string: s = "te‸";',
    'int: n = 12‸',
    'float: f = 1.‸',
    'var 1..‸',
    'var int: na‸',
    'predicate na‸',
    'extended t = int ++ [NU‸];',
  ])('offers nothing in %j', async (source) => {
    expect(await labelsAt(source)).toEqual([]);
  });
});

describe('signature help', () => {
  async function helpAt(source) {
    const help = await at(source).ask('signatureHelp');
    if (!help) return undefined;
    const { label, parameters } = help.signatures[help.activeSignature];
    const [start, end] = parameters[help.activeParameter];
    return `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`;
  }

  const F = 'function int: f(array[int, int] of int: a, int: b = 2, int: c = 3) = b;\n';

  test.each([
    [`${TYPES}tree: t = node(leaf(1), ‸`, 'tree: node(tree, «tree»)'],
    [`${TYPES}tree: t = node(leaf(‸`, 'tree: leaf(«intN»)'],
    [`${TYPES}var tree(‸`, 'tree(«int: level»)'],
    [`${TYPES}var tree(size: ‸`, 'tree(«int: size»)'],
    [`${TYPES}var tree(3, size: ‸`, 'tree(int: level, «int: size»)'],
    [`${TYPES}var tree(3): t; constraint size(‸`, 'function var int: size(«var $T: term»)'],
    [`${F}int: n = f([| 1, 2 | 3, ‸`, 'function int: f(«array[int, int] of int: a», int: b = 2, int: c = 3)'],
    [`${F}int: n = f(x, c: ‸`, 'function int: f(array[int, int] of int: a, int: b = 2, «int: c = 3»)'],
    ['test g(int: a) = true;\ntest g(int: a, int: b) = true;\nbool: x = g(1, ‸', 'test g(int: a, «int: b»)'],
    ['constraint eq(1, ‸', 'predicate eq(var $T: a, «var $T: b»)'],
    ['constraint abs(1) > ‸', undefined],
    ['constraint abs(1;\nconstraint ‸', undefined],
    ['predicate p(int: a, ‸', undefined],
  ])('in %j', async (source, shown) => {
    expect(await helpAt(source)).toBe(shown);
  });

  test("shows the library's overload that fits, with its documentation", async () => {
    const { signatures, activeSignature } = await at('float: f = abs(1.5‸);').ask('signatureHelp');
    expect(signatures[activeSignature].label).toMatch(/^function float: abs\(float/);
    expect(signatures[activeSignature].documentation).toMatch(/absolute/);
  });
});

test("the library's everyday names come before its rare ones", async () => {
  const items = await itemsAt('constraint co‸');
  const rankOf = (name) => items.find(({ label }) => label === name).rank;
  expect(rankOf('count')).toBeLessThan(rankOf('concat_index_1'));
});
