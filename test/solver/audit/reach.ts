/** Which FlatZinc built-ins a solver is given, by compiled models and by the audit. */
import { readdirSync, readFileSync } from 'node:fs';
import type { SolverId } from '../../../src/solver/index.ts';
import { compiled, engine } from '../../solve.ts';
import { batchesOf } from './audit.ts';
import { CASES } from './cases.ts';
import { listingModel } from './listing.ts';
import { trialsOf } from './trials.ts';

const EXAMPLES = 'src/playground/examples/models';

async function reachedBy(sources: string[], solver: SolverId): Promise<string[]> {
  const names = new Set<string>();
  for (const source of sources) {
    const { flatZinc = '', failure } = await engine.flatten(compiled(source), { solver });
    if (failure) throw new Error(`${failure.detail}\n${source}`);
    for (const [, name] of flatZinc.matchAll(/^constraint (\w+)/gm)) names.add(name);
  }
  return [...names].toSorted();
}

/** By the examples that use an extension. */
export function reachedByExamples(solver: SolverId): Promise<string[]> {
  const sources = readdirSync(EXAMPLES).map((name) => readFileSync(`${EXAMPLES}/${name}`, 'utf8'));
  return reachedBy(
    sources.filter((source) => !compiled(source).plain),
    solver,
  );
}

export function reachedByAudit(solver: SolverId): Promise<string[]> {
  const trials = CASES.flatMap((subject) => trialsOf(subject, 'basic', false));
  const satisfiable = trials.filter(({ solutions }) => solutions.length > 0);
  return reachedBy(batchesOf(satisfiable, 200).map(listingModel), solver);
}
