/** The audit of a solver that can list solutions. */
import type { Solved } from '../../solve.ts';
import { declare, namesOf, preamble, type Trial } from './trials.ts';

function searchesOf(trial: Trial, copy: number): string[] {
  const backwards = trial.style === 'backwards';
  const searches = namesOf(trial, copy).flatMap((name) => {
    if (name.startsWith('s')) return [];
    const [kind, suffix] = [name.startsWith('b') ? 'bool' : 'int', name.startsWith('f') ? '_2' : ''];
    return [`${kind}_search([${name}${suffix}], input_order, indomain_${backwards ? 'max' : 'min'})`];
  });
  return backwards ? searches.toReversed() : searches;
}

/**
 * Every trial is posted as it stands. One at a time is chosen and listed, while the others rest at a solution of theirs,
 * so the numbers of solutions add up and do not multiply.
 */
export function listingModel(trials: Trial[]): string {
  const width = Math.max(1, ...trials.map(({ kinds }) => kinds.length));
  const parts = trials.flatMap((trial, copy) => {
    const { text, codes } = declare(trial, copy);
    const shown = Array.from({ length: width }, (_, at) => `shown[${at + 1}] = ${codes[at] ?? 0}`);
    const resting = trials.length > 1 ? codes.map((code, at) => `${code} = ${trial.solutions[0][at]}`) : [];
    return [
      text,
      `constraint chosen = ${copy} -> forall([${shown}]);`,
      `constraint chosen != ${copy} -> forall([${['true', ...resting]}]);`,
    ];
  });
  return [
    ...preamble(trials),
    `var 0..${trials.length - 1}: chosen; array[1..${width}] of var -2..7: shown;`,
    ...parts,
    `solve :: seq_search([${['int_search([chosen], input_order, indomain_min)', ...trials.flatMap(searchesOf)]}]) satisfy;`,
    'output [show([chosen] ++ shown)];',
  ].join('\n');
}

export function judgeList(trials: Trial[], { solutions }: Solved): string | undefined {
  const wanted = new Set(trials.flatMap((trial, copy) => trial.solutions.map((row) => `${copy}: ${row}`)));
  const found = solutions.map(({ text }) => {
    const [copy, ...row] = JSON.parse(text) as number[];
    return `${copy}: ${row.slice(0, trials[copy].kinds.length)}`;
  });
  const foundSet = new Set(found);
  const extra = found.find((row) => !wanted.has(row));
  const missing = [...wanted].find((row) => !foundSet.has(row));
  if (extra !== undefined) return `admits ${extra}`;
  if (missing !== undefined) return `misses ${missing}`;
  return found.length === wanted.size ? undefined : 'repeats solutions';
}
