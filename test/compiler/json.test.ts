import { describe, expect, test } from 'vitest';
import { compile } from '../../src/compiler/index.ts';
import { Random } from '../reference/generate/random.ts';
import { firstSolution, inputOf, solve } from '../solve.ts';
import { stock } from '../stock.ts';
import { JsonGenerator, PRELUDE, PRELUDE_DATA } from './json-generator.ts';

/** `SPELTER_JSON_ROUNDS=10` compares ten times as many values. */
const ROUNDS = Number(process.env.SPELTER_JSON_ROUNDS ?? 1);
const seeds = (count) => Array.from({ length: count * ROUNDS }, (_, at) => at + 1);
const withJson = (json) => ({ files: { 'data.json': typeof json === 'string' ? json : JSON.stringify(json) } });
const printed = ({ code, stdout }) => (code === 0 ? stdout : 'refused');

/** What MiniZinc prints for the model with its data, and for the compiled model. */
async function bothWays(model, json) {
  const { files } = withJson(json);
  const { output } = compile(inputOf(model, { files }));
  return {
    theirs: printed(await stock(['model.mzn', 'data.json'], { 'model.mzn': model, ...files })),
    ours: output ? printed(await stock(['model.mzn'], { 'model.mzn': output.text })) : 'refused',
  };
}

/** The default output has the index sets, and `show` has the other spelling of names. */
function compare(samples) {
  const items = samples.map(
    ({ type }, at) => `${type}: x${at} :: add_to_output;\nstring: s${at} :: add_to_output = show(x${at});\n`,
  );
  const values = Object.fromEntries(samples.map(({ value }, at) => [`x${at}`, value]));
  return bothWays(PRELUDE + items.join(''), { ...values, ...PRELUDE_DATA });
}

describe('against MiniZinc', () => {
  test.for(seeds(5))('forty values of random types, seed %i', async (seed) => {
    const generator = new JsonGenerator(new Random(seed));
    const { ours, theirs } = await compare(Array.from({ length: 40 }, () => generator.sound()));
    expect(theirs).toContain('x39 =');
    expect(ours).toBe(theirs);
  });

  test.for(seeds(24))('a spoilt value, seed %i', async (seed) => {
    const sample = new JsonGenerator(new Random(seed)).spoilt();
    const { ours, theirs } = await compare([sample]);
    expect(ours, JSON.stringify(sample)).toBe(theirs);
  });

  test.for([
    ['set of float: x', '{"x": {"set": [[1, 2], 3.5]}}', '1.0..2.0'],
    ['array[int] of float: x', '{"x": [1., 2.e1, 25e-1]}', '[1.0, 20.0, 2.5]'],
    ['array[int] of int: x', '{"x": {"set": [[4, 6]]}}', '[4, 5, 6]'],
    ['array[1..0, 1..2] of int: x; int: _k = 1', '{"x": [], "_k": 2, "smallest_house": 3}', '[]'],
    [
      'include "globals.mzn"; var 1..2: x; constraint symmetry_breaking_constraint(x > 1)',
      '{"mzn_ignore_symmetry_breaking_constraints": true}',
      '1',
    ],
    ['enum E; any: x = [showJSON(e) | e in E]', { E: ["a'b", 'a’b', '', '..', 'not', 'x\ny'] }, "a'b"],
  ])('%s with %j', async ([model, json, part]) => {
    const { ours, theirs } = await bothWays(`${model}; output [show(x)];`, json);
    expect(theirs).toContain(part);
    expect(ours).toBe(theirs);
  });
});

test.for([
  ['string: x', '{"x": "a\\r\\nb"}', 'string_length(x)', '4'],
  ['int: x', '{"x": 5000000000}', 'x', '5000000000'],
  ['float: x', '{"x": 1e+2}', 'x', '100.0'],
  ['float: x', '{"x": 100000000000000000000}', 'x > 9.9e19', 'true'],
  ['enum E = {a}; tuple(E, array[0..1] of int): x', '{"x": ["a", [1, 2]]}', 'x.2[0]', '1'],
])('sound JSON that MiniZinc misreads or refuses keeps its meaning: %s with %s', async ([model, json, shown, text]) => {
  expect(await firstSolution(`${model}; output [show(${shown})];`, withJson(json))).toBe(text);
});

test.for([
  ['array[1..2, 1..2, 1..1] of int: x', '{"x": [[«1», 2], [3, 4]]}', /3 dimensions/],
  ['array[int, int] of int: x', '{"x": «[1, 2]»}', /list of rows/],
  ['set of int: x', '{"x": {"set": [«[1, 2, 3]»]}}', /a first and a last/],
  ['set of int: x', '{"x": [«[1, 3]»]}', /set of ranges/],
  ['enum x', '{"x": [«10», 20]}', /member of an enum/],
  ['int: x', '{"x": «"3"»}', /without quotes/],
  ['record(int: a, int: b): x', '{"x": «{"a": 1}»}', /lacks the field `b`/],
  ['extended D = (0..40) ++ [no]; enum T = {t(D)}; T: x', '{"x": {"c": "t", "args": [«3.1e1»]}}', /float.*Write `31`/],
])('%s refuses %s there', ([model, json, words]) => {
  const { diagnostics } = compile(inputOf(`${model};`, withJson(json.replace(/[«»]/g, ''))));
  const span = { file: 'data.json', start: json.indexOf('«'), end: json.indexOf('»') - 1 };
  expect(diagnostics).toMatchObject([{ code: 'bad-json-data', span }]);
  expect(`${diagnostics[0].message} ${diagnostics[0].help}`).toMatch(words);
});

describe.for(['int', 'D'])('a matrix of %s', (element) => {
  const model = (sets) =>
    `extended D = (0..9) ++ [no]; int: n = 2; array[${sets}] of ${element}: m; output [show(m[2, 1])];`;

  test('is not reshaped', async () => {
    const { diagnostics } = await solve(model('1..n, 1..3'), withJson('{"m": [[1, 2], [3, 4], [5, 6]]}'));
    expect(diagnostics).toMatchObject([{ severity: 'error', span: { file: 'data.json', start: 6 } }]);
    expect(diagnostics[0].message).toContain('has 3 rows, but dimension 1 is declared with 2');
  });

  test('may be given as one row', async () => {
    expect(await firstSolution(model('int, 0..n'), withJson({ m: [1, 2, 3, 4, 5, 6] }))).toBe('5');
  });
});

test('names that only JSON can give reach the views, and terms', async () => {
  const model = `enum Town; enum trip = {stay, go(Town)}; trip: given; var trip: t; array[1..1] of var Town: to;
    constraint t = given /\\ to[1] = max(Town);`;
  const json = { given: { c: 'go', args: ["L'Aquila"] }, Town: ["L'Aquila", '-'] };
  const [{ text, values }] = (await solve(model, withJson(json))).solutions;
  expect(text).toMatch(/t = go\('?L'Aquila'?\);\nto = \['-'\];/);
  expect(JSON.stringify(values.variables[1].value)).toMatch(/"'?-'?"/);
});

test.for([[["d'or", 'b']], [["d'or", { i: [1] }]]])('the enum %j prints without a warning', async ([members]) => {
  const model = 'enum E; var E: x; output [show(x)];';
  const { solutions, diagnostics } = await solve(model, { ...withJson({ E: members }), allSolutions: true });
  expect(diagnostics).toEqual([]);
  expect(solutions.map(({ text }) => text)).toEqual(["d'or", members[1] === 'b' ? 'b' : 'to_enum(E,2)']);
});

test('thousands of ranges make one set', async () => {
  const set = Array.from({ length: 5000 }, (_, at) => [3 * at, 3 * at + 1]);
  expect(await firstSolution('set of int: s; output [show(card(s))];', withJson({ s: { set } }))).toBe('10000');
});
