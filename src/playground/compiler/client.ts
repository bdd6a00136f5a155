/** Talks to the compiler's worker, one question at a time, and replaces it when it crashes or hangs. */
import { wrap, type Remote } from 'comlink';
import type { Compilation, CompileInput } from '../../compiler/compilation.ts';
import type { OperatorProbe } from '../../compiler/operator-probe.ts';
import { sameInput } from './input.ts';
import type { CompilerApi } from './worker.ts';

/** Far above what the largest source that the compiler accepts takes on a slow machine. */
const HANG_MS = 20_000;

const MESSAGES = {
  download: 'The compiler could not be loaded. Check your connection and try again.',
  crash: 'The compiler stopped unexpectedly and has been restarted. Your text is unchanged.',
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

type Question<T> = (compiler: Remote<CompilerApi>) => Promise<T>;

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
    return new Promise<T>((resolve, reject) => {
      this.onFailure = reject;
      this.loaded
        .then(() => {
          watchdog = setTimeout(() => this.fail(new CompilerFailure('hang')), HANG_MS);
          return question(this.remote);
        })
        .then(resolve, (error: unknown) => this.fail(new CompilerFailure('crash', String(error))));
    }).finally(() => clearTimeout(watchdog));
  }

  private fail(failure: CompilerFailure): void {
    this.dead = true;
    this.worker.terminate();
    this.onFailure?.(failure);
  }
}

let connection: Connection | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Rejects with a `CompilerFailure`. */
export function askCompiler<T>(question: Question<T>): Promise<T> {
  const answer = queue.then(() => {
    if (!connection || connection.dead) connection = new Connection();
    return connection.ask(question);
  });
  queue = answer.catch(() => {});
  return answer;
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
