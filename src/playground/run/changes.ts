/** Tells what a run solved from what the project would solve now. */
import type { CompiledModel, CompileInput } from '../../compiler/compilation.ts';
import { filesRead, sameItems } from '../compiler/input.ts';

export interface Ran {
  input?: CompileInput;
  /** Without it, any file may have had a part in the run. */
  model?: CompiledModel;
  /** The name of its solution checker. */
  checker?: string;
}

const NAMES = new Intl.ListFormat('en-GB');

function textIn({ files }: CompileInput, wanted: string): string | undefined {
  return files.find(({ name }) => name === wanted)?.text;
}

/** A few words for each difference. A file that had no part in the run makes none. */
export function changesSince({ input, model, checker }: Ran, now: CompileInput | undefined): string[] {
  if (!input) return [];
  const changes: string[] = [];
  const { data = [] } = input;
  if (input.model !== now?.model) changes.push(`Run of ${input.model}`);
  else if (!sameItems(data, now.data))
    changes.push(data.length > 0 ? `Run with ${NAMES.format(data)}` : 'Run without data');
  if (!now) return changes;
  const names = model ? filesRead(input, model) : [...input.files, ...now.files].map(({ name }) => name);
  if (checker !== undefined) names.push(checker);
  if (names.some((name) => textIn(input, name) !== textIn(now, name))) changes.push('Edited since this run');
  return changes;
}
