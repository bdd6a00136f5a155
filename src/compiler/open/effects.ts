/** What evaluating a node may do besides giving a value. Each answer errs towards "it may". */
import { builtinNamed } from '../check/builtin-table.ts';
import { isBoolean } from '../check/types.ts';
import { restricts } from '../core/build.ts';
import { type Condition, type Core, type CoreFunction, type Define, partsOf } from '../core/core.ts';
import { within } from '../core/evaluable.ts';
import type { Known } from '../core/known.ts';
import type { CoreModel } from '../core/model.ts';
import { Confinement } from './confinement.ts';
import { isFreeLocal } from './forms.ts';
import { growingIn } from './growth.ts';

type Question = 'free' | 'recurses' | 'grows';

export class Effects {
  readonly confinement: Confinement;
  /** The arithmetic in a recursion, whose bounds may outgrow the solver's integers. */
  readonly growing = new Set<Core>();
  private readonly core: CoreModel;
  private readonly known: Known;
  private readonly roots = new Set<Core>();
  private readonly partial = new Map<Core, boolean>();
  private readonly assuming = new Map<CoreFunction, boolean>();
  private readonly reached: Record<Question, Map<Core, boolean>> = {
    free: new Map(),
    recurses: new Map(),
    grows: new Map(),
  };

  constructor(core: CoreModel, known: Known) {
    this.core = core;
    this.known = known;
    this.confinement = new Confinement(known, (expr) => core.analysis.program.textOf(expr));
  }

  /** Every item's expression must pass through here before any question about its parts. */
  learnt(root: Core): Core {
    if (this.roots.has(root)) return root;
    this.roots.add(root);
    for (const node of within(root)) {
      for (const { assignment, bindings, source } of node.kind === 'comprehension' ? node.loops : []) {
        for (const binding of assignment ? [] : bindings) this.confinement.sources.set(binding, source);
      }
      const items =
        node.kind === 'let' ? node.items : node.kind === 'choice' ? node.arms.flatMap((arm) => arm.bindings) : [];
      for (const item of items) {
        if (item.kind === 'define' && (!item.source || item.source.type.kind === 'any-type')) {
          const { definitions } = this.confinement;
          definitions.set(item.binding, [...(definitions.get(item.binding) ?? []), item.value]);
        }
      }
    }
    return root;
  }

  bodyOf(callee: CoreFunction): Core | undefined {
    const body = callee.body();
    if (body && !this.roots.has(body) && this.known.inRecursion.has(callee.symbol.item)) {
      for (const node of growingIn(body, this.isRecursive(callee), (one) => this.isRecursive(one)))
        this.growing.add(node);
    }
    return body && this.learnt(body);
  }

  private isRecursive({ symbol }: CoreFunction): boolean {
    return this.core.analysis.traits.recursive.has(symbol.item);
  }

  private reaches(question: Question, node: Core, test: (node: Core) => boolean): boolean {
    const memo = this.reached[question];
    if (!memo.has(node)) memo.set(node, test(node) || partsOf(node).some((one) => this.reaches(question, one, test)));
    return memo.get(node)!;
  }

  /** MiniZinc allows such an expression only in a positive context, so not in the branches of its own `if`. */
  hasFreeLocals(root: Core): boolean {
    return this.reaches('free', root, (node) => {
      if (node.kind === 'call') return this.core.withUndefinedLocals.has(node.callee.symbol.item);
      return node.kind === 'let' && node.items.some(isFreeLocal);
    });
  }

  mayRecurse(root: Core): boolean {
    return this.reaches('recurses', root, (node) => node.kind === 'call' && this.isRecursive(node.callee));
  }

  /** True when a call may post an assumption, and so must be told whether its branch is taken. */
  assumes(callee: CoreFunction): boolean {
    if (!this.assuming.has(callee)) {
      const open = ({ total, symbol }: CoreFunction): boolean =>
        !total && this.core.withUndefinedLocals.has(symbol.item);
      const reached = new Set(open(callee) ? [callee] : []);
      let found = false;
      for (const one of reached) {
        for (const node of within(one.body()!)) {
          if (node.kind === 'call' && open(node.callee)) reached.add(node.callee);
          found ||= node.kind === 'let' && node.items.some(({ kind }) => kind === 'assume');
        }
      }
      this.assuming.set(callee, found);
    }
    return this.assuming.get(callee)!;
  }

  /** A function that is taken to be total may still hand on an argument that lies outside its result's base. */
  mayLeaveBase(callee: CoreFunction): boolean {
    if (!this.core.analysis.traits.assumedTotal.has(callee.symbol.item)) return false;
    const body = this.bodyOf(callee)!;
    const result = body.kind === 'let' && !body.source ? body.body : body;
    return result.kind === 'confine' && this.fails(result);
  }

  isPartialFunction(callee: CoreFunction): boolean {
    const { item, parameterDomains, result } = callee.symbol;
    if (isBoolean(result)) return false;
    if (parameterDomains.some((domain) => restricts(domain, true))) return true;
    if (callee.total) return this.mayLeaveBase(callee);
    if (!item.body || this.isRecursive(callee)) return true;
    const body = this.bodyOf(callee)!;
    return this.isPartial(body) || this.reaches('grows', body, (node) => this.growing.has(node));
  }

  /** True when it may be undefined, or may constrain variables. A Boolean is false instead. */
  isPartial(node: Core): boolean {
    if (!this.partial.has(node)) {
      this.partial.set(
        node,
        !isBoolean(node.type) && (this.fails(node) || partsOf(node).some((one) => this.isPartial(one))),
      );
    }
    return this.partial.get(node)!;
  }

  isPartialItem(item: Define | Condition): boolean {
    return item.kind === 'define'
      ? isFreeLocal(item) || this.isPartial(item.value)
      : !this.confinement.isCertain(item.condition);
  }

  private fails(node: Core): boolean {
    switch (node.kind) {
      case 'call':
        return this.isPartialFunction(node.callee);
      case 'let':
        return node.items.some((item) => this.isPartialItem(item));
      case 'confine':
        return !this.confinement.isConfined(node.value, node.domain);
      case 'builtin':
        return (node.name === 'min' || node.name === 'max') && node.args.length !== 2;
      case 'primitive': {
        const { name, args } = node;
        if (name === 'min' || name === 'max') return args.length !== 2;
        if (name === 'div' || name === 'mod') return args.length !== 2 || !this.known.integer(args[1]);
        return !builtinNamed(name).total;
      }
      default:
        return false;
    }
  }
}
