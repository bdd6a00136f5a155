/** The state that all of lowering shares, and the context in which one expression is lowered. */
import type { Analysis } from '../check/check.ts';
import type { Facts } from '../check/facts.ts';
import type { Domain, UnionSymbol } from '../check/symbols.ts';
import { type Type, UNKNOWN, withInst } from '../check/types.ts';
import { place, type Problem } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Code } from '../emit/code.ts';
import type { Plan } from '../plan.ts';
import type { Span } from '../source.ts';
import { descendants, type Expr, type Node } from '../syntax/index.ts';
import { Effects } from './effects.ts';
import type { Test } from './guards.ts';
import { Instances } from './instances.ts';
import { Names } from '../emit/names.ts';
import { describeFamilies, type Family } from './union/family.ts';

/** Never changed in place. */
export interface Context {
  lowering: Lowering;
  facts: Facts;
  /** Every variable has its value: in an output item, or in a function's copy for parameters. */
  fixed: boolean;
  /** The value matters only when all of these hold. Otherwise it must be defined, and must constrain nothing. */
  guard: Test[];
  /** Inside a branch that variables may or may not take. */
  inBranch?: boolean;
  /** Inside a function that recurses, or that a recursion calls. */
  inRecursion?: boolean;
  /** An expression that an enclosing `let` has evaluated already. */
  bound?: { expr: Expr; name: string };
  /** What a `_` of an extended or a union type ranges over. */
  anonymous?: Domain;
}

export class Lowering {
  readonly analysis: Analysis;
  readonly names: Names;
  readonly effects: Effects;
  readonly families: Map<UnionSymbol, Family>;
  readonly instances = new Instances();
  readonly diagnostics: Diagnostic[] = [];
  /** Generated items, by key, in the order of their first use. */
  readonly helpers = new Map<string, { name: string; code: Code }>();
  readonly includes = new Set<string>();
  /** The parts of aliases and default arguments, which are quoted far from where they were written. */
  readonly quotable = new Set<Node>();
  /** The context of a top-level item or a helper. */
  readonly top: Context;
  /** The variable that holds an extended objective. */
  objective?: string;
  /** How to turn the default search on. */
  shapesFirst?: Plan['shapesFirst'];

  constructor(analysis: Analysis) {
    this.analysis = analysis;
    this.names = new Names(analysis);
    this.effects = new Effects(analysis);
    this.families = describeFamilies(analysis);
    this.top = { lowering: this, facts: analysis.facts, fixed: false, guard: [] };
    const aliases = analysis.program.items.filter(({ kind }) => kind === 'alias');
    for (const node of descendants(aliases)) this.quotable.add(node);
  }

  report(span: Span, problem: Problem): void {
    const known = this.diagnostics.some((other) => other.span.start === span.start && other.code === problem.code);
    if (!known) this.diagnostics.push(place(span, problem));
  }
}

export function unguarded(cx: Context): Context {
  return cx.guard.length === 0 ? cx : { ...cx, guard: [] };
}

export function guarded(cx: Context, tests: Test[]): Context {
  return { ...cx, guard: [...cx.guard, ...tests], inBranch: true };
}

export function inContext(cx: Context, type: Type): Type {
  return cx.fixed ? withInst(type, false) : type;
}

/** An expression's own type, before `prdf` or its context converts it. */
export function typeOf(cx: Context, expr: Expr): Type {
  return inContext(cx, cx.facts.types.get(expr) ?? UNKNOWN);
}

/** Its type once `prdf` has applied. */
export function operandType(cx: Context, expr: Expr): Type {
  return inContext(cx, cx.facts.narrowings.get(expr) ?? typeOf(cx, expr));
}

export function fresh(cx: Context, stem: string): string {
  return cx.lowering.names.fresh(stem);
}
