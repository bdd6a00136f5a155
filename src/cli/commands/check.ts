import { createNodeEngine } from '../../solver/node.ts';
import { readInputs, type InputFlags } from '../inputs.ts';
import { Report } from '../report.ts';

export async function checkCommand(files: string[], flags: InputFlags & { operators?: boolean }): Promise<void> {
  const inputs = readInputs(files, flags);
  const report = new Report(inputs);
  const { output: model } = report.compile();
  if (!model) return;
  const engine = createNodeEngine({ keepsSpare: false });
  const { diagnostics, failure } = await engine.check(model);
  report.diagnostics(diagnostics);
  report.failure(failure);
}
