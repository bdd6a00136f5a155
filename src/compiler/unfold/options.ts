/** What a caller tells the unfolding translation. Plain data, so that it can be sent to a worker. */

export interface UnfoldOptions {
  /** The largest integer that the solver holds. An intermediate value that could be larger is confined to it. */
  largestInteger: number;
  /** False when no solution will be decoded, so that the plan needs no probe. */
  values?: boolean;
  /** How many positions a term that is bounded by size may have before it gets a pool. 0 gives a list one too. */
  fewPositions?: number;
  /** What MiniZinc gave for an earlier compilation's `question`. */
  answers?: Record<string, unknown>;
}

/** Hears now and then how many expressions have been made. */
export type Progress = (size: number) => void;
