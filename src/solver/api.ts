import type { CompiledModel, Diagnostic, Mapping, SourceFile, Span } from '../compiler/index.ts';
import type { SolverChoice, SolverId } from './solvers.ts';
import type { SolutionValues } from './values.ts';

/** A solution checker. With `mappings`, its text is put together from several files. */
export interface Checker extends SourceFile {
  mappings?: Mapping[];
}

export interface SolveOptions {
  /** Gecode when absent. */
  solver?: SolverChoice;
  /** Every solution of a satisfaction problem; every improving one of an optimisation problem. */
  allSolutions?: boolean;
  /** Stops after this many solutions. */
  solutionCount?: number;
  /** Reports improving solutions, and not only the best. On unless false. */
  intermediate?: boolean;
  /** Also reports solutions that print the same as an earlier one. */
  nonUnique?: boolean;
  /** Like `nonUnique`, but only where their `values` differ. */
  listAlike?: boolean;
  freeSearch?: boolean;
  seed?: number;
  statistics?: boolean;
  /** Covers flattening and search, but not the download. */
  timeLimitMs?: number;
  /** Covers the search alone. */
  solverTimeLimitMs?: number;
  /** The output sections to print, or to leave out. They choose among `trace_to_section` messages too. */
  onlySections?: string[];
  notSections?: string[];
  /** Files that MiniZinc finds before those of its library, by a name without folders. */
  overrides?: SourceFile[];
  /** Gives each solution its `values`. On unless false. */
  values?: boolean;
  /** A solution checker (`.mzc.mzn`). Runs for plain models; for others it earns a warning. */
  checker?: Checker;
  /** How many solutions to deliver; `MAX_SOLUTIONS_KEPT` when absent. Later ones are only counted, except the last. */
  keep?: number;
}

export const MAX_SOLUTIONS_KEPT = 10_000;

/** Without `keep`, delivery also ends once the solutions delivered hold this many characters. */
export const MAX_TEXT_KEPT = 50_000_000;

export interface Solution {
  /** Counts from 1. It jumps where solutions beyond `keep` were left out. */
  number: number;
  /** What MiniZinc would print, without the `----------` line. */
  text: string;
  /** The text of each output section, in order; `default` or `dzn` for most models. */
  sections: { name: string; text: string }[];
  /** What the solution checker printed. */
  checkerText?: string;
  /** Since MiniZinc started, so without the download. */
  timeMs: number;
  solver: SolverId;
  /** Decoded when first read, so do not spread or clone a solution needlessly. Absent when `values` is off. */
  readonly values: SolutionValues | undefined;
}

/** What is known of the problem when the run ends. */
export type Status =
  /** At least one solution, and there may be more or better ones. */
  | 'satisfied'
  | 'all-solutions'
  | 'optimal'
  | 'unsatisfiable'
  | 'unbounded'
  | 'unsatisfiable-or-unbounded'
  /** No solution, and no proof that there is none. */
  | 'unknown';

/** What MiniZinc prints after the last solution. */
export const STATUS_LINES: Record<Status, string> = {
  satisfied: '',
  'all-solutions': '==========\n',
  optimal: '==========\n',
  unsatisfiable: '=====UNSATISFIABLE=====\n',
  unbounded: '=====UNBOUNDED=====\n',
  'unsatisfiable-or-unbounded': '=====UNSATorUNBOUNDED=====\n',
  unknown: '=====UNKNOWN=====\n',
};

/** Why the run ended. After `failed`, see `failure`. */
export type Ending = 'finished' | 'time-limit' | 'stopped' | 'failed';

export type Stage = 'loading' | 'flattening' | 'searching';

export interface Failure {
  /** With `model`, the result's diagnostics hold the error. After `download`, running again retries. */
  kind: 'model' | 'unsupported' | 'stack-overflow' | 'out-of-memory' | 'crash' | 'download';
  /** One plain sentence. */
  message: string;
  /** What to try. */
  help?: string;
  /** The underlying message, for a bug report. */
  detail?: string;
  /** What in the source it is about: the construct at fault, or else the solve item. */
  span?: Span;
}

/** MiniZinc's and the solver's figures, under their own names: `flatTime`, `flatIntVars`, `nodes`, `failures`… */
export type Statistics = Record<string, number | string>;

export type SolveEvent =
  | { type: 'stage'; stage: Stage }
  /** Under `auto`: this solver now runs beside Gecode, or no longer does. */
  | { type: 'helper'; solver: SolverId; running: boolean }
  /** New solutions, a few batches a second at most. `count` and `alike` are those of `SolveResult`, so far. */
  | { type: 'solutions'; solutions: Solution[]; count: number; alike: number }
  | { type: 'diagnostic'; diagnostic: Diagnostic }
  /** Only with the option `statistics`. */
  | { type: 'statistics'; statistics: Statistics }
  /** Output of `trace`, and whatever else MiniZinc or the solver prints. `trace_exp` gives its place. */
  | { type: 'log'; stream: 'stdout' | 'stderr'; text: string; span?: Span };

/** What every job reports. Jobs never reject. */
export interface Outcome {
  ending: Ending;
  failure?: Failure;
  /** MiniZinc's errors and warnings, placed in the user's source. */
  diagnostics: Diagnostic[];
}

export interface SolveResult extends Outcome {
  status: Status;
  /** How many solutions were found, delivered or not. */
  count: number;
  /**
   * How many solutions printed the same as an earlier one, though their `values` differ. `count` includes them only
   * with `listAlike`. With `nonUnique`, or without `values`, they are not counted.
   */
  alike: number;
  /** Set when an integer had no bounds, so that the solver kept it within this distance of zero. */
  assumedLimit?: number;
  statistics: Statistics;
  timeMs: number;
  /** How far the run came. */
  stage: Stage;
  /** The solver that gave the answer. In a race, the winner. */
  solver: SolverId;
  /** Where two solvers ran: who took part to the end, and a sentence such as "Chuffed finished first." */
  race?: { entrants: SolverId[]; summary: string };
}

export interface FlattenResult extends Outcome {
  flatZinc?: string;
  statistics: Statistics;
}

export interface JobControl {
  /** Aborting ends the job at any stage, with the ending `stopped`. */
  signal?: AbortSignal;
}

export interface SolveControl extends JobControl {
  /** Every event comes before the result does. */
  onEvent?: (event: SolveEvent) => void;
}

/** How far the WebAssembly build has come. `total` is its unpacked size in bytes. */
export type LoadState =
  | { phase: 'idle' | 'ready' }
  | { phase: 'loading'; loaded: number; total: number }
  | { phase: 'failed'; failure: Failure };

/** Runs compiled models. Jobs may overlap: each gets a MiniZinc instance of its own. */
export interface Engine {
  solve(model: CompiledModel, options?: SolveOptions, control?: SolveControl): Promise<SolveResult>;
  /** MiniZinc's own type check. It does not mind parameters without a value. */
  check(model: CompiledModel, control?: JobControl): Promise<Outcome>;
  flatten(
    model: CompiledModel,
    options?: Pick<SolveOptions, 'solver' | 'timeLimitMs'>,
    control?: JobControl,
  ): Promise<FlattenResult>;
  /** Loads MiniZinc and readies a worker, or retries after a failure. Any job does so too. Never rejects. */
  warmUp(): Promise<void>;
  /** The same object until the state changes, as `useSyncExternalStore` wants. */
  loadState(): LoadState;
  /** Returns the function that ends the subscription. */
  onLoadState(listener: (state: LoadState) => void): () => void;
  /** Stops every job and ends every worker. */
  dispose(): void;
}
