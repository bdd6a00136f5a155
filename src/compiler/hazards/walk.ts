/** Visits every expression on variables as MiniZinc's flattener would, going into the functions that are called. */
import type { Analysis } from '../check/check.ts';
import { isBoolean } from '../check/types.ts';
import { childrenOf, type Comprehension, type Expr, type Item, type Let, type Node } from '../syntax/index.ts';
import { isEquivalence } from './equivalences.ts';
import { branchesOf, builtIn, enter, guarded, type Scene, typeOf, varies, withGenerator } from './scene.ts';

/**
 * At the `root`, a Boolean must hold and any other value must be defined. Elsewhere MiniZinc may have pushed a `not`
 * down to the expression; with `either`, that depends on what is fixed by then.
 */
export type Context = 'root' | 'reified' | 'negated' | 'either';

export interface Site {
  expr: Expr;
  scene: Scene;
  context: Context;
  /** The largest expression round this one, up to the nearest Boolean, that always evaluates it in the same scope. */
  anchor: Expr;
  /** Whether the anchor stands at the root. */
  isDemanded: boolean;
}

/** A function is followed from this many calls in each context. */
const CALLS_FOLLOWED = 12;

const NEGATIONS = { root: 'negated', reified: 'negated', negated: 'reified', either: 'either' } as const;
const TRANSPARENT = /^(\w+_constraint|assert|trace\w*)$/;

const belowRoot = (context: Context): Context => (context === 'root' ? 'reified' : context);
const withoutNegation = (context: Context): Context => (context === 'root' ? context : 'reified');

export function sitesOf(analysis: Analysis): Site[] {
  const walk = new Walk();
  for (const item of analysis.program.items) {
    const scene = { analysis, items: [item] };
    if (item.kind === 'constraint') walk.visit(scene, item.condition, 'root');
    else if (item.kind === 'solve' && item.objective) walk.visitValue(scene, item.objective, 'root');
    else if ((item.kind === 'declaration' || item.kind === 'assignment') && item.value) {
      walk.visitValue(scene, item.value, 'root');
    }
  }
  return walk.sites;
}

class Walk {
  readonly sites: Site[] = [];
  private readonly demanded = new Map<Expr, boolean>();
  private readonly followed = new Map<Item, Context[]>();

  visit(scene: Scene, expr: Expr, context: Context, outer?: Expr): void {
    const type = typeOf(scene, expr);
    if (expr.kind === 'identifier' || (!varies(scene, expr) && type.kind !== 'unknown' && expr.kind !== 'let')) return;
    const anchor = outer && !isBoolean(type) ? outer : expr;
    if (anchor === expr) this.demanded.set(expr, context === 'root');
    this.sites.push({ expr, scene, context, anchor, isDemanded: this.demanded.get(anchor)! });
    if (expr.kind === 'parenthesised' || expr.kind === 'annotated') this.visit(scene, expr.inner, context, outer);
    else if (expr.kind === 'let') this.visitLet(scene, expr, context);
    else if (expr.kind === 'comprehension') this.visitLoop(scene, expr, context, anchor);
    else if (expr.kind === 'if') {
      const inner = expr.branches.some(({ condition }) => varies(scene, condition)) ? belowRoot(context) : context;
      for (const { condition } of expr.branches) this.visit(scene, condition, 'reified');
      for (const [value, chosen] of branchesOf(scene, expr)) this.visit(chosen, value, inner);
    } else if (expr.kind === 'case' || expr.kind === 'is') {
      for (const child of childrenOf(expr)) this.visit(scene, child as Expr, 'reified');
    } else if (!this.visitConnective(scene, expr, context, anchor)) {
      const isLazy = builtIn(scene, expr)?.name === 'default';
      for (const child of childrenOf(expr) as Expr[]) {
        this.visitValue(scene, child, isLazy ? 'reified' : context, isLazy ? undefined : anchor);
      }
      this.follow(scene, expr, context);
    }
  }

  /** An operand or a definition. If it is a Boolean, or holds some, they need not be true. */
  visitValue(scene: Scene, expr: Expr, context: Context, anchor?: Expr): void {
    const type = typeOf(scene, expr);
    const isTruth = (type.kind === 'array' ? type.element : type).kind === 'bool';
    this.visit(scene, expr, isTruth ? 'reified' : withoutNegation(context), anchor);
  }

  private visitLet(outer: Scene, { items, body }: Let, context: Context): void {
    let scene = outer;
    for (const item of items) {
      if (item.kind === 'constraint') {
        this.visit(scene, item.condition, withoutNegation(context));
        scene = guarded(scene, item.condition, true);
      } else if (item.value) this.visitValue(scene, item.value, context);
    }
    this.visit(scene, body, withoutNegation(context));
  }

  private visitLoop(outer: Scene, { generators, body }: Comprehension, context: Context, anchor: Expr): void {
    let [scene, inner] = [outer, context];
    for (const generator of generators) {
      const { source, where, assignment } = generator;
      this.visitValue(scene, source, context, scene === outer ? anchor : undefined);
      const isChosen = !assignment && typeOf(scene, source).kind === 'set' && varies(scene, source);
      if (isChosen || (where && varies(scene, where))) inner = belowRoot(inner);
      if (where) this.visit(withGenerator(scene, { ...generator, where: undefined }), where, 'reified');
      scene = withGenerator(scene, generator);
    }
    this.visit(scene, body, inner);
  }

  /** Returns false, and does nothing, for an expression that gives its operands no context of its own. */
  private visitConnective(scene: Scene, expr: Expr, context: Context, anchor: Expr): boolean {
    const { name = '', operands = [] } = builtIn(scene, expr) ?? {};
    const [left, right] = name === '<-' ? operands.toReversed() : operands;
    if (!left) return false;
    if (name === 'not') this.visit(scene, left, NEGATIONS[context]);
    else if (name === 'forall' || name === 'exists') {
      this.visitRow(scene, left, name === 'forall' ? context : belowRoot(context), anchor);
    } else if (TRANSPARENT.test(name)) this.visit(scene, operands.at(-1)!, context);
    else if (!right) return false;
    else if (name === '/\\' || name === '\\/') {
      const inner = name === '/\\' ? context : belowRoot(context);
      this.visit(guarded(scene, right, name === '/\\'), left, inner);
      this.visit(guarded(scene, left, name === '/\\'), right, inner);
    } else if (name === '->' || name === '<-') {
      this.visit(scene, left, NEGATIONS[context]);
      this.visit(guarded(scene, left, true), right, varies(scene, left) ? belowRoot(context) : context);
    } else if (isEquivalence(scene.analysis.facts, expr) && isBoolean(typeOf(scene, left))) {
      for (const operand of operands) this.visit(scene, operand, context === 'reified' ? context : 'either');
    } else return false;
    return true;
  }

  /** The Booleans of a `forall` or an `exists`, which share its context. */
  private visitRow(scene: Scene, row: Expr, context: Context, anchor: Expr): void {
    if (row.kind === 'array') for (const element of row.elements) this.visit(scene, element, context);
    else if (row.kind === 'binary' && builtIn(scene, row)?.name === '++') {
      for (const part of [row.left, row.right]) this.visitRow(scene, part, context, anchor);
    } else this.visit(scene, row, row.kind === 'comprehension' ? context : belowRoot(context), anchor);
  }

  private follow(scene: Scene, call: Node, outer: Context): void {
    const { callee, body } = enter(scene, call) ?? {};
    if (!callee || !body) return;
    const context = withoutNegation(outer);
    const earlier = this.followed.get(callee.item) ?? [];
    if (earlier.filter((other) => other === context).length >= CALLS_FOLLOWED) return;
    this.followed.set(callee.item, [...earlier, context]);
    this.visit(body[1], body[0], context);
  }
}
