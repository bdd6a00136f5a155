/** What only the unfolded translation does. Its meaning is tested with the open one's, in test/compiler. */
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/compiler/index.ts';
import { allSolutions, best, engine, firstSolution, inputOf, solve, unfolded } from '../solve.ts';

const TREE = 'enum tree = { tip(0..3), fork(tree, tree) };\n';
const LIST = 'enum list = { nil, cons(0..3, list) };\n';

const textAt = (source, { span }) => source.slice(span.start, span.end);

async function translated(source, options?) {
  const { output, diagnostics } = await unfolded(source, options);
  expect([output?.fallback, diagnostics]).toEqual([undefined, []]);
  return output.text;
}

async function flatVariables(source) {
  const { statistics } = await solve(source, { statistics: true });
  return (statistics.flatIntVars ?? 0) + (statistics.flatBoolVars ?? 0);
}

describe('the text', () => {
  test('has no record, and none of the functions over terms', async () => {
    const text = await translated(`${TREE} var tree(3): t; var 0..9: k;
      function var int: leaves(var tree: s) = case s of tip(_) => 1, fork(a, b) => leaves(a) + leaves(b) endcase;
      constraint leaves(t) = k; constraint k > 2;`);
    expect(text).not.toMatch(/record|tuple|leaves/);
    expect(text).toContain('constraint k > 2;');
  });

  test('grows with the distinct calls, and not with all that are made', async () => {
    const model = (level) => `${LIST} var list(${level}): l;
      function var int: f(var list: s) = case s of nil => 0, cons(x, r) => max(f(r), min(x, f(r) + 1)) endcase;
      constraint f(l) = 3;`;
    expect((await translated(model(60))).length).toBeLessThan(3 * (await translated(model(30))).length);
  });

  test('spends one variable on an extended value, and none on a shape that the constraints settle', async () => {
    expect(await flatVariables('extended e = [low] ++ (1..9) ++ [high]; var e: a; var e: b; constraint a < b;')).toBe(
      2,
    );
    expect(await flatVariables(`${TREE} var tree(9): t; constraint t = fork(tip(_), tip(2));`)).toBe(1);
  });

  test('has one table for a formula over truth values', async () => {
    const model = `extended t = bool ++ [open];
      function var t: 'xor'(var t: a, var t: b) = if sv([a, b]) then a prdf(xor) b else open endif;
      var t: p; var t: q; var t: r; constraint (p xor q xor r) = false; output ["\\(p) \\(q) \\(r)"];`;
    expect((await translated(model)).match(/table\(/g)).toHaveLength(1);
    expect(await allSolutions(model)).toEqual([
      'false false false',
      'false true true',
      'true false true',
      'true true false',
    ]);
  });
});

describe('rows that are alike', () => {
  const rows = (count) => `extended e = (1..2) ++ [no]; array[1..${count}] of var e: a; array[1..${count}] of var e: b;
    constraint forall(r in index_set(a))(sv([a[r], b[r]]) -> a[r] < b[r]);
    constraint forall(r in index_set(a))(a[r] = 1 /\\ b[r] != no);
    output ["\\(a[r])<\\(b[r]) " | r in index_set(a)];`;

  test('are one loop, in the constraints and in the output', async () => {
    const loose = (count) => rows(count).replace('a[r] = 1 /\\ b[r] != no', 'sv([a[r], b[r]]) \\/ a[r] = no');
    expect((await translated(loose(900))).length).toBe((await translated(loose(100))).length);
    expect(await allSolutions(rows(7))).toEqual(['1<2 '.repeat(7).trim()]);
  });
});

describe('a choice by a tag', () => {
  const model = `enum op = { first, second, both(1..2), neither }; var op: o; var 0..1: a; var 0..1: b;
    var int: v = case o of first => a, second => b, both(k) => k * (a + b), neither => 7 endcase; output ["\\(o) \\(a)\\(b)"];`;

  test.each(['gecode', 'chuffed', 'highs'])('is an element of an array, on %s', async (solver) => {
    expect(await translated(model)).toContain('array_var_int_element(');
    expect(await firstSolution(`${model} constraint v = 4;`, { solver })).toBe('both(2) 11');
  });

  test('gives each arm its own value', async () => {
    expect(await allSolutions(`${model} constraint v = 1 /\\ a = 1;`)).toEqual([
      'both(1) 10',
      'first 10',
      'first 11',
      'second 11',
    ]);
  });
});

describe('an output item', () => {
  test('shows a formula over truth values as a Boolean', async () => {
    const model = `extended t = bool ++ [open];
      function var t: 'xor'(var t: a, var t: b) = if sv([a, b]) then a prdf(xor) b else open endif;
      var t: p; var t: q; constraint p = true; output ["\\(q) \\((p xor q) = true)"];`;
    expect(await allSolutions(model)).toEqual(['false true', 'open false', 'true false']);
  });

  test('prints a value that is reached by a great many paths', async () => {
    const model = `${LIST} var list(50): l; var int: v = f(l); constraint l = filled(50); output ["\\(v) \\(f(l))"];
      function var list: filled(int: n) = if n = 0 then nil else let { var 2..3: k; constraint k * k > 4 } in cons(k, filled(n - 1)) endif;
      function var int: f(var list: s) = case s of nil => 0, cons(x, r) => max(f(r), min(x, f(r) + 1)) endcase;`;
    expect(await firstSolution(model)).toBe('3 3');
  });
});

describe('at size', () => {
  test('a recursion runs over a list of 2,000 cells', async () => {
    const model = `${LIST} var list(2000): l; var int: n = count(l);
      function var int: count(var list: s) = case s of nil => 0, cons(x, r) => (x = 3) + count(r) endcase;
      constraint n = 1999; output [show(l)];`;
    expect((await firstSolution(model, { solver: 'chuffed' })).match(/cons\(3/g)).toHaveLength(1999);
  });

  test('the FlatZinc for a long fold grows no faster than the fold', async () => {
    const sizeAt = async (length) => {
      const { output } = await unfolded(`extended load = (0..99) ++ [over]; array[1..${length}] of var load: part;
        function var load: '+'(var load: a, var load: b) = if sv([a, b]) /\\ a prdf(+) b <= 99 then a prdf(+) b else over endif;
        ${LIST} var list(${length}): l; constraint sum(part) = over /\\ rises(l, 0);
        predicate rises(var list: s, var int: so) = case s of nil => true, cons(x, r) => so != 7 /\\ rises(r, so + x) endcase;`);
      return (await engine.flatten(output, { solver: 'gecode' })).flatZinc.length;
    };
    expect(await sizeAt(400)).toBeLessThan(5 * (await sizeAt(100)));
  });

  test('shortest paths with infinity need no search', async () => {
    const model = `extended km = (0..500) ++ [never];
      function var km: '+'(var km: a, var km: b) = if sv([a, b]) /\\ a prdf(+) b <= 500 then a prdf(+) b else never endif;
      function km: road(int: a, int: b) = if b < 20 /\\ b - a in {1, 3} then 2 + (b - a) else never endif;
      array[1..20] of var km: far; constraint far[1] = 0;
      constraint forall(b in 2..20)(far[b] = min(a in 1..20)(far[a] + road(a, b))); output ["\\(far[19]) \\(far[20])"];`;
    const { solutions, statistics } = await solve(model, { statistics: true });
    expect([solutions[0].text.trim(), statistics.failures]).toEqual(['30 never', 0]);
  });

  test.each([
    [4, 7, 3],
    [400, 700, 300],
  ])('a state that a plan hands on stays within its true bounds: tanks of %i and %i', async (small, large, wanted) => {
    const model = `enum move = { top_up, tip_over, spill }; enum plan = { stop, next(move, plan) }; var plan(30): p;
      predicate leaves(var plan: q, var int: a, var int: b) = case q of
        stop => b = ${wanted},
        next(m, rest) => let { var int: flow = if m = tip_over then min(b, ${small} - a) else 0 endif } in
          leaves(rest, if m = spill then 0 else a + flow endif, if m = top_up then ${large} else b - flow endif)
      endcase;
      function var int: length(var plan: q) = case q of stop => 0, next(_, rest) => 1 + length(rest) endcase;
      constraint leaves(p, 0, 0); solve minimize length(p); output [show(p)];`;
    const bounds = [...(await translated(model)).matchAll(/^var \(?(-?\d+)\)?\.\.(\d+): value/gm)];
    expect(bounds.length).toBeGreaterThan(30);
    expect(bounds.filter(([, low, high]) => Number(low) < 0 || Number(high) > large)).toEqual([]);
    expect(await best(model)).toBe('next(top_up, next(tip_over, stop))');
  });

  test.each(['chuffed', 'highs'])('%s takes sets of extended values', async (solver) => {
    const model =
      'extended e = (1..2) ++ [top]; var set of e: s; var e: x; constraint card(s diff {x}) = 2 /\\ not (1 in s) /\\ x < 2;';
    const { solutions, diagnostics } = await solve(model, { solver });
    expect([solutions[0].text, diagnostics]).toEqual(['s = {2, top};\nx = 1;\n', []]);
  });

  test('too large a model is refused at the function that makes it so', async () => {
    const model = `${LIST} var list(40): l;
      function var int: ways(var list: s, var int: so) = case s of nil => so, cons(x, r) => ways(r, max(so, x)) + ways(r, min(so + 1, x)) endcase;
      constraint ways(l, 0) = 7;`;
    const sizes = [];
    const { output, diagnostics } = compile({ ...inputOf(model), unfold: { largestInteger: 2e9 } }, (size) =>
      sizes.push(size),
    );
    expect([output, diagnostics.map((one) => [one.code, textAt(model, one)])]).toEqual([
      undefined,
      [['unfolding-too-large', 'ways']],
    ]);
    expect(sizes.length).toBeGreaterThan(10);
  });
});

describe.each([
  ['gecode', 2_147_483_646],
  ['chuffed', 500_000_000],
])('integers beyond what %s holds', (solver, largest) => {
  const POWERS = `enum count = { none, more(count) }; var count(7): c;
    function var int: squared(var count: n) = case n of none => 3, more(m) => squared(m) * squared(m) endcase;
    function var int: steps(var count: n) = case n of none => 0, more(m) => 1 + steps(m) endcase; output [show(steps(c))];`;

  test('are undefined, and a warning names the function', async () => {
    const model = `${POWERS} constraint squared(c) > 0;`;
    const { output, diagnostics } = await unfolded(model, { solver });
    expect([output.confinedTo, diagnostics.map((one) => [one.code, textAt(model, one)])]).toEqual([
      largest,
      [['confined-integers', 'squared']],
    ]);
    expect(await allSolutions(model, { solver })).toEqual(['0', '1', '2', '3', '4']);
    expect(await allSolutions(`${POWERS} constraint not (squared(c) > 0);`, { solver })).toEqual(['5', '6', '7']);
  });

  test('are undefined in a product of two values too', async () => {
    const model = `${POWERS.replace('squared(m) * squared(m)', 'squared(m) * (squared(m) + 1)')} constraint squared(c) > 0;`;
    // 3, 12, 156, 24,492 and 599,882,556.
    expect(await allSolutions(model, { solver })).toEqual(['0', '1', '2', '3', '4'].slice(0, largest > 6e8 ? 5 : 4));
  });

  test('do not stop a sum that doubles at each step', async () => {
    const model = `${LIST} var list(70): l; constraint number(l) = 27; solve minimize length(l); output [show(l)];
      function var int: number(var list: s) = case s of nil => 0, cons(x, r) => x + 4 * number(r) endcase;
      function var int: length(var list: s) = case s of nil => 0, cons(_, r) => 1 + length(r) endcase;`;
    expect(await best(model, { solver })).toBe('cons(3, cons(2, cons(1, nil)))');
  });
});

describe('what only MiniZinc can compute', () => {
  test('is asked of it, for a top-level parameter', async () => {
    const model = `${LIST} int: n = 5; int: depth = ceil(log2(n)); array[int] of int: digits = [string_length(show(k)) | k in [7, 70, 700]];
      var list(depth): l; constraint l = cons(digits[1], cons(digits[2], cons(digits[3], nil)));`;
    await translated(model);
    expect(await allSolutions(model)).toEqual(['l = cons(1, cons(2, cons(3, nil)));']);
  });

  test('stays as text, where it is plain', async () => {
    const model = `include "globals.mzn"; ${LIST} var list(1): l; array[1..2] of var 0..3: a;
      predicate odd(var int: k) = let { var 0..9: half } in k = 2 * half + 1;
      constraint case l of nil => false, cons(x, _) => odd(x) /\\ increasing([a[1], x, a[2]]) /\\ sum(sort(a)) = string_length("ab") * x - 1 endcase;`;
    await translated(model);
    expect(await allSolutions(model)).toEqual(['l = cons(1, nil); a = [0, 1];', 'l = cons(3, nil); a = [2, 3];']);
  });

  test('otherwise leaves the model to the open translation, and the statistics say so', async () => {
    const model = `${LIST} var list(1): l; constraint l = cons(string_length("ab"), nil);`;
    const { solutions, statistics, model: output } = await solve(model, { statistics: true });
    expect([solutions[0].text, statistics.translation]).toEqual(['l = cons(2, nil);\n', 'open']);
    expect([statistics.notUnfolded, textAt(model, output.fallback)]).toEqual([
      'only MiniZinc can compute a parameter',
      'string_length("ab")',
    ]);
  });
});

describe('messages', () => {
  test.each([
    ['never-holds', 'for i = 2, j = 2', 'row[i] != row[j]', 'constraint forall(i, j in 2..3)(row[i] != row[j]);'],
    [
      'undefined-value',
      'index 4 lies outside 1..3',
      'row[i + 1]',
      'constraint exists(i in 1..3)(row[i] < row[i + 1]);',
    ],
    [
      'assumed-constraint',
      '`twin`',
      'sv(a)',
      'function var e: twin(var e: a) = let { var e: r; constraint sv(a); constraint r = a } in r; var e: z = twin(row[1]);',
    ],
    ['level-too-small', 'level 0', 'sum([0])', `${TREE} var tree(sum([0])): t;`],
    ['too-many-cells', 'level 40', 'sum([20, 20])', `${TREE} var tree(sum([20, 20])): t;`],
  ])('%s stands at its place', async (code, words, place, items) => {
    const model = `extended e = (1..3) ++ [no]; array[1..3] of var e: row; ${items}`;
    const { diagnostics } = await unfolded(model);
    expect(diagnostics.map((one) => [one.code, one.message, textAt(model, one)])).toEqual([
      [code, expect.stringContaining(words), place],
    ]);
  });

  test("MiniZinc's own point into the source", async () => {
    const model = `include "inverse.mzn"; ${LIST} var list(1): l; array[1..2] of var 1..2: a;
      constraint case l of nil => false, cons(x, _) => assert(length(a) = 3, "three are needed", x > 0) endcase;`;
    const { diagnostics } = await solve(model);
    expect([diagnostics[0].message, textAt(model, diagnostics[0])]).toEqual([
      expect.stringContaining('three are needed'),
      'length(a) = 3',
    ]);
  });
});

describe.each(['open', 'unfolded'])('an undefined local under a negation, %s', (translation) => {
  const NAT = 'enum nat = { zero, next(nat) }; var nat(2): n; output [show(n)];\n';

  test('is refused, since the solver could pick a value that makes it false', async () => {
    const model = `${NAT} predicate above(var nat: k) = let { var nat(1): less } in k = next(less); constraint above(n) -> false;`;
    const { diagnostics } = compile({
      ...inputOf(model),
      unfold: translation === 'open' ? undefined : { largestInteger: 2e9 },
    });
    expect(diagnostics.map((one) => [one.code, textAt(model, one)])).toEqual([['negated-local', 'less']]);
  });

  test('has the one value that its own constraints give it', async () => {
    const model = `${NAT} predicate one(var nat: k) = let { var nat(3): more; constraint more = next(k) } in more = next(next(zero));
      constraint not one(n);`;
    expect((await unfolded(model)).diagnostics.map(({ code }) => code)).toEqual(['assumed-local']);
    expect(await allSolutions(model, { translation })).toEqual(['next(next(zero))', 'zero']);
  });

  test('is free where a sum only gains from it', async () => {
    const model = `${NAT} predicate above(var nat: k) = let { var nat(1): less } in k = next(less); constraint sum([above(n), n = zero]) >= 1 /\\ n != zero;`;
    expect(await allSolutions(model, { translation })).toEqual(['next(next(zero))', 'next(zero)']);
  });
});

test.each([
  ['var e: v = if pick then top else let { var e: w; constraint w = 1 } in w endif;', ['false 1', 'true top']],
  ['var int: v = if pick then 7 else let { var e: w; constraint w = 1 } in 2 + (w = 1) endif;', ['false 3', 'true 7']],
])('a local in a branch that is not taken repeats no solution: %s', async (definition, solutions) => {
  const model = `extended e = (0..2) ++ [top]; var bool: pick; ${definition} output ["\\(pick) \\(v)"];`;
  expect(await allSolutions(model)).toEqual(solutions);
});

test('an unbounded float may be compared under a negation', async () => {
  const model = `extended e = float ++ [top]; var e: x; var 1..3: i; constraint x = [top, 1.0, -1.5][i];
    predicate high(var e: a) = if sv(a) then a prdf(>=) -0.5 else false endif; constraint false <-> high(x); output [show(x)];`;
  expect(await allSolutions(model)).toEqual(['-1.5', 'top']);
});

test('a test in the output repeats no solution, where it comes down to a local that the solver picks', async () => {
  const model = `extended e = [low] ++ int ++ [high]; var bool: pick;
    var e: v = if pick then let { var {0, 2, high}: w; constraint w = 0 } in w else low endif;
    output ["\\(pick) \\(v) \\(if sv(v) then 1 else 4 endif)"];`;
  expect(await allSolutions(model)).toEqual(['false low 4', 'true 0 1']);
});

test('an unbounded float may be compared with a computed one', async () => {
  const model = `extended e = float ++ [top]; var e: x; var 1..3: i; constraint x = [top, 0.5, -1.5][i];
    var bool: b; constraint not (x = min(0.5, if b then 1.0 else 0.0 endif)); output ["\\(x) \\(b)"];`;
  expect(await allSolutions(model)).toEqual(['-1.5 false', '-1.5 true', '0.5 false', 'top false', 'top true']);
});

test('a Boolean may stand on both sides of nested equivalences', async () => {
  const model = 'record(var bool: g): r; var bool: off = false; constraint eq(r.g = off, r.g);';
  expect(await allSolutions(model)).toEqual([]);
});

test('a set that turns out empty may be declared with `any`', async () => {
  const model = 'any: s = case 1 of 1 => {1, 2}, _ => {3} endcase intersect {0}; output [show(card(s))];';
  expect(await allSolutions(model)).toEqual(['0']);
});
