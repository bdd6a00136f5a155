import type { Failure, LoadState } from '../api.ts';
import { loadFailure } from '../reports/failures.ts';
import { compileGuardedCalls } from './guarded-calls.ts';
import type { Build, Host, HostWorker } from './host.ts';
import type { Command, Reply } from './instance.ts';

const NO_WEBASSEMBLY: Failure = {
  kind: 'unsupported',
  message: 'The solver needs WebAssembly, which is turned off here.',
  help: 'Lockdown Mode and other strict security settings do that. Exempt this site from them, or use another browser.',
};

/** A booted worker, good for one command: after one solve, Chuffed finds nothing in the same instance. */
export class Instance {
  /** Settles when the worker has booted, with the reason if it could not. */
  readonly booted: Promise<string | undefined>;
  readonly worker: HostWorker;
  dead = false;
  private listener: (reply: Reply) => void = () => {};

  constructor(host: Host, build: Build) {
    let settle: (problem?: string) => void;
    this.booted = new Promise((resolve) => (settle = resolve));
    this.worker = host.spawn(
      (reply) => {
        if (reply.type === 'ready') settle();
        else if (reply.type === 'boot-failed') settle(reply.message);
        else if (!this.dead) this.listener(reply);
      },
      (message) => {
        settle(message);
        if (!this.dead) this.listener({ type: 'exit', code: -1, thrown: message, tail: '' });
        this.end();
      },
    );
    this.worker.post({ type: 'boot', ...build, stackBytes: host.stackBytes });
  }

  run(command: Command, listener: (reply: Reply) => void): void {
    this.listener = listener;
    this.worker.post({ type: 'run', command });
  }

  end(): void {
    this.dead = true;
    this.worker.terminate();
  }
}

/** Loads and compiles MiniZinc once, and hands out fresh instances of it. */
export class Pool {
  readonly host: Host;
  /** Aborts when the pool is disposed of. */
  readonly closed: AbortSignal;
  state: LoadState = { phase: 'idle' };
  readonly listeners = new Set<(state: LoadState) => void>();
  private readonly closer = new AbortController();
  private loading?: Promise<Build>;
  private build?: Build;
  private spare?: Instance;

  constructor(host: Host) {
    this.host = host;
    this.closed = this.closer.signal;
  }

  /** The caller must end the instance. After a failure, the next call tries again. */
  async take(): Promise<Instance | Failure> {
    if (typeof WebAssembly === 'undefined') {
      this.setState({ phase: 'failed', failure: NO_WEBASSEMBLY });
      return NO_WEBASSEMBLY;
    }
    try {
      const instance = await this.boot(await this.load());
      if (this.state.phase !== 'ready') this.setState({ phase: 'ready' });
      return instance;
    } catch (error) {
      const failure = loadFailure(error instanceof Error ? error.message : String(error));
      this.setState({ phase: 'failed', failure });
      return failure;
    }
  }

  /** Boots a worker for the next job, unless one is waiting. */
  async replenish(): Promise<void> {
    if (!this.host.keepsSpare || !this.build || this.closed.aborted) return;
    if (this.spare) return void (await this.spare.booted);
    let spare: Instance;
    try {
      spare = this.spare = new Instance(this.host, this.build);
    } catch {
      // The next job starts its own worker, and reports the failure if it lasts.
      return;
    }
    await spare.booted;
    if (this.spare === spare) spare.worker.keepAlive?.(false);
  }

  dispose(): void {
    this.closer.abort();
    this.spare?.end();
    this.spare = undefined;
  }

  private load(): Promise<Build> {
    this.loading ??= this.host
      .load((loaded, total) => this.setState({ phase: 'loading', loaded, total }), this.closed)
      .then(async (build) => ({ ...build, calls: await compileGuardedCalls() }))
      .then(
        (build) => (this.build = build),
        (error: unknown) => {
          this.loading = undefined;
          throw error;
        },
      );
    return this.loading;
  }

  private async boot(build: Build): Promise<Instance> {
    const { spare } = this;
    this.spare = undefined;
    if (spare) {
      spare.worker.keepAlive?.(true);
      if (!spare.dead && (await spare.booted) === undefined) return spare;
      spare.end();
    }
    const instance = new Instance(this.host, build);
    const problem = await instance.booted;
    if (problem === undefined) return instance;
    instance.end();
    throw new Error(problem);
  }

  private setState(state: LoadState): void {
    if (this.closed.aborted) return;
    this.state = state;
    for (const listener of this.listeners) listener(state);
  }
}
