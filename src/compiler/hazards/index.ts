/** What MiniZinc and its solvers are known to get wrong, found in the checked tree. */
import type { Analysis } from '../check/check.ts';
import { spanOf } from '../diagnostics/catalogue.ts';
import type { Plan } from '../plan.ts';
import { negatesEquivalence } from './equivalences.ts';

/** What the solver layer must know to repair a run, or to warn of it. */
export function hazardsOfRun(analysis: Analysis): Plan['hazards'] {
  const objective = analysis.program.items.find((item) => item.kind === 'solve')?.objective;
  return { negatesEquivalence: negatesEquivalence(analysis), objective: objective && spanOf(objective) };
}
