/**
 * What all of the open translation shares. Types and expressions contain one another, so their entry points are
 * reached through here, and the files import one another one way.
 */
import type { Analysis } from '../check/check.ts';
import type { Domain, UnionSymbol } from '../check/symbols.ts';
import { isVariable, type Type, withInst } from '../check/types.ts';
import type { Binding, Core, Temporary } from '../core/core.ts';
import type { Known } from '../core/known.ts';
import type { CoreModel } from '../core/model.ts';
import { type Code, copy } from '../emit/code.ts';
import type { Names } from '../emit/names.ts';
import type { Plan } from '../plan.ts';
import type { Span } from '../source.ts';
import type { Expr, Node } from '../syntax/index.ts';
import type { Test } from './conditions.ts';
import type { Effects } from './effects.ts';
import type { Instances } from './instances.ts';
import type { Family } from './terms/family.ts';

export interface Rules {
  expression(cx: Context, node: Core): Code;
  post(cx: Context, node: Core): Code;
  typeText(cx: Context, type: Type): Code;
  equal(cx: Context, type: Type, first: Code, second: Code): Code;
  blank(cx: Context, type: Type): Code;
  restOf(cx: Context, domain: Domain): Code;
  newValue(cx: Context, domain: Domain): Code;
}

export interface Translation {
  rules: Rules;
  core: CoreModel;
  analysis: Analysis;
  known: Known;
  names: Names;
  effects: Effects;
  families: Map<UnionSymbol, Family>;
  instances: Instances;
  /** Generated items, by key, in the order of their first use. */
  helpers: Map<string, { name: string; code: Code }>;
  includes: Set<string>;
  /** The name that each temporary got where it was last defined. */
  temporaries: Map<Temporary, Code>;
  /** The parts of declared types, which may be quoted far from where they were written. */
  quotable: Set<Node>;
  commentsBefore(branch: Span): Code;
  /** The context of a top-level item or a helper. */
  top: Context;
  /** The variable that holds an objective that is no number. */
  objective?: string;
  /** How to turn the default search on. */
  shapesFirst?: Plan['shapesFirst'];
  freeSearch?: Plan['freeSearch'];
}

/** Never changed in place. */
export interface Context {
  translation: Translation;
  /** Every variable has its value: in an output item, or in a function's copy for parameters. */
  fixed: boolean;
  /** The value matters only when all of these hold. Otherwise it must be defined, and must constrain nothing. */
  guard: Test[];
  /** What must hold for the branches around it to be taken. Unlike the guard, it lasts into a Boolean. */
  path: Test[];
  /** Inside a function that recurses, or that a recursion calls. */
  inRecursion?: boolean;
  /** Directly inside a function that MiniZinc takes to be total, whose constraints it posts at the root. */
  promisedTotal?: boolean;
  /** Among the modeller's own code, whose locals may hide top-level names. */
  amongLocals?: boolean;
  /** The parameters whose domains are seen to by the function's head or by its callers. */
  checked?: Binding[];
  /** A node that an enclosing `let` has evaluated already. */
  bound?: { node: Core; name: Code };
}

export const expression: Rules['expression'] = (cx, node) => cx.translation.rules.expression(cx, node);
/** A Boolean that must hold wherever the guard does. The result belongs at the root. */
export const post: Rules['post'] = (cx, node) => cx.translation.rules.post(cx, node);
/** A type without any domain. */
export const typeText: Rules['typeText'] = (cx, type) => cx.translation.rules.typeText(cx, type);
/** `eq`. Both operands have the type. */
export const equal: Rules['equal'] = (cx, ...rest) => cx.translation.rules.equal(cx, ...rest);
/** Some parameter of the type. */
export const blank: Rules['blank'] = (cx, type) => cx.translation.rules.blank(cx, type);
/** The one value of the domain to which an unused variable is pinned: zero where that is allowed. */
export const restOf: Rules['restOf'] = (cx, domain) => cx.translation.rules.restOf(cx, domain);
/** New variables that range over the domain. */
export const newValue: Rules['newValue'] = (cx, domain) => cx.translation.rules.newValue(cx, domain);

export function unguarded(cx: Context): Context {
  return cx.guard.length === 0 ? cx : { ...cx, guard: [] };
}

/** Inside a branch that needs no guard, because it is a Boolean or MiniZinc's own `if` confines it. */
export function inBranch(cx: Context, tests: Test[]): Context {
  return { ...cx, path: [...cx.path, ...tests.map((test) => ({ ...test, confining: true }))] };
}

export function guarded(cx: Context, tests: Test[]): Context {
  return { ...cx, path: [...cx.path, ...tests], guard: [...cx.guard, ...tests] };
}

export function inContext(cx: Context, type: Type): Type {
  return cx.fixed ? withInst(type, false) : type;
}

export const typeOf = (cx: Context, node: Core): Type => inContext(cx, node.type);
export const varies = (cx: Context, node: Core): boolean => !cx.fixed && isVariable(node.type);
export const fresh = (cx: Context, stem: string): string => cx.translation.names.fresh(stem);

/** An operand. A parameter must stay one, so its parent makes sure that it is defined. */
export function operand(cx: Context, node: Core): Code {
  return expression(varies(cx, node) ? cx : unguarded(cx), node);
}

/** A Boolean that decides something, and so needs no guard. */
export function condition(cx: Context, node: Core): Code {
  return expression({ ...cx, guard: [], promisedTotal: false }, node);
}

/** An expression in a type or an annotation. */
export function coreOf({ translation }: Context, expr: Expr): Core {
  return translation.effects.learnt(translation.core.valueOf(expr));
}

/** The name of a local that is being defined. */
export function declared(cx: Context, local: Binding): Code {
  if (local.kind !== 'temporary') return copy(local.name);
  cx.translation.temporaries.set(local, fresh(cx, local.stem));
  return cx.translation.temporaries.get(local)!;
}
