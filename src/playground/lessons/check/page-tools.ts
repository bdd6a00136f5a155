import type { Project } from '../../../project/project.ts';
import { engine, unfoldFor } from '../../run/index.ts';
import { CHECK_LIMITS, type Tools } from './check.ts';

/** The page's compiler and solver. The project's settings choose between Gecode and Chuffed, and nothing else. */
export function pageTools({ settings }: Project, signal: AbortSignal): Tools {
  const solver = settings.solver === 'chuffed' ? 'chuffed' : 'gecode';
  return { compile: (input) => unfoldFor(input, solver, signal), engine, solver, signal, ...CHECK_LIMITS };
}
