/** What a compiled model asks of a MiniZinc other than ours. It is read off the text, whoever wrote that. */
import { analyse } from '../compile.ts';
import type { Plan } from '../plan.ts';
import { isStackOverflow, MAX_SOURCE_LENGTH } from '../syntax/limits.ts';
import { type Construct, constructsIn } from './constructs.ts';
import { type Version, versionOf } from './version.ts';

export interface Needs extends Version {
  constructs: Construct[];
}

export function needsOf({ text, plan }: { text: string; plan: Pick<Plan, 'definesUniformRecord'> }): Needs {
  const analysis = analyse({ files: [{ name: 'model.mzn', text }], model: 'model.mzn' });
  const constructs = new Set<Construct>(plan.definesUniformRecord ? ['uniform-record'] : []);
  try {
    for (const construct of constructsIn(analysis)) constructs.add(construct);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  // A text that is too long to read is known to work only with the version that Spelter has.
  const version = text.length > MAX_SOURCE_LENGTH ? { version: '2.10' } : versionOf(analysis);
  return { ...version, constructs: [...constructs] };
}
