/** Whether the default search earns its place. */
import type { Example } from '../src/playground/examples/index.ts';
import type { Engine, SolverId } from '../src/solver/index.ts';
import { timeInTurns, type Timing } from './measure.ts';

export interface SearchRow {
  id: string;
  solver: SolverId;
  shapesFirst: Timing;
  own: Timing;
}

/** Each example that has the new types and no annotation, with the default search and with the solver's own. */
export async function compareSearches(engine: Engine, examples: Example[], timeLimitMs: number): Promise<SearchRow[]> {
  const rows: SearchRow[] = [];
  for (const { id, source, solver, allSolutions, topics } of examples) {
    if (topics.includes('Plain MiniZinc') || /^solve ::/m.test(source)) continue;
    // Any annotation replaces the default, and this one labels nothing.
    const texts = [source, source.replace(/^solve /m, 'solve :: seq_search([]) ')];
    const tasks = texts.map((text) => ({ text, data: '', solver, allSolutions, timeLimitMs }));
    const [shapesFirst, own] = await timeInTurns(engine, tasks, 1);
    rows.push({ id, solver, shapesFirst, own });
  }
  return rows;
}
