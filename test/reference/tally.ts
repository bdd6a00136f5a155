/** What a comparison has covered and found. */
import type { Fault } from './compare.ts';

/** With several seeds, the fault shows only when their models are joined. */
export type Finding = Fault & { seeds: number[] };

export type Counts = Record<string, number>;

export interface Tally {
  /** Of `models`, and of those that ran `alone`, are `optimised` or `unsatisfiable`; of `assignments` and `solutions`. */
  figures: Counts;
  /** How many models have each form. */
  forms: Counts;
  /** Each model counts once for each translation: `open on gecode`, `open, left out` or `unfolded, not solved`. */
  runs: Counts;
  /** The models that unfolding gave up on, by its reason, each with a few of their seeds. */
  fallbacks: Record<string, { models: number; seeds: number[] }>;
  findings: Finding[];
}

const SEEDS_KEPT = 5;

export const emptyTally = (): Tally => ({ figures: { models: 0 }, forms: {}, runs: {}, fallbacks: {}, findings: [] });

export function addCounts(counts: Counts, more: Record<string, number | boolean>): void {
  for (const [key, count] of Object.entries(more)) counts[key] = (counts[key] ?? 0) + Number(count);
}

export function addFallback({ fallbacks }: Tally, reason: string, seeds: number[], models = seeds.length): void {
  const known = fallbacks[reason] ?? { models: 0, seeds: [] };
  fallbacks[reason] = { models: known.models + models, seeds: [...known.seeds, ...seeds].slice(0, SEEDS_KEPT) };
}

export function addTally(tally: Tally, more: Tally): Tally {
  for (const part of ['figures', 'forms', 'runs'] as const) addCounts(tally[part], more[part]);
  for (const [reason, { models, seeds }] of Object.entries(more.fallbacks)) addFallback(tally, reason, seeds, models);
  tally.findings.push(...more.findings);
  return tally;
}
