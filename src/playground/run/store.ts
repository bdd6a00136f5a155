import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { TermBound } from '../../compiler/bounds.ts';
import type { CompiledModel, CompileInput } from '../../compiler/compilation.ts';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { toCompileInput } from '../../project/selection.ts';
import type { Ending, Failure, Solution, SolveOptions, SolveResult, Stage, Statistics } from '../../solver/api.ts';
import type { Deepened } from '../../solver/deepening.ts';
import type { SolverId } from '../../solver/solvers.ts';
import { useProjectStore } from '../project/store.ts';
import { changesSince } from './changes.ts';

/** One press of Run. Replaced, never changed in place. */
export interface Run {
  id: number;
  phase: 'compiling' | Stage | 'done';
  /** True while the form for missing parameters holds up the compilation. */
  asking?: boolean;
  /** By `performance.now()`. */
  startedAt: number;
  /** The sources as they were when Run was pressed; the spans in `diagnostics` point into these. */
  input?: CompileInput;
  options: SolveOptions;
  /** The model as `compile` gives it. Absent while compiling, and when that failed. */
  model?: CompiledModel;
  /** The translation that is being solved. */
  solved?: CompiledModel;
  /** The levels and sizes of its term variables. */
  bounds?: TermBound[];
  /** Set when the run tries the values of a parameter in turn. All else but `log` is then about the value in hand. */
  deepened?: Deepened;
  /** While it is being unfolded: how many expressions have been made. */
  unfolded?: number;
  /** The solver that `auto` has running beside Gecode. */
  helper?: SolverId;
  /** Those that were kept, in order. */
  solutions: Solution[];
  /** How many were found, kept or not. */
  count: number;
  /** How many printed as an earlier one did. Unless `options.listAlike` is on, they are merged with it. */
  alike: number;
  /** The compiler's, then MiniZinc's. */
  diagnostics: Diagnostic[];
  statistics: Statistics;
  /** `trace` output and whatever else was printed; only the end of it when it is very long. */
  log: string;
  /** Set when `phase` is `done`, also for a run that never reached the solver. */
  ending?: Ending;
  /** With the ending `failed`. An error in the source is of the kind `model`, and stands in `diagnostics`. */
  failure?: Failure;
  /** Set when the solver has finished. */
  result?: SolveResult;
}

export interface RunState {
  /** Absent until the open project has been run. */
  run?: Run;
}

export const useRunStore = create<RunState>(() => ({}));

export function isRunning({ run }: RunState): boolean {
  return run !== undefined && run.phase !== 'done';
}

/** How the project has come to differ from the run that is shown, in a few words each. */
export function useChangesSinceRun(): string[] {
  const input = useRunStore(({ run }) => run?.input);
  const model = useRunStore(({ run }) => run?.model);
  const checker = useRunStore(({ run }) => run?.options.checker?.name);
  return useProjectStore(useShallow(({ project }) => changesSince({ input, model, checker }, toCompileInput(project))));
}

/** True when Run would now solve something else than the run that is shown. */
export function useRunIsStale(): boolean {
  return useChangesSinceRun().length > 0;
}
