import { useMemo } from 'react';
import type { CompiledModel, CompileInput } from '../../../compiler/compilation.ts';
import { useCompilerStore } from '../../compiler/index.ts';
import { useRunIsStale, useRunStore } from '../../run/index.ts';

/** A model to look into, and the sources that it was compiled from. */
export interface Subject {
  model: CompiledModel;
  input: CompileInput;
}

/**
 * The model that was run, which holds any answers to the parameter form; or, before a run and after an edit, the
 * model as it stands. Nothing while that has errors.
 */
export function useSubject(): Subject | undefined {
  const stale = useRunIsStale();
  const ranModel = useRunStore(({ run }) => run?.model);
  const ranInput = useRunStore(({ run }) => run?.input);
  const typedModel = useCompilerStore(({ compilation }) => compilation?.output);
  const typedInput = useCompilerStore(({ input }) => input);
  const [model, input] = ranModel && !stale ? [ranModel, ranInput] : [typedModel, typedInput];
  return useMemo(() => model && input && { model, input }, [model, input]);
}
