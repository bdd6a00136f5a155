/**
 * Each workaround is still needed: a model that is right with it goes wrong on stock MiniZinc without it. A test here
 * fails once MiniZinc is mended, and the workaround can then go.
 */
import { afterEach, expect, test, vi } from 'vitest';
import * as late from '../../src/compiler/emit/late-calls.ts';
import * as shadows from '../../src/compiler/emit/shadows.ts';
import { binary } from '../../src/compiler/emit/code.ts';
import * as booleans from '../../src/compiler/open/workarounds/booleans.ts';
import * as printing from '../../src/compiler/open/workarounds/printing.ts';
import * as records from '../../src/compiler/open/workarounds/records.ts';
import * as types from '../../src/compiler/open/workarounds/types.ts';
import * as partial from '../../src/compiler/open/workarounds/undefined.ts';
import { openText, stockSolutions } from './open.ts';

const unchanged = (...args: unknown[]) => args.at(-1);
const nothing = () => undefined;
const E = 'extended e = (0..1) ++ [no];';
const U = 'enum u = { c(0..1), n(u, u) };';

/** The module, the function, what it would be without the fault, and a model with its solutions. */
const WORKAROUNDS: [module: object, name: string, without: (...args) => unknown, model: string, solutions: string[]][] =
  [
    [records, 'asFirstOf', unchanged, `${U} var 0..1: k; constraint not ([c(0), c(1 div k)][2] = c(1));`, ['k = 0;']],
    [
      records,
      'fixValue',
      (_cx, _type, code) => ['fix(', code, ')'],
      `${E} array[1..1] of var e: a; constraint a[1] = no; output [show(a)];`,
      ['[no]'],
    ],
    [
      records,
      'withoutParameterCopy',
      unchanged,
      `${U} var bool: b; var 2..2: k; function var u: f(var int: x) = c(x); constraint n(f(k), c(0)) = c(0) \\/ b;`,
      ['b = true; k = 2;'],
    ],
    [
      types,
      'looksFixed',
      () => false,
      `extended t = [no] ++ bool; enum v = { a, b(bool) }; var v: y; constraint if let { var bool: p = y = y } in no then y != a else y = a endif;`,
      ['y = a;'],
    ],
    [
      types,
      'isFilteredSet',
      () => false,
      'extended w = [no] ++ int; var {no, 0}: x; var {no, 1}: y; w: one = 1; constraint {1} superset {-1 | v in [one, y] where x = v};',
      ['x = 0; y = 1;', 'x = 0; y = no;', 'x = no; y = 1;'],
    ],
    [
      booleans,
      'tiedAtRoot',
      (first, second) => binary(first, '<->', second),
      `extended w = [lo] ++ 0..1 ++ [hi]; var w: j; constraint -j = j;
     function var w: '-'(var w: v) = if sv(v) then if prdf(-)(v) in {0, 1} then prdf(-)(v) else hi endif else lo endif;`,
      ['j = 0;', 'j = lo;'],
    ],
    [
      partial,
      'inclusionOfUndefined',
      nothing,
      'extended w = [no] ++ 0..2; var w: y; constraint sv(y) /\\ not ((y prdf(div) y) in {0, 1, 2} \\/ {[1, 2][y prdf(+) 0]} subset 1..2);',
      ['y = 0;'],
    ],
    [
      partial,
      'fieldOfUndefined',
      nothing,
      `${E} var 0..2: k; array[1..2] of record(bool: on, e: x): rows = [(on: true, x: no), (on: false, x: 1)]; constraint rows[k].on xor true;`,
      ['k = 0;', 'k = 2;'],
    ],
    [
      partial,
      'loopOverUndefined',
      nothing,
      `${U} var bool: b; constraint not exists(t in (let { constraint b } in [c(b)]))(true);`,
      ['b = false;'],
    ],
    [
      partial,
      'quantifierOverLet',
      nothing,
      `${E} var e: y; function array[int] of var bool: facts(var e: x) = let { var bool: p = x = no } in [p, x = 1]; constraint not exists(facts(y));`,
      ['y = 0;'],
    ],
    [
      partial,
      'mayBeDummy',
      () => false,
      `${U} var bool: b; predicate ok(var u: t) = t != c(0); constraint not ok(n(c(2), c(b)));`,
      ['b = false;', 'b = true;'],
    ],
    [
      partial,
      'mayGiveDummy',
      () => false,
      'enum m = { one }; extended w = [no] ++ m; array[1..1] of var w: a; constraint (let { var w: x = a[2]; constraint x = one } in true) \\/ a[1] = no; output [show(a)];',
      ['[no]'],
    ],
    [
      types,
      'isUndecided',
      () => false,
      `${U} var u(1): t; var bool: k = t != c(0); array[1..1] of var bool: a; constraint a[case (k > k, 0) of x => 1 endcase] /\\ not k;`,
      ['t = c(0); a = [true];'],
    ],
    [
      printing,
      'opaqueParameter',
      unchanged,
      `${E} var e: y; var bool: some = exists(x in [no, y])(true); constraint y = 1; output [show(some)];`,
      ['true'],
    ],
    [
      printing,
      'opaqueArray',
      unchanged,
      `${U} var u(1): t; output [show(a)]; array[int] of var u: a = f(t); constraint a[2] = c(1);
     function array[int] of var u: f(var u: v) = case v of n(b, _) => [b, v], s => [s, v] endcase;`,
      ['[c(1), c(1)]'],
    ],
    [printing, 'behindPlainName', unchanged, `${E} var e: 'a b'; constraint 'a b' = no;`, ["'a b' = no;"]],
    [
      late,
      'lateCalls',
      () => [],
      'extended w = int ++ [no]; var 1..2: p; var w: y = p * p; output [show(y)];',
      ['1', '4'],
    ],
    [
      shadows,
      'respellShadows',
      () => [],
      `enum v = { a, b(v) }; var 1..1: k; var int: n = depth(b(b(a))); var v(1): t; var bool: p; constraint p \\/ tall(b(a), k);
     function var int: depth(var v: t) = case t of a => k, b(t) => 1 + depth(t) endcase;
     predicate tall(var v: s, var int: m) = case s of b(k) => tall(k, m), a => m > 1 endcase;`,
      ['k = 1; t = a; p = true;', 'k = 1; t = b(a); p = true;'],
    ],
  ];

afterEach(() => void vi.restoreAllMocks());

test.for(WORKAROUNDS.map(([module, name, ...rest]) => [name, module, ...rest] as const))(
  '%s',
  async ([name, module, without, model, solutions]) => {
    expect(await stockSolutions(openText(model))).toEqual(solutions);
    vi.spyOn(module as Record<string, () => unknown>, name).mockImplementation(without);
    expect(await stockSolutions(openText(model))).not.toEqual(solutions);
  },
);
