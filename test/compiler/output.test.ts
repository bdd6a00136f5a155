import { describe, expect, test } from 'vitest';
import { showValue, valueToJson } from '../../src/solver/show.ts';
import { allSolutions, best, compiled, firstSolution, solve } from '../solve.ts';

const TYPES = `
extended level = [low] ++ (0..3) ++ [high];
enum op = { add, div };
enum expr = { num(level), apply(op, expr, expr), hole };
enum Day = { Mon, 'day off' };
`;
const DECLARATIONS = {
  x: ['level', 'high'],
  e: ['expr(2)', 'apply(div, num(low), hole)'],
  s: ['set of level', '{low, 1, 2}'],
  row: ['array[0..1] of level', 'array1d(0..1, [2, low])'],
  days: ['array[Day] of expr(1)', "[Mon: hole, 'day off': num(3)]"],
  grid: ['array[1..2, 1..2] of level', '[| 0, high | low, 1 |]'],
  cube: ['array[1..1, 1..1, 2..3] of level', 'array3d(1..1, 1..1, 2..3, [low, 0])'],
  r: ['record(level: a, tuple(bool, expr(1)): b, op: c)', '(a: low, b: (true, num(1)), c: div)'],
  n: ['1..9', '4'],
};
const entries = Object.entries(DECLARATIONS);
const variables = entries
  .map(([name, [type]]) => `${type.replace(/^(array\[.*\] of )?/, '$1var ')}: ${name};`)
  .join('\n');
const pins = entries.map(([name, [, value]]) => `constraint ${name} = ${value};`).join('\n');
const MODEL = `${TYPES}${variables}\n${pins}`;

describe('what a solution prints', () => {
  test.each([
    ['dzn', 'solution.dzn'],
    ['json', 'solution.json'],
  ])('%s output reads back as data', async (outputMode, file) => {
    const { solutions } = await solve(MODEL, { outputMode });
    expect(await allSolutions(MODEL, { files: { [file]: solutions[0].text } })).toHaveLength(1);
  });

  test("the default output has the source's names and values", async () => {
    const text = await firstSolution(MODEL);
    expect(text).toContain('x = high; e = apply(div, num(low), hole); s = {low, 1, 2}; row = [0: 2, 1: low];');
    expect(text).toContain('r = (a: low, b: (true, num(1)), c: div); n = 4;');
  });

  test('JSON output follows the language, and replaces an output item', async () => {
    const json = JSON.parse(await firstSolution(`${MODEL} output ["no"];`, { outputMode: 'json' }));
    expect(json.e).toEqual({ c: 'apply', args: [{ e: 'div' }, { c: 'num', args: [{ e: 'low' }] }, { e: 'hole' }] });
    expect(json.grid).toEqual([
      [0, { e: 'high' }],
      [{ e: 'low' }, 1],
    ]);
  });

  test('decoded values agree with the printed ones', async () => {
    const [{ text, values }] = (await solve(MODEL, { outputMode: 'json' })).solutions;
    const decoded = values.variables.map(({ name, value }) => [name, JSON.parse(valueToJson(value))]);
    expect(Object.fromEntries(decoded)).toEqual(JSON.parse(text));
  });

  test('plain variables print as MiniZinc prints them', async () => {
    const plain = `enum E = {a, b}; array[E] of var 1..1: p; array[0..1, E] of var a..a: q; array[1..2, 1..1] of var 1..1: g;
      array[1..0] of var int: none; var set of 1..3: s; var opt 1..2: o; array[1..1, E, 1..1] of var 2..2: c; int: k ::output = 3;
      var 1..1: hidden ::no_output; constraint s = {1, 3} /\\ absent(o);`;
    const [own, stock] = await Promise.all([solve(`${plain} extended t = [lone] ++ 1..0; var t: z;`), solve(plain)]);
    expect(own.solutions[0].text).toBe(`${stock.solutions[0].text}z = lone;\n`);
  });

  test('show, format and interpolation', async () => {
    const model = `${TYPES} var level: x; constraint x > 3; set of op: both = {add, div};
      output ["\\(x)\\(1) \\( /* ) */ [x, 2] )|", format(6, x), "|", show(both), "|", show(x < 2), show2d([| x | 1 |])];`;
    expect(await firstSolution(model)).toBe('high1 [high, 2]|  high|{add, div}|false[| high |    1 |]');
  });

  test('an output item reads single elements, also out of range', async () => {
    const model = `${TYPES} array[1..2] of var level: row; array[1..2] of var expr(1): es; array[1..2, 1..1] of var 1..2: g;
      constraint row = [low, 2] /\\ es = [hole, num(3)] /\\ g = [| 2 | 1 |];
      output ["\\(row[g[i, 1]]) \\(es[i]) \\(row[i + 1] = 2) \\(es[i + 1] != hole) " | i in 1..2];`;
    expect((await firstSolution(model)).trim()).toBe('2 hole true true low num(3) false false');
    expect(compiled(model).text).not.toMatch(/fix\w*\((row|es|g)\)/);
  });

  test('a list of a thousand cells is read, compared, shown and decoded', async () => {
    const list = `${'cons(1, '.repeat(1000)}nil${')'.repeat(1000)}`;
    const model =
      'enum list = { nil, cons(0..1, list) }; list: given; var list(1000): l; constraint l = given; output [show(l)];';
    const [{ text, values }] = (await solve(model, { files: { 'd.dzn': `given = ${list};` } })).solutions;
    expect([text.trim(), showValue(values.variables[0].value)]).toEqual([list, list]);
  });
});

describe('search and objectives', () => {
  const order = async (model) => (await solve(model, { allSolutions: true })).solutions.map(({ text }) => text.trim());

  test('int_search takes extended values in their order', async () => {
    const model = `${TYPES} var level: x; solve :: int_search([x], input_order, indomain_max) satisfy; output [show(x)];`;
    expect(await order(model)).toEqual(['high', '3', '2', '1', '0', 'low']);
  });

  test('int_search on a term decides constructors as declared, then fields', async () => {
    const model =
      'enum t = { b(0..1), a, c(bool) }; var t: x; solve :: int_search(x, input_order, indomain_min) satisfy; output [show(x)];';
    expect(await order(model)).toEqual(['b(0)', 'b(1)', 'a', 'c(false)', 'c(true)']);
  });

  test.each([
    ['x > lo /\\ x < 5', 'maximize', '4'],
    ['x > 200000000', 'maximize', 'hi'],
    ['x > 3', 'minimize', '4'],
    ['x != 0', 'minimize', 'lo'],
  ])('an unbounded objective: %s, %s', async (condition, goal, answer) => {
    const model = `extended e = [lo] ++ int ++ [hi]; var e: x; constraint ${condition}; solve ${goal} x; output [show(x)];`;
    expect(await best(model)).toBe(answer);
  });

  test.each(['gecode', 'chuffed'])('an optimisation on %s starts from the lowest shape and fields', async (solver) => {
    const model = `enum side = { l, r }; enum t = { a, b(side, 1..3) }; var t: x; var t: y; constraint x != a;
      solve maximize case x of a => 0, b(s, n) => n + 3 * bool2int(s = r) endcase; output ["\\(x) \\(y)"];`;
    const { solutions } = await solve(model, { solver, intermediate: true });
    const steps = ['b(l, 1)', 'b(l, 2)', 'b(l, 3)', 'b(r, 1)', 'b(r, 2)', 'b(r, 3)'];
    expect(solutions.map(({ text }) => text.trim())).toEqual(steps.map((step) => `${step} a`));
  });

  test('the plan says whether the default search optimises terms, and an annotation replaces it', () => {
    const searchOf = (items) => compiled(`${TYPES} var 1..2: k; ${items}`).plan.shapesFirst;
    const assignment = 'use_shapes_first = true;';
    expect(searchOf('var expr(2): e; solve minimize k;')).toEqual({ assignment, optimisesTerms: true });
    expect(searchOf('var expr(2): e;')).toEqual({ assignment, optimisesTerms: false });
    expect(searchOf('var level: x; solve minimize k;')).toEqual({ assignment, optimisesTerms: false });
    expect(
      compiled(`${TYPES} var expr(2): e; solve :: int_search(e, input_order, indomain_min) satisfy;`).plan.shapesFirst,
    ).toBeUndefined();
  });
});

test('a solution that MiniZinc writes unreadably fails the run, and is not skipped', async () => {
  const model = `tuple(var 1..2, var 1..1): r; predicate f(var int: k) = r.1 = k; var 1..1: j; var bool: p = f(j);
    output :: json_section("own") (r, p);`;
  const { ending, failure } = await solve(model, { values: false });
  expect([ending, failure?.message]).toEqual(['failed', expect.stringContaining('cannot be read')]);
});
