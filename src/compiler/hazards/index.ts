/** What MiniZinc and its solvers are known to get wrong, found in the checked tree. */
import type { Analysis } from '../check/check.ts';
import { spanOf } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Plan } from '../plan.ts';
import { isStackOverflow } from '../syntax/limits.ts';
import { negatesEquivalence } from './equivalences.ts';
import { undefinedGenerator, undefinedInTest, undefinedRecord } from './lost-definedness.ts';
import { faultyQuantifier, negatedComparison } from './quantifiers.ts';
import { sharedCalls } from './shared-calls.ts';
import { sitesOf } from './walk.ts';

const RULES = [undefinedInTest, undefinedRecord, undefinedGenerator, faultyQuantifier, negatedComparison];

export function warnOfHazards(analysis: Analysis): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  const add = (warning?: Diagnostic): void => {
    if (warning) found.set(`${warning.code} ${JSON.stringify(warning.span)}`, warning);
  };
  try {
    const sites = sitesOf(analysis);
    for (const site of sites) for (const rule of RULES) add(rule(site));
    for (const warning of sharedCalls(sites)) add(warning);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  return [...found.values()];
}

/** What the solver layer must know to repair a run, or to warn of it. */
export function hazardsOfRun(analysis: Analysis): Plan['hazards'] {
  const objective = analysis.program.items.find((item) => item.kind === 'solve')?.objective;
  return { negatesEquivalence: negatesEquivalence(analysis), objective: objective && spanOf(objective) };
}
