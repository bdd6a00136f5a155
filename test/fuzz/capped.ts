/** Compiles in another process, so that a hang or a full heap fails one test and does not end the run. */
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { CompileInput } from '../../src/compiler/index.ts';
import type { Outcome } from './outcome.ts';

const HEAP_MB = 1024;
/** Far beyond what any input needs, even on a loaded machine: it tells only a hang. */
const PATIENCE_MS = 120_000;

export class CappedCompiler {
  private child?: ChildProcess;

  async compile(input: CompileInput): Promise<Outcome> {
    try {
      if (!this.child) {
        const execArgv = [`--max-old-space-size=${HEAP_MB}`];
        this.child = fork(new URL('child.mjs', import.meta.url), { execArgv, serialization: 'advanced' });
        await this.reply(this.child);
      }
      this.child.send(input);
      return (await this.reply(this.child)) as Outcome;
    } catch (error) {
      this.stop();
      return { faults: [String((error as Error).cause ?? error)], errors: [] };
    }
  }

  stop(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private async reply(child: ChildProcess): Promise<unknown> {
    const ending = new AbortController();
    const timer = setTimeout(() => ending.abort('the compiler hangs'), PATIENCE_MS);
    const onExit = (): void => ending.abort('the compiler died, as when it runs out of memory');
    child.once('exit', onExit);
    try {
      return (await once(child, 'message', { signal: ending.signal }))[0];
    } finally {
      clearTimeout(timer);
      child.off('exit', onExit);
    }
  }
}

/** Files by name, with the model first. Those that end in `.dzn` or `.json` are its data. */
export function projectOf(texts: Record<string, string>): CompileInput {
  const names = Object.keys(texts);
  const files = names.map((name) => ({ name, text: texts[name] }));
  return { files, model: names[0], data: names.filter((name) => /\.(dzn|json)$/.test(name)) };
}
