/** Which panes are on show. */
import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { useRevealStore } from '../editor/reveal.ts';
import { useProjectStore } from '../project/store.ts';
import { useRunStore } from '../run/store.ts';
import { useAppearance } from '../ui/appearance.ts';

export type PaneId = 'exercise' | 'source' | 'generated' | 'results';

/** Below this width, in rem, panes take turns. */
const NARROW_REM = 45;

export interface Layout {
  /** On a wide page: whether the generated MiniZinc stands beside the source. */
  generated: boolean;
  /** On a narrow page: the one pane on show. */
  front: PaneId;
}

export const useLayout = create<Layout>(() => ({ generated: false, front: 'source' }));

export function showGenerated(generated: boolean): void {
  useLayout.setState({ generated, front: generated ? 'generated' : 'source' });
}

export function bringToFront(front: PaneId): void {
  useLayout.setState({ front });
}

/** On a narrow page, shows the pane in which something has just happened. */
export function followActivity(): void {
  useRunStore.subscribe(({ run }, before) => {
    if (run && run.id !== before.run?.id) bringToFront('results');
  });
  useRevealStore.subscribe(({ span }) => {
    if (span) bringToFront('source');
  });
  useProjectStore.subscribe(({ opening, project }, before) => {
    if (opening !== before.opening) bringToFront(project.exercise ? 'exercise' : 'source');
  });
}

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  const unsubscribe = useAppearance.subscribe(listener);
  return () => {
    removeEventListener('resize', listener);
    unsubscribe();
  };
}

function isNarrow(): boolean {
  return innerWidth < NARROW_REM * parseFloat(getComputedStyle(document.documentElement).fontSize);
}

export function useNarrow(): boolean {
  return useSyncExternalStore(onResize, isNarrow);
}
