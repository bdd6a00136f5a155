/** Takes the open project through the compiler and the solver, and reports to the run store. */
import type { Compilation, CompileInput } from '../../compiler/compilation.ts';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { chosenChecker, toCompileInput, toSolveOptions } from '../../project/selection.ts';
import type { Failure, SolveEvent, SolveResult } from '../../solver/api.ts';
import { deepen, NoSuchParameter } from '../../solver/deepen.ts';
import { CompilerFailure, compileInWorker } from '../compiler/client.ts';
import { checkerFor, compileForRun } from '../project/index.ts';
import { useQuestionStore } from '../project/parameters/ask.ts';
import { currentProject, useProjectStore } from '../project/store.ts';
import { engine } from './engine.ts';
import { Pacer } from './pacer.ts';
import { useRunStore, type Run } from './store.ts';
import { unfoldFor } from './unfold.ts';

const MAX_LOG_LENGTH = 200_000;
const BEFORE_A_VALUE: Partial<Run> = { solved: undefined, unfolded: undefined, helper: undefined, statistics: {} };

/** The translation to solve, and the one that `compile` gives. */
type Translated = Compilation & { open: Compilation };

let runs = 0;
let active: AbortController | undefined;

/** Runs the open project, in place of any run in progress. Resolves when it has ended, and never rejects. */
export async function run(): Promise<void> {
  stop();
  active = new AbortController();
  const id = ++runs;
  const project = currentProject();
  useRunStore.setState({
    run: {
      id,
      phase: 'compiling',
      startedAt: performance.now(),
      input: toCompileInput(project),
      options: toSolveOptions(project),
      solutions: [],
      count: 0,
      alike: 0,
      diagnostics: [],
      statistics: {},
      log: '',
    },
  });
  try {
    await compileAndSolve(id, active.signal);
  } catch (error) {
    if (error instanceof NoSuchParameter) {
      const help = `${error.help} Choose what to deepen in the solver settings.`;
      return update(id, () => failed({ kind: 'model', message: `${error.message}.`, help }));
    }
    const { message, detail } =
      error instanceof CompilerFailure ? error : { message: 'The run failed unexpectedly.', detail: String(error) };
    update(id, () => failed({ kind: 'crash', message, detail }));
  }
}

/** Ends the run at whatever stage it is in, and keeps the solutions so far. */
export function stop(): void {
  active?.abort();
  const { run: current } = useRunStore.getState();
  // From the solver onwards, the engine reports the ending itself.
  if (current?.phase === 'compiling') update(current.id, () => ({ phase: 'done', ending: 'stopped' }));
}

useProjectStore.subscribe((state, before) => {
  if (state.opening === before.opening) return;
  active?.abort();
  useRunStore.setState({ run: undefined });
});

// The time that the user takes over the form is no part of the run's.
useQuestionStore.subscribe(({ question }) => {
  const { run: current } = useRunStore.getState();
  if (current?.phase !== 'compiling') return;
  update(current.id, () => ({ asking: question !== undefined, startedAt: performance.now() }));
});

async function compileAndSolve(id: number, signal: AbortSignal): Promise<void> {
  const { deepen: range } = currentProject().settings;
  const compiled = await compileForRun(compileInWorker, 'Run', range?.name);
  if (signal.aborted) return;
  if (!compiled) return useRunStore.setState({ run: undefined });
  const { input, compilation } = compiled;
  const options = { ...toSolveOptions(currentProject()), checker: compiled.checker };
  const news = new Pacer<SolveEvent>((events) => update(id, (current) => events.reduce(afterEvent, current)));
  const onEvent = (event: SolveEvent): void => {
    news.add(event);
    const isFirstSolution = event.type === 'solutions' && event.solutions[0]?.number === 1;
    if (event.type === 'stage' || isFirstSolution) news.flush();
  };
  /** The compiler's, to which the result adds MiniZinc's. */
  let diagnostics: Diagnostic[] = [];

  async function translate(version: CompileInput, open: Compilation, halt: AbortSignal): Promise<Translated> {
    const onProgress = (unfolded: number): void => update(id, () => ({ unfolded }));
    const needsUnfolding = open.output?.translation === 'open';
    const solved = needsUnfolding ? await unfoldFor(version, options.solver, halt, onProgress) : open;
    return { ...solved, open };
  }

  function show(version: CompileInput, { output: solved, open, bounds, ...rest }: Translated): void {
    ({ diagnostics } = rest);
    update(id, () => ({ input: version, model: solved && open.output, solved, bounds, diagnostics }));
    if (solved) update(id, () => ({ phase: engine.loadState().phase === 'ready' ? 'flattening' : 'loading' }));
  }

  let result: SolveResult;
  if (range && compilation.output) {
    update(id, () => ({ input, options, startedAt: performance.now() }));
    const checker = chosenChecker(currentProject());
    const outcome = await deepen(input, range, options, {
      engine,
      signal,
      onEvent,
      translate: async (version, halt) => translate(version, await compileInWorker(version), halt),
      onValue(deepened) {
        news.flush();
        diagnostics = [];
        update(id, () => ({ phase: 'compiling', deepened, diagnostics, ...BEFORE_A_VALUE }));
      },
      async onTranslated(translated, version) {
        show(version, translated);
        return { checker: await checkerFor(checker, { input: version, compilation: translated }) };
      },
    });
    ({ result } = outcome);
    update(id, () => ({ deepened: outcome.deepened }));
  } else {
    const translated = await translate(input, compilation, signal);
    if (signal.aborted) return;
    show(input, translated);
    if (!translated.output) return update(id, () => failed({ kind: 'model', message: 'The model has errors.' }));
    update(id, () => ({ options, startedAt: performance.now() }));
    result = await engine.solve(translated.output, options, { signal, onEvent });
  }
  news.flush();
  const { ending, failure, count, alike, statistics } = result;
  const all = [...diagnostics, ...result.diagnostics];
  update(id, () => ({ phase: 'done', result, ending, failure, count, alike, statistics, diagnostics: all }));
}

function failed(failure: Failure): Partial<Run> {
  return { phase: 'done', ending: 'failed', failure };
}

function afterEvent(current: Run, event: SolveEvent): Run {
  switch (event.type) {
    case 'stage':
      return { ...current, phase: event.stage };
    case 'helper':
      return { ...current, helper: event.running ? event.solver : undefined };
    case 'solutions': {
      const { solutions, count, alike } = event;
      return { ...current, solutions: current.solutions.concat(solutions), count, alike };
    }
    case 'diagnostic':
      return { ...current, diagnostics: [...current.diagnostics, event.diagnostic] };
    case 'statistics':
      return { ...current, statistics: { ...current.statistics, ...event.statistics } };
    case 'log':
      return { ...current, log: (current.log + event.text).slice(-MAX_LOG_LENGTH) };
  }
}

/** News of a run that has ended, or that another has replaced, is dropped. */
function update(id: number, change: (current: Run) => Partial<Run>): void {
  const { run: current } = useRunStore.getState();
  if (current?.id === id && current.phase !== 'done') useRunStore.setState({ run: { ...current, ...change(current) } });
}
