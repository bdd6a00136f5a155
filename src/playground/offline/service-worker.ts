/** Keeps the site for offline use. A new version waits until the user asks for it, or has closed every tab. */
import { create } from 'zustand';
import { checkReadiness, keepSite, takeOver, useReadiness } from './readiness.ts';

const UPDATE_CHECK_MS = 60 * 60_000;

export interface UpdateState {
  /** A new version that is ready to take over. */
  waiting?: ServiceWorker;
  /** True once another tab has let a new version take over, so that this page's own files may be gone. */
  outdated?: boolean;
}

export const useUpdateStore = create<UpdateState>(() => ({}));

let reloadOnTakeover = false;

/** Pages served over plain HTTP have no service workers. */
const AVAILABLE = import.meta.env.PROD && 'serviceWorker' in navigator;

// From the start, since another tab may update while this one still loads, or waits unseen in the background.
if (AVAILABLE) watchTakeover();

/** Shows at once whether the site is kept, and starts to keep it when `turn` comes. */
export async function startOffline(turn: Promise<unknown>): Promise<void> {
  if (!AVAILABLE) return useReadiness.setState({ readiness: 'unavailable' });
  await Promise.allSettled([checkReadiness(), turn]);
  const registration = await keepSite();
  if (registration) watchUpdates(registration);
}

/** Reloads into the new version. The caller has seen to it that all work is saved. */
export function applyUpdate(): void {
  const { waiting } = useUpdateStore.getState();
  if (waiting?.state !== 'installed') return location.reload();
  reloadOnTakeover = true;
  waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
  takeOver(waiting);
}

function watchTakeover(): void {
  try {
    let controlled = navigator.serviceWorker.controller !== null;
    // A worker that is installed afresh, to fill an emptied cache, takes the place of no kept version.
    useReadiness.subscribe(({ readiness }) => readiness !== 'ready' && (controlled = false));
    navigator.serviceWorker.addEventListener('controllerchange', () => {
      if (controlled && !reloadOnTakeover) useUpdateStore.setState({ outdated: true }, true);
      controlled = true;
    });
  } catch {
    // A sandboxed frame may not even look.
  }
}

function watchUpdates(registration: ServiceWorkerRegistration): void {
  const offerWaiting = (): void => {
    if (registration.waiting && registration.active) useUpdateStore.setState({ waiting: registration.waiting });
  };
  const watchInstalling = (): void => registration.installing?.addEventListener('statechange', offerWaiting);
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerWaiting();
  setInterval(() => registration.update().catch(() => undefined), UPDATE_CHECK_MS);
}
