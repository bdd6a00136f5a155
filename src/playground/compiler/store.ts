/** Compiles the open project as it is typed. */
import { create } from 'zustand';
import type { Compilation, CompiledModel, CompileInput } from '../../compiler/compilation.ts';
import { toCompileInput } from '../../project/selection.ts';
import { currentProject, useProjectStore } from '../project/store.ts';
import { compileInWorker, type CompilerFailure, prepareToUnfold } from './client.ts';
import { sameSources } from './input.ts';

const TYPING_PAUSE_MS = 150;

export interface CompilerState {
  /** The sources that `compilation` or `failure` belongs to. Absent when the project holds no model. */
  input?: CompileInput;
  compilation?: Compilation;
  failure?: CompilerFailure;
  /** The last translation of this model that succeeded. It stays while the source has errors. */
  lastOutput?: CompiledModel;
  /** True from an edit until its answer, while the fields above describe an earlier text. */
  pending: boolean;
}

export const useCompilerStore = create<CompilerState>(() => ({ pending: true }));

let wanted: CompileInput | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let busy = false;

/** Compiles the project as it stands, without waiting for a pause in typing. */
export async function compileNow(): Promise<void> {
  clearTimeout(timer);
  if (busy) return;
  busy = true;
  const input = wanted;
  let compilation: Compilation | undefined;
  let failure: CompilerFailure | undefined;
  try {
    compilation = input && (await compileInWorker(input));
  } catch (error) {
    failure = error as CompilerFailure;
  }
  busy = false;
  if (input !== wanted) return compileNow();
  if (compilation?.output?.translation === 'open') prepareToUnfold();
  useCompilerStore.setState(({ lastOutput }) => ({
    input,
    compilation,
    failure,
    lastOutput: compilation?.output ?? lastOutput,
    pending: false,
  }));
}

/** Nothing that is known of one model holds for another. */
function startAfresh(): void {
  wanted = toCompileInput(currentProject());
  useCompilerStore.setState({ pending: true }, true);
  void compileNow();
}

function onProjectChanged(): void {
  const input = toCompileInput(currentProject());
  if (sameSources(input, wanted)) return;
  if (input?.model !== wanted?.model) return startAfresh();
  wanted = input;
  useCompilerStore.setState({ pending: true });
  clearTimeout(timer);
  timer = setTimeout(compileNow, TYPING_PAUSE_MS);
}

export function compileAsYouType(): void {
  useProjectStore.subscribe((state, before) => {
    if (!state.ready) return;
    if (state.opening !== before.opening || !before.ready) startAfresh();
    else if (state.project !== before.project) onProjectChanged();
  });
  if (useProjectStore.getState().ready) startAfresh();
}
