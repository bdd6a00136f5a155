/** Figures as Markdown. */
import { totalMs, type Measurement, type Timing } from './measure.ts';
import type { Attempt, PeerRow } from './peers.ts';
import type { Problem } from './problems.ts';
import type { SearchRow } from './search.ts';

export interface Row {
  problem: Problem;
  size: number;
  spelter: Measurement;
  plain?: Measurement;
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

/** "ours / plain", or ours alone where there is no plain model. */
function versus({ spelter, plain }: Row, figure: (measurement: Measurement) => number): string {
  const ours = figure(spelter);
  return plain ? `${whole(ours)} / ${whole(figure(plain))}` : whole(ours);
}

/** The mean is over each problem's largest size, so that a problem with many small sizes does not flatter it. */
export function modelTable(rows: Row[]): string {
  const bound = ({ spelter, plain }: Row): string =>
    spelter.cut ? (plain?.cut ? '? ' : '> ') : plain?.cut ? '< ' : '';
  const ratioOf = ({ spelter, plain }: Row): number => (plain ? totalMs(spelter) / totalMs(plain) : NaN);
  const largest = rows.filter(({ plain, size, problem }) => plain && size === problem.sizes.at(-1));
  const mean = Math.exp(largest.reduce((sum, row) => sum + Math.log(ratioOf(row)), 0) / largest.length);
  const cells = rows.map((row) => [
    row.problem.name,
    String(row.size),
    row.problem.solver,
    versus(row, ({ variables }) => variables),
    whole(row.spelter.translateMs),
    versus(row, ({ flattenMs }) => flattenMs),
    versus(row, ({ solveMs }) => solveMs),
    row.plain ? bound(row) + fine(ratioOf(row)) : '',
  ]);
  const summary = largest.length > 1 ? [['Geometric mean', '', '', '', '', '', '', fine(mean)]] : [];
  return table(
    ['Model', 'N', 'Solver', 'Variables', 'Translate, ms', 'Flatten, ms', 'Solve, ms', 'Ratio'],
    [...cells, ...summary],
  );
}

export function growthTable(rows: { name: string; size: number; costs: { ms: number; mb: number }[] }[]): string {
  return table(
    ['What grows', 'Sizes', 'Time, ms', 'Ratio', 'Memory, MB', 'Ratio'],
    rows.map(({ name, size, costs: [small, large] }) => [
      name,
      `${whole(size)}, ${whole(10 * size)}`,
      `${whole(small.ms)}, ${whole(large.ms)}`,
      ratio(large.ms, small.ms),
      `${whole(small.mb)}, ${whole(large.mb)}`,
      ratio(large.mb, small.mb),
    ]),
  );
}

export function peerTable(rows: PeerRow[], version?: string): string {
  const time = (attempt?: Attempt): string => (attempt ? (attempt.cut ? '> ' : '') + whole(attempt.ms) : '–');
  const bounded = (ours: Attempt, theirs?: Attempt): string =>
    !theirs || (ours.cut && theirs.cut) ? '–' : (ours.cut ? '> ' : theirs.cut ? '< ' : '') + ratio(ours.ms, theirs.ms);
  return table(
    ['Question', 'Spelter, ms', version ? `Z3 ${version}, ms` : 'Z3 is not installed', 'Ratio'],
    rows.map(({ name, spelter, z3 }) => [name, time(spelter), time(z3), bounded(spelter, z3)]),
  );
}

export function searchTable(rows: SearchRow[]): string {
  const cells = ({ failures, solveMs, cut }: Timing): string[] =>
    [failures, solveMs].map((figure) => (figure === undefined ? '–' : (cut ? '> ' : '') + whole(figure)));
  return table(
    ['Example', 'Solver', 'Shapes first: failures', 'ms', 'Solver’s own: failures', 'ms'],
    rows.map(({ id, solver, shapesFirst, own }) => [id, solver, ...cells(shapesFirst), ...cells(own)]),
  );
}

export function translationTable(names: string[], rows: { ms: number; bytes: number }[][]): string {
  return table(
    ['Example', 'Open: bytes', 'ms', 'Unfolded: bytes', 'ms'],
    rows.map((forms, index) => [names[index], ...forms.flatMap(({ bytes, ms }) => [whole(bytes), fine(ms)])]),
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
