/**
 * Finds the part of an expression that makes it undefined for some values of the variables. It answers only on
 * evidence: an index that the declarations let stray, a divisor that may be 0, a constraint in a `let`.
 */
import { hasAnnotation } from '../check/facts.ts';
import type { Domain } from '../check/symbols.ts';
import { isBoolean } from '../check/types.ts';
import type { Cause } from '../diagnostics/hazards.ts';
import { childrenOf, type Declaration, type Expr, type Index, type Let } from '../syntax/index.ts';
import { isTested } from './conditions.ts';
import { gap, mayBeZero, overhangs, Ranges } from './ranges.ts';
import {
  bare,
  branchesOf,
  builtIn,
  enter,
  namesIn,
  type Placed,
  type Scene,
  typeOf,
  varies,
  withGenerator,
} from './scene.ts';

const DIVISIONS = new Set(['div', 'mod', '/']);
const LOGARITHMS = new Set(['ln', 'log2', 'log10']);
const SELDOM_TOTAL = /^(enum_next|enum_prev)$|⁻¹$/;

export interface Question {
  /** Counts a parameter that strays too. MiniZinc mishandles that in fewer places. */
  parameters?: boolean;
  /** Counts only what leaves the value as it is, so that it looks like one that is always defined. */
  disguised?: boolean;
}

export function whyUndefined(scene: Scene, expr: Expr, question: Question = {}): Cause | undefined {
  return new Search(question).in(scene, expr);
}

const strays = (scene: Scene, value: Expr, [domain, where]: [Domain | undefined, Scene]): boolean => {
  const allowed = varies(scene, value) && new Ranges().allowedBy(where, domain);
  return !!allowed && overhangs(new Ranges().of(scene, value), allowed);
};

class Search {
  private readonly question: Question;
  private steps = 500;

  constructor(question: Question) {
    this.question = question;
  }

  in(scene: Scene, given: Expr): Cause | undefined {
    const expr = bare(given);
    if (this.steps-- < 0 || !varies(scene, expr) || isBoolean(typeOf(scene, expr))) return undefined;
    switch (expr.kind) {
      case 'index':
        if (this.question.disguised) return this.in(scene, expr.target);
        return this.inIndex(scene, expr) ?? this.inParts(scene, expr);
      case 'let':
        return this.inLet(scene, expr);
      case 'if':
        return this.inAny(branchesOf(scene, expr));
      case 'comprehension':
        return this.in(expr.generators.reduce(withGenerator, scene), expr.body);
      case 'call':
      case 'binary':
      case 'unary':
        return this.inApplication(scene, expr);
      default:
        return this.inParts(scene, expr);
    }
  }

  private inAny(parts: Placed[]): Cause | undefined {
    for (const [expr, scene] of parts) {
      const cause = this.in(scene, expr);
      if (cause) return cause;
    }
    return undefined;
  }

  private inParts(scene: Scene, expr: Expr): Cause | undefined {
    return this.inAny(childrenOf(expr).map((child) => [child as Expr, scene]));
  }

  private inIndex(scene: Scene, { target, indices }: Index): Cause | undefined {
    if (typeOf(scene, target).kind !== 'array') return undefined;
    const stray = indices.find((index, dimension) => {
      if (typeOf(scene, index).kind === 'set') return false;
      if (!varies(scene, index)) {
        // Loop variables depend on one another, and on conditions, in ways that their ranges do not show.
        const looping = namesIn(scene, index).filter(({ role }) => role !== 'global');
        if (!this.question.parameters || looping.length > 1 || isTested(scene, index)) return false;
      }
      return overhangs(new Ranges().of(scene, index), new Ranges().indexSet(scene, target, dimension));
    });
    return stray && { span: stray, reason: 'index' };
  }

  private inLocal(scene: Scene, { name, value }: Declaration): Cause | undefined {
    if (!value) return undefined;
    const { domain, used } = scene.analysis.facts.variable(name);
    if (strays(scene, value, [domain, scene])) return { span: value, reason: 'domain' };
    return used ? this.in(scene, value) : whyUndefined(scene, value, { ...this.question, disguised: false });
  }

  private inLet(scene: Scene, { items, body }: Let): Cause | undefined {
    // Constraints on a new variable are its definition, as a rule, and that variable looks like no other.
    const defines = this.question.disguised && items.some((item) => item.kind === 'declaration' && !item.value);
    for (const item of items) {
      if (item.kind === 'constraint' && !defines && varies(scene, item.condition)) {
        return { span: item.condition, reason: 'constraint' };
      }
      const cause = item.kind === 'declaration' && this.inLocal(scene, item);
      if (cause) return cause;
    }
    return this.in(scene, body);
  }

  private inApplication(scene: Scene, expr: Expr): Cause | undefined {
    const entry = enter(scene, expr);
    if (entry) {
      const { callee, args, body } = entry;
      const inner = body?.[1] ?? scene;
      const stray = args.find((arg, at) => arg && strays(scene, arg, [callee.parameterDomains[at], inner]));
      if (stray) return { span: stray, reason: 'domain' };
      const cause = this.question.disguised ? undefined : this.inParts(scene, expr);
      if (cause || !body || hasAnnotation(callee.item, 'promise_total')) return cause;
      if (strays(inner, body[0], [callee.resultDomain, inner])) return { span: body[0], reason: 'domain' };
      return this.in(inner, body[0]);
    }
    if (this.question.disguised) return undefined;
    const { name = '', operands = [] } = builtIn(scene, expr) ?? {};
    if (name === 'default') return operands[1] && this.in(scene, operands[1]);
    return this.inBuiltIn(scene, expr, name, operands) ?? this.inParts(scene, expr);
  }

  private inBuiltIn(scene: Scene, expr: Expr, name: string, operands: Expr[]): Cause | undefined {
    const last = operands.at(-1);
    if (!last || !varies(scene, last)) return undefined;
    const range = (): ReturnType<Ranges['of']> => new Ranges().of(scene, last);
    if (DIVISIONS.has(name)) return mayBeZero(range()) ? { span: last, reason: 'divisor' } : undefined;
    let fails: boolean;
    if (name === 'sqrt') fails = gap(range().low, { offset: 0 }) < 0;
    else if (LOGARITHMS.has(name)) fails = gap(range().low, { offset: 0 }) <= 0;
    else if (name === 'to_enum') fails = overhangs(range(), new Ranges().of(scene, operands[0]));
    else {
      const ofSet = (name === 'min' || name === 'max') && typeOf(scene, last).kind === 'set';
      fails = (ofSet || SELDOM_TOTAL.test(name)) && !isTested(scene, last);
    }
    return fails ? { span: expr, reason: 'call' } : undefined;
  }
}
