import libraryUrl from 'minizinc/minizinc.data?url';
import wasmUrl from 'minizinc/minizinc.wasm?url';
import type { Engine } from './api.ts';
import { createEngine } from './engine.ts';
import { downloadBuild } from './runtime/download.ts';
import type { Reply } from './runtime/instance.ts';
import { stoppableInWebKit } from './runtime/stoppable.ts';

/** Fetches nothing until its first job, or `warmUp`. */
export function createBrowserEngine(): Engine {
  const isWebKit = globalThis.navigator?.vendor === 'Apple Computer, Inc.';
  return createEngine({
    keepsSpare: true,
    logLimit: 200_000,
    load: (onProgress, signal) => downloadBuild({ wasm: wasmUrl, library: libraryUrl }, onProgress, signal),
    spawn(onReply, onError) {
      const worker = new Worker(new URL('./runtime/browser-worker.ts', import.meta.url), {
        type: 'module',
        name: 'solver',
      });
      worker.addEventListener('message', (event: MessageEvent<Reply>) => onReply(event.data));
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        onError(event.message || "The solver's worker could not be loaded.");
      });
      return {
        post: (request) => worker.postMessage(isWebKit ? stoppableInWebKit(request) : request),
        terminate: () => worker.terminate(),
      };
    },
  });
}
