import { compile, LineIndex, type CompiledModel } from '../src/compiler/index.ts';
import type { SolverId } from '../src/solver/index.ts';
import { largestIntegerOf } from '../src/solver/translate.ts';

export interface Source {
  text: string;
  /** Assignments, and the text of a JSON data file. */
  data?: string;
  json?: string;
  /** The solver that it is unfolded for. Without one it gets the open translation. */
  solver?: SolverId;
}

/** Throws the compiler's errors, and if the model cannot be unfolded. */
export function translate({ text, data, json, solver }: Source): CompiledModel {
  const files = [{ name: 'model.mzn', text }, ...(json ? [{ name: 'data.json', text: json }] : [])];
  const { output, diagnostics } = compile({
    files,
    model: 'model.mzn',
    data: json ? ['data.json'] : [],
    definitions: data ? [data] : [],
    unfold: solver && { largestInteger: largestIntegerOf(solver), values: false },
  });
  if (output?.fallback) throw new Error(`It is not unfolded, because ${output.fallback.reason}.`);
  if (output) return output;
  const lines = new LineIndex(text);
  throw new Error(
    diagnostics.map(({ span, message }) => `${lines.positionAt(span.start).line}: ${message}`).join('\n'),
  );
}

/** The CPU time of every thread of this process. Other work on the machine disturbs it less than it does the clock. */
export function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The shortest of many translations, by the clock: it is too brief for the CPU timer, and load only ever adds to it. */
export function translationMs(source: Source, times = 40): number {
  let shortest = Infinity;
  for (let run = 0; run < times; run++) {
    const start = performance.now();
    translate(source);
    shortest = Math.min(shortest, performance.now() - start);
  }
  return shortest;
}
