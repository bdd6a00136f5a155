/** Solves a model for each value of a parameter in turn, until one has a solution. */
import { OVERRIDE_FILE, type Compilation, type CompiledModel, type CompileInput } from '../compiler/compilation.ts';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.ts';
import type { Engine, Failure, SolveControl, SolveEvent, SolveOptions, SolveResult } from './api.ts';
import type { Deepened, Deepening, Interval } from './deepening.ts';
import { wholeMilliseconds } from './jobs/command.ts';
import { firstSolver } from './solvers.ts';

const TOO_SMALL = new Set(['level-too-small', 'size-too-small']);
/** A timer may fire a little early. */
const TIMER_SLACK_MS = 5;

export interface DeepeningHooks<Translated extends Compilation = Compilation> extends SolveControl {
  engine: Pick<Engine, 'solve'>;
  /** Gives the translation to solve. It may reject once `signal` has aborted or `timeLeftMs` has passed. */
  translate(input: CompileInput, signal: AbortSignal, timeLeftMs: number): Promise<Translated>;
  /** A value's turn has come. */
  onValue?(deepened: Deepened): void;
  /** Hears of each translation but those in which no term fits, and may add options that depend on it. */
  onTranslated?(
    compilation: Translated,
    input: CompileInput,
  ): SolveOptions | undefined | Promise<SolveOptions | undefined>;
}

export interface DeepeningResult {
  deepened: Deepened;
  /** That of the last value, but with the time of all, and `unsatisfiable` only if every value is empty. */
  result: SolveResult;
}

/** The name to deepen is not that of an integer parameter. */
export class NoSuchParameter extends Error {
  /** A sentence that names those that there are. */
  readonly help: string;

  constructor(name: string, others: string[]) {
    super(`\`${name}\` is not an integer parameter of the model`);
    const names = new Intl.ListFormat('en-GB').format(others.slice(0, 12).map((other) => `\`${other}\``));
    this.help = names ? `It has ${names}.` : 'Declare one, as in `int: n;`, and use it as the bound.';
  }
}

/** Whether the only fault is a level or a size that no term fits, and that another value of `name` may mend. */
function isTooSmall({ diagnostics, bounds = [] }: Compilation, name: string): boolean {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const mayMend = errors.every(({ code, span }) => {
    const bound = bounds.find((one) => one.span.file === span.file && one.span.start === span.start);
    return TOO_SMALL.has(code) && (bound?.reads?.includes(name) ?? true);
  });
  return errors.length > 0 && mayMend;
}

const isInconsistency = ({ severity, message }: Diagnostic): boolean =>
  severity === 'warning' && /^model inconsistency/i.test(message);

function including(intervals: Interval[], value: number): Interval[] {
  const last = intervals.at(-1);
  return last?.[1] === value - 1 ? intervals.with(-1, [last[0], value]) : [...intervals, [value, value]];
}

/**
 * `timeLimitMs` covers all values with their translation, and `solverTimeLimitMs` each search. Rejects as `translate`
 * does, or with `NoSuchParameter`.
 */
export function deepen<Translated extends Compilation>(
  input: CompileInput,
  range: Deepening,
  options: SolveOptions,
  hooks: DeepeningHooks<Translated>,
): Promise<DeepeningResult> {
  return new Deepener(input, range, options, hooks).run();
}

class Deepener {
  private readonly input: CompileInput;
  private readonly options: SolveOptions;
  private readonly hooks: DeepeningHooks;
  private deepened: Deepened;
  /** Moves on by the time that the solver takes to load, which is no part of the limit. */
  private startedAt = performance.now();
  private loadingSince?: number;

  constructor(input: CompileInput, range: Deepening, options: SolveOptions, hooks: DeepeningHooks) {
    this.input = input;
    this.options = options;
    this.hooks = hooks;
    this.deepened = { ...range, value: range.from, empty: [], unsettled: [] };
  }

  async run(): Promise<DeepeningResult> {
    for (let value = this.deepened.from; ; value++) {
      this.deepened = { ...this.deepened, value };
      this.hooks.onValue?.(this.deepened);
      const result = await this.attempt(value);
      const isEmpty = result.status === 'unsatisfiable';
      if (!isEmpty && (result.status !== 'unknown' || result.failure)) return this.end(result);
      const list = isEmpty ? 'empty' : 'unsettled';
      this.deepened = { ...this.deepened, [list]: including(this.deepened[list], value) };

      const { to, unsettled, limit } = this.deepened;
      if (value === to && unsettled.length === 0) return this.end({ ...result, assumedLimit: limit });
      const isSpent = result.ending === 'time-limit' && !this.options.solverTimeLimitMs;
      const cut = this.cut() ?? (isSpent || result.ending === 'stopped' ? result.ending : undefined);
      if (cut || value === to) return this.end({ ...result, status: 'unknown', ending: cut ?? result.ending });
    }
  }

  private async attempt(value: number): Promise<SolveResult> {
    const { name } = this.deepened;
    const input = { ...this.input, override: { name, value } };
    const compilation = await this.translate(input);
    if (!compilation) return this.unsolved({ ending: this.cut() });
    const { output, missing, diagnostics, integerParameters = [] } = compilation;
    const tooSmall = isTooSmall(compilation, name);
    // An error in the model may hide a declaration.
    const isSound = diagnostics.every(({ severity, span }) => severity !== 'error' || span.file === OVERRIDE_FILE);
    if (!integerParameters.includes(name) && (tooSmall || isSound)) {
      throw new NoSuchParameter(name, integerParameters);
    }
    if (tooSmall && missing.length === 0) {
      // Lets a request to stop through, where the translation runs on this thread.
      await new Promise((resolve) => setTimeout(resolve));
      return this.unsolved({ status: 'unsatisfiable' });
    }
    const more = await this.hooks.onTranslated?.(tooSmall ? { ...compilation, diagnostics: [] } : compilation, input);
    if (!output || missing.length > 0) {
      const failure: Failure = { kind: 'model', message: 'The model has errors.' };
      return this.unsolved({ ending: 'failed', failure });
    }
    const cut = this.cut();
    return cut ? this.unsolved({ ending: cut }) : this.solve(output, { ...this.options, ...more });
  }

  /** Nothing when the run was cut short meanwhile. */
  private async translate(input: CompileInput): Promise<Compilation | undefined> {
    if (this.cut()) return undefined;
    const halt = new AbortController();
    const stop = (): void => halt.abort();
    const left = this.timeLeft();
    const timer = left === Infinity ? undefined : setTimeout(stop, wholeMilliseconds(left + TIMER_SLACK_MS));
    this.hooks.signal?.addEventListener('abort', stop);
    try {
      const compilation = await this.hooks.translate(input, halt.signal, left + TIMER_SLACK_MS);
      return halt.signal.aborted && this.cut() ? undefined : compilation;
    } catch (error) {
      if (this.cut()) return undefined;
      throw error;
    } finally {
      clearTimeout(timer);
      this.hooks.signal?.removeEventListener('abort', stop);
    }
  }

  private async solve(model: CompiledModel, options: SolveOptions): Promise<SolveResult> {
    const { engine, signal } = this.hooks;
    const timeLimitMs = options.timeLimitMs && Math.max(1, this.timeLeft());
    const result = await engine.solve(
      model,
      { ...options, timeLimitMs },
      { signal, onEvent: (event) => this.hear(event) },
    );
    if (result.status === 'unsatisfiable') {
      const limits = [this.deepened.limit, model.confinedTo, result.assumedLimit].filter((one) => one !== undefined);
      if (limits.length > 0) this.deepened = { ...this.deepened, limit: Math.min(...limits) };
    }
    return { ...result, diagnostics: result.diagnostics.filter((one) => !isInconsistency(one)) };
  }

  private hear(event: SolveEvent): void {
    if (event.type === 'stage') {
      const now = performance.now();
      this.startedAt += now - (this.loadingSince ?? now);
      this.loadingSince = event.stage === 'loading' ? now : undefined;
    }
    // That is how most values turn out to be empty.
    if (event.type === 'diagnostic' && isInconsistency(event.diagnostic)) return;
    this.hooks.onEvent?.(event);
  }

  private timeLeft(): number {
    return (this.options.timeLimitMs || Infinity) - (performance.now() - this.startedAt);
  }

  private cut(): 'stopped' | 'time-limit' | undefined {
    if (this.hooks.signal?.aborted) return 'stopped';
    return this.timeLeft() <= 0 ? 'time-limit' : undefined;
  }

  /** The result of a value that never reached the solver. */
  private unsolved(known: Partial<SolveResult>): SolveResult {
    const solver = firstSolver(this.options.solver);
    const nothing = { count: 0, alike: 0, statistics: {}, diagnostics: [], timeMs: 0 };
    return { ...nothing, ending: 'finished', status: 'unknown', stage: 'flattening', solver, ...known };
  }

  private end(result: SolveResult): DeepeningResult {
    return { deepened: this.deepened, result: { ...result, timeMs: performance.now() - this.startedAt } };
  }
}
