/** The reference itself, on models whose answers were worked out by hand. */
import { describe, expect, test } from 'vitest';
import { bruteForce } from './brute-force.ts';
import { Unspecified } from './builtins.ts';
import { Evaluator } from './evaluate.ts';
import { apply, literal, nameOf, test as truth } from './generate/context.ts';
import {
  arrayOf,
  type Binding,
  BOOL,
  type Definition,
  type Domain,
  type Expr,
  type ExtendedType,
  FLOAT,
  INT,
  type LetItem,
  type Type,
  type UnionType,
  type Value,
  whole,
} from './model.ts';
import { expression } from './print.ts';
import { range, show } from './values.ts';

const between = (low: number, high: number): Domain => ({ kind: 'listed', type: INT, values: range(low, high) });

const GEAR: ExtendedType = { kind: 'extended', name: 'gear', left: ['back'], base: between(1, 2), right: ['top'] };
const DOSE: ExtendedType = {
  kind: 'extended',
  name: 'dose',
  left: [],
  base: { kind: 'span', type: FLOAT, low: 0, high: 1 },
  right: ['lethal'],
};
const PILE: UnionType = { kind: 'union', name: 'pile', constructors: [] };
PILE.constructors = [
  { name: 'bare', fields: [] },
  { name: 'on', fields: [whole(PILE)] },
];
const SLOT: UnionType = {
  kind: 'union',
  name: 'slot',
  constructors: [
    { name: 'vacant', fields: [] },
    { name: 'holds', fields: [whole(GEAR)] },
    { name: 'given', fields: [whole(DOSE)] },
  ],
};
const PILES: Domain = { kind: 'level', type: PILE, level: 2 };

let ids = 0;
const variable = (type: Type, name = `v${ids}`): Binding => ({ id: ++ids, name, type, fixed: false });
const int = (value: number): Expr => literal(INT, value);
const term = (type: UnionType, at: number, ...args: Expr[]): Expr => ({
  kind: 'term',
  type,
  maker: type.constructors[at],
  args,
});
const array = (...args: Expr[]): Expr => ({ kind: 'collection', type: arrayOf(args[0].type), args });
const given = (items: LetItem[], body: Expr, locals?: 'determined' | 'anonymous'): Expr => ({
  kind: 'let',
  type: body.type,
  items,
  body,
  locals,
});

const definitions: Definition[] = [];

/** Gives the way to call it. */
function define(type: Type, result: Type, bodyOf: (parameter: Expr, self: (arg: Expr) => Expr) => Expr) {
  const [parameter, id] = [variable(type), ++ids];
  const call = (arg: Expr): Expr => ({ kind: 'apply', type: result, name: `f${id}`, args: [arg], definition: id });
  definitions.push({ id, name: `f${id}`, parameters: [parameter], result, body: bodyOf(nameOf(parameter), call) });
  return call;
}

/** The values of the domain for which the claim holds. */
function satisfying(domain: Domain, claim: (value: Expr) => Expr): string {
  const binding = variable(domain.type);
  const items = { definitions, declarations: [{ binding, domain }], constraints: [claim(nameOf(binding))] };
  const { answers } = bruteForce({ types: [], ...items, dataFormat: 'dzn', reversed: false });
  return answers.map(({ assignment }) => show(assignment[binding.id])).join(' ');
}

function valueOf(expr: Expr): string | undefined {
  const evaluator = new Evaluator(definitions, {});
  return evaluator.attempt(() => show(evaluator.value(expr)));
}

function table(subject: Expr, arrow: '=>' | '-->', ...rows: [Value, Expr][]): Expr {
  const branches = rows.map(([value, body]) => ({ pattern: { kind: 'value', value } as const, body }));
  return { kind: 'case', type: rows[0][1].type, subject, arrow, branches };
}

describe('a determined local', () => {
  const copy = variable(PILE);
  const isBare = (pile: Expr): Expr => truth('eq', pile, term(PILE, 0));
  const through = (pile: Expr): Expr =>
    given(
      [{ binding: copy, domain: PILES }, { constraint: truth('eq', nameOf(copy), pile) }],
      isBare(nameOf(copy)),
      'determined',
    );
  const isEmpty = define(PILE, BOOL, through);

  test('leaves a predicate one truth, whatever its polarity', () => {
    expect(satisfying(PILES, isEmpty)).toBe('bare');
    expect(satisfying(PILES, (pile) => truth('not', isEmpty(pile)))).toBe('on(bare) on(on(bare))');
    expect(satisfying(PILES, (pile) => truth('/\\', isEmpty(pile), truth('not', isEmpty(pile))))).toBe('');
  });

  test('has no meaning with no value, or with several', () => {
    expect(() => satisfying(PILES, (pile) => isEmpty(term(PILE, 1, pile)))).toThrow(Unspecified);
    const loose = given([{ binding: copy, domain: PILES }], isBare(nameOf(copy)), 'determined');
    expect(() => valueOf(loose)).toThrow(Unspecified);
  });
});

describe('an integer outside the base', () => {
  const WIDE = between(0, 4);
  const [back, top] = ['back', 'top'].map((name) => literal(GEAR, name));

  test('stands among the base values in the order', () => {
    const isForward = define(GEAR, BOOL, (gear) => truth('/\\', truth('<', back, gear), truth('<', gear, top)));
    expect(satisfying(WIDE, isForward)).toBe('0 1 2 3 4');
    expect(
      satisfying(
        WIDE,
        define(GEAR, BOOL, (gear) => truth('>', gear, int(2))),
      ),
    ).toBe('3 4');
    expect(
      satisfying(
        WIDE,
        define(GEAR, BOOL, (gear) => truth('sv', gear)),
      ),
    ).toBe('0 1 2 3 4');
  });

  test('takes no branch of a constant, so the first match is undefined', () => {
    const speed = define(GEAR, INT, (gear) =>
      table(gear, '=>', ['back', int(5)], [1, int(20)], [2, int(40)], ['top', int(90)]),
    );
    expect(satisfying(WIDE, (n) => truth('>', speed(n), int(0)))).toBe('1 2');
    expect(satisfying(WIDE, (n) => truth('not', truth('=', speed(n), int(20))))).toBe('0 2 3 4');
  });

  test('leaves a case with `-->` nothing to demand', () => {
    const never = literal(BOOL, false);
    const allows = define(GEAR, BOOL, (gear) =>
      table(gear, '-->', ['back', never], [1, never], [2, never], ['top', never]),
    );
    expect(satisfying(WIDE, allows)).toBe('0 3 4');
  });

  test('is undefined as a result, a declared local or a field', () => {
    const itself = define(GEAR, GEAR, (gear) => gear);
    expect(satisfying(WIDE, (n) => truth('!=', itself(n), top))).toBe('1 2');
    const kept = (value: Expr): Expr =>
      given([{ binding: variable(GEAR), domain: whole(GEAR), value }], literal(BOOL, true));
    expect(satisfying(WIDE, kept)).toBe('1 2');
    expect(satisfying(WIDE, (n) => truth('!=', term(SLOT, 1, n), term(SLOT, 0)))).toBe('1 2');
  });
});

test('each `_` is a variable of its own', () => {
  const blank = variable(GEAR, '_');
  const isTaken = (slot: Expr): Expr =>
    given([{ binding: blank, domain: whole(GEAR) }], truth('=', slot, term(SLOT, 1, nameOf(blank))), 'anonymous');
  const [first, second] = [1, 2].map((gear) => term(SLOT, 1, int(gear)));
  expect(expression(isTaken(first))).toBe('holds(1) = holds(_)');
  expect(valueOf(truth('/\\', isTaken(first), isTaken(second)))).toBe('true');
  expect(valueOf(isTaken(term(SLOT, 0)))).toBe('false');
});

test('a recursive function builds a term above the level of its argument', () => {
  const rest = variable(PILE);
  const doubled = define(PILE, PILE, (subject, self) => ({
    kind: 'case',
    type: PILE,
    subject,
    arrow: '=>',
    branches: [
      { pattern: { kind: 'value', value: 'bare' }, body: subject },
      {
        pattern: { kind: 'parts', name: 'on', parts: [{ kind: 'any', binding: rest }] },
        body: term(PILE, 1, term(PILE, 1, self(nameOf(rest)))),
      },
    ],
  }));
  expect(valueOf(doubled(term(PILE, 1, term(PILE, 1, term(PILE, 0)))))).toBe('on(on(on(on(bare))))');
});

test('floats add up, precede a right constant, and must fit a field', () => {
  const half = literal(FLOAT, '0.5');
  const whole = apply(FLOAT, '+', half, half);
  expect(valueOf(term(SLOT, 2, whole))).toBe('given(1.0)');
  expect(valueOf(term(SLOT, 2, apply(FLOAT, '+', whole, half)))).toBeUndefined();
  expect(valueOf(apply(DOSE, 'max', literal(FLOAT, '7.5'), literal(DOSE, 'lethal')))).toBe('lethal');
  expect(valueOf(truth('<', literal(FLOAT, '9.5'), literal(FLOAT, '10.0')))).toBe('true');
});

const SIX = array(...range(11, 16).map(int));

test.for<[Expr, string, string | undefined]>([
  [apply(INT, 'div', int(-7), int(2)), '(-7) div 2', '-3'],
  [apply(INT, 'mod', int(-7), int(2)), '(-7) mod 2', '-1'],
  [apply(INT, 'mod', int(7), int(-2)), '7 mod (-2)', '1'],
  [apply(INT, 'default', apply(INT, 'div', int(1), int(0)), int(4)), '(1 div 0) default 4', '4'],
  [apply(INT, 'default', int(0), int(4)), '0 default 4', '0'],
  [
    apply(INT, 'index', apply(arrayOf(INT), 'array1d', int(-1), int(0), array(int(8), int(9))), int(0)),
    'array1d(-1..0, [8, 9])[0]',
    '9',
  ],
  [apply(INT, 'index2d', SIX, int(1), int(2)), 'array2d(0..1, 1..3, [11, 12, 13, 14, 15, 16])[1, 2]', '15'],
  [apply(INT, 'index2d', SIX, int(0), int(4)), 'array2d(0..1, 1..3, [11, 12, 13, 14, 15, 16])[0, 4]', undefined],
  [truth('sv', array(literal(GEAR, 'top'), int(1))), 'sv([top, 1])', 'false'],
])('$1 is $2', ([expr, text, value]) => {
  expect([expression(expr), valueOf(expr)]).toEqual([text, value]);
});
