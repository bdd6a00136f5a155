import { CHECK_LIMITS } from '../../src/playground/lessons/check/check.ts';
import { engine, unfolded } from '../solve.ts';

/** What the page gives the checker, with time to spare on a loaded machine. */
export const tools = {
  ...CHECK_LIMITS,
  timeLimitMs: 120_000,
  compile: async (input) => {
    const compilation = await unfolded(input);
    if (compilation.output?.fallback)
      throw new Error(`It is not unfolded, because ${compilation.output.fallback.reason}.`);
    return compilation;
  },
  engine,
  solver: 'gecode' as const,
};
