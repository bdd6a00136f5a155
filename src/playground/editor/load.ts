import { useEffect } from 'react';
import { create } from 'zustand';

type Editors = typeof import('./monaco/index.ts');

const useLoaded = create<{ editors?: Editors; failed?: boolean }>(() => ({}));

let loading: Promise<void> | undefined;

/** Fetches Monaco, once the browser has had a frame in which to paint the shell. Never rejects. */
export function loadEditors(): Promise<void> {
  loading ??= new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
    .then(() => import('./monaco/index.ts'))
    .then(
      (editors) => useLoaded.setState({ editors }),
      () => useLoaded.setState({ failed: true }),
    );
  return loading;
}

export function useEditors(): { editors?: Editors; failed?: boolean } {
  useEffect(() => void loadEditors(), []);
  return useLoaded();
}
