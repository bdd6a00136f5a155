/** News that a stored project was written, deleted or restored, whether by this tab or by another. */
type Listener = (id: string, elsewhere: boolean) => void;

const listeners = new Set<Listener>();
let otherTabs: BroadcastChannel | undefined;

export function listenToOtherTabs(): void {
  otherTabs = new BroadcastChannel('spelter.saved');
  otherTabs.addEventListener('message', ({ data }: MessageEvent<{ id: string }>) => {
    for (const listener of listeners) listener(data.id, true);
  });
}

/** A tab that still runs an earlier release reads `writer`. */
export function announceChange(id: string, writer?: string): void {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel takes no origin
  otherTabs?.postMessage({ id, writer });
  for (const listener of listeners) listener(id, false);
}

/** Returns the function that stops listening. */
export function onStoredChange(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
