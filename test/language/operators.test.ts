/** Operator tables, computed by the real solver. */
import { expect, test } from 'vitest';
import { languageService, operatorProbes } from '../../src/language/index.ts';
import { tabulateOperator } from '../../src/solver/operator-tables.ts';
import { showValue } from '../../src/solver/show.ts';
import { engine } from '../solve.ts';
import { edited, inputOf, PLUS, TYPES } from './support.ts';

const BOOL_N = 'extended boolN = bool ++ [U];\n';
const SMALL = 'extended small = (0..1) ++ [big];\n';

function cellText({ status, results, more }) {
  const shown = results.map((value) => showValue(value));
  return status === 'one' ? shown[0] : `${status}(${[...shown.toSorted(), ...(more ? ['…'] : [])]})`;
}

const tableOf = (source, control) =>
  tabulateOperator(engine, operatorProbes(inputOf(source)).at(-1), { timeLimitMs: 150_000, ...control });

/** One line for each value of the first operand. */
async function rowsOf(source) {
  const { operands, cells, problem } = await tableOf(source);
  expect(problem).toBeUndefined();
  return cells.map((row, at) => `${showValue(operands[0].values[at])}: ${row.map(cellText).join(' ')}`);
}

test('a binary operator, whatever the constraints of the model', async () => {
  const source = `${BOOL_N}function var boolN: /\\(var boolN: a, var boolN: b) =
      if eq(a, false) \\/ eq(b, false) then false elseif sv([a, b]) then true else U endif;
    int: missing; var boolN: x; constraint false; solve minimize x;`;
  expect(await rowsOf(source)).toEqual(['false: false false false', 'true: false true U', 'U: false U U']);
});

test('a unary operator and a named function', async () => {
  const not = `${BOOL_N}function var boolN: not(var boolN: a) = if sv(a) then prdf(not)(a) else U endif;`;
  expect(await rowsOf(not)).toEqual(['false: true', 'true: false', 'U: U']);
  const abs = `extended t = [low] ++ (-1..1) ++ [high];
    function var t: abs(var t: a) = if sv(a) then abs(a) else high endif;`;
  expect(await rowsOf(abs)).toEqual(['low: high', '-1: 1', '0: 0', '1: 1', 'high: high']);
});

test('a predicate gives Booleans', async () => {
  const source = `${SMALL}predicate '<'(var small: a, var small: b) = sv([a, b]) /\\ a prdf(<) b;`;
  expect(await rowsOf(source)).toEqual(['0: false true false', '1: false false false', 'big: false false false']);
});

test('cells with no result or several are flagged', async () => {
  const source = `${SMALL}function var small: '+'(var small: a, var small: b) =
    let { var small: r; constraint sv([a, b]) -> eq(r, a prdf(+) b); constraint not sv(a) -> not eq(r, 0) } in r;`;
  expect(await rowsOf(source)).toEqual([
    '0: 0 1 several(0,1,big)',
    '1: 1 none() several(0,1,big)',
    'big: several(1,big) several(1,big) several(1,big)',
  ]);
});

test('a result outside the base is no result', async () => {
  const source = `${SMALL}function var small: '+'(var small: a, var small: b) =
    if sv([a, b]) then a prdf(+) b else big endif;`;
  expect(await rowsOf(source)).toEqual(['0: 0 1 big', '1: 1 none() big', 'big: big big big']);
});

test('a cell with endlessly many results does not hide the others', async () => {
  const source = `extended t = [low] ++ int; function var t: -(var t: a) =
    let { var t: r; constraint sv(a) -> eq(r, prdf(-)(a)) } in r;`;
  const { operands, cells } = await tableOf(source);
  expect(operands[0].sampled).toBe(true);
  expect(cells[0][0]).toMatchObject({ status: 'several', more: true });
  expect(cells.slice(1).map(([cell]) => cellText(cell))).toEqual(['2', '1', '0', '-1', '-2', '-3']);
});

test('a large base from data is sampled at its ends and at the numbers in the definition', async () => {
  const { operands, cells } = await tableOf({
    'm.mzn': `int: top; extended t = (0..top) ++ [over];
      function var t: -(var t: a) = if eq(a, 40) then over else a endif;`,
    'd.json': '{"top": 100}',
  });
  expect(operands[0]).toMatchObject({ type: 't', sampled: true });
  expect(cells.map(([cell]) => cellText(cell)).join(' ')).toBe('0 1 2 over 50 99 100 over');
});

test.each([
  ['small: a, small: b', 'small'],
  ['var small: a, small: b', 'var small'],
  ['small: a, var small: b', 'var small'],
])('operands that are parameters: %s', async (parameters, result) => {
  const source = `${SMALL}function ${result}: '-'(${parameters}) = if eq(b, 0) then a else big endif;`;
  expect(await rowsOf(source)).toEqual(['0: 0 big big', '1: 1 big big', 'big: big big big']);
});

test('operands of different types, an enum base, a hierarchy and a helper in another file', async () => {
  const files = {
    'm.mzn': `include "types.mzn"; function var all: '*'(var all: a, var bool: b) = pick(a, b);`,
    'types.mzn': `enum E = {p, q}; extended some = E ++ [none]; extended all = [first] ++ some;
      function var all: pick(var all: a, var bool: b) = if b then a else first endif;`,
  };
  expect(await rowsOf(files)).toEqual(['first: first first', 'p: first p', 'q: first q', 'none: first none']);
});

test('a float base', async () => {
  const source = `extended real = (0.0..1.0) ++ [nan];
    function var real: -(var real: a) = if sv(a) then 1.0 prdf(-) a else nan endif;`;
  expect(await rowsOf(source)).toEqual(['0.0: 1.0', '0.5: 0.5', '1.0: 0.0', 'nan: nan']);
});

test.each([
  ['var bool: on;', 'if on then a else big endif', 'Its result depends on the variable `on`.'],
  ['bool: on;', 'if on then a else big endif', 'It needs a value for `on`.'],
])('with `%s` there is a reason and no table', async (declaration, body, problem) => {
  const table = await tableOf(`${SMALL}${declaration} function var small: -(var small: a) = ${body};`);
  expect(table).toMatchObject({ operator: '-', cells: [], problem });
});

test('it can be stopped', async () => {
  expect((await tableOf(TYPES + PLUS, { signal: AbortSignal.abort() })).problem).toMatch(/^Stopped/);
});

test('only redefinitions have tables, and only in a model without errors', () => {
  const source = `${TYPES}${PLUS}function var intN: twice(var intN: a) = a + a;`;
  expect(operatorProbes(inputOf(source)).map(({ operator }) => operator)).toEqual(['+']);
  expect(operatorProbes(inputOf(`${source} constraint oops;`))).toEqual([]);
});

test('the definition that the quick fix offers is total', async () => {
  const input = inputOf(`${SMALL}var small: x; constraint x + 1 = big;`);
  const [{ edits }] = languageService(input).quickFixes({ file: 'model.mzn', start: 0, end: Infinity });
  expect(await rowsOf(edited(input, edits).files[0].text)).toEqual(['0: 0 1 big', '1: 1 big big', 'big: big big big']);
});
