import { describe, expect, test } from 'vitest';
import { compile, sourceSpanAt } from '../../src/compiler/index.ts';
import { allSolutions, compiled, inputOf, solve } from '../solve.ts';

const TREE = `% Trees of bits.
enum bits = { leaf(0..1), node(bits, bits) };
int: n;
var bits(n): t; % the one to find
function var int: ones(var bits: s) =
  case s of
    % A leaf counts itself.
    leaf(bit) => bit,
    node(l, r) => ones(l) + /* both sides */ ones(r)
  endcase;
constraint ones(t) = 1 /* é😀 */ + marker;
int: marker = 0;
`;

describe('the generated text', () => {
  const at = (n) => compiled(TREE, { definitions: [`n = ${n};`] });

  test('does not grow with the level', () => {
    expect(at(9).text.length).toBe(at(2).text.length);
  });

  test('keeps names and comments', () => {
    for (const kept of [
      '% Trees of bits.',
      '% the one to find',
      '% A leaf counts itself.',
      '/* both sides */',
      'ones(l)',
    ]) {
      expect(at(2).text).toContain(kept);
    }
  });

  test('maps back to the source', () => {
    const model = at(2);
    expect(sourceSpanAt(model, model.text.indexOf('marker'))?.start).toBe(TREE.indexOf('marker'));
    const span = sourceSpanAt(model, model.text.indexOf('is_node then'));
    expect(TREE.slice(span.start, span.end)).toMatch(/^case s of.*endcase$/s);
    for (const { start, end, source } of model.mappings.filter(
      (one) => one.verbatim && one.source.file === 'model.mzn',
    )) {
      expect(model.text.slice(start, end)).toBe(TREE.slice(source.start, source.end));
    }
  });

  test('is the source itself for a plain model', () => {
    const plain = 'var 1..2: sv; % no end\r\nconstraint sv > 1';
    expect(compiled(plain).text).toBe(plain);
  });

  test('is given, with a list of what is missing, before the data is', () => {
    const { output, missing } = compile(inputOf(TREE));
    expect([output.plain, missing.map(({ name, typeText }) => `${typeText}: ${name}`)]).toEqual([false, ['int: n']]);
  });
});

describe.each([
  [
    'names that helpers would use',
    `int: x = 1; int: value = 2; int: level = 3; int: guard = 4; int: t_new = 0; int: i = 0; enum t = { a(x..value), max(t) };
     var t(2): cells; constraint case cells of max(a(root)) => root = value, _ => false endcase;`,
    ['cells = max(a(2));'],
  ],
  [
    'a local that hides a constant, a type or a bound',
    `int: n = 2; type small = 1..n; extended e = small ++ [none]; var e: y;
     constraint let { int: n = 9; int: e = 0; var small: k = 2 } in y > k + e;`,
    ['y = none;'],
  ],
  [
    'a pattern that hides the subject',
    `enum nat = { z, s(nat) }; predicate even(var nat: k) = case k of z => true, s(k) => case k of z => false, s(k) => even(k) endcase endcase;
     var nat(3): m; constraint even(m);`,
    ['m = s(s(z));', 'm = z;'],
  ],
  [
    'quoted names',
    "extended 'my type' = bool ++ ['no idea']; enum u = { 'a b'('my type'), mod }; var u: 'the term'; constraint 'the term' = 'a b'('no idea');",
    ["'the term' = 'a b'('no idea');"],
  ],
  [
    'quoted names of arrays and of variables that are assigned later',
    "extended e = (1..1) ++ [no]; array[1..1] of var e: 'a row'; var e: 'a copy' ::output; 'a copy' = max('a row'[1], 1);",
    ["'a row' = [1]; 'a copy' = 1;", "'a row' = [no]; 'a copy' = no;"],
  ],
  [
    'a set of Booleans as a set of an extended type',
    'extended e = [no] ++ bool; set of bool: p = {false}; var e: y; var bool: b; constraint y in p union {no} /\\ not (y in {b, true});',
    ['y = false; b = true;', 'y = no; b = false;', 'y = no; b = true;'],
  ],
  [
    'unbounded results whose constraints overlap',
    `extended e = int ++ [no];
     function var e: '-'(var e: a) = let { var e: r; constraint (sv(a) /\\ r = prdf(-)(a)) \\/ (a = no /\\ r = no) \\/ (not sv(a) /\\ r = a) } in r;
     var e: y; constraint y in {1, no}; var e: z = -y; var e: w; constraint w in {1, no} /\\ sv(-w) = sv(y); output ["\\(y) \\(z) \\(w)"];`,
    ['1 -1 1', 'no no no'],
  ],
  [
    'results of set operations, printed',
    `extended e = [no] ++ 2..3; enum u = { g(set of 2..3), h }; var set of 2..2: s;
     var set of e: y = s union {no}; array[1..1] of var u: z = [g(s union {3})]; output ["\\(y) \\(z)"];`,
    ['{no, 2} [g(2..3)]', '{no} [g(3..3)]'],
  ],
  [
    'a recursion that gives an array of terms',
    `enum u = { c(0..1), n(u, u) }; var u(1): t; output [show(a)];
     function array[int] of var u: f(var u: v) = case v of n(_, n(b, _)) => f(b), s => [s, v] endcase;
     array[int] of var u: a = f(t); constraint a[2] = c(1);`,
    ['[c(1), c(1)]'],
  ],
  [
    'an undefined number in a set that holds all its values',
    `extended e = [no] ++ 0..2; var e: y;
     constraint sv(y) /\\ not ((y prdf(div) y) in {0, 1, 2} \\/ {[1, 2][y prdf(+) 0]} subset 1..2);`,
    ['y = 0;'],
  ],
  [
    'a local term that hides a variable',
    `enum u = { a, b(u) }; var 1..1: k; var int: n = depth(b(b(a))); var u(1): t; var bool: p; constraint p \\/ tall(b(a), k);
     function var int: depth(var u: t) = case t of a => k, b(t) => 1 + depth(t) endcase;
     predicate tall(var u: s, var int: m) = case s of b(k) => tall(k, m), a => m > 1 endcase;`,
    ['k = 1; t = a; p = true;', 'k = 1; t = b(a); p = true;'],
  ],
  [
    'a record that a defined variable reads through a function',
    `extended e = (1..1) ++ [no]; enum u = { a, b(e) }; var e: y; var u: t; tuple(var 1..1, var 2..2): r; var 1..1: k;
     predicate f(var int: m) = y != no /\\ r.1 = m /\\ case t of a => m > 0, _ => false endcase; var bool: p = f(k); constraint p \\/ t = b(no);`,
    [
      'y = 1; t = a; r = (1, 2); k = 1;',
      'y = 1; t = b(no); r = (1, 2); k = 1;',
      'y = no; t = b(no); r = (1, 2); k = 1;',
    ],
  ],
  [
    'one call on a value that may be undefined, and on the same value defined',
    `extended e = (0..1) ++ [no]; var e: y; var bool: b; var bool: c; var bool: d; constraint y = no;
     predicate high(var e: x) = x != 0; function var e: only(var e: x, var bool: k) = let { constraint k } in x;
     constraint c <-> high(only(y, b)); constraint d <-> high(y);`,
    ['y = no; b = false; c = false; d = true;', 'y = no; b = true; c = true; d = true;'],
  ],
  [
    'a plain function on variables, called among parameters',
    `extended e = (1..2) ++ [no]; function var int: next(var int: k) = k + 1;
     function var e: pick(var e: x) = case next(1) of 2 => x, _ => no endcase; var e: y; constraint y = pick(1); output [show(pick(y))];`,
    ['1'],
  ],
  [
    'products, printed',
    `extended e = int ++ [no]; enum u = { c(int), d }; var 1..2: p; var e: y = p * p; var u: t; constraint t = c(product([p, p, p]));
     output ["\\(y) \\(t)"];`,
    ['1 c(1)', '4 c(8)'],
  ],
  [
    'a product in a plain tuple',
    'var 2..3: p; tuple(var int, var 1..1): r; constraint r.1 = p * p; output [show(p)];',
    ['2', '3'],
  ],
  [
    'a Boolean field of a record that may be undefined',
    `extended e = (1..1) ++ [no]; var 0..2: k; array[1..2] of record(bool: on, e: x): rows = [(on: true, x: no), (on: false, x: 1)];
     constraint rows[k].on xor true;`,
    ['k = 0;', 'k = 2;'],
  ],
  [
    'a standard value in brackets, in a branch of an extended type',
    'extended e = (1..2) ++ [no]; var 0..1: k; var e: y ::output = case k of 1 => ([2][k]), _ => no endcase;',
    ['k = 0; y = no;', 'k = 1; y = 2;'],
  ],
  [
    'a negated quantifier over an array that a recursion gives',
    `enum l = { nil, cons(bool, l) }; var l(2): t; constraint not exists(bits(t, 2)) /\\ not forall(bits(t, 2));
     function array[int] of var bool: bits(var l: s, int: n) =
       if n = 0 then [] else let { var l: rest = case s of cons(_, r) => r, nil => nil endcase } in
       [case s of cons(x, _) => x, nil => false endcase] ++ bits(rest, n - 1) endif;`,
    ['t = cons(false, cons(false, nil));', 't = cons(false, nil);', 't = nil;'],
  ],
  [
    'a defined term whose cells have four children',
    `enum a = { p(b, b), q }; enum b = { r, s(a, a) }; var b(1): t;
     var b: u = let { var b(3): w = t } in w; tuple(var b, int): pair = (let { var b(2): w = u } in w, 1);
     constraint pair.1 != r;`,
    ['t = s(q, q);'],
  ],
  [
    'a defined term whose cells have four fields',
    `enum row = { cells(0..1, 2..3, 4..5, 6..7) }; var row: t; var 0..1: k;
     var row: u = let { var row: w = t; constraint k = 1 } in w; constraint u = cells(k, 2, 5, 6);`,
    ['t = cells(1, 2, 5, 6); k = 1;'],
  ],
  [
    'default and named arguments',
    'extended e = (1..2) ++ [no]; predicate above(var e: a, var e: b = 2) = a > b; var e: y; constraint above(y) \\/ above(b: y, a: 2);',
    ['y = 1;', 'y = no;'],
  ],
  [
    'a generic function',
    'extended e = (1..2) ++ [no]; predicate same(var $T: a, var $T: b) = a = b; var e: y; var 1..2: k; constraint same(y, no) /\\ same(k, 2);',
    ['y = no; k = 2;'],
  ],
  [
    'anonymous variables',
    'extended e = (1..1) ++ [no]; enum u = { w(e), v }; array[1..2] of var e: a = [no, _]; array[1..2] of var u: b = [v, _]; constraint b[2] = w(a[2]);',
    ['a = [no, 1]; b = [v, w(1)];', 'a = [no, no]; b = [v, w(no)];'],
  ],
  [
    'fields that are sets and floats',
    'enum u = { f(0.5..1.0), g(set of 1..2), h }; var u: y; constraint case y of f(r) => r = 1.0, g(s) => card(s) = 2, h => false endcase;',
    ['y = f(1.0);', 'y = g(1..2);'],
  ],
  [
    'a field that the data leaves without values',
    'set of int: none = {i | i in 1..3 where i > 5}; enum u = { a(none), b(1..1), c(none) }; var u: y;',
    ['y = b(1);'],
  ],
  [
    'a local without values in a branch that is not taken',
    'int: n = 0; enum u = { a(bool), b }; var u: y; constraint case y of a(_) --> let { var 1..n: k } in k > 0; b --> true endcase;',
    ['y = b;'],
  ],
  [
    'a division by a constant inside prdf',
    `extended e = (0..2) ++ [no]; function var e: 'div'(var e: a, var e: b) = let { var e: r; constraint if sv([a, b]) /\\ b != 0 then r = a div b else r = no endif } in r;
     var e: y; constraint 2 div y = no;`,
    ['y = 0;', 'y = no;'],
  ],
  [
    "an operator in the paper's style in an output item",
    `extended e = int ++ [no]; function var e: '+'(var e: a, var e: b) = let { var e: r; var bool: c = sv([a, b]); constraint (c /\\ r = a prdf(+) b) \\/ (not c /\\ r = no) } in r;
     var {1, no}: y; output ["\\(y + 5000)"];`,
    ['5001', 'no'],
  ],
  [
    'all_different with a filter',
    'extended e = (1..1) ++ [no]; array[1..2] of var e: a; constraint all_different(i in 1..2 where a[i] != no)(a[i]);',
    ['a = [1, no];', 'a = [no, 1];', 'a = [no, no];'],
  ],
  [
    'a parameter before a variable in an array or a conditional',
    `enum u = { a(0..1), b(u) }; var 0..1: k; bool: p = false;
     constraint not ([a(0), a(1 div k)][2] = a(0) \\/ (if p then a(0) else a(1 div k) endif) = a(0) \\/ ([a(0)] ++ [a(1 div k)])[2] = a(1));`,
    ['k = 0;'],
  ],
])('%s', (_, model, solutions) => {
  test('solves', async () => {
    expect(await allSolutions(model)).toEqual(solutions);
  });
});

describe('what the open translation leaves MiniZinc to work out', () => {
  test.each([
    ['enum t = { a(0..1), b(t, t) }; var t(sum([20, 20])): x;', /t\(40\) needs \d{13} cells/],
    ['enum t = { a, b(u) }; enum u = { c(t, t) }; var u(sum([1999])): x;', /u\(1999\) needs \d{300,} cells/],
    ['enum t = { a(0..1), b(t, t) }; var t(sum([0])): x;', /t\(0\) has no terms/],
    ['extended e = (1..2) ++ [no]; e: x = sum([7]);', /x lies outside its declared type/],
  ])('%s', async (model, message) => {
    const { diagnostics } = await solve(model, { translation: 'open' });
    expect(diagnostics[0].message).toMatch(message);
    expect(diagnostics[0].span.start).toBeGreaterThan(model.indexOf(';'));
  });
});

test('an undefined term makes the nearest Boolean false, wherever it meets a variable', async () => {
  const conditions = [
    'let { var u: t = c(2) } in b \\/ true',
    'let { u: t = c(2) } in b \\/ true',
    'let { array[1..1] of u: t = [c(2)] } in b \\/ true',
    'case c(2) of c(x) => x >= b, _ => true endcase',
    'ok(c(2))',
    'ok(d(d(c(2), b), b))',
    'ok(wrap(c(2)))',
    'ok([c(2), c(b)][1 + b])',
    'ok(wrap(if true then c(2) else c(b) endif))',
    'ok(wrap(case 1 of 1 => c(2), _ => c(b) endcase))',
    'ok(wrap(let { var bool: z = b } in c(2)))',
    'ok(wrap(broken(b)))',
    'last(c(2), b) >= 0',
    'forall(i in 1..2)(ok(d(given[i], b)))',
    'unused(b) >= 0',
    'exists(t in (let { constraint b != b } in [c(b), a]))(true)',
    'sum(t in [c(b + 2), a])(1) >= 0',
    'let { var u: t = [c(b)][1 + 1] } in b \\/ true',
    'case [c(b), a][two + 1] of c(x) --> x >= 0; _ --> true endcase',
  ];
  const model = `enum u = { a, c(0..1), d(u, 0..1) }; var bool: b; array[1..1] of u: given = [a];
    predicate ok(var u: t) = case t of c(x) => x >= 0, _ => true endcase;
    function var u: wrap(var u: t) = d(t, b);
    var 2..2: two ::no_output;
    function var int: unused(var bool: z) = let { u: t = c(2) } in 1;
    function var u: broken(var bool: z) = c(2);
    function var int: last(u: t, var int: k) = case d(t, k) of d(_, j) => j, _ => 0 endcase;
    ${conditions.map((condition) => `constraint not (${condition});`).join('\n')}`;
  expect(await allSolutions(model)).toEqual(['b = false;', 'b = true;']);
});
