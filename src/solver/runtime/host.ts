import type { GuardedCalls } from './guarded-calls.ts';
import type { Reply, Request } from './instance.ts';

/** MiniZinc, ready to hand to any number of workers. */
export interface Build {
  module: WebAssembly.Module;
  /** The packed standard library. */
  library: ArrayBuffer;
  /** The pool adds these to what the host loads. */
  calls?: GuardedCalls;
}

export interface HostWorker {
  post(request: Request): void;
  terminate(): void;
  /** Whether the worker keeps the process running. A spare one must not. */
  keepAlive?(alive: boolean): void;
}

/** All that differs between a browser and Node. */
export interface Host {
  load(onProgress: (loaded: number, total: number) => void, signal: AbortSignal): Promise<Build>;
  /** Starts a worker that runs `serveInstance`. `onError` hears of its death. */
  spawn(onReply: (reply: Reply) => void, onError: (message: string) => void): HostWorker;
  /** The size of the stack in linear memory, where the build's own is too small for the worker's. */
  stackBytes?: number;
  /** Whether to boot a worker ahead of the next job. */
  keepsSpare: boolean;
  /** How many characters of traces a job passes on. */
  logLimit: number;
}
