import { SOLVERS } from '../solvers.ts';
import type { Request } from './instance.ts';

/** Over three weeks, and within the 32 bits in which MiniZinc holds a time. */
const NEVER_MS = 2_000_000_000;

/**
 * WebKit ends a worker only when it next runs JavaScript, which a search by Gecode may never do: it would go on for ever
 * after Stop. With a time limit, Gecode asks JavaScript for the time at each node.
 */
export function stoppableInWebKit(request: Request): Request {
  if (request.type !== 'run') return request;
  const { args } = request.command;
  const isLimited = args.includes('--time-limit') || args.includes('--solver-time-limit');
  // Only a command that searches has `--non-unique`.
  if (isLimited || !args.includes(SOLVERS.gecode.minizincId) || !args.includes('--non-unique')) return request;
  return { ...request, command: { ...request.command, args: [...args, '--solver-time-limit', String(NEVER_MS)] } };
}
