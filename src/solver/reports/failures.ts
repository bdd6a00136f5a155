/** Says why MiniZinc gave up, in the modeller's terms. */
import type { Failure } from '../api.ts';
import { isMip, SOLVERS, type SolverId } from '../solvers.ts';

const NATIVE = 'or export the compiled model and solve it with a native MiniZinc.';

const OUT_OF_MEMORY =
  /bad_alloc|bad_array_new_length|length_error|out of memory|memory exhausted|cannot allocate|could not allocate|allocation failed|invalid string length/i;
const STACK_OVERFLOW = /maximum call stack|too much recursion|stack overflow/i;

export const UNDECIDED_RECURSION = {
  message: 'A condition on variables cannot end a recursion.',
  help: 'MiniZinc unrolls both outcomes of such a condition before the solver starts, so it makes this call without end. Count down a parameter and stop at a condition on that, or state the constraint without recursion.',
};

function outOfMemory(searching: boolean, detail: string): Failure {
  return {
    kind: 'out-of-memory',
    message: searching
      ? 'The solver ran out of memory during the search.'
      : 'MiniZinc ran out of memory while it was building the constraints.',
    help: `It can use 2 GB at most. Try lower levels, smaller arrays or tighter ranges, ${NATIVE}`,
    detail,
  };
}

export function loadFailure(detail: string): Failure {
  if (OUT_OF_MEMORY.test(detail)) {
    return { kind: 'out-of-memory', message: 'There is not enough memory to start the solver.', detail };
  }
  const help = 'Check your connection and try again.';
  return { kind: 'download', message: 'The solver could not be loaded.', help, detail };
}

export function unreadableSolution(line: string): Failure {
  return {
    kind: 'crash',
    message: 'MiniZinc found a solution, but wrote it in a form that cannot be read.',
    help: 'If the model prints a tuple or a record in a JSON section, print its parts instead.',
    detail: line.slice(0, 500),
  };
}

export function unsupported(solver: SolverId, what: string, help: string, detail?: string): Failure {
  return { kind: 'unsupported', message: `${SOLVERS[solver].name} cannot take ${what}.`, help, detail };
}

export function floatsUnsupported(solver: SolverId): Failure {
  return unsupported(solver, 'float variables', 'Choose Gecode, or HiGHS if the model is linear.');
}

export function integersTooLarge(solver: SolverId, limit: number, detail: string): Failure {
  return unsupported(
    solver,
    `integers beyond ±${limit.toLocaleString('en')}`,
    'A number in the model, or the range of a sum or product, is larger. Tighten the ranges or scale the numbers down, or choose HiGHS if the model is linear.',
    detail,
  );
}

export interface Exit {
  solver: SolverId;
  code: number;
  thrown?: string;
  tail: string;
  /** The first error that MiniZinc reported in its stream of messages. */
  modelError?: string;
  searching: boolean;
}

export function exitFailure({ solver, code, thrown, tail, modelError, searching }: Exit): Failure {
  // The rest of standard error may be the model's own traces.
  const lastWords = tail.split(/^The internal error message was: *\n/m)[1] ?? tail.trimEnd().split('\n').at(-1);
  // A solver that aborts says why just before.
  const cause = searching && thrown?.includes('Aborted()') && lastWords ? lastWords : thrown;
  const detail = (cause ?? modelError ?? lastWords ?? '').trim() || `MiniZinc exited with code ${code}.`;
  const ownError = modelError !== undefined && thrown === undefined;

  if (!ownError && STACK_OVERFLOW.test(detail)) {
    return {
      kind: 'stack-overflow',
      message: 'The model recurses too deeply for MiniZinc to unroll.',
      help: `Check that each recursive predicate or function reaches its base case. If it does, lower the level or the size that it recurses over, ${NATIVE}`,
      detail,
    };
  }
  if ((!ownError || searching) && OUT_OF_MEMORY.test(detail)) return outOfMemory(searching, detail);
  const refusal = searching ? solverRefusal(solver, detail) : undefined;
  if (refusal) return refusal;
  if (ownError && /needs finite (upper |lower )?bound|big-M|have finite bounds/i.test(detail) && isMip(solver)) {
    const help = 'Write a range, such as `0..100`, in place of `int` or `float`, or choose Gecode.';
    return unsupported(solver, 'a condition on a number without bounds', help);
  }
  if (ownError && /linear formulation for the `float_(times|div)/.test(detail) && isMip(solver)) {
    return unsupported(solver, 'a product or a quotient of float variables', 'Choose Gecode.');
  }
  if (ownError) return { kind: 'model', message: 'MiniZinc found an error in the model.', detail };
  return {
    kind: 'crash',
    message: searching ? `${SOLVERS[solver].name} crashed.` : 'MiniZinc crashed while it was reading the model.',
    help: searching ? 'Run it again, or try another solver.' : `Run it again, ${NATIVE}`,
    detail,
  };
}

function solverRefusal(solver: SolverId, detail: string): Failure | undefined {
  if (/_times not supported|quadratic/i.test(detail)) {
    const help = 'Give both variables bounds if they are integers, or choose Gecode.';
    return unsupported(solver, 'this product of two variables', help, detail);
  }
  if (/not handled by MIP: var set|Type var set .* not supported/.test(detail)) {
    return unsupported(solver, 'a set variable inside a record, a term or an extended type', 'Choose Gecode.');
  }
  if (/^Float::.*out of limits/.test(detail)) {
    return unsupported(
      solver,
      'floats without bounds here',
      'Write a range, such as `0.0..100.0`, for `float`.',
      detail,
    );
  }
  if (/outside 32-bit int|out of limits|Unsafe value/i.test(detail)) {
    return integersTooLarge(solver, 2_147_483_646, detail);
  }
  if (/(value|variable) (choice|selection).*not supported/i.test(detail)) {
    return unsupported(solver, 'this search annotation', 'Try `indomain_min` or `indomain_split`, or Gecode.', detail);
  }
  const missing = /cannot handle constraint: (\w+)|constraint (\w+) not found/i.exec(detail);
  if (missing) {
    return unsupported(solver, `the constraint \`${missing[1] ?? missing[2]}\``, 'Try another solver.', detail);
  }
  if (/not supported|unsupported/i.test(detail))
    return unsupported(solver, 'this model', 'Try another solver.', detail);
  return undefined;
}
