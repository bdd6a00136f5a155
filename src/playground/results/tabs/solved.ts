/** Makes the translation that a run would solve, for the tabs that show it. */
import type { CompiledModel } from '../../../compiler/compilation.ts';
import type { Outcome } from '../../../solver/api.ts';
import type { SolverChoice } from '../../../solver/solvers.ts';
import { unfoldFor } from '../../run/index.ts';
import type { Subject } from './subject.ts';

/** Never rejects. */
export async function solvedForm(
  { model, input, solver }: Subject & { solver: SolverChoice },
  signal: AbortSignal,
): Promise<Outcome & { model?: CompiledModel }> {
  if (model.plain) return { ending: 'finished', diagnostics: [], model };
  try {
    const { output, diagnostics } = await unfoldFor(input, solver, signal);
    if (output) return { ending: 'finished', diagnostics: [], model: output };
    return { ending: 'failed', diagnostics, failure: { kind: 'model', message: 'The model cannot be unfolded.' } };
  } catch (error) {
    return { ending: 'failed', diagnostics: [], failure: { kind: 'crash', message: (error as Error).message } };
  }
}
