/** What a solver's proof takes for granted, beyond the model as it is written. */
import { OBJECTIVE_BOUND } from '../../compiler/encoding.ts';
import type { Shape } from '../../compiler/plan.ts';
import type { SolveResult } from '../../solver/api.ts';
import { SOLVERS } from '../../solver/solvers.ts';
import type { Run } from '../run/store.ts';
import { formatCount } from './common/words.ts';

export interface Condition {
  /** Ends the headline, after "for": "integers within ±500,000,000". */
  scope: string;
  /** A sentence on where it comes from. */
  reason: string;
}

/** Gives its condition where that limits the run's proof. */
type Rule = (run: Run, result: SolveResult) => Condition | undefined;

const warns = ({ diagnostics }: Run, codes: string[]): boolean => diagnostics.some(({ code }) => codes.includes(code));

const objectiveRange: Rule = (run) => {
  if (!warns(run, ['unbounded-objective'])) return undefined;
  return {
    scope: `an objective within ±${formatCount(OBJECTIVE_BOUND)}`,
    reason: 'The objective has no known bounds, so that range was assumed.',
  };
};

const integerRange: Rule = ({ solved }, { solver, assumedLimit: limit }) => {
  if (solved?.confinedTo !== undefined) {
    return {
      scope: `integers within ±${formatCount(solved.confinedTo)}`,
      reason: `A value could grow beyond what ${SOLVERS[solver].name} holds, and is taken to be undefined there.`,
    };
  }
  if (limit === undefined) return undefined;
  return {
    scope: `integers within ±${formatCount(limit)}`,
    reason: `An integer has no bounds, and ${SOLVERS[solver].name} does not look beyond that range.`,
  };
};

function holdsFloat(shape: Shape, extendedFloats: string[]): boolean {
  const inner = (part: Shape): boolean => holdsFloat(part, extendedFloats);
  if (shape.kind === 'array') return inner(shape.element);
  if (shape.kind === 'tuple') return shape.fields.some(inner);
  if (shape.kind === 'record') return shape.fields.some((field) => inner(field.shape));
  return shape.kind === 'float' || (shape.kind === 'extended' && extendedFloats.includes(shape.name));
}

/** Gecode takes a narrow enough interval for one value, so it may pass over others in it. */
const floatPrecision: Rule = ({ model, count }, { solver }) => {
  if (solver !== 'gecode' || count === 0 || !model) return undefined;
  const { variables, types } = model.plan;
  const extendedFloats = types.extended.filter(({ base }) => base.kind === 'float').map(({ name }) => name);
  if (!variables.some(({ shape, defined }) => !defined && holdsFloat(shape, extendedFloats))) return undefined;
  return {
    scope: 'floats to the precision of the search',
    reason: 'Gecode does not tell apart floats that are closer than that.',
  };
};

const RULES = [objectiveRange, integerRange, floatPrecision];

/** The conditions of a proof: that there is no solution, no other, or no better one. */
export function conditionsOf(run: Run, result: SolveResult): Condition[] {
  return RULES.flatMap((rule) => rule(run, result) ?? []);
}
