import type { Project } from '../../../project/project.ts';
import { compileInWorker } from '../../compiler/index.ts';
import { engine } from '../../run/index.ts';
import { CHECK_LIMITS, type Tools } from './check.ts';

/** The page's compiler and solver. The project's settings choose between Gecode and Chuffed, and nothing else. */
export function pageTools({ settings }: Project, signal: AbortSignal): Tools {
  const solver = settings.solver === 'chuffed' ? 'chuffed' : 'gecode';
  return { compile: compileInWorker, engine, solver, signal, ...CHECK_LIMITS };
}
