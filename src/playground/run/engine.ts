import { useSyncExternalStore } from 'react';
import type { Engine, LoadState } from '../../solver/api.ts';
import { createBrowserEngine } from '../../solver/browser.ts';

/** The page's one engine. It fetches nothing until its first job or `warmUp`. */
export const engine: Engine = createBrowserEngine();

const subscribe = (listener: () => void): (() => void) => engine.onLoadState(listener);

export function useLoadState(): LoadState {
  return useSyncExternalStore(subscribe, () => engine.loadState());
}
