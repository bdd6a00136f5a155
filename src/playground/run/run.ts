/** Takes the open project through the compiler and the solver, and reports to the run store. */
import { toCompileInput, toSolveOptions } from '../../project/selection.ts';
import type { Failure, SolveEvent } from '../../solver/api.ts';
import { CompilerFailure, compileInWorker } from '../compiler/client.ts';
import { compileForRun } from '../project/index.ts';
import { useQuestionStore } from '../project/parameters/ask.ts';
import { currentProject, useProjectStore } from '../project/store.ts';
import { engine } from './engine.ts';
import { Pacer } from './pacer.ts';
import { useRunStore, type Run } from './store.ts';
import { unfoldFor } from './unfold.ts';

const MAX_LOG_LENGTH = 200_000;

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
  const compiled = await compileForRun(compileInWorker);
  if (signal.aborted) return;
  if (!compiled) return useRunStore.setState({ run: undefined });
  const { input, compilation } = compiled;
  const options = { ...toSolveOptions(currentProject()), checker: compiled.checker };
  const onProgress = (unfolded: number): void => update(id, () => ({ unfolded }));
  const { output: model, diagnostics } =
    compilation.output?.translation === 'open'
      ? await unfoldFor(input, options.solver, signal, onProgress)
      : compilation;
  if (signal.aborted) return;
  update(id, () => ({ input, model: model && compilation.output, solved: model, diagnostics }));
  if (!model) return update(id, () => failed({ kind: 'model', message: 'The model has errors.' }));

  const phase = engine.loadState().phase === 'ready' ? 'flattening' : 'loading';
  update(id, () => ({ phase, options, startedAt: performance.now() }));
  const news = new Pacer<SolveEvent>((events) => update(id, (current) => events.reduce(afterEvent, current)));
  const onEvent = (event: SolveEvent): void => {
    news.add(event);
    const isFirstSolution = event.type === 'solutions' && event.solutions[0]?.number === 1;
    if (event.type === 'stage' || isFirstSolution) news.flush();
  };
  const result = await engine.solve(model, options, { signal, onEvent });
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
