/** The measurements. CPU time and peak memory are counted by process, so only one may run in a process at a time. */
import { GCProfiler, getHeapStatistics } from 'node:v8';
import type { CompiledModel } from '../src/compiler/index.ts';
import type { Engine, Outcome, SolverId, Stage, Status } from '../src/solver/index.ts';
import { createNodeEngine } from '../src/solver/node.ts';
import { longSource } from './long-source.ts';
import { cpuMs, translate, translationMs } from './translate.ts';

export interface ModelTask {
  text: string;
  data: string;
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
  flattenMs: number;
  solveMs: number;
  status: Status;
  /** The time limit cut it short, so its times are lower bounds. */
  cut: boolean;
  objective?: number;
  failures?: number;
}

export interface Measurement extends Size, Timing {
  translateMs: number;
  peakMb?: number;
}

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

async function timeRun(engine: Engine, { text, data, solver, allSolutions, timeLimitMs }: ModelTask): Promise<Timing> {
  const began: Partial<Record<Stage, number>> = {};
  const result = await engine.solve(
    translate(text, data),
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
    flattenMs: searching - flattening,
    solveMs: end - searching,
    status: result.status,
    cut: result.ending === 'time-limit',
    objective: result.status === 'optimal' && typeof objective === 'number' ? objective : undefined,
    failures: typeof failures === 'number' ? failures : undefined,
  };
}

export function totalMs({ flattenMs, solveMs }: Timing): number {
  return flattenMs + solveMs;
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
  async peakMb(task: ModelTask): Promise<number> {
    await timeRun(createNodeEngine({ keepsSpare: false }), task);
    return process.resourceUsage().maxRSS / 1024;
  },

  /** For each source, its warm translation and MiniZinc's own type check of the output. */
  async translation(sources: string[]): Promise<{ translateMs: number; checkMs: number; bytes: number }[]> {
    const engine = await warmEngine();
    const rows = [];
    for (const text of sources) translationMs(text, '', 5);
    for (const text of sources) {
      const model = translate(text);
      const checks = [];
      for (let run = 0; run < 2; run++) {
        const start = cpuMs();
        assertRan(await engine.check(model));
        checks.push(cpuMs() - start);
      }
      rows.push({
        translateMs: translationMs(text),
        checkMs: Math.min(...checks),
        bytes: Buffer.byteLength(model.text),
      });
    }
    return rows;
  },

  /** Memory is all that a translation allocates. That bounds its peak, and does not depend on when the collector runs. */
  async length(lineCounts: number[]): Promise<{ lines: number; translateMs: number; allocatedMb: number }[]> {
    const sources = lineCounts.map(longSource);
    for (const text of sources) translationMs(text, '', 3);
    return sources.map((text) => {
      const translateMs = translationMs(text, '', 12);
      const profiler = new GCProfiler();
      profiler.start();
      const before = getHeapStatistics().used_heap_size;
      translate(text);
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
