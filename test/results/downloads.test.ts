import { describe, expect, test } from 'vitest';
import { piecesOf } from '../../src/playground/results/solutions/formats.ts';
import { showValue } from '../../src/solver/show.ts';
import { solve } from '../solve.ts';

const PLAIN = `enum Day = { Mon, Tue, 'day off' };
enum Slot = Early(Day) ++ { Late };
var 1..2: pick;
var int: twice = 2 * pick;
var -0.5..-0.5: 'a half';
var opt 1..2: none;
var Slot: slot;
var set of 1..9: some;
var set of Day: days;
array[Day] of var 1..9: hours;
array[0..1, Day] of var bool: grid;
array[1..0] of var 1..2: nothing;
array[1..2] of var record(Day: day, tuple(1..9, bool): pair): rows;
constraint absent(none) /\\ slot = Early(Tue) /\\ some = {1, 2, 3, 7} /\\ days = {Mon, 'day off'};
constraint array1d(hours) = [8, 6, pick] /\\ array1d(grid) = [true, false, false, true, true, false];
constraint rows = [(day: 'day off', pair: (4, true)), (day: Mon, pair: (5, false))];
solve satisfy;
`;

const RICH = `extended limit = [negInf] ++ (-9..9) ++ [NULL, 'very high'];
enum op = { add, mul };
enum tree = { tip, fork(op, limit, set of 1..3, tree, tree) };
var 1..2: pick;
var limit: high;
var limit: copy = high;
var set of {1, 2, NULL}: some;
array[op] of var record(limit: age, tree(1): plan): staff;
array[0..1, op] of var limit: grid;
var tree(2): t;
constraint high = 'very high' /\\ some = {2, NULL} /\\ array1d(grid) = [negInf, -3, pick, NULL];
constraint forall(o in op)(staff[o].age = NULL /\\ staff[o].plan = fork(o, 0, {}, tip, tip));
constraint t = fork(add, pick, {1, 2}, tip, fork(mul, negInf, {3}, tip, tip));
solve satisfy;
`;

describe.each([
  ['plain values', PLAIN],
  ['extended values and terms', RICH],
  ['an optimisation', 'var 1..2: pick;\nsolve :: int_search([pick], input_order, indomain_min) maximize pick;\n'],
])('a download of %s', (_, model) => {
  test.each(['dzn', 'json'])('reads back from %s as the solution on show', async (format) => {
    const all = await solve(model, { allSolutions: true });
    expect(all.failure).toBeUndefined();
    expect(all.solutions).toHaveLength(2);
    const shown = all.solutions[1];
    const text = [...piecesOf(format, all.solutions, { shown, plan: all.model.plan })].join('');

    // The model keeps its constraints, so that a value which came back changed leaves no solution.
    const again = await solve(model, { allSolutions: true, files: { [`solutions.${format}`]: text } });
    expect(again.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const picks = again.solutions.map(({ values }) => values.variables.find(({ name }) => name === 'pick'));
    expect(picks).toEqual([shown.values.variables[0]]);
  });
});

const shownAs = ({ values }) => values.variables.map(({ name, value }) => `${name} = ${showValue(value)}`);

/** Gives the model's last solution, and its download. */
async function downloadOf(model, files, format) {
  const { solutions, model: compiled, failure } = await solve(model, { allSolutions: true, files });
  expect(failure).toBeUndefined();
  expect(solutions.length).toBeGreaterThan(1);
  const shown = solutions.at(-1);
  const text = [...piecesOf(format, solutions, { shown, plan: compiled.plan })].join('');
  return { shown: shownAs(shown), saved: { [`solutions.${format}`]: text } };
}

async function listed(model, files) {
  const { solutions, diagnostics } = await solve(model, { allSolutions: true, listAlike: true, files });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return solutions.map(shownAs);
}

const GIVEN = `int: n;
var 1..2: x;
var 1..2: same;
same = x;
array[0..2] of var 1..2: gaps;
array[1..2, 0..1] of var bool: declared = array2d(1..2, 0..1, [true, _, false, true]);
function var int: either() = let { var 1..2: k } in k;
var int: called = either();
var opt 1..n: fixed;
`;

const GIVEN_RICH = `extended level = (1..2) ++ [unknown];
enum chain = { stop, link(level, chain) };
predicate '='(var level: a, var level: b) = eq(a, unknown) \\/ eq(b, unknown) \\/ eq(a, b);
predicate '!='(var level: a, var level: b) = not (a = b);
int: n;
var level: x;
var level: same;
same = x;
array[0..2] of var level: gaps;
var chain(1): t = link(_, stop);
var 1..n: fixed;
`;

describe.each(['dzn', 'json'])('a %s download of variables that are assigned elsewhere', (format) => {
  const data = { 'data.dzn': 'n = 2;\ngaps = array1d(0..2, [_, 2, 1]);\nfixed = 2;\n' };

  test.each([
    ['plain', GIVEN],
    ['extended', GIVEN_RICH],
  ])('pins a %s model, beside the data or in its place', async (_, model) => {
    const { shown, saved } = await downloadOf(model, data, format);
    expect(Object.values(saved)[0]).not.toMatch(/^(same =| {2}"same")/m);
    expect(await listed(model, { ...saved, ...data })).toEqual([shown]);
    expect(await listed(model, { 'data.dzn': 'n = 2;', ...saved })).toEqual([shown]);
  });

  test('leaves no solution where the data has come to disagree', async () => {
    const model = 'array[1..2] of var 1..2: q;';
    const { saved } = await downloadOf(model, { 'data.dzn': 'q = [_, 2];' }, format);
    expect(await listed(model, { 'data.dzn': 'q = [_, 1];', ...saved })).toEqual([]);
  });
});

test('any other data file may still not assign a variable twice', async () => {
  const { failure } = await solve('var 1..2: x;', { files: { 'a.dzn': 'x = 1;', 'b.dzn': 'x = 1;' } });
  expect(failure?.kind).toBe('model');
});
