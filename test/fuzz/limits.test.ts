/** Each of the compiler's limits, and inputs that are built to take it long, under a cap on memory and time. */
import { afterAll, describe, expect, test } from 'vitest';
import { MAX_ERRORS, MAX_NESTING, MAX_SOURCE_LENGTH } from '../../src/compiler/syntax/limits.ts';
import { range } from '../reference/values.ts';
import { solve } from '../solve.ts';
import { CappedCompiler, projectOf } from './capped.ts';
import type { Outcome } from './outcome.ts';

const TREE = 'enum tree = { leaf(0..9), node(tree, tree) };\n';
const LIST = 'enum list = { nil, cons(bool, list) };\n';
const INT_N = 'extended intN = (0..9) ++ [NULL];\n';

const compiler = new CappedCompiler();
afterAll(() => compiler.stop());

async function outcome(source: string | Record<string, string>): Promise<Outcome> {
  const found = await compiler.compile(projectOf(typeof source === 'string' ? { 'model.mzn': source } : source));
  expect(found.faults).toEqual([]);
  return found;
}

const codes = async (source: Parameters<typeof outcome>[0]): Promise<string[]> =>
  (await outcome(source)).errors.map(({ code }) => code);

const nested = (open: string, inner: string, close: string, depth: number): string =>
  open.repeat(depth) + inner + close.repeat(depth);

const each = (count: number, make: (at: number) => string, separator = '\n'): string =>
  range(1, count).map(make).join(separator);

describe('the size of a source', () => {
  const padded = (length: number): string => `${INT_N}var intN: x;\n%`.padEnd(length, '.');

  test('a file at the limit is translated', async () => {
    expect((await outcome(padded(MAX_SOURCE_LENGTH))).result).toBe('translated');
  });

  test.for(['model.mzn', 'part.mzn', 'data.dzn', 'data.json'])('one character more in %s is refused', async (file) => {
    const files = { 'model.mzn': 'include "part.mzn";', 'part.mzn': '', [file]: ' '.repeat(MAX_SOURCE_LENGTH + 1) };
    expect((await outcome(files)).errors).toMatchObject([{ code: 'source-too-large', span: { file } }]);
  });

  test('a megabyte of data fits in memory', async () => {
    const data = `a = [${each(300_000, (at) => (at % 10 === 0 ? 'NULL' : String(at % 10)), ', ')}];`;
    const files = { 'model.mzn': `${INT_N}array[int] of intN: a;`, 'data.dzn': data };
    expect((await outcome(files)).result).toBe('translated');
  });

  test('the list of syntax errors has an end', async () => {
    const found = await codes('constraint ) ;\n'.repeat(50_000));
    expect(found).toHaveLength(MAX_ERRORS + 1);
    expect(found).toContain('too-many-errors');
  });
});

describe('nesting', () => {
  const FORMS: Record<string, (depth: number) => string | Record<string, string>> = {
    brackets: (depth) => `${INT_N}var intN: x = ${nested('(', 'NULL', ')', depth)};`,
    negations: (depth) => `${INT_N}var intN: x;\nconstraint ${'not '.repeat(depth)}sv(x);`,
    conditionals: (depth) =>
      `${INT_N}var bool: b;\nvar intN: x = ${nested('if b then 1 else ', 'NULL', ' endif', depth)};`,
    cases: (depth) => `${LIST}var list(1): l;\nconstraint ${nested('case l of nil --> ', 'true', ' endcase', depth)};`,
    lets: (depth) => `${INT_N}var intN: x = ${'let { var intN: y = NULL } in '.repeat(depth)}y;`,
    strings: (depth) => `${INT_N}output [${nested('"\\(', 'NULL', ')"', depth)}];`,
    terms: (depth) => `${LIST}list: l = ${nested('cons(true, ', 'nil', ')', depth)};`,
    patterns: (depth) =>
      `${LIST}var list(1): l;\nconstraint case l of ${nested('cons(_, ', 'nil', ')', depth)} => true, _ => false endcase;`,
    types: (depth) => `${INT_N}${nested('tuple(int, ', 'var intN', ')', depth)}: x;`,
    'JSON terms': (depth) => ({
      'model.mzn': `${LIST}list: l;`,
      'data.json': `{"l": ${nested('{"c": "cons", "args": [true, ', '"nil"', ']}', depth)}}`,
    }),
  };

  test.for(Object.keys(FORMS))('%s: 50 deep is translated, and 100,000 deep is refused', async (form) => {
    expect(await codes(FORMS[form](50))).toEqual([]);
    expect(await codes(FORMS[form](100_000))).toContain('nesting-too-deep');
  });

  test.for(Object.keys(FORMS))('%s: just inside the limit, any refusal is about depth', async (form) => {
    const found = await codes(FORMS[form](MAX_NESTING - 10));
    expect(found.filter((code) => code !== 'nesting-too-deep' && code !== 'too-intricate')).toEqual([]);
  });

  test('a list of 1,000 cells reads back as data', async () => {
    const data = `l = ${nested('cons(true, ', 'nil', ')', 1000)};`;
    expect(await codes({ 'model.mzn': `${LIST}list: l;`, 'data.dzn': data })).toEqual([]);
    expect(await codes(FORMS['JSON terms'](1000))).toEqual([]);
  });

  test('a chain of 100,000 operators is kept if plain, and otherwise refused', async () => {
    const chain = `int: n = ${'1 + '.repeat(100_000)}1;`;
    expect((await outcome(chain)).result).toBe('plain');
    expect(await codes(INT_N + chain)).toEqual(['too-intricate']);
  });
});

describe('cycles', () => {
  test('files that include each other, or themselves, are each read once', async () => {
    const files = {
      'model.mzn': 'include "model.mzn";\ninclude "lib/a.mzn";\nvar intN: x;',
      'lib/a.mzn': `include "./b.mzn";\n${INT_N}`,
      'lib/b.mzn': 'include "../lib/a.mzn";\ninclude "../model.mzn";\nconstraint x > 8;',
    };
    expect(await codes(files)).toEqual([]);
    const { solutions } = await solve(projectOf(files), { allSolutions: true });
    expect(solutions.map(({ text }) => text.trim()).toSorted()).toEqual(['x = 9;', 'x = NULL;']);
  });

  test('so is a ring of 2,000 files that each include the next two', async () => {
    const include = (at: number): string => `include "f${at % 2000}.mzn";`;
    const files = Object.fromEntries(range(0, 1999).map((at) => [`f${at}.mzn`, include(at + 1) + include(at + 2)]));
    expect(await codes(files)).toEqual([]);
  });

  test.for([
    'extended a = b ++ [x];\nextended b = a ++ [y];',
    `${INT_N}type a = tuple(intN, b);\ntype b = tuple(a, a);\nvar a: x;`,
    'enum t = { c(t) };\nvar t(3): x;',
    `${LIST}predicate p(var list: l) = p(l);\nvar list(2): x;\nconstraint p(x);`,
  ])('a definition that never ends is refused: %j', async (source) => {
    expect(await codes(source)).not.toEqual([]);
  });
});

describe('the cells of a variable', () => {
  const MESSAGE = /needs [\d,]{13,} cells, and the limit is 250,?000/;

  test.for<[string, Record<string, string>]>([
    ['in its type', { 'model.mzn': `${TREE}var tree(40): t;` }],
    ['in a parameter', { 'model.mzn': `${TREE}int: n = 20;\nvar tree(2 * n): t;` }],
    ['in a .dzn file', { 'model.mzn': `${TREE}int: n;\nvar tree(n): t;`, 'data.dzn': 'n = 40;' }],
    ['in a .json file', { 'model.mzn': `${TREE}int: n;\nvar tree(n): t;`, 'data.json': '{"n": 40}' }],
    ['of an array', { 'model.mzn': `${TREE}array[1..2] of var tree(40): t;` }],
    ['of a local', { 'model.mzn': `${TREE}constraint let { var tree(40): t } in t = t;` }],
  ])('the compiler refuses a level of 40 %s, with the count', async ([, files]) => {
    const { errors } = await outcome(files);
    expect(errors).toMatchObject([{ code: 'too-many-cells', message: expect.stringMatching(MESSAGE) }]);
  });

  test('a level that the checker cannot work out is refused before a cell is made', async () => {
    const source = `${TREE}array[int] of int: a;\nvar tree(sum(a)): t;`;
    const files = { 'data.dzn': 'a = [20, 20];' };
    await expect(solve(source, { files })).rejects.toThrow(/model.mzn:3:10: error: A `tree` of level 40 needs/);
    const { ending, diagnostics } = await solve(source, { files, translation: 'open' });
    expect(ending).toBe('failed');
    expect(diagnostics).toMatchObject([{ message: expect.stringMatching(MESSAGE), span: { file: 'model.mzn' } }]);
  });

  test('the highest levels that fit', async () => {
    expect(await codes(`${TREE}${LIST}var tree(16): t;\nvar list(2000): l;`)).toEqual([]);
    expect(await codes(`${TREE}var tree(18): t;`)).toEqual(['too-many-cells']);
    expect(await codes(`${LIST}var list(2001): l;`)).toEqual(['level-too-large']);
  });

  test('a level beyond all counting is refused too', async () => {
    expect(await codes(`${TREE}var tree(9000000000000000): t;`)).toEqual(['too-many-cells']);
  });
});

describe('short sources that describe much', () => {
  const doubling = (make: (at: number) => string): string => each(40, make);
  const oneTrue = (position: number): string => each(30, (at) => (at === position ? 'true' : '_'), ', ');

  const aliases = doubling((at) => `type t${at} = tuple(t${at - 1}, t${at - 1});`);
  const values = doubling((at) => `any: v${at} = (v${at - 1}, v${at - 1});`);

  test.for<[string, string]>([
    ['aliases', `type t0 = intN;\n${aliases}\nvar t40: x;`],
    ['values', `any: v0 = NULL;\n${values}`],
    [
      'a generic function',
      'function int: f(any $T: x, int: n) = if n = 0 then 0 else f((x, x), n - 1) endif;\nint: y = f(NULL, 3);',
    ],
  ])('a type that doubles through %s is refused', async ([, source]) => {
    expect(await codes(INT_N + source)).toEqual(['type-too-large']);
  });

  test('a plain type that doubles is left to MiniZinc', async () => {
    expect((await outcome(`type t0 = int;\n${aliases}\nany: v0 = 1;\n${values}`)).result).toBe('plain');
  });

  test.for<[string, string]>([
    [
      'parameters that double',
      `${TREE}int: n0 = 0;\n${doubling((at) => `int: n${at} = n${at - 1} + n${at - 1};`)}\nvar tree(n40 + 1): t;`,
    ],
    [
      'unions that double',
      `enum u0 = { c0(bool) };\n${doubling((at) => `enum u${at} = { c${at}(u${at - 1}, u${at - 1}) };`)}\nvar u40: x;`,
    ],
    [
      'calls that double',
      `${INT_N}function var intN: f0(var intN: x) = x;\n${doubling((at) => `function var intN: f${at}(var intN: x) = f${at - 1}(f${at - 1}(x));`)}\nvar intN: y = f40(1);`,
    ],
    [
      'a case over 30 Booleans',
      `var bool: b;\nconstraint case (${each(30, () => 'b', ', ')}) of ${each(30, (at) => `(${oneTrue(at)}) => b`, ', ')} endcase;`,
    ],
    [
      'a case of 1,000 branches',
      `${INT_N}var int: n;\nvar intN: x = case n of ${each(1000, (at) => `${at} => 1`, ', ')}, _ => NULL endcase;`,
    ],
    ['a case over a billion integers', 'var 1..1000000000: n;\nconstraint case n of 1 => true endcase;'],
    [
      'a hierarchy of 200 types',
      `extended e0 = bool ++ [k0];\n${each(200, (at) => `extended e${at} = e${at - 1} ++ [k${at}];`)}\nvar e200: x;\nconstraint x > k0;`,
    ],
    [
      'a type of 250 constants',
      `extended e = bool ++ [${each(250, (at) => `k${at}`, ', ')}];\nvar e: x;\nconstraint x > k1;`,
    ],
    [
      '40 partial operations inside each other',
      `${TREE}var tree(2): t;\nvar int: n = ${nested('case t of leaf(k) => [k, 1][', '1', '] div k, _ => 0 endcase', 40)};`,
    ],
  ])('%s: a result or an error', async ([, source]) => {
    const { result, errors } = await outcome(source);
    expect(result ?? errors[0].code).not.toMatch(/expected|unknown-name/);
  });
});
