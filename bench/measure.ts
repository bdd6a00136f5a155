/** The measurements. CPU time and peak memory are counted by process, so only one may run in a process at a time. */
import { GCProfiler, getHeapStatistics } from 'node:v8';
import type { CompiledModel } from '../src/compiler/index.ts';
import type { Engine, Outcome, SolverId, Stage, Status } from '../src/solver/index.ts';
import { createNodeEngine } from '../src/solver/node.ts';
import { longSource } from './long-source.ts';
import { cpuMs, type Source, translate, translationMs } from './translate.ts';

export interface ModelTask {
  text: string;
  data: string;
  json?: string;
  solver: SolverId;
  allSolutions?: boolean;
  timeLimitMs: number;
}

export interface Size {
  bytes: number;
  variables: number;
  constraints: number;
}

export interface Timing {
  translateMs: number;
  flattenMs: number;
  solveMs: number;
  status: Status;
  /** The time limit cut it short, so its times are lower bounds. */
  cut: boolean;
  objective?: number;
  failures?: number;
}

export type Measurement = Size & Timing;

/** A run longer than this is not repeated: it is long enough to be steady. */
const LONG_RUN_MS = 4000;

function assertRan({ failure, diagnostics }: Outcome): void {
  if (failure) throw new Error([failure.message, ...diagnostics.map(({ message }) => message)].join(' '));
}

/** No spare worker boots in the background, to be counted against the job. */
export async function warmEngine(): Promise<Engine> {
  const engine = createNodeEngine({ keepsSpare: false });
  await engine.warmUp();
  return engine;
}

export async function sizeOf(engine: Engine, model: CompiledModel): Promise<Size> {
  const flattened = await engine.flatten(model, { solver: 'gecode' });
  assertRan(flattened);
  const count = (item: RegExp): number => flattened.flatZinc?.match(item)?.length ?? 0;
  return { bytes: Buffer.byteLength(model.text), variables: count(/^var /gm), constraints: count(/^constraint /gm) };
}

async function timeRun(engine: Engine, task: ModelTask): Promise<Timing> {
  const { solver, allSolutions, timeLimitMs } = task;
  const start = cpuMs();
  const model = translate(task);
  const translateMs = cpuMs() - start;
  const began: Partial<Record<Stage, number>> = {};
  const result = await engine.solve(
    model,
    { solver, allSolutions, timeLimitMs, values: false, intermediate: false, statistics: true },
    {
      onEvent: (event) => {
        if (event.type === 'stage') began[event.stage] = cpuMs();
      },
    },
  );
  const end = cpuMs();
  assertRan(result);
  const { flattening = end, searching = end } = began;
  const { objective, failures } = result.statistics;
  return {
    translateMs,
    flattenMs: searching - flattening,
    solveMs: end - searching,
    status: result.status,
    cut: result.ending === 'time-limit',
    objective: result.status === 'optimal' && typeof objective === 'number' ? objective : undefined,
    failures: typeof failures === 'number' ? failures : undefined,
  };
}

export function totalMs({ translateMs, flattenMs, solveMs }: Timing): number {
  return translateMs + flattenMs + solveMs;
}

/** The best of each task's runs. The tasks take turns, so that a change in the machine's load falls on them alike. */
export async function timeInTurns(engine: Engine, tasks: ModelTask[], repeats: number): Promise<Timing[]> {
  const best: Timing[] = [];
  for (let run = 0; run < repeats; run++) {
    for (const [index, task] of tasks.entries()) {
      if (run > 0 && (best[index].cut || totalMs(best[index]) > LONG_RUN_MS)) continue;
      const timing = await timeRun(engine, task);
      if (run === 0 || (!timing.cut && totalMs(timing) < totalMs(best[index]))) best[index] = timing;
    }
  }
  return best;
}

/** Each of these is given a fresh process. */
export const MEASURES = {
  /** What a run adds to a process that has solved an empty model. */
  async aboveStartUp(task: ModelTask): Promise<{ ms: number; mb: number }> {
    const engine = await warmEngine();
    const [empty] = await timeInTurns(engine, [{ ...task, text: 'solve satisfy;', data: '', json: undefined }], 3);
    const before = process.resourceUsage().maxRSS;
    const timing = await timeRun(engine, task);
    if (timing.cut) throw new Error('The time limit was reached.');
    return { ms: totalMs(timing) - totalMs(empty), mb: (process.resourceUsage().maxRSS - before) / 1024 };
  },

  /** For each source, the size and the warm time of each translation. */
  async translation(sources: string[]): Promise<{ ms: number; bytes: number }[][]> {
    const both = (text: string): Source[] => [{ text }, { text, solver: 'gecode' }];
    for (const source of sources.flatMap(both)) translationMs(source, 5);
    return sources.map((text) =>
      both(text).map((source) => ({ ms: translationMs(source, 10), bytes: Buffer.byteLength(translate(source).text) })),
    );
  },

  /** Memory is all that a translation allocates. That bounds its peak, and does not depend on when the collector runs. */
  async length(lineCounts: number[]): Promise<{ lines: number; translateMs: number; allocatedMb: number }[]> {
    const sources = lineCounts.map(longSource);
    for (const text of sources) translationMs({ text }, 3);
    return sources.map((text) => {
      const translateMs = translationMs({ text }, 12);
      const profiler = new GCProfiler();
      profiler.start();
      const before = getHeapStatistics().used_heap_size;
      translate({ text });
      const after = getHeapStatistics().used_heap_size;
      const freed = profiler
        .stop()
        .statistics.map(
          ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
        )
        .reduce((sum, bytes) => sum + bytes, 0);
      return { lines: text.split('\n').length, translateMs, allocatedMb: (after - before + freed) / 2 ** 20 };
    });
  },
};
