import type { CompileInput } from '../../../compiler/compilation.ts';

/** The model's name without folder or extension, to name what is saved from it. */
export function stemOf(input: CompileInput | undefined): string {
  return input?.model.replace(/^.*\//, '').replace(/\.[^.]*$/, '') || 'model';
}
