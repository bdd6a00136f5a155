/** The open translation, solved by stock MiniZinc as `spelter compile` prints it. */
import { describe, expect, test } from 'vitest';
import { analyse, compile } from '../../src/compiler/index.ts';
import { inputOf, solve, tidy } from '../solve.ts';
import { openText, stockSolutions } from './open.ts';

const NAT = 'enum nat = { z, s(nat) };';

describe.each([
  [
    'arrays that are indexed by an enum, chosen and converted',
    `enum side = { west, east }; enum move = { stay, cross(side) }; extended load = (0..2) ++ [lost];
     array[side] of int: start = [0, 1]; var move: m; array[side] of load: widened = start;
     array[side] of var load: after = case m of stay => widened, cross(to) => [p: if p = to then lost else 2 endif | p in side] endcase;
     output ["\\(m) \\(after[west]) \\(after[east])"];`,
    ['cross(east) 2 lost', 'cross(west) lost 2', 'stay 0 1'],
  ],
  [
    'a `_` in a field of any type, also negated and in a call on parameters',
    `enum hue = { red, tan }; enum u = { none, one(hue), two(1..2, bool), many(set of 1..1) }; var u: y;
     predicate single(var u: t) = t = one(_);
     constraint single(one(tan)) /\\ (single(y) \\/ y = two(_, true) \\/ y = many(_)); output [show(y)];`,
    ['many(1..1)', 'many({})', 'one(red)', 'one(tan)', 'two(1, true)', 'two(2, true)'],
  ],
  [
    'a value outside the base, which matches no branch',
    `extended e = (0..1) ++ [far]; var 0..2: k; var bool: b;
     function var e: swap(var e: x) = case x of 0 => 1, 1 => 0, far => far endcase;
     function var int: rank(var e: x) = case x of far => 9, 0 => 1, 1 => 2 endcase;
     constraint b <-> (rank(k) > 0 \\/ swap(k) >= 0); output ["\\(k) \\(b)"];`,
    ['0 true', '1 true', '2 false'],
  ],
  [
    'an assumed local, which holds only where its branch is taken',
    `${NAT} var nat(2): n; var bool: b;
     predicate one(var nat: k) = let { var nat(1): less; constraint k = s(less) } in less = z;
     constraint b <-> case n of z => false, s(_) => one(n) endcase; output ["\\(n) \\(b)"];`,
    ['s(s(z)) false', 's(z) true', 'z false'],
  ],
  [
    'products and sums whose bounds outgrow the solver',
    `${NAT} var nat(40): n; var nat(12): m;
     function var int: square(var nat: k) = case k of z => 3, s(j) => let { var int: v = square(j) } in v * v endcase;
     function var int: digits(var nat: k) = case k of z => -7, s(j) => 10 * digits(j) - 7 endcase;
     constraint square(n) > 100 /\\ digits(m) < -7777777; output ["\\(n) \\(digits(m))"];`,
    ['s(s(s(s(z)))) -77777777', 's(s(s(s(z)))) -777777777', 's(s(s(z))) -77777777', 's(s(s(z))) -777777777'],
  ],
  [
    'the order of a type with many constants',
    `extended e = [${Array.from({ length: 20 }, (_, at) => `lo${at}`)}] ++ 1..2 ++ [hi1, hi2]; var e: a; var e: b;
     constraint lo18 < a /\\ a < b /\\ b <= hi1 /\\ lo3 < lo4 /\\ hi1 > 2; output ["\\(a) \\(b)"];`,
    ['1 2', '1 hi1', '2 hi1', 'lo19 1', 'lo19 2', 'lo19 hi1'],
  ],
  [
    'a union inside another, taken out, chosen and put back',
    `${NAT} enum pair = { both(nat, nat), nest(pair) }; var pair(2): p; var bool: b; var nat(1): n;
     function var nat: first(var pair: q) = case q of both(x, _) => x, nest(r) => first(r) endcase;
     var pair: w = if b then nest(both(n, z)) else both(s(s(n)), first(p)) endif;
     constraint first(p) = s(z) /\\ p != both(n, n) /\\ n = first(p); output ["\\(p) \\(w)"];`,
    ['both(s(z), z) both(s(s(s(z))), s(z))', 'both(s(z), z) nest(both(s(z), z))'],
  ],
  [
    "a local that hides the bound of a field's or a parameter's domain",
    `int: n = 2; enum u = { none, some(1..n) }; var 1..3: k;
     predicate fits(int: n, var int: x) = some(x) != none; constraint fits(9, k); output [show(k)];`,
    ['1', '2'],
  ],
  [
    'a field of a tuple that holds a variable and a term that may be undefined',
    `enum u = { c(set of 1..2), d }; var bool: b; set of int: given = {i | i in 1..2};
     constraint (b, c(given)).1; output [show(b)];`,
    ['true'],
  ],
  [
    'a reshaped array with an undefined element, in a branch that is not taken',
    `enum u = { c(1..2), d }; array[1..1] of u: given = [d]; var u: t; int: two = 2;
     var u: y = case t of c(k) => array2d(1..1, 1..2, [t, given[two]])[1, k], d => t endcase; output [show(y)];`,
    ['d'],
  ],
  [
    'a `let` that has variables, and a value that has none',
    `extended e = [no] ++ bool; ${NAT} var nat(1): n; bool: early = sum([1]) = 0;
     constraint if let { var bool: same = n = n } in no then n = z else n != z endif;
     var nat: copy = (if early then let { var e: x = no } in (z, x) else (n, no) endif).1;
     var int: size = case copy of z => 0, _ => 1 endcase;
     constraint {1} != let { var int: v = size } in {3}; output [show(copy)];`,
    ['s(z)'],
  ],
  [
    'a printed value that is equated with its own multiple',
    'extended e = (0..2) ++ [no]; var e: y; var 1..2: k; constraint y = y prdf(*) k;',
    ['y = 0; k = 1;', 'y = 0; k = 2;', 'y = 1; k = 1;', 'y = 2; k = 1;'],
  ],
  [
    'a product and a quotient of floats, printed',
    'extended e = float ++ [no]; var 1.0..3.0: p; constraint p >= 3.0; var e: y = p * p; var e: z = 6.0 / p; output ["\\(y) \\(z)"];',
    ['9.0 2.0'],
  ],
])('%s', (_, model, solutions) => {
  test('solves', async () => {
    expect(await stockSolutions(openText(model))).toEqual(solutions);
  });
});

test('a search over enum fields, and a set operation beside a term, earn no warning', async () => {
  const model = `enum hue = { red, tan }; extended e = hue ++ [no]; enum u = { z, one(hue, e) }; var u: t; var set of 1..1: s;
    constraint card(s union {2}) = 1 /\\ t = z; solve :: int_search(t, input_order, indomain_min) satisfy;`;
  expect(await stockSolutions(openText(model), { warnings: true })).toEqual(['t = z; s = {};']);
});

test('set operations earn no warning from a solver that has no sets', async () => {
  const model =
    'extended e = (1..1) ++ [no]; var e: y; var set of 1..1: s; constraint card(s union {2}) = 1 /\\ y = no;';
  const { solutions, diagnostics } = await solve(model, { solver: 'chuffed' });
  expect([solutions.map(tidy), diagnostics]).toEqual([['y = no; s = {};'], []]);
});

describe('the text', () => {
  test('grows in step with the number of constants', () => {
    const length = (count: number): number =>
      openText(`extended e = (1..2) ++ [${Array.from({ length: count }, (_, at) => `k${1000 + at}`)}];
        var e: a; var e: b; constraint a < b /\\ b != k1001;`).length;
    expect(length(400)).toBeLessThan(length(100) * 4);
  });

  test('gives a union no cell of one that contains it', () => {
    const text = openText(`${NAT} enum box = { empty, full(nat, 1..5) }; var nat(2): n;`);
    expect(/^type nat_cell = .*/m.exec(text)![0]).not.toMatch(/full|field/);
  });

  test('shares a cell between fields that allow the same values', () => {
    const text = openText('set of int: S = 0..3; enum u = { a(0..3), b((0..3)), c(S), d({0, 1, 2, 3}) }; var u: t;');
    expect(text).toContain('field1');
    expect(text).not.toContain('field2');
  });

  test('tests no domain that a value is sure to lie in', () => {
    const text = openText(`extended e = (0..1) ++ [no]; enum u = { a(e), b(0..1) }; var u: t; var e: y;
      function var u: flip(var u: v) = case v of a(x) => a(x), b(k) => b(k) endcase;
      constraint flip(t) = a(y) /\\ case y of 0 => true, 1 => false, no => true endcase;`);
    expect(text).not.toMatch(/confine|checked|in e_base/);
  });
});

test('the editor learns of a local that an output item cannot evaluate', () => {
  const model = `${NAT} var nat(1): n; function var int: some(var nat: k) = let { var 1..2: x } in x; output [show(some(n))];`;
  const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
  expect(codes(analyse(inputOf(model)))).toEqual(['not-evaluable']);
  expect(codes(compile(inputOf(model)))).toEqual(['not-evaluable']);
});
