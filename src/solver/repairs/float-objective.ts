/**
 * Gecode improves a float objective by the least step that a float can take, so its search need never end. Nothing
 * mends that, and the modeller is told before the search begins.
 */
import type { Diagnostic, Plan } from '../../compiler/index.ts';
import { FLOAT_OBJECTIVE, type SolverId } from '../solvers.ts';

/** Gecode misspells the search that it adds for such an objective, and then warns of it as if it were the model's. */
export const SPURIOUS_WARNING = 'Warning, ignored search annotation: indomain_split_reverse\n';

const NONLINEAR = /^constraint (?:gecode_)?float_(?:times|div|pow|sqrt|exp|ln|log\w*|a?(?:sin|cos|tan)h?)\(/m;

export function isLinear(flatZinc: string): boolean {
  return !NONLINEAR.test(flatZinc);
}

export function hasFloatObjective(flatZinc: string): boolean {
  const name = /^solve .*\b(?:min|max)imize ([^\n]+);$/m.exec(flatZinc)?.[1];
  if (name === undefined) return false;
  for (const [, low, high, declared] of flatZinc.matchAll(
    /^var (?:float|(\S*[.e]\S*?)\.\.(\S+)): ([^\n]+?)(?:::|;$)/gm,
  )) {
    if (declared === name) return low === undefined || low !== high;
  }
  return false;
}

export function floatObjectiveWarning(flatZinc: string, solver: SolverId, plan: Plan): Diagnostic | undefined {
  const span = plan.hazards?.objective;
  if (solver !== 'gecode' || !span || !hasFloatObjective(flatZinc)) return undefined;
  const linear = isLinear(flatZinc);
  const remedy = linear
    ? 'HiGHS solves a linear model like this one directly. On the command line, add `--solver highs`.'
    : 'HiGHS would not crawl, but it takes only linear models. Count in whole units, such as hundredths, so that the objective is an integer.';
  return {
    code: linear ? FLOAT_OBJECTIVE : 'nonlinear-float-objective',
    severity: 'warning',
    message: 'Gecode may never reach the best value of a float objective.',
    span,
    label: 'a float',
    help: `It can improve a float by as little as its last digit, solution after solution. ${remedy}`,
  };
}
