/** `solve --deepen`: compiles for each value on this thread, and tells standard error how far it has come. */
import { setTimeout } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { compile, type Compilation, type CompileInput } from '../compiler/index.ts';
import { overrideFile } from '../compiler/program/override.ts';
import { deepen, NoSuchParameter, type DeepeningHooks, type DeepeningResult } from '../solver/deepen.ts';
import type { Deepened, Deepening } from '../solver/deepening.ts';
import type { SolveOptions } from '../solver/index.ts';
import { wholeMilliseconds } from '../solver/jobs/command.ts';
import { compileToSolve } from '../solver/translate.ts';
import { UsageError } from './exit.ts';
import type { Inputs } from './inputs.ts';
import { printable } from './terminal.ts';

/** How long an unfolding may keep Ctrl+C waiting. */
const QUICK_MS = 1000;
const TOO_SLOW = Symbol('too slow');

/** Nothing if it has not ended by then. */
function compileBefore(input: CompileInput, deadline: number): Compilation | undefined {
  try {
    return compile(input, () => {
      if (performance.now() > deadline) throw TOO_SLOW;
    });
  } catch (error) {
    if (error === TOO_SLOW) return undefined;
    throw error;
  }
}

/**
 * Unfolding never yields, so neither a timer nor a signal's handler can end it. `vm` can, but a signal that comes just as
 * it takes over ends the process. So it is used only for an unfolding that has proved slow.
 */
async function compileWithin(input: CompileInput, deadline: number, interrupt: AbortController): Promise<Compilation> {
  const quick = compileBefore(input, Math.min(deadline, performance.now() + QUICK_MS));
  if (quick) return quick;
  await setTimeout(1);
  interrupt.signal.throwIfAborted();
  const timeout = wholeMilliseconds(Math.max(1, deadline - performance.now()));
  try {
    return runInNewContext('work()', { work: () => compile(input) }, { timeout, breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') interrupt.abort();
    throw error;
  }
}

export async function deepenInputs(
  { input, origins }: Inputs,
  range: Deepening,
  options: SolveOptions,
  interrupt: AbortController,
  hooks: Pick<DeepeningHooks, 'engine' | 'onEvent' | 'onTranslated'>,
): Promise<DeepeningResult> {
  const { engine } = hooks;
  const translate: DeepeningHooks['translate'] = (version, signal, timeLeftMs) => {
    const deadline = performance.now() + timeLeftMs;
    const inTime = (asked: CompileInput): Promise<Compilation> => compileWithin(asked, deadline, interrupt);
    return compileToSolve({ compile: inTime, engine, signal }, version, options);
  };
  const onValue = (deepened: Deepened): void => {
    const { name, text } = overrideFile(deepened);
    origins.set(name, { path: name, text });
    process.stderr.write(`% Trying ${printable(deepened.name)} = ${deepened.value}\n`);
  };
  try {
    return await deepen(input, range, options, { ...hooks, signal: interrupt.signal, translate, onValue });
  } catch (error) {
    if (error instanceof NoSuchParameter) throw new UsageError(printable(`${error.message}. ${error.help}`));
    throw error;
  }
}
