/** Gathers what is wrong with the text as it stands: from the compiler, MiniZinc's type check and the last run. */
import { create } from 'zustand';
import type { CompiledModel } from '../../compiler/compilation.ts';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import type { SourceFile } from '../../compiler/source.ts';
import { changesSince } from '../run/changes.ts';
import { engine } from '../run/engine.ts';
import { isRunning, useRunStore, type Run } from '../run/store.ts';
import { useCompilerStore } from './store.ts';

/** Longer than the compiler's pause, since each check costs a MiniZinc instance. */
const CHECK_PAUSE_MS = 500;

export interface Problems {
  /** Errors first. */
  diagnostics: Diagnostic[];
  /** The texts that their spans point into. */
  files: SourceFile[];
  /** True while they describe an earlier text. */
  pending: boolean;
  /** True once MiniZinc has checked this text too. */
  checked: boolean;
}

export const useProblems = create<Problems>(() => ({ diagnostics: [], files: [], pending: true, checked: false }));

/** A check that broke off is not `complete`. It is not tried again on the same text. */
let checked: { model: CompiledModel; diagnostics: Diagnostic[]; complete: boolean } | undefined;
let checking: { model: CompiledModel; control: AbortController } | undefined;

/** MiniZinc checks a model before it searches. */
function hasChecked({ phase, ending, count, failure }: Run): boolean {
  return phase === 'searching' || ending === 'finished' || count > 0 || failure?.kind === 'model';
}

function gather(): void {
  const { input, compilation, pending } = useCompilerStore.getState();
  if (pending && input) return useProblems.setState({ pending });
  const { run } = useRunStore.getState();
  const fromCheck = checked?.model === compilation?.output ? checked : undefined;
  const isCurrent = run?.input && changesSince({ ...run, checker: run.options.checker?.name }, input).length === 0;
  const fromRun = isCurrent ? run : undefined;
  const all = [compilation, fromCheck, fromRun].flatMap((source) => source?.diagnostics ?? []);
  const distinct = new Map(all.map((one) => [`${one.span.file}:${one.span.start}:${one.message}`, one]));
  const diagnostics = [...distinct.values()].sort((a, b) => a.severity.localeCompare(b.severity));
  const isChecked = Boolean(fromCheck?.complete || (fromRun && hasChecked(fromRun)));
  useProblems.setState({ diagnostics, files: input?.files ?? [], pending, checked: isChecked });
}

/** Checks only when it is free: never by downloading the solver, and never beside a run. */
function checkWhenIdle(): void {
  const { compilation, pending } = useCompilerStore.getState();
  const idle = !pending && engine.loadState().phase === 'ready' && !isRunning(useRunStore.getState());
  const model = idle ? compilation?.output : undefined;
  if (model === checking?.model) return;
  checking?.control.abort();
  checking = undefined;
  if (!model || model === checked?.model) return;
  const control = new AbortController();
  checking = { model, control };
  setTimeout(async () => {
    if (control.signal.aborted) return;
    const { diagnostics, ending, failure } = await engine.check(model, { signal: control.signal });
    if (control.signal.aborted) return;
    checked = { model, diagnostics, complete: ending === 'finished' || failure?.kind === 'model' };
    gather();
  }, CHECK_PAUSE_MS);
}

export function gatherProblems(): void {
  useCompilerStore.subscribe(gather);
  useRunStore.subscribe(({ run }, before) => {
    if (run?.diagnostics !== before.run?.diagnostics || run?.phase !== before.run?.phase) gather();
  });
  useCompilerStore.subscribe(checkWhenIdle);
  useRunStore.subscribe(checkWhenIdle);
  engine.onLoadState(checkWhenIdle);
}
