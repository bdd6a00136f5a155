import { expect, test } from 'vitest';
import { loadLibraryDocs } from '../../src/compiler/library/standard.ts';
import { overloadsOf } from '../../src/language/library-names.ts';
import { languageService } from '../../src/language/index.ts';
import { at, inputOf, PLUS, textOf, TYPES } from './support.ts';

async function hoverText(source) {
  const hover = await at(source).ask('hover');
  return hover && [hover.code, ...hover.notes].join('\n');
}

test.each([
  ['a variable, with its comment', '% How far.\nvar 1..3: x;\nconstraint ‸x > 1;', 'var 1..3: x\nHow far.'],
  ['a comment after the declaration', 'var bool: a; % First.\nvar bool: ‸b; % Second.', 'var bool: b\nSecond.'],
  ['an inferred type', `${TYPES}any: ‸t = [leaf(1)];`, 'array[int] of tree: t\nIts value is `[leaf(1)]`.'],
  ['a value from data', { 'm.mzn': 'int: ‸n;', 'd.dzn': 'n = 2 * 3;' }, 'int: n\nIts value is `6`.'],
  ['a parameter without a value', 'int: ‸n;', 'int: n\nA parameter that has no value yet.'],
  ['a generator', 'constraint forall(i in 1..3)(‸i > 0);', '1..3: i\nBound by a generator.'],
  [
    'a pattern variable',
    `${TYPES}predicate p(var tree: t) = case t of leaf(v) => sv(‸v), _ => true endcase;`,
    'var intN: v\nBound by a pattern.',
  ],
  ['a field', 'record(var int: age): r;\nconstraint r.a‸ge > 1;', 'var int: age'],
  ['an enum member', 'enum Colour = {red};\nColour: c = r‸ed;', 'Colour: red'],
  [
    'a constant, with the order of its type',
    'extended t = [low] ++ (1..3) ++ [high];\nt: x = hi‸gh;',
    't: high\nA constant of the extended type `t`.\nIn order: `low < 1..3 < high`.',
  ],
  [
    'a documented function',
    '/** Twice `x`. */\nfunction int: double(int: x) = 2 * x;\nint: y = dou‸ble(1);',
    'function int: double(int: x)\nTwice `x`.',
  ],
])('%s', async (_, source, said) => {
  expect(await hoverText(source)).toBe(said);
});

test('a term variable says what its level costs, also when data gives the level', async () => {
  const said = await hoverText({ 'm.mzn': `${TYPES}int: k;\nvar tree(k): ‸t;`, 'd.dzn': 'k = 3;' });
  expect(said).toContain('`tree` of level 3 or less takes 10 cells');
  expect(said).toContain('One level more takes 22 cells');
});

test('a size says what it costs, in the layout that a run gives it', async () => {
  const said = (bounds) => hoverText(`${TYPES}var tree(${bounds}): ‸t;`);
  expect(await said('size: 21')).toMatch(/size 21 or less takes 106 cells.*level, 11, it would take 3,070 cells/);
  expect(await said('size: 5')).toMatch(/takes 10 cells.*laid out by its deepest level, 3/);
  expect(await said('level: 2, size: 21')).toContain('size 21 or less and level 2 or less takes 4 cells');
  expect(await said('size: 0')).not.toContain('cells');
  const hints = languageService(inputOf(`${TYPES}var tree(size: 21): t;`)).inlayHints('model.mzn');
  expect(hints.map(({ label }) => label)).toEqual(['106 cells']);
});

test('a union type says how its cells grow', async () => {
  expect(await hoverText(`${TYPES}var tr‸ee(2): t;`)).toContain('level 2 takes 4 cells, level 3 takes 10 cells');
  expect(await hoverText('enum p‸air = { both(bool, bool) };')).toContain('need no level');
});

test('the cost of a level is shown beside it', () => {
  const text = `${TYPES}var tree(3): t;\narray[1..2] of var tree(2): ts;\nvar tree: u = t;\nint: k;\nvar tree(k): v;`;
  const hints = languageService(inputOf(text)).inlayHints('model.mzn');
  expect(hints.map(({ offset, label }) => [text.slice(offset - 7, offset), label])).toEqual([
    ['tree(3)', '10 cells'],
    ['tree(2)', '4 cells each'],
  ]);
});

test.each([
  ['the redefinition', 'x ‸+ 1 = 2', /^function var intN: '\+'\(var intN: a, var intN: b\)\nResolves to .* line 3\./],
  [
    "MiniZinc's own, for standard operands",
    'n ‸+ 1 = 2',
    /^function var int: '\+'\(var int.*\nMiniZinc's own operator/,
  ],
  ["the parent's, under prdf", 'x prdf(‸+) 1 = 2', /`prdf` chooses the operation on `int`/],
  ['the word prdf', 'x pr‸df(+) 1 = 2', /^a prdf\(op\) b/],
  ['the built-in order', 'x ‸< NULL', /Built in for `intN`: compares by the type's order/],
  ['a fold', 's‸um([x, x]) = 2', /Folds the `\+` defined on line 3 from the left\. With no elements it gives `0`/],
  ['sv', 's‸v(x)', /Built in for `intN`/],
])('an operator resolves to %s', async (_, condition, said) => {
  expect(await hoverText(`${TYPES}${PLUS}var intN: x;\nvar 1..3: n;\nconstraint ${condition};`)).toMatch(said);
});

test('an operator inside its own definition means the parent operation', async () => {
  const source = `${TYPES}function var intN: '*'(var intN: a, var intN: b) = if sv([a, b]) then a ‸* b else NULL endif;`;
  expect(await hoverText(source)).toContain('Inside its own definition, this means the operation on `int`');
});

test('a definition in another file is named with its file', async () => {
  const files = { 'm.mzn': 'include "ops.mzn";\nintN: y = NULL ‸+ 1;', 'ops.mzn': TYPES + PLUS };
  expect(await hoverText(files)).toContain('line 3 of `ops.mzn`');
});

test("a library name has the library's documentation, and names a missing include", async () => {
  const model = 'array[1..3] of var 1..3: x;\nconstraint all_dif‸ferent(x);';
  const said = await hoverText(model);
  expect(said).toMatch(/^predicate all_different\(array\[\$X\] of var \$\$E.*\)\n.*different/);
  expect(said).toContain('Declared in `all_different.mzn`');
  expect(await hoverText(`include "globals.mzn";\n${model}`)).not.toContain('Declared in');
});

test.each([
  ['for‸all(i in 1..3)(x[i] > 1)', 'forall(array[$T] of var bool: x)'],
  ['su‸m(x) > 1', 'sum(array[$T] of var int: x)'],
  ['su‸m(o) > 1', 'sum(array[int] of var opt int: x)'],
  ['cou‸nt(x, 1) > 1', 'count(array[$X] of var opt $$E: xs, var $$E: value)'],
  ['x[1] > 1 ‸/\\ x[2] > 1', '`x` ∧ `y`'],
  ['exi‸sts(i in 1..3)(x[i] > 1)', '`⋁_i x[i]`'],
])('%s is described by the form that it uses, in readable words', async (constraint, said) => {
  const model = 'include "globals.mzn";\narray[1..3] of var 1..3: x;\narray[1..3] of var opt 1..3: o;';
  expect(await hoverText(`${model}\nconstraint ${constraint};`)).toContain(said);
});

test('no TeX or HTML entity is left in the documentation of the library', async () => {
  const docs = await loadLibraryDocs();
  const texts = Object.keys(docs).flatMap((name) => overloadsOf(name, docs).map(({ doc }) => doc));
  expect(texts.length).toBeGreaterThan(1000);
  expect(texts.flatMap((text) => text.match(/\\[a-z]{2,}|&\w+;/g) ?? [])).toEqual([]);
});

test('it covers just the name, and works in a model with errors', async () => {
  const { input, ask } = at('var 1..3: count_me;\nconstraint nothing + cou‸nt_me > ;');
  expect(textOf(input, (await ask('hover')).span)).toBe('count_me');
});

test.each(['% a com‸ment', 'string: s = "te‸xt";', 'constraint un‸known;', '‸'])(
  '%j has nothing to say',
  async (text) => {
    expect(await hoverText(text)).toBeUndefined();
  },
);
