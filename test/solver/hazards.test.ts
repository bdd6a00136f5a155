/** Plain MiniZinc that MiniZinc answers wrongly: each form is warned of, and its fix gives what brute force gives. */
import { describe, expect, test } from 'vitest';
import { compile, type Diagnostic } from '../../src/compiler/index.ts';
import { allSolutions, compiled, inputOf } from '../solve.ts';

const GIVEN = `var 0..3: i; var 1..2: x; var bool: b; var bool: c;
array[1..2] of int: sizes = [1, 2];
array[1..2] of tuple(int, int): pairs = [(1, 1), (1, 2)];
array[1..2] of record(var bool: on, var int: size): lamps = [(on: b, size: x), (on: c, size: 1)];
array[1..2] of var set of 1..2: groups = [{1}, {x}];
array[1..2, 1..2] of var bool: grid = [| b, c | c, x = 1 |];
function array[int] of var bool: both(var bool: p, var bool: q) = let { var bool: r = p } in [r, q];
function var int: checked(var int: y) = let { constraint b } in y;
function var int: size_at(var int: k) = sizes[k];
predicate low(var int: y) = y = 1 \\/ c;
output ["\\(i)\\(x)\\(b + 0)\\(c + 0)"];
`;

interface Values {
  i: number;
  x: number;
  b: boolean;
  c: boolean;
  /** Whether `i` is an index of the arrays. */
  fits: boolean;
}

function bruteForce(holds: (values: Values) => boolean): string[] {
  return Array.from({ length: 32 }, (_, n) => [n >> 3, 1 + ((n >> 2) & 1), (n >> 1) & 1, n & 1])
    .filter(([i, x, b, c]) => holds({ i, x, b: b === 1, c: c === 1, fits: i === 1 || i === 2 }))
    .map((values) => values.join(''));
}

const warningsOf = (source: string): Diagnostic[] => compile(inputOf(source)).diagnostics;

const places = (source: string): string[] =>
  warningsOf(source).map(({ code, span }) => `${code}: ${source.slice(span.start, span.end)}`);

function fixed(source: string): string {
  const [{ span, text }] = warningsOf(source)[0].fixes![0].edits;
  return source.slice(0, span.start) + text + source.slice(span.end);
}

const lit = ({ i, b, c }: Values): boolean => (i === 1 && b) || (i === 2 && c);
const low = ({ x, c }: Values): boolean => x === 1 || c;

/** The code, a constraint with the place of the warning in `«»`, and its meaning. */
const FAULTS: [string, string, (values: Values) => boolean][] = [
  ['undefined-in-test', 'c \\/ «sizes[i] in 0..2»', ({ c, fits }) => c || fits],
  ['undefined-in-test', 'not («(size_at(i) + 1) in 2..3»)', ({ fits }) => !fits],
  ['undefined-in-test', 'b <-> «x div i in 0..2»', ({ b, i }) => b === (i !== 0)],
  ['undefined-in-test', 'c \\/ «groups[i] subset 1..2»', ({ c, fits }) => c || fits],
  ['undefined-in-test', 'not («1 in groups[i]»)', ({ i, x }) => !(i === 1 || (i === 2 && x === 1))],
  ['undefined-in-test', 'c \\/ «pairs[i] = (1, x)»', ({ c, i, x }) => c || i === x],
  [
    'undefined-in-test',
    'x = 1 \\/ «exists(let { constraint b } in [c, i = 1])»',
    ({ x, b, c, i }) => x === 1 || (b && (c || i === 1)),
  ],
  ['lost-negation', 'not «exists(let { int: k = 1 } in [b, x = k])»', ({ b, x }) => !b && x !== 1],
  ['lost-negation', '«forall(both(b, c))» -> x = 1', ({ b, c, x }) => !(b && c) || x === 1],
  ['lost-negation', 'not (i = 0 \\/ «exists(array1d(grid))»)', ({ i, b, c, x }) => i > 0 && !b && !c && x === 2],
  ['lost-negation', 'not («(i, x) = (1, 2)»)', ({ i, x }) => i !== 1 || x !== 2],
  ['lost-negation', '«(i, b) != (x, c)» -> x = 1', ({ i, x, b, c }) => (i === x && b === c) || x === 1],
  ['lost-negation', 'not («(i, x) < (1, 2)»)', ({ i, x }) => i > 1 || (i === 1 && x === 2)],
  ['lost-negation', 'not («(z: i, a: x) >= (z: 2, a: 1)»)', ({ i, x }) => x === 1 && i < 2],
  ['lost-negation', 'i = 0 xor «exists(lamps.on)»', ({ i, b, c }) => (i === 0) !== (b || c)],
  [
    'shared-call',
    '(i = 1 \\/ «low(let { constraint b } in x)») /\\ (i = 0 \\/ low(x))',
    (at) => (at.i === 1 || (at.b && low(at))) && (at.i === 0 || low(at)),
  ],
  [
    'shared-call',
    '(i = 1 \\/ «checked(x) + i» = 3) /\\ (i = 0 \\/ x + i = 3)',
    ({ i, x, b }) => (i === 1 || (b && x + i === 3)) && (i === 0 || x + i === 3),
  ],
  [
    'shared-call',
    'forall(k in 1..2)(i = k \\/ «low(let { constraint [b, c][k] } in x)»)',
    (at) => (at.i === 1 || (at.b && low(at))) && (at.i === 2 || (at.c && low(at))),
  ],
  ['undefined-record', '«(let { constraint b } in (c, 1)).1» xor x = 1', ({ b, c, x }) => (b && c) !== (x === 1)],
  ['undefined-record', 'i in 1..2 -> «lamps[i].on»', (at) => !at.fits || lit(at)],
  ['undefined-record', 'forall(k in 1..3)(x = 1 \\/ «lamps[k].on»)', ({ x }) => x === 1],
  ['undefined-generator', 'x = 1 \\/ exists(k in «groups[i]»)(k = 2)', ({ x, i }) => x === 1 || i === 2],
];

describe.each(FAULTS)('%s: %s', (code, marked, holds) => {
  const source = `${GIVEN}constraint ${marked.replace(/[«»]/g, '')};`;

  test('is warned of at its place, and compiles to itself', () => {
    expect(places(source)).toEqual([`${code}: ${/«(.*)»/.exec(marked)![1]}`]);
    expect(compiled(source).text).toBe(source);
  });

  test('MiniZinc still gets it wrong, and gets the fix right', async () => {
    expect(await allSolutions(source)).not.toEqual(bruteForce(holds));
    expect(warningsOf(fixed(source))).toEqual([]);
    expect(await allSolutions(fixed(source))).toEqual(bruteForce(holds));
  });

  test('in an item that uses an extension, it is right or has a fix that makes it so', async () => {
    const item = `extended e = (0..1) ++ [no]; var e: w; constraint w = no /\\ (${marked.replace(/[«»]/g, '')});`;
    const mended = warningsOf(GIVEN + item).length > 0 ? fixed(GIVEN + item) : GIVEN + item;
    expect(await allSolutions(mended)).toEqual(bruteForce(holds));
  });
});

test.each([
  [
    'in a predicate, by what its caller gives it',
    'predicate small(array[int] of int: row, var int: k) = row[k] in 1..2; constraint b \\/ small(sizes, i);',
    'undefined-in-test: row[k] in 1..2',
  ],
  [
    'before the data is there',
    'int: n; array[1..n] of var 1..5: row; var 0..n: k; constraint b -> row[k] in 1..5;',
    'undefined-in-test: row[k] in 1..5',
  ],
  [
    'for an index that is a quotient',
    'constraint b \\/ sizes[i div x] in 1..2;',
    'undefined-in-test: sizes[i div x] in 1..2',
  ],
  [
    'for an index that is a count',
    'constraint c \\/ lamps[sum([b, c])].on;',
    'undefined-record: lamps[sum([b, c])].on',
  ],
  ['in a definition', 'var int: cost = 5 * (sizes[i] in 1..2);', 'undefined-in-test: sizes[i] in 1..2'],
  [
    'where constraints narrow the values',
    'array[1..2] of var 1..9: row; constraint forall(k in 1..2)(row[k] < 3); constraint b -> row[i] in 1..2;',
    'undefined-in-test: row[i] in 1..2',
  ],
  [
    'in a plain predicate that a translated item calls',
    'extended e = (0..1) ++ [no]; var e: v; predicate on() = lamps[i].on; constraint v = no \\/ on();',
    'undefined-record: lamps[i].on',
  ],
])('a fault is found %s', (_, items, place) => {
  expect(places(GIVEN + items)).toEqual([place]);
});

test.each([
  'constraint sizes[i] in 0..2;',
  'constraint forall(k in 1..2)(lamps[i].on /\\ sizes[i + k] in 1..2);',
  'constraint b \\/ sizes[x] in 1..2;',
  'constraint b \\/ sizes[i] in 2..3;',
  'constraint b \\/ sizes[i] in 7..8;',
  'constraint i > 0 /\\ i <= 2 -> sizes[i] in 1..2;',
  'constraint i = 0 \\/ x div i in 0..2;',
  'constraint if i in index_set(sizes) then sizes[i] in 1..2 else b endif;',
  'constraint i in 1..2; constraint b \\/ lamps[i].on;',
  'constraint b \\/ lamps[x].on \\/ lamps[i].size = 1;',
  'constraint forall(k in 1..2 where k < 2)(b \\/ lamps[k + 1].on);',
  'constraint forall(k in index_set(lamps))(b \\/ lamps[k].on);',
  'int: n; array[1..n] of var 1..n: next; constraint forall(k in 1..n)(b -> next[next[k]] in 1..n);',
  'enum Town; array[Town] of var set of Town: near; var Town: t; constraint b -> forall(u in near[t])(u != t);',
  'predicate small(var int: k) = sizes[k] in 1..2; constraint small(i) /\\ (b \\/ small(x));',
  'constraint exists(both(b, c)) /\\ (x = 1 -> forall(array1d(grid)));',
  'constraint not exists([b, c] ++ [k = x | k in 1..2]) \\/ not forall(grid[1, ..]) \\/ not exists(row(grid, 1));',
  'constraint exists(let { constraint b } in [c, i = 1]);',
  'constraint b \\/ low(checked(x));',
  'constraint low(checked(x)) /\\ (b \\/ low(x));',
  'constraint (b \\/ low(sizes[i])) /\\ (c \\/ low(sizes[i]) \\/ low(x));',
  'extended e = (0..1) ++ [no]; var e: v; constraint v = no \\/ sizes[i] in 0..2;',
  'constraint b \\/ array1d(1..2, sizes)[x, x, x] in 1..2 \\/ exists() \\/ sizes[x, x] in 1..2;',
  'output [show(sizes[i] in 0..2)];',
])('there is no warning for %s', (items) => {
  expect(warningsOf(GIVEN + items)).toEqual([]);
});

test('a fix takes a name that is free, and is not offered where it would take a name out of its scope', () => {
  expect(fixed(`${GIVEN}int: tested = 2; constraint c \\/ sizes[i]in 0..tested;`)).toContain(
    '(let { any: tested2 = sizes[i] } in tested2 in 0..tested)',
  );
  const [warning] = warningsOf(`${GIVEN}constraint c \\/ exists(d in 0..1, k in groups[i + d])(k = 2);`);
  expect([warning.code, warning.fixes]).toEqual(['undefined-generator', undefined]);
});

test('definitions that are circular, or that double at each step, end the search', () => {
  const doubling = Array.from(
    { length: 60 },
    (_, n) => `function var int: f${n + 1}(var int: y) = f${n}(y) + f${n}(y);`,
  );
  const source = `${GIVEN} var int: p = q; var int: q = p; function var int: f0(var int: y) = y; ${doubling.join('')}
    constraint b \\/ sizes[p] in 1..2 \\/ f60(x) in 1..2;`;
  expect(warningsOf(source)).toEqual([]);
});
