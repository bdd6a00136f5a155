/**
 * Checks many conditions over the same variables against brute force, in few runs of the solver. With `--mode full`,
 * each is also posted alone at the root, plain and negated.
 */
import { describe, expect, test } from 'vitest';
import { allSolutions, solve } from '../solve.ts';
import type { Range } from './crossing.ts';

/** A term as its constructor and then its fields. A constant, or a constructor without fields, is its name. */
export type Value = number | boolean | string | [string, ...Value[]];

export const shown = (value: Value): string =>
  Array.isArray(value) ? `${value[0]}(${value.slice(1).map(shown).join(', ')})` : String(value);

export const over = (declared: string, fixed: string, values: Value[]) => ({ declared, fixed, values });
export type Variables = Record<string, Omit<Range, 'values'> & { values: Value[] }>;

/** Each condition, with what it means. */
export type Conditions = Record<string, (values) => boolean>;

export const TRANSLATIONS = ['unfolded', 'open'] as const;

export function product<T>(...lists: T[][]): T[][] {
  return lists.reduce((rows, list) => rows.flatMap((row) => list.map((one) => [...row, one])), [[]] as T[][]);
}

export function checkConditions(name: string, prelude: string, variables: Variables, given: Conditions): void {
  const [names, conditions] = [Object.keys(variables), Object.keys(given)];
  const rows = product(...Object.values(variables).map(({ values }) => values)).map((row) => ({
    text: row.map(shown).join(' '),
    args: row.map(shown).join(', '),
    truths: Object.values(given).map((holds) => holds(Object.fromEntries(names.map((one, at) => [one, row[at]])))),
  }));
  const head = `${prelude}\n${names.map((one) => `${variables[one].declared}: ${one};`).join(' ')}\n`;
  const values = names.map((one) => `\\(${one})`).join(' ');
  const list = `[${conditions.map((one) => `(${one})`).join(',\n')}]`;
  const expected = rows
    .flatMap(({ text, truths }) => truths.map((truth, at) => `${conditions[at]}: ${text} ${truth}`))
    .toSorted();
  const spelt = (lines: string[]): string[] =>
    lines
      .flatMap((line) => {
        const [, text, truths] = /^(.*) (\[[^[]*\])$/.exec(line);
        return JSON.parse(truths).map((truth, at) => `${conditions[at]}: ${text} ${truth}`);
      })
      .toSorted();

  describe.each(TRANSLATIONS)(`${name}, %s`, (translation) => {
    test('reified, in the output and on parameters', async () => {
      const parameters = names.map((one) => `${variables[one].fixed}: ${one}`).join(', ');
      const sample = rows.filter((_, at) => at % Math.ceil(rows.length / 12) === 0);
      const { solutions, model, status, diagnostics } = await solve(
        `${head}array[1..${conditions.length}] of var bool: truths;
        ${conditions.map((one, at) => `constraint truths[${at + 1}] <-> (${one});`).join('\n')}
        function array[int] of bool: judge(${parameters}) = ${list};
        array[int] of bool: verdicts = ${sample.map(({ args }) => `judge(${args})`).join(' ++ ')};
        output ["${values} \\(truths)|${values} ", show(${list}), "|\\(verdicts)"];`,
        { translation, allSolutions: true, nonUnique: true },
      );
      expect([status, diagnostics.filter(({ severity }) => severity === 'error')]).toEqual(['all-solutions', []]);
      expect([model.translation, model.fallback]).toEqual([translation, undefined]);
      const parts = solutions.map(({ text }) => text.trim().split('|'));
      expect(spelt(parts.map(([solved]) => solved))).toEqual(expected);
      expect(spelt(parts.map(([, printed]) => printed))).toEqual(expected);
      expect(JSON.parse(parts[0][2])).toEqual(sample.flatMap(({ truths }) => truths));
    });

    test('implied, and negated', async () => {
      const found = await allSolutions(
        `${head}var 0..${conditions.length - 1}: which; var bool: wanted;
        ${conditions.map((one, at) => `constraint (which = ${at} /\\ wanted -> (${one})) /\\ (which = ${at} /\\ not wanted -> not (${one}));`).join('\n')}
        output ["\\(which): ${values} \\(wanted)"];`,
        { translation },
      );
      expect(found.map((line) => line.replace(/^\d+/, (at) => conditions[at])).toSorted()).toEqual(expected);
    });

    if (import.meta.env.MODE !== 'full') return;
    test.each(product<unknown>([...conditions.keys()], [true, false]))(
      '%i at the root: %s',
      async (at: number, truth) => {
        const model = `${head}constraint ${truth ? '' : 'not '}(${conditions[at]}); output ["${values}"];`;
        const holding = rows.filter(({ truths }) => truths[at] === truth).map(({ text }) => text);
        expect(await allSolutions(model, { translation }), conditions[at]).toEqual(holding.toSorted());
      },
    );
  });
}
