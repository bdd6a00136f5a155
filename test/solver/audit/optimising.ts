/** The audit of a MIP solver, which lists nothing. */
import type { Solved } from '../../solve.ts';
import { declare, preamble, type Trial } from './trials.ts';
import { DOMAINS, product } from './variants.ts';

/** How many of a trial's solutions the solver must admit. */
const SAMPLES = 5;

/** The solver looks for a wrong solution, while copies of each trial hold right ones. */
export function optimisingModel(trials: Trial[]): string {
  const lines = preamble(trials);
  const wrong: string[] = [];
  let copies = 0;
  for (const trial of trials) {
    const { text, codes } = declare(trial, copies++);
    const right = new Set(trial.solutions.map((row) => row.join()));
    const rows = product(trial.kinds.map((kind) => DOMAINS[kind].codes)).filter((row) => !right.has(row.join()));
    const flag = `wrong${copies}`;
    lines.push(text, `array[1..${rows.length}] of var 0..1: ${flag}; constraint sum(${flag}) <= 1;`);
    for (const [at, code] of rows.length > 0 ? codes.entries() : []) {
      const chosen = `lin_exp([${rows.map((row) => row[at])}], ${flag}, 0)`;
      lines.push(`constraint ${code} - ${chosen} <= 9 * (1 - sum(${flag}));`);
      lines.push(`constraint ${chosen} - (${code}) <= 9 * (1 - sum(${flag}));`);
    }
    wrong.push(`sum(${flag})`);

    const step = Math.ceil(trial.solutions.length / SAMPLES);
    for (const row of trial.solutions.filter((_, index) => index % step === 0)) {
      const copy = declare(trial, copies++);
      lines.push(copy.text, ...copy.codes.map((code, at) => `constraint ${code} + 7 * zero + spare = ${row[at] + 1};`));
    }
  }
  return [...lines, `solve maximize zero + ${wrong.join(' + ')};`, 'output ["\\(_objective)"];'].join('\n');
}

export function judgeOptimum(trials: Trial[], { status, solutions }: Solved): string | undefined {
  const satisfiable = trials.every((trial) => trial.solutions.length > 0);
  if (status === 'unsatisfiable') return satisfiable ? 'misses a solution' : undefined;
  return satisfiable && solutions[0].text.trim() === '0' ? undefined : 'admits a wrong solution';
}
