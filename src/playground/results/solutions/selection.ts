import { create } from 'zustand';
import type { Run } from '../../run/index.ts';

export type SolutionsView = 'single' | 'gallery';

interface Selection {
  view: SolutionsView;
  markChanges: boolean;
  /** The solution that the user went to. It counts for that run only. */
  chosen?: { run: number; index: number | 'best' };
}

/** Kept outside the tabs, since only one of those is mounted at a time and the encoding follows the choice. */
export const useSelection = create<Selection>(() => ({ view: 'single', markChanges: true }));

/** Until the user chooses: the best solution so far when optimising, and else the first. */
export function useCurrentIndex(run: Run | undefined): number {
  const chosen = useSelection((selection) => selection.chosen);
  if (!run) return 0;
  if (chosen?.run === run.id && chosen.index !== 'best') return chosen.index;
  return run.model?.plan.method === 'satisfy' ? 0 : Math.max(0, run.solutions.length - 1);
}

export function chooseSolution(run: Run, index: number): void {
  const follows = run.model?.plan.method !== 'satisfy' && index === run.solutions.length - 1;
  useSelection.setState({ chosen: { run: run.id, index: follows ? 'best' : index } });
}
