import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { compile, type CompiledModel, type CompileInput, whyOutgrown } from '../../compiler/index.ts';
import type { SolverChoice } from '../../solver/index.ts';
import { systemError, UsageError } from '../exit.ts';
import { exported } from '../exported.ts';
import { readInputs, type InputFlags } from '../inputs.ts';
import { overridesOf } from '../overrides.ts';
import { Report } from '../report.ts';

interface CompileFlags extends InputFlags {
  outputToFile?: string;
  unfold?: boolean;
  solver?: SolverChoice;
}

async function unfolded(report: Report, solver?: SolverChoice): Promise<CompiledModel | undefined> {
  const { createNodeEngine } = await import('../../solver/node.ts');
  const { output, missing } = await report.unfold(createNodeEngine({ keepsSpare: false }), solver);
  if (!output || report.lacks(missing)) return undefined;
  if (output.fallback) report.note(`this is the open translation, because ${output.fallback.reason}`);
  return output;
}

/** The open translation, unless a size is too large for it and the data allow the unfolded one. */
async function usable(report: Report, input: CompileInput, solver?: SolverChoice): Promise<CompiledModel | undefined> {
  const { output, diagnostics, missing } = compile(input);
  const reason = output && whyOutgrown(output);
  if (reason && missing.length === 0) {
    const model = await unfolded(report, solver);
    if (model?.translation === 'unfolded') report.note(`this is the unfolded translation, because ${reason}`);
    return model;
  }
  report.diagnostics(diagnostics);
  if (reason) report.note(`${reason}, as this translation does. Give all the data, and the model is unfolded instead`);
  return output;
}

export async function compileCommand(files: string[], flags: CompileFlags): Promise<void> {
  const inputs = readInputs(files, flags);
  const target = flags.outputToFile;
  if (target !== undefined && [...inputs.origins.values()].some(({ path }) => resolve(path) === resolve(target))) {
    throw new UsageError(`cannot write ${target}: it is one of the model's own files`);
  }
  const report = new Report(inputs);
  const output = await (flags.unfold ? unfolded(report, flags.solver) : usable(report, inputs.input, flags.solver));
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
