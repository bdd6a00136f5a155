import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Writable } from 'node:stream';
import { Worker } from 'node:worker_threads';
import type { Engine } from './api.ts';
import { createEngine } from './engine.ts';
import { instantiateGuarded } from './runtime/guarded-calls.ts';
import type { Host } from './runtime/host.ts';
import { serveInstance, type Reply } from './runtime/instance.ts';
import { shortenPathCalls } from './runtime/path-calls.ts';

/** The thread's own stack must run out first, since that is caught and the overflow of the other is not. */
const THREAD_STACK_MB = 64;
const MEMORY_STACK_MB = 256;

/** A worker waits while this many of its replies have not been dealt with. */
const MAX_PENDING = 2000;

const WORKER_SOURCE = `
const { parentPort, workerData: { script, pending } } = require('node:worker_threads');
Object.assign(globalThis, { require, __dirname: '/', __filename: script });
(${serveInstance.toString()})({
  post(reply) {
    parentPort.postMessage(reply);
    let count = Atomics.add(pending, 0, 1) + 1;
    for (; count >= ${MAX_PENDING}; count = Atomics.load(pending, 0)) Atomics.wait(pending, 0, count);
  },
  listen: (listener) => parentPort.on('message', listener),
  loadScript: async () => require('node:vm').runInThisContext(require('node:fs').readFileSync(script, 'utf8')),
  instantiate: ${instantiateGuarded.toString()},
  shortenPathCalls: ${shortenPathCalls.toString()},
});`;

export interface NodeEngineOptions {
  /** False for a process that runs one job: no worker is then booted ahead of the next. */
  keepsSpare?: boolean;
  /** Where solutions and traces are written. While one of these is backed up, the solver waits. */
  outputs?: Writable[];
}

export function createNodeHost({ keepsSpare = true, outputs = [] }: NodeEngineOptions = {}): Host {
  const locate = (file: string): string => createRequire(import.meta.url).resolve(`minizinc/${file}`);
  return {
    keepsSpare,
    logLimit: Infinity,
    stackBytes: MEMORY_STACK_MB << 20,
    async load() {
      const [wasm, library] = await Promise.all([readFile(locate('minizinc.wasm')), readFile(locate('minizinc.data'))]);
      return { module: await WebAssembly.compile(wasm), library: new Uint8Array(library).buffer };
    },
    spawn(onReply, onError) {
      const pending = new Int32Array(new SharedArrayBuffer(4));
      const worker = new Worker(WORKER_SOURCE, {
        eval: true,
        workerData: { script: locate('minizinc-worker.js'), pending },
        // The parent's flags, such as `--input-type=module`, would change how the source is read.
        execArgv: [],
        resourceLimits: { stackSizeMb: THREAD_STACK_MB },
      });
      let heard = 0;
      const acknowledge = (): void => {
        if (outputs.some((output) => output.writableNeedDrain)) return;
        if (Atomics.sub(pending, 0, heard) >= MAX_PENDING) Atomics.notify(pending, 0);
        heard = 0;
      };
      worker.on('message', (reply: Reply) => {
        heard++;
        onReply(reply);
        acknowledge();
      });
      for (const output of outputs) {
        output.on('drain', acknowledge);
        worker.once('exit', () => output.off('drain', acknowledge));
      }
      worker.on('error', (error) => onError(String(error)));
      worker.on('exit', () => onError("The solver's worker ended."));
      return {
        post: (request) => worker.postMessage(request),
        terminate: () => void worker.terminate(),
        keepAlive: (alive) => (alive ? worker.ref() : worker.unref()),
      };
    },
  };
}

/** An idle engine does not keep the process running. */
export function createNodeEngine(options?: NodeEngineOptions): Engine {
  return createEngine(createNodeHost(options));
}
