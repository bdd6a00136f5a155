/** Talks to the compiler's workers, one question at a time, and replaces one that crashes or hangs. */
import { proxy, wrap, type Remote } from 'comlink';
import type { Compilation, CompileInput } from '../../compiler/compilation.ts';
import type { OperatorProbe } from '../../compiler/operator-probe.ts';
import { sameInput } from './input.ts';
import type { CompilerApi } from './worker.ts';

/** Far above what the largest source that the compiler accepts takes on a slow machine. */
const HANG_MS = 20_000;

const MESSAGES = {
  download: 'The compiler could not be loaded. Check your connection and try again.',
  crash: 'The compiler stopped unexpectedly and has been restarted. Your text is unchanged.',
  stopped: 'The translation was stopped.',
  hang: 'The compiler took too long and has been restarted. Your text is unchanged.',
};

/** The worker gave no answer. The next question goes to a new one. */
export class CompilerFailure extends Error {
  /** The underlying message, for a bug report. */
  readonly detail?: string;

  constructor(kind: keyof typeof MESSAGES, detail?: string) {
    super(MESSAGES[kind]);
    this.detail = detail;
  }
}

/** A long answer calls `alive` now and then, to show that it has not hung. */
type Question<T> = (compiler: Remote<CompilerApi>, alive: () => void) => Promise<T>;

class Connection {
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'compiler' });
  private readonly remote = wrap<CompilerApi>(this.worker);
  private readonly loaded = this.remote.ready();
  private onFailure?: (failure: CompilerFailure) => void;
  dead = false;

  constructor() {
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      // A script that cannot be fetched raises a bare event, with no message.
      this.fail(new CompilerFailure(event.message ? 'crash' : 'download', event.message));
    });
  }

  ask<T>(question: Question<T>): Promise<T> {
    let watchdog: ReturnType<typeof setTimeout> | undefined;
    const alive = (): void => {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => this.fail(new CompilerFailure('hang')), HANG_MS);
    };
    return new Promise<T>((resolve, reject) => {
      this.onFailure = reject;
      this.loaded
        .then(() => {
          alive();
          return question(this.remote, alive);
        })
        .then(resolve, (error: unknown) => this.fail(new CompilerFailure('crash', String(error))));
    }).finally(() => clearTimeout(watchdog));
  }

  fail(failure: CompilerFailure): void {
    this.dead = true;
    this.worker.terminate();
    this.onFailure?.(failure);
  }
}

/** One worker at a time, and the questions that wait for it. */
class Line {
  private connection?: Connection;
  private queue: Promise<unknown> = Promise.resolve();

  connect(): Connection {
    if (!this.connection || this.connection.dead) this.connection = new Connection();
    return this.connection;
  }

  /** Aborting ends the worker, which is the only way to interrupt it. */
  ask<T>(question: Question<T>, signal?: AbortSignal): Promise<T> {
    const answer = this.queue.then(() => {
      if (signal?.aborted) throw new CompilerFailure('stopped');
      const connection = this.connect();
      const stop = (): void => connection.fail(new CompilerFailure('stopped'));
      signal?.addEventListener('abort', stop);
      return connection.ask(question).finally(() => signal?.removeEventListener('abort', stop));
    });
    this.queue = answer.catch(() => {});
    return answer;
  }
}

/** Unfolding may take seconds and be stopped, so it has a worker apart from the editor's. */
const [editing, unfolding] = [new Line(), new Line()];

/** Rejects with a `CompilerFailure`. */
export function askCompiler<T>(question: Question<T>): Promise<T> {
  return editing.ask(question);
}

export function prepareToUnfold(): void {
  unfolding.connect();
}

/** `onProgress` hears how many expressions have been made. Rejects with a `CompilerFailure`. */
export function unfoldInWorker(
  input: CompileInput,
  signal?: AbortSignal,
  onProgress?: (size: number) => void,
): Promise<Compilation> {
  const question: Question<Compilation> = (compiler, alive) =>
    compiler.compile(
      input,
      proxy((size: number) => {
        alive();
        onProgress?.(size);
      }),
    );
  return unfolding.ask(question, signal);
}

let latest: { input: CompileInput; compilation: Promise<Compilation> } | undefined;

/** Compiles off the main thread; the same input twice in a row costs nothing. Rejects with a `CompilerFailure`. */
export function compileInWorker(input: CompileInput): Promise<Compilation> {
  if (latest && sameInput(latest.input, input)) return latest.compilation;
  const compilation = askCompiler((compiler) => compiler.compile(input));
  latest = { input, compilation };
  compilation.catch(() => {
    if (latest?.compilation === compilation) latest = undefined;
  });
  return compilation;
}

/** Rejects with a `CompilerFailure`. */
export function operatorProbesInWorker(input: CompileInput): Promise<OperatorProbe[]> {
  return askCompiler((compiler) => compiler.operatorProbes(input));
}
