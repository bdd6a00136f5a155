/** Writes solutions as files, one solution at a time. */
import type { Plan } from '../../../compiler/plan.ts';
import type { SolutionValues, Value } from '../../../solver/index.ts';
import { showValue, valueToDzn, valueToJson } from '../../../solver/show.ts';
import { numberOf } from '../values/compare.ts';
import { leavesOf } from '../values/indices.ts';

export type FormatName = 'json' | 'dzn' | 'csv';

export interface Format {
  type: string;
  opening(first: SolutionValues): string;
  solution(values: SolutionValues, number: number, plan: Plan): string;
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

export const FORMATS: Record<FormatName, Format> = {
  json: {
    type: 'application/json',
    opening: () => '[\n',
    solution: (values) => {
      const members = withObjective(values).map(({ name, value }) => `${JSON.stringify(name)}: ${valueToJson(value)}`);
      return `  {${members.join(', ')}}`;
    },
    separator: ',\n',
    closing: '\n]\n',
  },
  dzn: {
    type: 'text/plain;charset=utf-8',
    opening: () => '',
    solution: ({ variables }, number, plan) => {
      // Data may not assign a variable that the model defines, so those stand as comments.
      const defined = new Set(plan.variables.filter((variable) => variable.defined).map(({ name }) => name));
      const items = variables.map(({ name, value }) => {
        const item = `${name} = ${valueToDzn(value)};`;
        return defined.has(name) ? item.replace(/^/gm, '% ') : item;
      });
      return [`% Solution ${number}`, ...items, ''].join('\n');
    },
    separator: '----------\n',
    closing: '',
  },
  csv: {
    type: 'text/csv;charset=utf-8',
    opening: (first) => `${['_solution', ...allColumns(first).map(([name]) => csvText(name))].join(',')}\r\n`,
    solution: (values, number) => `${[number, ...allColumns(values).map(([, value]) => csvCell(value))].join(',')}\r\n`,
    separator: '',
    closing: '',
  },
};
