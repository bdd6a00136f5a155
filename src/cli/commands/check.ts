import type { CompileInput } from '../../compiler/index.ts';
import type { Engine } from '../../solver/index.ts';
import { createNodeEngine } from '../../solver/node.ts';
import { tabulateOperator } from '../../solver/operator-tables.ts';
import { readInputs, type InputFlags } from '../inputs.ts';
import { tableText, tableWarnings } from '../operator-table.ts';
import { Report } from '../report.ts';

export async function checkCommand(files: string[], flags: InputFlags & { operators?: boolean }): Promise<void> {
  const inputs = readInputs(files, flags);
  const report = new Report(inputs);
  const { output: model } = report.compile();
  if (!model) return;
  const engine = createNodeEngine({ keepsSpare: false });
  const outcome = await engine.check(model);
  report.diagnostics(outcome.diagnostics);
  report.failure(outcome);
  if (flags.operators && !outcome.failure) await checkOperators(engine, inputs.input, report);
}

async function checkOperators(engine: Engine, input: CompileInput, report: Report): Promise<void> {
  const { operatorProbes } = await import('../../language/index.ts');
  const probes = operatorProbes(input);
  if (probes.length === 0) process.stdout.write('The model redefines no operator.\n');
  for (const probe of probes) {
    const table = await tabulateOperator(engine, probe);
    process.stdout.write(tableText(table));
    report.diagnostics(tableWarnings(table));
  }
}
