/** What the passes that make the core share. They reach one another through it, and so import one another one way. */
import type { Analysis } from '../check/check.ts';
import type { Domain, FunctionSymbol } from '../check/symbols.ts';
import type { Type } from '../check/types.ts';
import type { Problem } from '../diagnostics/catalogue.ts';
import type { Span } from '../source.ts';
import type { Expr } from '../syntax/index.ts';
import type { Core, CoreFunction } from './core.ts';
import { mixed, type Position } from './polarity.ts';

export interface Elaborator {
  analysis: Analysis;
  /** The expression as its context wants it, or else as a `wanted`. */
  expression(scope: Scope, expr: Expr, wanted?: Type): Core;
  /** The expression at its own type. */
  unconverted(scope: Scope, expr: Expr): Core;
  functionAt(symbol: FunctionSymbol, position?: Position): CoreFunction;
  report(span: Span, problem: Problem): void;
}

/** Never changed in place. */
export interface Scope {
  elaborator: Elaborator;
  position: Position;
  /** What a `_` here ranges over. */
  anonymous?: Domain;
}

export const at = ({ elaborator }: Scope, position: Position, anonymous?: Domain): Scope => ({
  elaborator,
  position,
  anonymous,
});

/** An expression whose value may help or harm. */
export function operand(scope: Scope, expr: Expr, anonymous?: Domain): Core {
  return scope.elaborator.expression(at(scope, mixed(scope.position), anonymous), expr);
}
