/** Hands a solution to the reader of the back end that laid it out. The page's main thread imports this. */
import { readOpen } from './open/read.ts';
import type { Plan } from './plan.ts';
import { readUnfolded } from './unfold/read.ts';

/** From the values of the section `PROBE_SECTION`, the neutral form of each variable and then of any objective. */
export function readSolution(plan: Plan, reported: unknown[], parse: (json: string) => unknown): unknown[] {
  switch (plan.layout.kind) {
    case 'open':
      return readOpen(plan, reported);
    case 'unfolded':
      return readUnfolded(plan, plan.layout.storage, reported, parse);
  }
}
