/** Figures as Markdown. */
import { totalMs, type Measurement, type Size, type Timing } from './measure.ts';
import type { Problem } from './problems.ts';
import type { SearchRow } from './search.ts';

export interface Row {
  problem: Problem;
  size: number;
  spelter: Measurement;
  plain?: Measurement;
  noNulls?: Size;
}

const whole = (value: number): string => Math.round(value).toLocaleString('en');
const fine = (value: number): string => value.toFixed(value < 10 ? 2 : 1);
const ratio = (a: number, b: number): string => (b === 0 ? (a === 0 ? '1.00' : '–') : fine(a / b));

/** Columns after the first are aligned right. The padding is prettier's, so that the docs need no formatting after. */
export function table(head: string[], rows: string[][]): string {
  const widths = head.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]))).join(' | ')} |`;
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column ? ':' : '-'));
  return [head, rule, ...rows].map(line).join('\n');
}

/** "ours / plain (ratio)", or ours alone where there is no plain model. */
function versus({ spelter, plain }: Row, figure: (measurement: Measurement) => number): string {
  const ours = figure(spelter);
  return plain ? `${whole(ours)} / ${whole(figure(plain))} (${ratio(ours, figure(plain))})` : whole(ours);
}

export function sizeTable(rows: Row[]): string {
  return table(
    ['Model', 'N', 'Translation, ms', 'Output, bytes', 'Variables', 'Constraints'],
    rows.map((row) => [
      row.problem.name,
      String(row.size),
      fine(row.spelter.translateMs),
      versus(row, ({ bytes }) => bytes),
      versus(row, ({ variables }) => variables),
      versus(row, ({ constraints }) => constraints),
    ]),
  );
}

function outcome({ spelter, plain }: Row): string {
  if (spelter.cut) return plain?.cut ? 'both cut off' : 'cut off';
  return plain?.cut ? `${spelter.status}; plain cut off` : spelter.status;
}

export function timeTable(rows: Row[]): string {
  return table(
    ['Model', 'N', 'Solver', 'Flatten, ms', 'Solve, ms', 'Both, ms', 'Peak memory, MB', 'Outcome'],
    rows.map((row) => [
      row.problem.name,
      String(row.size),
      row.problem.solver,
      versus(row, ({ flattenMs }) => flattenMs),
      versus(row, ({ solveMs }) => solveMs),
      versus(row, totalMs),
      row.spelter.peakMb === undefined ? '' : versus(row, ({ peakMb }) => peakMb ?? 0),
      outcome(row),
    ]),
  );
}

/** Over each problem's headline size, so that a problem with many small sizes does not flatter the mean. */
export function summary(rows: Row[]): string {
  const ratios = rows.flatMap((row) =>
    row.plain && row.size === row.problem.headline
      ? [{ name: row.problem.name, size: row.size, value: totalMs(row.spelter) / totalMs(row.plain), row }]
      : [],
  );
  if (ratios.length === 0) return '';
  const mean = Math.exp(ratios.reduce((sum, { value }) => sum + Math.log(value), 0) / ratios.length);
  const bound = ({ spelter, plain }: Row): string =>
    spelter.cut ? (plain?.cut ? '? ' : '> ') : plain?.cut ? '< ' : '';
  const isCut = ratios.some(({ row }) => bound(row) !== '');
  return table(
    ['Model', 'N', 'Flatten plus solve, against plain'],
    [
      ...ratios.map(({ name, size, value, row }) => [name, String(size), bound(row) + fine(value)]),
      [isCut ? 'Geometric mean, with runs cut off' : 'Geometric mean', '', fine(mean)],
    ],
  );
}

export function nullTable(rows: Row[]): string {
  const cells = rows.flatMap(({ problem, size, spelter, plain, noNulls }) =>
    plain && noNulls
      ? [
          [
            problem.name,
            String(size),
            ratio(spelter.variables, plain.variables),
            ratio(spelter.variables, noNulls.variables),
          ],
        ]
      : [],
  );
  return cells.length > 0
    ? table(['Model', 'N', 'Variables, against plain', 'Against a model without NULL'], cells)
    : '';
}

export function searchTable(rows: SearchRow[]): string {
  const cells = ({ failures, solveMs, cut }: Timing): string[] =>
    [failures, solveMs].map((figure) => (figure === undefined ? '–' : (cut ? '> ' : '') + whole(figure)));
  return table(
    ['Example', 'Solver', 'Shapes first: failures', 'ms', 'Solver’s own: failures', 'ms'],
    rows.map(({ id, solver, shapesFirst, own }) => [id, solver, ...cells(shapesFirst), ...cells(own)]),
  );
}

export function translationTable(
  names: string[],
  rows: { translateMs: number; checkMs: number; bytes: number }[],
): string {
  return table(
    ['Example', 'Output, bytes', 'Translation, ms', 'MiniZinc’s check, ms', 'Share'],
    rows.map(({ bytes, translateMs, checkMs }, index) => [
      names[index],
      whole(bytes),
      fine(translateMs),
      whole(checkMs),
      `1/${whole(checkMs / translateMs)}`,
    ]),
  );
}

export function lengthTable(rows: { lines: number; translateMs: number; allocatedMb: number }[]): string {
  const [short, long] = rows;
  return table(
    ['Lines', 'Translation, ms', 'Allocated, MB'],
    [
      ...rows.map(({ lines, translateMs, allocatedMb }) => [whole(lines), fine(translateMs), fine(allocatedMb)]),
      ['Ratio', ratio(long.translateMs, short.translateMs), ratio(long.allocatedMb, short.allocatedMb)],
    ],
  );
}

/** Puts `content` between `<!-- bench:NAME -->` and the next `<!-- /bench -->`. */
export function replaceSection(page: string, name: string, content: string): string {
  const section = new RegExp(`(<!-- bench:${name} -->)[^]*?(<!-- /bench -->)`);
  if (!section.test(page)) throw new Error(`The page has no section "${name}".`);
  return page.replace(section, (_, open: string, close: string) => `${open}\n\n${content}\n\n${close}`);
}
