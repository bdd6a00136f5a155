/** The comment at the head of an exported model: the MiniZinc that it needs, and the repairs that stay behind. */
import type { Needs } from '../../compiler/hazards/needs.ts';
import { MINIZINC_VERSION, SOLVERS } from '../solvers.ts';
import { type Repair, REPAIRS } from './catalogue.ts';

export function repairsNeeded({ constructs }: Needs): Repair[] {
  return REPAIRS.filter(({ concerns }) => concerns && constructs.includes(concerns));
}

function describe({ solvers, fault, flag }: Repair): string {
  const names = new Intl.ListFormat('en-GB').format(solvers.map((solver) => SOLVERS[solver].name));
  return `- On ${solvers.length === 4 ? 'any solver' : names}, ${fault}.${flag ? ` Pass ${flag}.` : ''}`;
}

export function headLines(needs: Needs): string[] {
  const { version, reason } = needs;
  const repairs = repairsNeeded(needs);
  const lines = [
    `This model needs MiniZinc ${version} or later${reason ? `, for ${reason}` : ''}. Spelter runs it on ${MINIZINC_VERSION}.`,
  ];
  if (repairs.length === 0) return lines;
  return [
    ...lines,
    'It may need these repairs, which Spelter makes as it solves. They are not in this file, so elsewhere:',
    ...repairs.map(describe),
  ];
}

const EARLIER_HEAD = /^% This model needs MiniZinc .*\r?\n(?:% (?:It may need these repairs|- On ).*\r?\n)*\r?\n/;

/** A head from an earlier export gives way. So does a byte-order mark, which may only come first. */
export function withHead(text: string, needs: Needs): string {
  const head = headLines(needs).map((line) => `% ${line}\n`);
  return `${head.join('')}\n${text.replace(/^\uFEFF/, '').replace(EARLIER_HEAD, '')}`;
}
