/** Steers MiniZinc and its solvers round what they get wrong, with flags and with changes to their libraries. */
import type { Plan } from '../../compiler/index.ts';
import type { LibraryEdit } from '../runtime/instance.ts';
import type { SolverId } from '../solvers.ts';
import { REPAIRS } from './catalogue.ts';

/** All that a run of this model on this solver needs. */
export function repairsFor(
  solver: SolverId,
  plan?: Plan,
  repairs = REPAIRS,
): { flags: string[]; edits: LibraryEdit[] } {
  const measures = repairs.flatMap((repair) => (repair.solvers.includes(solver) ? repair.measures(solver, plan) : []));
  return {
    flags: [...new Set(measures.filter((measure) => typeof measure === 'string'))],
    edits: measures.filter((measure) => typeof measure !== 'string'),
  };
}
