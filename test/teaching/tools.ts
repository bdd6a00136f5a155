import { compile } from '../../src/compiler/index.ts';
import { CHECK_LIMITS } from '../../src/playground/lessons/check/check.ts';
import { engine } from '../solve.ts';

/** What the page gives the checker, with time to spare on a loaded machine. */
export const tools = {
  ...CHECK_LIMITS,
  timeLimitMs: 120_000,
  compile: async (input) => compile(input),
  engine,
  solver: 'gecode' as const,
};
