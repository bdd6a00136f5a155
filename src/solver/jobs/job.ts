/** One run of MiniZinc in a fresh instance, with its watchdog. */
import type { Ending, Failure } from '../api.ts';
import { compactFlatZinc } from '../repairs/compact-flatzinc.ts';
import { SPURIOUS_WARNING } from '../repairs/float-objective.ts';
import { exitFailure, unreadableSolution } from '../reports/failures.ts';
import type { Reply } from '../runtime/instance.ts';
import { Instance, type Pool } from '../runtime/pool.ts';
import { wholeMilliseconds, type Task } from './command.ts';
import { parseMessage, type Message } from './messages.ts';

export const FLATZINC_PATH = '/tmp/spelter.fzn';

/** How long a solver may take, past its time limit, to stop by itself and give its statistics. */
const SEARCH_GRACE_MS = 1500;

export interface JobHooks {
  signal?: AbortSignal;
  timeLimitMs?: number;
  /** Counts from the end of flattening. */
  solverTimeLimitMs?: number;
  /** MiniZinc has loaded, and starts now. */
  onStart?(): void;
  onMessage?(message: Message, atMs?: number): void;
  onStderr?(text: string): void;
  /** Flattening is over. Returning a failure refuses the model before any answer is heard. */
  onFlatZinc?(text: string): Failure | undefined;
}

export interface JobEnd {
  ending: Ending;
  failure?: Failure;
}

export function runJob(pool: Pool, task: Task, hooks: JobHooks): Promise<JobEnd> {
  const signals = [pool.closed, ...(hooks.signal ? [hooks.signal] : [])];
  if (signals.some((signal) => signal.aborted)) return Promise.resolve({ ending: 'stopped' });

  return new Promise((resolve) => {
    let instance: Instance | undefined;
    let watchdog: ReturnType<typeof setTimeout> | undefined;
    let searchWatchdog: typeof watchdog;
    let [ended, searching, failing] = [false, false, false];
    let modelError: string | undefined;
    const onlyFlattens = task.args.includes('--compile');

    function end(ending: Ending, failure?: Failure): void {
      if (ended) return;
      ended = true;
      clearTimeout(watchdog);
      clearTimeout(searchWatchdog);
      for (const signal of signals) signal.removeEventListener('abort', stop);
      instance?.end();
      resolve(failure ? { ending, failure } : { ending });
      // After the caller has heard, so that booting delays nothing.
      setTimeout(() => void pool.replenish());
    }

    function stop(): void {
      end('stopped');
    }

    // MiniZinc's own time limit does not interrupt flattening, nor a solver that is busy propagating.
    function onTimeLimit(): void {
      if (!searching) return end('time-limit');
      clearTimeout(searchWatchdog);
      clearTimeout(watchdog);
      watchdog = setTimeout(() => end('time-limit'), SEARCH_GRACE_MS);
    }

    function onReply(reply: Reply): void {
      if (reply.type === 'stdout') {
        const message = parseMessage(reply.text);
        // To go on would be to report too few solutions.
        if (message.type === 'text' && /^\{"type": ?"solution"/.test(reply.text)) {
          return end('failed', unreadableSolution(reply.text));
        }
        if (message.type === 'error') modelError ??= message.message ?? message.what ?? '';
        hooks.onMessage?.(message, reply.atMs);
      } else if (reply.type === 'stderr') {
        // MiniZinc asks for a bug report even when a solver only lacks a constraint. The failure gives the reason.
        failing ||=
          reply.text.startsWith('MiniZinc has encountered an internal error') || reply.text === 'std::bad_alloc\n';
        if (!failing && reply.text !== SPURIOUS_WARNING) hooks.onStderr?.(reply.text);
      } else if (reply.type === 'flatzinc') {
        searching = true;
        const { solverTimeLimitMs: limit } = hooks;
        if (limit) searchWatchdog = setTimeout(onTimeLimit, wholeMilliseconds(limit));
        const refusal = hooks.onFlatZinc?.(onlyFlattens ? reply.text : compactFlatZinc(reply.text));
        if (refusal) end('failed', refusal);
      } else if (reply.type === 'exit') {
        if (reply.code === 0 && modelError === undefined) end('finished');
        else end('failed', exitFailure({ ...reply, modelError, searching, solver: task.solver }));
      }
    }

    function start(taken: Instance | Failure): void {
      if (!(taken instanceof Instance)) return end('failed', taken);
      instance = taken;
      if (ended) return instance.end();
      const args = ['--json-stream', ...task.args, ...Object.keys(task.files)];
      if (hooks.onFlatZinc) args.push('--fzn', FLATZINC_PATH, '--fzn-format', onlyFlattens ? 'fzn' : 'json');
      const [files, edits] = [{ ...task.includes, ...task.files }, task.edits];
      const freesAfterSolutions = task.solver === 'gecode';
      const { logLimit } = pool.host;
      instance.run({ args, files, edits, flatZincPath: FLATZINC_PATH, logLimit, freesAfterSolutions }, onReply);
      if (hooks.timeLimitMs) watchdog = setTimeout(onTimeLimit, wholeMilliseconds(hooks.timeLimitMs));
      hooks.onStart?.();
    }

    for (const signal of signals) signal.addEventListener('abort', stop);
    void pool.take().then(start);
  });
}
