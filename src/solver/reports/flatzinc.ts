/** Looks through the FlatZinc, before the search, for what a solver would answer wrongly. */
import type { Failure } from '../api.ts';
import type { SolverId } from '../solvers.ts';
import { floatsUnsupported, integersTooLarge } from './failures.ts';

/** The integers that each constraint solver can hold. It gives a variable without bounds this range. */
export const INTEGER_LIMITS: Partial<Record<SolverId, number>> = { gecode: 2_147_483_646, chuffed: 500_000_000 };

export function hasFloats(flatZinc: string): boolean {
  return /^var (float|[^:\n]*\d\.\d)/m.test(flatZinc);
}

export function refuseFlatZinc(flatZinc: string, solver: SolverId): Failure | undefined {
  const limit = INTEGER_LIMITS[solver];
  if (limit === undefined) return undefined;
  if (solver === 'chuffed' && hasFloats(flatZinc)) return floatsUnsupported(solver);
  // Both solvers cut larger numbers down to 32 bits, and solve another problem.
  let items = flatZinc.replace(/^%.*$|"[^"\\\n]*(?:\\.[^"\\\n]*)*"/gm, '');
  // The constant of a linear constraint is no variable's value, and Chuffed has room for one of nine digits.
  if (solver === 'chuffed') items = items.replace(/^(constraint int_lin_\w+\(.*?,)-?\d{9}(?=(,\w+)?\))/gm, '$1');
  for (const [digits] of items.matchAll(/(?<!\w|\d\.)\d{9,}(?!\w|\.\d)/g)) {
    if (Number(digits) > limit) return integersTooLarge(solver, limit, `The FlatZinc holds the number ${digits}.`);
  }
  return undefined;
}

/** The solver's limit, if a free integer has no other. What the solver proves then holds only within it. */
export function assumedLimit(flatZinc: string, solver: SolverId): number | undefined {
  return /^var int: (?!.*(?:is_defined_var|=))/m.test(flatZinc) ? INTEGER_LIMITS[solver] : undefined;
}

/**
 * The numeric variables that have no bounds and that no constraint defines. An element of a named array goes by that
 * array's name.
 */
export function unboundedVariables(flatZinc: string): Set<string> {
  const names = new Set<string>();
  for (const [line, name] of flatZinc.matchAll(/^var (?:int|float): (\w+).*$/gm)) {
    if (!/is_defined_var|=/.test(line)) names.add(name);
  }
  if (names.size === 0) return names;
  for (const [, name, elements] of flatZinc.matchAll(/^array .*? of var (?:int|float): (\w+).*= \[(.*)\];$/gm)) {
    if (elements.split(',').some((element) => names.has(element))) names.add(name);
  }
  return names;
}
