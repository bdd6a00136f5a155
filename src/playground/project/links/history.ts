/** Ties each entry of the tab's history to a project, so that Reload and Back find the right one. */
import * as v from 'valibot';
import { useSaveStore } from '../saving/queue.ts';
import { useProjectStore } from '../store.ts';

const EntrySchema = v.object({
  /** The id of a saved project. */
  project: v.optional(v.string()),
  /** Or else the fragment of an unchanged one. */
  link: v.optional(v.string()),
  open: v.optional(v.string()),
  lastModel: v.optional(v.string()),
});

export type HistoryEntry = v.InferOutput<typeof EntrySchema>;

export function readHistoryEntry(): HistoryEntry {
  return v.parse(v.fallback(EntrySchema, {}), history.state);
}

export function currentHistoryEntry(): HistoryEntry {
  const { project, arrival } = useProjectStore.getState();
  const { openId } = useSaveStore.getState();
  return { project: openId, link: openId ? undefined : arrival.link, open: project.open, lastModel: project.lastModel };
}

/** Makes the present entry stand for the open project. `fragment` is what the address bar should show. */
export function writeHistoryEntry(fragment: string, method: 'pushState' | 'replaceState' = 'replaceState'): void {
  try {
    history[method](currentHistoryEntry(), '', location.pathname + location.search + (fragment && `#${fragment}`));
  } catch {
    // Browsers limit how often a page may do this. A reload then falls back on the last project.
  }
}

/** Call after `startAutosave`, which gives a newly opened project its id. */
export function followProjectInHistory(): void {
  let opening = useProjectStore.getState().opening;
  useProjectStore.subscribe((state, before) => {
    if (state.opening !== opening) {
      opening = state.opening;
      if (state.arrival.navigated) writeHistoryEntry(location.hash.slice(1));
      else writeHistoryEntry(state.arrival.link ?? '', 'pushState');
    } else if (state.project.open !== before.project.open || state.project.lastModel !== before.project.lastModel) {
      writeHistoryEntry(location.hash.slice(1));
    }
  });
  useSaveStore.subscribe(({ openId }, before) => {
    // Once a project is changed, the link that it came by no longer shows it.
    if (openId !== before.openId && useProjectStore.getState().opening === opening) writeHistoryEntry('');
  });
}
