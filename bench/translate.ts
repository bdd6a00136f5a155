import { compile, LineIndex, type CompiledModel } from '../src/compiler/index.ts';

/** Throws the compiler's errors. */
export function translate(text: string, data = ''): CompiledModel {
  const files = [{ name: 'model.mzn', text }];
  const { output, diagnostics } = compile({ files, model: 'model.mzn', definitions: data ? [data] : [] });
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
export function translationMs(text: string, data = '', times = 40): number {
  let shortest = Infinity;
  for (let run = 0; run < times; run++) {
    const start = performance.now();
    translate(text, data);
    shortest = Math.min(shortest, performance.now() - start);
  }
  return shortest;
}
