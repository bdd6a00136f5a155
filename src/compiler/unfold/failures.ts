/** The ways in which unfolding stops. They are thrown often, so none is an `Error`, which would record the stack. */
import type { Problem } from '../diagnostics/catalogue.ts';
import type { Span } from '../source.ts';

/** The value is undefined, whatever the variables are. */
export const UNDEFINED = Symbol('undefined');

/** Only MiniZinc can evaluate this. Ordinary MiniZinc around it may still be left as text, unless it is `final`. */
export class CannotUnfold {
  readonly reason: string;
  readonly final: boolean;
  span?: Span;

  constructor(reason: string, final = false) {
    this.reason = reason;
    this.final = final;
  }
}

export function cannot(reason: string): never {
  throw new CannotUnfold(reason);
}

/** The model is at fault. */
export class Refusal {
  readonly span: Span;
  readonly problem: Problem;

  constructor(span: Span, problem: Problem) {
    this.span = span;
    this.problem = problem;
  }
}
