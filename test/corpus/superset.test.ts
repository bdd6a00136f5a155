/** The superset rule, solved: plain models keep their solutions and their output when an extension is added. */
import { expect, test } from 'vitest';
import { inputOf } from '../solve.ts';
import { examine } from './superset.ts';

test.each([
  ['arrays with odd index sets', 'enum E = {a, b}; array[E, 0..1] of var bool: g; array[3..3] of var E: h;'],
  ['defined variables', 'var 1..2: x; var int: y = x + 1; var int: z :: output = y * 2; var 1..2: w :: no_output;'],
  ['add_to_output', 'var 1..2: x :: add_to_output; var 1..2: y; int: n :: add_to_output = 3;'],
  ['output sections', 'var 1..2: x; output :: "one" ["\\(x)\\n"]; output :: json_section("two") (x: x);'],
  ['options, sets and floats', 'var opt 1..2: o; var set of 1..2: s; var 0.5..0.5: f;'],
  ['records and aliases', 'type R = record(1..2: n, tuple(bool, 0..0): t); array[1..1] of var R: r;'],
  ['enum constructors', 'enum E = {none} ++ Some(1..2) ++ _(1..1); var E: e;'],
  [
    'functions that stand without brackets',
    'annotation tag(var int: v :: annotated_expression) = empty_annotation; annotation mark(int: n); annotation mark; var 1..2: x :: tag :: mark;',
  ],
  ['an objective', 'var 1..5: x; var 1..5: y; constraint x + y = 6; solve maximize x * y;'],
  ['a global', 'include "globals.mzn"; array[1..3] of var 1..3: x; constraint all_different(x);'],
  [
    "the extensions' words as names",
    'var 1..2: extended; int: endcase = 1; predicate sv(var int: a) = a > endcase; function int: prdf(int: a) = a;' +
      'predicate eq(var int: a, var int: b) = a != b; constraint sv(extended) /\\ eq(extended, prdf(1));',
  ],
])('%s', async (_, model) => {
  expect(await examine(inputOf(model))).toEqual({ reached: 'solves the same', verdict: 'solved' });
});

test('local includes and data', async () => {
  const files = {
    'part.mzn': 'enum E; int: n; var E: e',
    'a.dzn': 'n = 2',
    'b.json': '{"E": ["p", {"i": {"set": [[1, 2]]}}]}',
  };
  const input = inputOf('var 1..n: x; include "part.mzn";', { files });
  expect(await examine(input)).toEqual({ reached: 'solves the same', verdict: 'solved' });
});

test('a model that MiniZinc refuses does not count, and one that fails must fail alike', async () => {
  expect(await examine(inputOf('int: n = "one";'))).toEqual({
    reached: 'keeps its items with the addition',
    verdict: 'invalid',
  });
  expect(await examine(inputOf('int: n;'))).toEqual({ reached: 'solves the same', verdict: 'fails' });
});

test('an addition that is not unrelated is found out', async () => {
  const { fault } = await examine(inputOf('enum E = {ADDED};'));
  expect(fault).toMatch(/declared twice/);
});
