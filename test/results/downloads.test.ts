import { describe, expect, test } from 'vitest';
import { piecesOf } from '../../src/playground/results/solutions/formats.ts';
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
