/** Solves one condition in every context, and compares the solutions with what a JavaScript predicate says. */
import { describe, expect, test } from 'vitest';
import { allSolutions } from '../solve.ts';

/** A variable's declared type, the type of a parameter that holds one of its values, and those values as shown. */
export type Range = { declared: string; fixed: string; values: string[] };

export const range = (declared, fixed, values): Range => ({ declared, fixed, values: values.map(String) });
export const ints = (low, high) =>
  range(
    `var ${low}..${high}`,
    'int',
    Array.from({ length: high - low + 1 }, (_, at) => low + at),
  );
export const bools = range('var bool', 'bool', [false, true]);

export interface Feature {
  name: string;
  variables: Record<string, Range>;
  condition: string;
  /** Gets the values as shown, with integers as numbers and Booleans as Booleans. */
  holds: (values) => boolean;
  /** MiniZinc allows undefined locals only in a positive context, and never in a parameter. */
  positiveOnly?: boolean;
  /** It declares a local variable, so it is never a parameter. */
  variableOnly?: boolean;
}

const read = (text) => (/^(-?\d+|true|false)$/.test(text) ? JSON.parse(text) : text);

function assignments(variables: Record<string, Range>): string[][] {
  return Object.values(variables).reduce(
    (rows, { values }) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]] as string[][],
  );
}

export function crossWithContexts(prelude: string, features: Feature[]) {
  describe.each(features)('$name', ({ variables, condition, holds, positiveOnly, variableOnly }) => {
    const names = Object.keys(variables);
    const rows = assignments(variables).map((row) => ({
      text: row.join(' '),
      row,
      truth: holds(Object.fromEntries(names.map((name, at) => [name, read(row[at])]))),
    }));
    const declarations = names.map((name) => `${variables[name].declared}: ${name};`).join(' ');
    const shown = names.map((name) => `\\(${name})`).join(' ');
    const solutions = (constraint, output = shown) =>
      allSolutions(`${prelude}\n${declarations}\n${constraint};\noutput ["${output}"];`);
    const where = (truth) => rows.filter((one) => one.truth === truth).map(({ text }) => text);

    test('can be true and false', () => {
      expect(new Set(rows.map(({ truth }) => truth)).size).toBe(2);
    });
    test('at the root', async () => {
      expect(await solutions(`constraint ${condition}`)).toEqual(where(true).toSorted());
    });
    test('in a positive context', async () => {
      const expected = [...where(true).map((text) => `${text} false`), ...rows.map(({ text }) => `${text} true`)];
      const found = await solutions(`var bool: waived; constraint waived \\/ (${condition})`, `${shown} \\(waived)`);
      expect(found).toEqual(expected.toSorted());
    });
    if (positiveOnly) return;
    test('negated', async () => {
      expect(await solutions(`constraint not (${condition})`)).toEqual(where(false).toSorted());
    });
    test('reified', async () => {
      const found = await solutions(`var bool: truth; constraint truth <-> (${condition})`, `${shown} \\(truth)`);
      expect(found).toEqual(rows.map(({ text, truth }) => `${text} ${truth}`).toSorted());
    });
    if (variableOnly) return;
    test('on parameters', async () => {
      const parameters = names.map((name) => `${variables[name].fixed}: ${name}`).join(', ');
      const calls = rows.map(({ row }) => `judge(${row.join(', ')})`).join(', ');
      const model = `${prelude}\ntest judge(${parameters}) = ${condition};
        array[int] of bool: verdicts = [${calls}]; output [show(verdicts)];`;
      expect(await allSolutions(model)).toEqual([`[${rows.map(({ truth }) => truth).join(', ')}]`]);
    });
  });
}
