/** The choice `auto`: Gecode, and a second solver once Gecode stalls. */
import type { CompiledModel } from '../../compiler/index.ts';
import type { SolveResult } from '../api.ts';
import { isLinear } from '../repairs/float-objective.ts';
import { hasFloats, INTEGER_LIMITS } from '../reports/flatzinc.ts';
import { SOLVERS, type SolverId } from '../solvers.ts';
import { excuse, type Entrant } from './race.ts';

/** How long Gecode may search without progress before it gets help. */
export const PATIENCE_MS = 1000;

const RANDOM_CALL =
  /\b(?:uniform|(?:log)?normal|bernoulli|binomial|cauchy|chisquared|discrete_distribution|exponential|[ft]distribution|gamma|poisson|weibull)\s*\(/;

/** The solver that suits, going by Gecode's FlatZinc. `lists` says that several solutions are wanted, and not a best. */
export function helperFor(model: CompiledModel, flatZinc: string, lists: boolean): SolverId | undefined {
  // Each solver flattens the model for itself, and would draw other numbers.
  if (RANDOM_CALL.test(model.text.replace(/%.*|"(?:[^"\\\n]|\\[^(\n])*"/g, ''))) return undefined;
  if (!hasFloats(flatZinc)) return 'chuffed';
  return isLinear(flatZinc) && !lists ? 'highs' : undefined;
}

/** Chuffed keeps an integer without bounds to a narrower range than Gecode, so its proof would leave solutions out. */
export function searchesLess(flatZinc: string, helper: SolverId): boolean {
  return helper === 'chuffed' && /^var int: /m.test(flatZinc);
}

/** Calls `onStall` once, when there has been no progress for `PATIENCE_MS`. */
export class StallWatch {
  private readonly onStall: () => void;
  private progressAt = performance.now();
  private timer = setTimeout(() => this.look(), PATIENCE_MS);

  constructor(onStall: () => void) {
    this.onStall = onStall;
  }

  noteProgress(): void {
    this.progressAt = performance.now();
  }

  end(): void {
    clearTimeout(this.timer);
  }

  private look(): void {
    const left = this.progressAt + PATIENCE_MS - performance.now();
    if (left > 0) this.timer = setTimeout(() => this.look(), left);
    else this.onStall();
  }
}

/** Chooses the entrant that stands for the run, and says what the second solver did. */
export function judgeAuto(
  [gecode, helper]: Entrant[],
  winner: Entrant | undefined,
  leader: Entrant | undefined,
): { entrant: Entrant; race?: SolveResult['race'] } {
  if (!helper || gecode.end?.failure?.kind === 'model') return { entrant: gecode };
  const { name } = SOLVERS[helper.solver];
  const told = (entrant: Entrant, summary: string, entrants = [gecode, helper]) => ({
    entrant,
    race: { entrants: entrants.map(({ solver }) => solver), summary },
  });
  if (gecode.end?.ending === 'failed') {
    const tookOver = winner === helper || helper.end?.ending === 'time-limit' || helper.end?.ending === 'stopped';
    return tookOver ? told(helper, `${name} took over. ${excuse(gecode)}`, [helper]) : { entrant: gecode };
  }
  if (winner === helper) return told(helper, `${name} answered, after Gecode had stalled.`);
  if (helper.end?.ending === 'failed') return told(gecode, `Gecode ran alone. ${excuse(helper)}`, [gecode]);
  if (winner) return told(gecode, `Gecode answered, though ${name} had joined it.`);

  // Gecode ran for as long as the run did, so its ending is the run's.
  const entrant = { ...(leader ?? gecode), end: gecode.end };
  if (helper.searchesLess && helper.end?.ending === 'finished') {
    const limit = INTEGER_LIMITS[helper.solver]!.toLocaleString('en');
    return told(entrant, `${name} searched all integers within ±${limit}. Gecode did not finish those beyond.`);
  }
  if (!leader) return told(entrant, `Neither Gecode nor ${name} found a solution.`);
  return told(entrant, `Neither Gecode nor ${name} finished. ${SOLVERS[leader.solver].name} was ahead.`);
}
