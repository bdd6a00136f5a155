import type { Compilation, CompileInput } from '../../compiler/compilation.ts';
import type { SolverChoice } from '../../solver/solvers.ts';
import { compileToSolve } from '../../solver/translate.ts';
import { unfoldInWorker } from '../compiler/client.ts';
import { engine } from './engine.ts';

/** The translation that a run solves. Rejects with a `CompilerFailure`, also when it is stopped. */
export function unfoldFor(
  input: CompileInput,
  solver: SolverChoice | undefined,
  signal: AbortSignal,
  onProgress?: (size: number) => void,
): Promise<Compilation> {
  return compileToSolve({ compile: (asked) => unfoldInWorker(asked, signal, onProgress), engine, signal }, input, {
    solver,
  });
}
