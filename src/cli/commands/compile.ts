import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { systemError, UsageError } from '../exit.ts';
import { exported } from '../exported.ts';
import { readInputs, type InputFlags } from '../inputs.ts';
import { overridesOf } from '../overrides.ts';
import { Report } from '../report.ts';

export function compileCommand(files: string[], flags: InputFlags & { outputToFile?: string }): void {
  const inputs = readInputs(files, flags);
  const target = flags.outputToFile;
  if (target !== undefined && [...inputs.origins.values()].some(({ path }) => resolve(path) === resolve(target))) {
    throw new UsageError(`cannot write ${target}: it is one of the model's own files`);
  }
  const report = new Report(inputs);
  const { output } = report.compile();
  if (!output) return;
  report.diagnostics(overridesOf(inputs, 'left out').warnings);
  const { text, note } = exported(inputs.input, output);
  process.stderr.write(note);
  if (target === undefined) return void process.stdout.write(text);
  try {
    writeFileSync(target, text);
  } catch (error) {
    throw systemError(`write ${target}`, error);
  }
}
