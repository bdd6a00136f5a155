/** Sums up the problems, and calls no text sound that has not been checked. */
import type { CompiledModel, CompileInput } from '../../compiler/compilation.ts';
import { filesRead } from '../compiler/input.ts';
import type { Problems } from '../compiler/problems.ts';
import { counted } from '../results/common/words.ts';

export interface Scope {
  input?: CompileInput;
  /** Absent while the source has errors. */
  model?: CompiledModel;
  openFile: string;
}

export function verdictOn(
  { diagnostics, pending, checked }: Omit<Problems, 'files'>,
  { input, model, openFile }: Scope,
): { text: string; clean: boolean } {
  const counts = (['error', 'warning'] as const).flatMap((kind) => {
    const count = diagnostics.filter(({ severity }) => severity === kind).length;
    return count === 0 ? [] : [counted(count, kind)];
  });
  const found = counts.join(', ');
  const unproved = (text: string) => ({ text, clean: false });
  if (diagnostics[0]?.severity === 'error') return unproved(found);
  if (!input && !pending) return unproved('No model to check');
  if (!input || !model || pending || !checked) return unproved(found ? `${found} so far` : 'Not checked yet');
  if (filesRead(input, model).includes(openFile)) return { text: found || 'No problems', clean: !found };
  return unproved(`This file is not checked. ${input.model} has ${found || 'no problems'}.`);
}
