/** What standard error adds to a run's status: the conditions of a proof, and what to try next. */
import type { Compilation } from '../compiler/index.ts';
import { boundsText, fixedBounds, largerRanges, writeDeepening, type Deepened } from '../solver/deepening.ts';
import { isTeam, type SolveResult, type SolverChoice, type Status } from '../solver/index.ts';

const PROOFS: Status[] = ['all-solutions', 'optimal', 'unsatisfiable'];

export interface Ended {
  result: SolveResult;
  /** That of the last value, when deepening. Absent if none was translated. */
  compilation?: Compilation;
  deepened?: Deepened;
  solver?: SolverChoice;
}

function afterNoSolution({ compilation, deepened }: Ended): string[] {
  const bounds = compilation?.bounds ?? [];
  const [larger] = largerRanges(bounds, deepened);
  const fixed = fixedBounds(bounds, deepened);
  const notes = fixed.length > 0 ? [`that holds for ${boundsText(fixed)}`] : [];
  if (larger) notes.push(`to search further, ${deepened ? 'use' : 'add'} --deepen ${writeDeepening(larger)}`);
  else if (fixed.length > 0) notes.push('to search further, raise the bound, or make it a parameter and add --deepen');
  return notes;
}

function afterUnknown({ result: { stage, ending }, solver }: Ended): string[] {
  const cut =
    ending === 'stopped' ? 'the run was stopped' : ending === 'time-limit' ? 'the time ran out' : 'the run ended';
  if (stage !== 'searching') {
    const advice = ending === 'time-limit' ? '; allow more time, or try smaller bounds or data' : '';
    return [`${cut} while the model was still being flattened, before any search${advice}`];
  }
  const advice = isTeam(solver) ? '' : '; try --solver auto, which brings in a second solver when Gecode stalls';
  return [`${cut} during the search, after flattening${advice}`];
}

export function afterword(ended: Ended): string[] {
  const { status, failure } = ended.result;
  if (failure) return [];
  if (status === 'unknown') return afterUnknown(ended);
  const limit = ended.compilation?.output?.confinedTo;
  const isConfined = limit !== undefined && PROOFS.includes(status);
  return [
    ...(isConfined ? [`that is proved for integers within ±${limit.toLocaleString('en')}`] : []),
    ...(status === 'unsatisfiable' ? afterNoSolution(ended) : []),
  ];
}
