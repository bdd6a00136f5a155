/** Compares a solver's answers with brute force. */
import { isMip, type SolverId } from '../../../src/solver/index.ts';
import { solve, type Solved } from '../../solve.ts';
import type { Case } from './cases.ts';
import { judgeList, listingModel } from './listing.ts';
import { judgeOptimum, optimisingModel } from './optimising.ts';
import { namesOf, trialsOf, type Depth, type Trial } from './trials.ts';

/** How many trials share a model. Starting MiniZinc costs more than most trials do. */
const BATCH = { listing: 40, optimising: 12 };

export interface Audit {
  /** How many trials were compared. */
  compared: number;
  /** The trials that the solver layer refused, with the reason. */
  refused: string[];
  faults: string[];
}

const hasFloats = ({ subject }: Trial): boolean => subject.kinds.includes('f');

const titleOf = (trial: Trial): string => trial.text(namesOf(trial, 0));

/** A trial without solutions stands alone, since it would hide the others. */
export function batchesOf(trials: Trial[], size = BATCH.listing): Trial[][] {
  const batches: Trial[][] = [];
  const open = new Map<string, Trial[]>();
  for (const trial of trials) {
    const key = `${trial.style === 'wide'} ${hasFloats(trial)}`;
    const batch = open.get(key);
    if (trial.solutions.length === 0) batches.push([trial]);
    else if (batch && batch.length < size) batch.push(trial);
    else open.set(key, batches[batches.push([trial]) - 1]);
  }
  return batches;
}

function unfinished({ ending, status, failure }: Solved): string | undefined {
  if (ending === 'finished' && ['all-solutions', 'optimal', 'unsatisfiable'].includes(status)) return undefined;
  return `${ending}, ${status}: ${failure?.detail ?? ''}`;
}

export async function audit(cases: Case[], solver: SolverId, depth: Depth): Promise<Audit> {
  const result: Audit = { compared: 0, refused: [], faults: [] };
  const lists = !isMip(solver);

  async function check(trials: Trial[]): Promise<void> {
    const [first] = trials;
    const model = lists ? listingModel(trials) : optimisingModel(trials);
    const options = { solver, allSolutions: lists, nonUnique: first.style !== 'wide', intermediate: false };
    const solved = await solve(model, { ...options, values: false, timeLimitMs: 600_000 });
    const refused = solved.failure?.kind === 'unsupported';
    const fault = refused ? undefined : (unfinished(solved) ?? (lists ? judgeList : judgeOptimum)(trials, solved));
    const whollyRefused = solver === 'chuffed' && hasFloats(first);
    if ((fault || (refused && !whollyRefused)) && trials.length > 1) {
      const [known, half] = [result.faults.length, trials.length >> 1];
      await check(trials.slice(0, half));
      await check(trials.slice(half));
      if (fault && result.faults.length === known) result.faults.push(`${fault}\n${model}`);
    } else if (refused) result.refused.push(...trials.map((trial) => `${solved.failure?.message} ${titleOf(trial)}`));
    else {
      result.compared += trials.length;
      if (fault) result.faults.push(`${fault} (${first.style}): ${titleOf(first)}`);
    }
  }

  const trials = cases.flatMap((subject) => trialsOf(subject, depth, !lists));
  for (const batch of batchesOf(trials, lists ? BATCH.listing : BATCH.optimising)) await check(batch);
  return result;
}
