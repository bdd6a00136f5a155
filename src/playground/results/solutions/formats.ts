/**
 * Writes solutions as files. A JSON or `.dzn` file holds them all, and read as data it gives the one on show. The
 * compiler knows such a file by its key `_solutions`, or by its first line: see `saved-solutions.ts`.
 */
import type { Plan } from '../../../compiler/plan.ts';
import { quoteName } from '../../../compiler/syntax/names.ts';
import type { Solution, SolutionValues, Value } from '../../../solver/index.ts';
import { showValue, valueToDzn, valueToJson } from '../../../solver/show.ts';
import { numberOf } from '../values/compare.ts';
import { leavesOf } from '../values/indices.ts';

export type FormatName = 'json' | 'dzn' | 'csv';

export interface Numbered {
  number: number;
  values: SolutionValues;
}

export interface Context {
  shown: Numbered;
  plan: Plan;
}

interface Format {
  type: string;
  opening(context: Context): string;
  solution(solution: Numbered, context: Context): string;
  separator: string;
  closing: string;
}

function withObjective({ variables, objective }: SolutionValues): SolutionValues['variables'] {
  return objective ? [...variables, { name: '_objective', value: objective }] : variables;
}

function allColumns(values: SolutionValues): [name: string, value: Value][] {
  return withObjective(values).flatMap(({ name, value }) => leavesOf(name, value));
}

/** A spreadsheet would run text that starts like a formula, so such text gets an apostrophe in front. */
export function csvText(text: string): string {
  const inert = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
  // Semicolons and tabs are quoted too, since some spreadsheets split on them.
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function csvCell(value: Value): string {
  if (numberOf(value) !== undefined) return showValue(value);
  return value.kind === 'absent' ? '' : csvText(value.kind === 'string' ? value.value : showValue(value));
}

function jsonMembers(variables: SolutionValues['variables']): string[] {
  return variables.map(({ name, value }) => `${JSON.stringify(name)}: ${valueToJson(value)}`);
}

function commented(text: string): string {
  return text.replace(/^/gm, '% ');
}

export const FORMATS: Record<FormatName, Format> = {
  json: {
    type: 'application/json',
    opening: ({ shown, plan }) => {
      const determined = new Set(plan.determined);
      const data = jsonMembers(shown.values.variables.filter(({ name }) => !determined.has(name)));
      // MiniZinc passes over a key that starts with an underscore.
      return `{\n${data.map((member) => `  ${member},\n`).join('')}  "_solutions": [\n`;
    },
    solution: ({ values }) => `    {${jsonMembers(withObjective(values)).join(', ')}}`,
    separator: ',\n',
    closing: '\n  ]\n}\n',
  },
  dzn: {
    type: 'text/plain;charset=utf-8',
    opening: () => '',
    solution: ({ values, number }, { shown, plan }) => {
      const determined = new Set(plan.determined);
      const items = values.variables.map(({ name, value }) => {
        const item = `${quoteName(name)} = ${valueToDzn(value)};`;
        return determined.has(name) ? commented(item) : item;
      });
      return [`% Solution ${number}`, ...(number === shown.number ? items : items.map(commented)), ''].join('\n');
    },
    separator: '\n',
    closing: '',
  },
  csv: {
    type: 'text/csv;charset=utf-8',
    opening: ({ shown }) =>
      `${['_solution', ...allColumns(shown.values).map(([name]) => csvText(name))].join(',')}\r\n`,
    solution: ({ values, number }) =>
      `${[number, ...allColumns(values).map(([, value]) => csvCell(value))].join(',')}\r\n`,
    separator: '',
    closing: '',
  },
};

/** A file's text, a solution at a time, so that the caller can pause between them. */
export function* piecesOf(name: FormatName, solutions: readonly Solution[], context: Context): Generator<string> {
  const format = FORMATS[name];
  yield format.opening(context);
  let separator = '';
  for (const { number, values } of solutions) {
    if (!values) continue;
    yield separator + format.solution({ number, values }, context);
    separator = format.separator;
  }
  yield format.closing;
}
