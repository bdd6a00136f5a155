/** Standard output as MiniZinc writes it. */
import { STATUS_LINES, type Solution, type SolveResult, type Statistics } from '../solver/index.ts';

function wholeLines(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

function timeText(timeMs: number): string {
  return `% time elapsed: ${(timeMs / 1000).toFixed(2)} s\n`;
}

export function solutionText({ text, checkerText, timeMs }: Solution, withTime: boolean): string {
  const report = checkerText ? `% Solution checker report:\n${wholeLines(checkerText).replace(/.*\n/g, '% $&')}` : '';
  const time = withTime ? timeText(timeMs) : '';
  return `${report}${wholeLines(text)}${time}----------\n`;
}

export function statisticsText(statistics: Statistics): string {
  const title = 'flatTime' in statistics ? '% Generated FlatZinc statistics:\n' : '';
  const lines = Object.entries(statistics).map(([name, value]) => `%%%mzn-stat: ${name}=${JSON.stringify(value)}\n`);
  return `${title}${lines.join('')}%%%mzn-stat-end\n`;
}

export function statusText({ status, failure, race, timeMs }: SolveResult, withTime: boolean): string {
  const time = withTime && (failure || status !== 'satisfied') ? timeText(timeMs) : '';
  if (failure) return failure.kind === 'model' ? '' : `=====ERROR=====\n${time}`;
  return (race ? `% ${race.summary}\n` : '') + STATUS_LINES[status] + time;
}
