/** Rules of the language that turn on the checker's reading of a model, each solved. */
import { describe, expect, test } from 'vitest';
import { analyse, compile } from '../../src/compiler/index.ts';
import { allSolutions, inputOf } from '../solve.ts';

const INT_N = 'extended intN = (0..1) ++ [NULL]; ';
const TREE = 'enum tree = { leaf(0..1), node(tree, tree) }; ';

async function solved(model: string): Promise<string> {
  expect(compile(inputOf(model)).diagnostics).toEqual([]);
  return (await allSolutions(model)).join(' | ');
}

test('`sv` takes values of unrelated types together', async () => {
  const model = `${INT_N}extended boolN = bool ++ [U]; var intN: x; var boolN: b;
    constraint not sv([x, b, 2.5]) /\\ x != 0 /\\ b != false;`;
  expect(await solved(model)).toBe('x = 1; b = U; | x = NULL; b = U; | x = NULL; b = true;');
});

test('a model may declare `endcase`, and use it inside a `case`', async () => {
  const model = `${TREE}int: endcase = 1; var tree(1): t;
    constraint case t of leaf(x) => x = endcase, _ => endcase = endcase endcase;`;
  expect(await solved(model)).toBe('t = leaf(1);');
});

describe('a constructor that shares its name', () => {
  const MEASURE = 'enum measure = { abs(0..3), max(0..3, 0..3) }; ';

  test('leaves the library function to a context that wants a number', async () => {
    const model = `${MEASURE}var measure: m; var -2..2: y;
      constraint abs(y) = 2 /\\ m = abs(abs(y)) /\\ sum(i in 1..2)(max(y, i)) = 3 /\\ [abs(y), 1][1] > 1;`;
    expect(await solved(model)).toBe('m = abs(2); y = -2;');
  });

  test("leaves the modeller's function, and a type's set of values", async () => {
    const model = `enum E = {p, q}; enum t = { E, twice(0..2) }; function int: twice(int: n) = 2 * n;
      var t: x; constraint x in [E, twice(twice(card(E) - 1))];`;
    expect(await solved(model)).toBe('x = E; | x = twice(2);');
  });

  test.each([
    ['abs(y) = max(i in 1..2)(abs(i))', 'y = -2; | y = 2;'],
    ['abs(y) = abs(2.0)', 'y = -2; | y = 2;'],
    ['sum([abs(y)] ++ [abs(y)]) = 2', 'y = -1; | y = 1;'],
    ['[abs(y), abs(y)] = [abs(y), 1]', 'y = -1; | y = 1;'],
    ['if y < 0 then abs(y) else max(y, 2) endif < 2', 'y = -1;'],
    ['abs(y) = abs(1)', 'y = 1;'],
    ['abs(y) < abs(1)', 'y = 0;'],
  ])('means what its context can use in %s', async (condition, solutions) => {
    expect(await solved(`${MEASURE}var -2..2: y; constraint ${condition};`)).toBe(solutions);
  });

  test('is read rightly however deep it nests', () => {
    const model = `${MEASURE}var -2..2: y; constraint ${'abs('.repeat(40)}y${')'.repeat(40)} > 1;`;
    expect(compile(inputOf(model)).diagnostics).toEqual([]);
  });

  test('stays the constructor beside an unrelated error', () => {
    const { diagnostics } = compile(
      inputOf(`${MEASURE}${TREE}test p(measure: m, tree: t) = true; bool: b = p(abs(1), 2);`),
    );
    expect(diagnostics.map(({ message }) => message)).toEqual(['`p` cannot be applied to `(measure, int)`.']);
  });
});

test('a `var` function gives a parameter unless it, or any function that it reaches, needs the solver', () => {
  const functions = (base: string) => `${INT_N}var 0..1: v; intN: p = first(2);
    function var intN: first(int: n) = if n = 0 then NULL else second(n - 1) endif;
    function var intN: second(int: n) = if n = 0 then ${base} else first(n - 1) endif;`;
  const codes = (model: string) => compile(inputOf(model)).diagnostics.map(({ code }) => code);
  expect(codes(functions('1'))).toEqual([]);
  expect(codes(functions('v'))).toEqual(['needs-parameter']);
});

test('a `case` over 20,000 constants is judged exactly', () => {
  const names = Array.from({ length: 20_000 }, (_, at) => `c${at}`);
  const branches = [...names.filter((name) => name !== 'c777'), 'c5'].map((name) => `${name} => 1`);
  const { diagnostics } = analyse(
    inputOf(`extended e = bool ++ [${names}]; var e: x; var int: y = case x of ${branches} endcase;`),
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'This `case` has no branch for `c777`, `false`, `true`.',
    'This branch is never taken.',
  ]);
});

test('a `case` need cover only the declared values of an enum or an extended type', async () => {
  const model = `${INT_N}enum E = {a, b, c}; var b..c: e; var {1, NULL}: x;
    constraint case (e, x) of (b, 1) => true, (b, NULL) => false, (c, y) => y = NULL endcase;`;
  expect(await solved(model)).toBe('e = b; x = 1; | e = c; x = NULL;');
});

test('a part of a term stays one through `case` and `let`', async () => {
  const model = `${TREE}var tree(2): t;
    predicate ones(var tree: t) = case t of
      leaf(x) => x = 1,
      node(l, r) => ones(let { var tree: m = l } in m) /\\ ones(case l of leaf(_) => r, node(a, _) => a endcase)
    endcase;
    constraint ones(t);`;
  expect(await solved(model)).toBe('t = leaf(1); | t = node(leaf(1), leaf(1));');
});

test('`zip`, `index2int`, `has_element` and `count_eq` take terms', async () => {
  const model = `${TREE}enum E = {a, b}; array[E] of var tree(1): ts;
    constraint forall(pair in zip(index2int(ts), [leaf(0), node(leaf(0), leaf(0))]))(pair.1 != pair.2);
    constraint has_element(leaf(0), ts) /\\ count_eq(ts, leaf(1)) = 1;
    output [show(ts[a]), show(ts[b])];`;
  expect(await solved(model)).toBe('leaf(1)leaf(0)');
});

test('`prdf(min)(x, x)` is the member in an extended enum, as the messages say', async () => {
  const model = `enum E = {p, q}; extended maybe = E ++ [none]; array[E] of int: weight = [1, 2]; var maybe: x;
    constraint sv(x) /\\ weight[prdf(min)(x, x)] = 2;`;
  expect(await solved(model)).toBe('x = q;');
});

test('an annotation that takes what it annotates stands bare on a translated item', async () => {
  const model = `${INT_N}annotation tag(var int: v :: annotated_expression) = empty_annotation; var intN: y;
    var 1..2: x :: tag = if sv(y) then 1 else 2 endif; constraint x = 2;`;
  expect(await solved(model)).toBe('y = NULL;');
});

test('a part of a term stays one inside a tuple', async () => {
  const model = `${TREE}var tree(2): t;
    predicate deep(tuple(var tree, int): at) =
      case at.1 of leaf(x) => x = 1 /\\ at.2 = 1, node(l, r) => l = r /\\ deep((l, at.2 + 1)) endcase;
    constraint deep((t, 0));`;
  expect(await solved(model)).toBe('t = node(leaf(1), leaf(1));');
});

test('an extended Boolean that is marked as a redundant constraint must be true', async () => {
  const model = 'extended boolN = bool ++ [U]; var boolN: b; constraint redundant_constraint(b);';
  expect(await solved(model)).toBe('b = true;');
});

test.each([
  ['max(bounded)', []],
  ['min([bounded[1], 3])', []],
  ['max(bounded[1], free)', ['unbounded-objective']],
])('the objective %s earns %j', (objective, codes) => {
  const model = `extended intX = int ++ [inf]; array[1..2] of var {1, 2, inf}: bounded; var intX: free;
    solve minimize ${objective};`;
  expect(compile(inputOf(model)).diagnostics.map(({ code }) => code)).toEqual(codes);
});

test('an include finds a file whose name differs only in case', async () => {
  const files = { 'Types.MZN': INT_N };
  expect(await allSolutions('include "types.mzn"; var intN: x; constraint x > 1;', { files })).toEqual(['x = NULL;']);
});

test('a JSON `null` is refused at its place, unless the parameter is optional', () => {
  const files = { 'data.json': '{"may": null, "all": [1, null], "rate": null}' };
  const model = 'opt int: may; array[1..2] of opt 1..3: all; float: rate;';
  expect(compile(inputOf(model, { files })).diagnostics).toMatchObject([
    { code: 'bad-json-data', span: { file: 'data.json', start: 40, end: 44 } },
  ]);
});
