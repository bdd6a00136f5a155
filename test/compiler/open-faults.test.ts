/** Models on which the open translation meets a fault of MiniZinc that no single function steers round. */
import { expect, test } from 'vitest';
import { allSolutions } from '../solve.ts';

const CASES: [name: string, model: string, count: number][] = [
  [
    'a literal index out of range, in an array of terms',
    `enum u = { a, b(u) }; array[0..1] of var u(0): t; var bool: p; constraint p \\/ (true, t[2]).1;`,
    1,
  ],
  [
    'a cell whose children and fields are four integers together',
    `enum w = { d(0..1), e(1..3, set of 1..1), f(bool) }; enum x = { g(bool), h(w) }; var x: y; constraint y = g(true);
     enum u = { both(v, v), plain(0..1), one(v) }; enum v = { pair(-1..1, set of {1, 3}), num(1..3), truth(bool) };
     function var v: first(record(var u: f, var u: g): r) = p; var v: p;
     tuple(var u, var u): s = (plain(1), case p of pair(_, _) => plain(0), num(_) => one(num(3)), _ => one(num(1)) endcase);
     var v: q = first((f: s.2, g: s.2));`,
    17,
  ],
  [
    'a determined local in a branch that is not taken, on which a printed record depends',
    `extended truth = bool ++ [maybe]; extended w = 1..4 ++ [no]; var 0..1: k; var truth: t = ok(k * 3);
     predicate ok(var w: x) = case x of 2 --> (let { var w: p; constraint p = no } in p = no) endcase;
     output [show(k), show(t)];`,
    2,
  ],
  [
    'a negated comparison of plain records, as `eq` and as an operator',
    `enum u = { a, b(1..2) }; var bool: p; var bool: q;
     function record(var bool: f, var bool: g): h(var u: t) = (f: true, g: t = a);
     constraint not eq(h(b(2)), (f: p, g: q)); constraint not (h(a) = (f: p, g: q)); constraint not (h(b(1)) < (f: p, g: q));`,
    2,
  ],
  [
    'the size of a determined local, in a branch of a function that may be negated',
    `enum u = { a, b(u) }; var u(3): t;
     function var int: f(var u: s) = case s of a => 0, b(r) => size(let { var u(size: 2): v; constraint v = r } in v) endcase;
     constraint not (f(t) = 1);`,
    3,
  ],
  [
    'a constraint in a product with 1, at the end of a recursion',
    `enum u = { b(u), a(1..3) }; var u(4): t; constraint f(t) != 1;
     function var int: f(var u: s) = case s of b(r) => f(r), _ => 1 * (let { constraint s = a(3) } in -1) endcase;`,
    4,
  ],
  [
    'two indices, of which one is sure to miss',
    `enum u = { a(1..2), b }; var u: t; var 1..3: i; function var int: f(var u: s) = 0;
     constraint f(array2d(0..1, 1..2, [b, t, b, t])[i, 0]) = 0 \\/ i < 9;`,
    9,
  ],
  [
    'a choice that is undefined for some arguments, and then made again for others',
    `enum u = { a(bool), b(u), c }; var u(2): t; u: k = a(true);
     function var u: f(var u: x, var u: y) = case x of
       a(v) => case y of c => y, a(_) => [y, x][4], b(_) => x endcase, b(r) => b(f(r, r)), c => a(false) endcase;
     constraint f(a(t = t), k) = k \\/ t != b(c); constraint f(f(t, k), t) = t;`,
    1,
  ],
  [
    'an enum variable from a fixed index out of range, in a branch that is not taken',
    `enum E = { m1, m2 }; enum u = { a, b(u), c(u) }; int: k = 0; var u(2): t;
     function var int: f(var u: s, var E: x) = case s of a => 0, b(a) => 0, b(r) => f(r, [x, x, x][k]), _ => count([x, m1, x], x) endcase;
     constraint f(t, m1) <= 0;`,
    2,
  ],
  [
    'an argument outside the base, which a function that is taken to be total hands on',
    `extended e = 0..1 ++ [no]; var bool: p; var 0..3: k;
     function var e: f(var bool: b, var e: x) = if b then let { var e: r; constraint r = no } in r else x endif;
     constraint not (f(p, k) = 0);`,
    7,
  ],
  [
    'an index that misses in one place, and in a branch that is not taken in another',
    `enum u = { a, b(u) }; array[0..1] of var u(0): row; var bool: p; var bool: q = (row[2] = a);
     var u: t = case p of true => row[2], false => a endcase;`,
    1,
  ],
];

test.for(CASES)('%s', async ([, model, count]) => {
  expect(await allSolutions(model, { translation: 'open' })).toHaveLength(count);
});
