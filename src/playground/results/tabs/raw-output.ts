import { STATUS_LINES, type Solution, type Status } from '../../../solver/api.ts';
import { counted } from '../common/words.ts';

/** The solutions and the status, as MiniZinc prints them in a terminal. */
export function rawOutput(solutions: readonly Solution[], status?: Status, comments = ''): string {
  const printed = solutions.map(({ number, text }, index) => {
    const skipped = number - (solutions[index - 1]?.number ?? 0) - 1;
    const gap = skipped > 0 ? `% ${counted(skipped, 'solution')} not kept\n` : '';
    return `${gap}${text}${text === '' || text.endsWith('\n') ? '' : '\n'}----------\n`;
  });
  return printed.join('') + comments + (status ? STATUS_LINES[status] : '');
}
