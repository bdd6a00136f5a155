/** Gets the whole site kept for offline use, however many tries that takes, and knows whether it is. */
import { create } from 'zustand';

const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 5 * 60_000;

/** `interrupted` waits for another try. `unavailable` is final: the browser allows no service worker here. */
export type Readiness = 'preparing' | 'interrupted' | 'ready' | 'unavailable';

/** Absent for the moment that it takes to look. */
export const useReadiness = create<{ readiness?: Readiness }>(() => ({}));

const setReadiness = (readiness: Readiness): void => useReadiness.setState({ readiness });
const isRefusal = (error: unknown): boolean =>
  error instanceof DOMException && /Security|NotSupported/.test(error.name);

/** Not that of another site, in a folder above this one. */
async function activeRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration();
  return registration?.active && registration.scope === new URL('./', location.href).href ? registration : undefined;
}

/** The page is stored last, so it vouches for the rest. Another site of this origin may have emptied the caches. */
async function keptRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await activeRegistration();
  return registration && (await caches.match('./index.html', { ignoreSearch: true })) && registration;
}

/** Says what an earlier visit has left, and fetches nothing. */
export async function checkReadiness(): Promise<void> {
  try {
    setReadiness((await keptRegistration()) ? 'ready' : 'preparing');
  } catch {
    setReadiness('unavailable');
  }
}

/** Ends when the new worker has every file and is in charge, or has missed one and is discarded. */
async function install(): Promise<void> {
  // A worker fills the cache only as it is installed, and only a new address gets the same one installed again.
  const address = (await activeRegistration()) ? `./sw.js?again=${Date.now()}` : './sw.js';
  const { installing, waiting } = await navigator.serviceWorker.register(address);
  const worker = installing ?? waiting;
  if (!worker) return;
  await new Promise<void>((resolve) => {
    const advance = (): void => {
      if (worker.state === 'installed') takeOver(worker);
      if (worker.state === 'activated' || worker.state === 'redundant') resolve();
    };
    worker.addEventListener('statechange', advance);
    advance();
  });
}

export function takeOver(waiting: ServiceWorker): void {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a worker takes no origin
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

let endPause = (): void => {};

export function retryNow(): void {
  endPause();
}

/** Resolves once the site is kept, or with nothing if it cannot be. A new try fetches only the files still lacking. */
export async function keepSite(): Promise<ServiceWorkerRegistration | undefined> {
  addEventListener('online', retryNow);
  for (let pause = FIRST_RETRY_MS; ; pause = Math.min(2 * pause, LAST_RETRY_MS)) {
    try {
      const registration = (await keptRegistration()) ?? (await install().then(keptRegistration));
      if (registration) {
        setReadiness('ready');
        return registration;
      }
    } catch (error) {
      if (isRefusal(error)) return void setReadiness('unavailable');
    }
    setReadiness('interrupted');
    await new Promise<void>((resolve) => setTimeout((endPause = resolve), pause));
    setReadiness('preparing');
  }
}
