import { expect, test } from 'vitest';
import { needsOf } from '../../src/compiler/hazards/needs.ts';
import { repairsNeeded, withHead } from '../../src/solver/repairs/head.ts';
import { allSolutions, compiled } from '../solve.ts';

const exported = (source: string): string => withHead(compiled(source).text, needsOf(compiled(source)));

test.each([
  ['var 1..3: x; % a tuple (1, 2) in a comment', '2.6'],
  ['function int: zip(int: a) = a; int: n = zip(1);', '2.6'],
  ['record(var bool: on): r;', '2.7'],
  ['type small = 1..3; var small: x;', '2.7'],
  ['include "globals.mzn"; array[1..2] of var 1..2: x; var int: k = arg_val(x, 1);', '2.7.5'],
  ['any: t = (1, 2); output :: json_section("t") t;', '2.8.5'],
  ['any: rows = [[1], [2, 3]];', '2.9'],
  ['type lamp = record(bool: on); predicate lit(var lamp: l) = l.on;', '2.9'],
  ['var 1..3: x; constraint if x = 1 then true elseif x = 2 then false endif;', '2.9'],
  ['array[1..2] of tuple(int, int): t = [(1, 2), (3, 4)]; int: n = sum(t.1);', '2.9.5'],
  ['function int: f(int: a, int: b = 2) = a + b; any: rows = [[1], [2]];', '2.10'],
  ['type row = record(array[1..2] of bool: on); predicate lit(var row: r) = r.on[1];', '2.10'],
  ['var set(2) of 1..3: s;', '2.10'],
])('%s needs MiniZinc %s', (source, version) => {
  expect(exported(source).split('\n')[0]).toContain(`% This model needs MiniZinc ${version} or later`);
});

test('an ordinary model needs no repair', () => {
  const source = `include "globals.mzn"; array[1..4] of var 1..9: x; var bool: b; var 0.0..1.0: f;
    constraint all_different(x) /\\ x[1] in {1, 3} /\\ x[2] div 2 = x[x[3]] /\\ (b <-> x[1] < x[2]) /\\ f <= 0.5;
    predicate unused(var set of int: s) = s < {1};`;
  expect(repairsNeeded(needsOf(compiled(source)))).toEqual([]);
});

test('the head names a repair, its solvers and its flag, and changes no answer', async () => {
  const source = '\uFEFFvar 0..1: a; var 2..3: b; constraint b = a + 2; any: y = (a, b, a, b);';
  expect(exported(source)).toMatch(/^% - On any solver, .* tuple or record .* Pass --no-optimize\.$/m);
  expect(await allSolutions(exported(source))).toEqual(await allSolutions(source));
});

test('a second export has one head', () => {
  const once = exported('var 0..3: x; var bool: b; constraint b -> x in {1, 3};');
  expect(once).toContain('On Gecode');
  expect(exported(once)).toBe(once);
});
