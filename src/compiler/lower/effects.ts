/** What evaluating an expression may do besides giving a value. Each answer errs towards "it may". */
import type { Analysis } from '../check/check.ts';
import { declaredDomain, integerSet, integersOf, integerValue, isSubset } from '../check/constants.ts';
import {
  type Application,
  calleeOf,
  hasAnnotation,
  isApplication,
  operandsOf,
  unparenthesised,
} from '../check/facts.ts';
import { type Domain, type FunctionSymbol, partsOf } from '../check/symbols.ts';
import { isBoolean, isRich } from '../check/types.ts';
import { childrenOf, type Expr, type Item, type Node } from '../syntax/index.ts';

const TOTAL = /^([-+*]|\+\+|abs|bool2int|int2float|sum|product|card|length|union|intersect|diff|symdiff|index_set.*)$/;

/** True when a value of the domain's type may lie outside it. `lenient` overlooks an extended type's base. */
export function restricts(domain: Domain, lenient = false): boolean {
  return partsOf(domain).some((part) => {
    if (part.kind === 'term') return !!part.level;
    if (part.kind === 'set') return !!part.cardinality;
    if (part.kind !== 'scalar') return false;
    return !!part.within || (!lenient && part.type.kind === 'extended' && !!part.type.symbol.base.within);
  });
}

export class Effects {
  private readonly analysis: Analysis;
  private readonly partial = new Map<Node, boolean>();
  private readonly reached = { free: new Map<Node, boolean>(), recursion: new Map<Node, boolean>() };
  /** Functions that have undefined locals, themselves or through a call, and are not promised to be total. */
  private readonly withFreeLocals = new Set<Node>();

  /** Functions that may recurse, and all that they call. */
  readonly inRecursion: Set<Item>;

  constructor(analysis: Analysis) {
    this.analysis = analysis;
    const { usages } = analysis.facts;
    this.inRecursion = new Set([...analysis.traits.recursive].filter(({ kind }) => kind === 'function'));
    for (const item of this.inRecursion)
      for (const { callee } of usages.get(item)!.calls) this.inRecursion.add(callee.item);
    for (let size = -1; size < this.withFreeLocals.size;) {
      size = this.withFreeLocals.size;
      for (const [item, { freeLocals, calls }] of usages) {
        if (item.kind !== 'function' || analysis.traits.assumedTotal.has(item)) continue;
        const free = freeLocals.length > 0 || calls.some(({ callee }) => this.withFreeLocals.has(callee.item));
        if (free && !hasAnnotation(item, 'promise_total')) this.withFreeLocals.add(item);
      }
    }
  }

  calleeOf(node: Node): FunctionSymbol | undefined {
    const resolution = isApplication(node) ? this.analysis.facts.resolutions.get(node) : undefined;
    if (resolution?.kind === 'fold') return resolution.operator;
    return resolution?.kind === 'function' ? resolution.symbol : undefined;
  }

  private reaches(memo: Map<Node, boolean>, node: Node, test: (node: Node) => boolean): boolean {
    if (!memo.has(node)) memo.set(node, test(node) || childrenOf(node).some((one) => this.reaches(memo, one, test)));
    return memo.get(node)!;
  }

  /** MiniZinc allows such an expression only in a positive context, so not in the branches of its own `if`. */
  hasFreeLocals(root: Node): boolean {
    return this.reaches(this.reached.free, root, (node) => {
      const callee = this.calleeOf(node);
      return callee ? this.withFreeLocals.has(callee.item) : node.kind === 'declaration' && !node.value;
    });
  }

  mayRecurse(root: Node): boolean {
    return this.reaches(this.reached.recursion, root, (node) => {
      const callee = this.calleeOf(node);
      return !!callee && this.analysis.traits.recursive.has(callee.item);
    });
  }

  isTotal({ item }: FunctionSymbol): boolean {
    return this.analysis.traits.assumedTotal.has(item) || hasAnnotation(item, 'promise_total');
  }

  isPartialFunction(symbol: FunctionSymbol): boolean {
    const { item, parameterDomains, resultDomain, result } = symbol;
    if (isBoolean(result)) return false;
    if (parameterDomains.some((domain) => restricts(domain, true))) return true;
    if (this.isTotal(symbol)) return false;
    if (!item.body || this.analysis.traits.recursive.has(item)) return true;
    return !this.isConfined(item.body, resultDomain) || this.isPartial(item.body);
  }

  /** True when it may be undefined, or may constrain variables. A Boolean is false instead. */
  isPartial(node: Node): boolean {
    if (!this.partial.has(node)) {
      const type = this.analysis.facts.types.get(node as Expr);
      const boolean = !!type && isBoolean(type);
      this.partial.set(node, !boolean && (this.fails(node) || childrenOf(node).some((one) => this.isPartial(one))));
    }
    return this.partial.get(node)!;
  }

  private fails(node: Node): boolean {
    if (isApplication(node)) return this.callFails(node);
    if (node.kind !== 'declaration') return node.kind === 'index' || node.kind === 'constraint';
    return !node.value || !this.isConfined(node.value, this.analysis.facts.variable(node.name).domain!);
  }

  private callFails(node: Application): boolean {
    const { facts } = this.analysis;
    const resolution = facts.resolutions.get(node);
    const [name, operands] = [calleeOf(node).text, operandsOf(node)];
    const callee = this.calleeOf(node);
    if (callee) return this.isPartialFunction(callee);
    if (resolution?.kind === 'constructor') {
      return resolution.symbol.fields.some(({ domain }, at) => !this.isConfined(operands[at], domain));
    }
    if (name === 'min' || name === 'max') return operands.length !== 2;
    if (name === 'div' || name === 'mod') return operands.length !== 2 || !integerValue(facts, operands[1]);
    return resolution?.kind !== 'builtin' && !TOTAL.test(name);
  }

  /** True when the expression's value, if it has one, is sure to lie in the domain. */
  isConfined(given: Expr, domain: Domain): boolean {
    if (!restricts(domain)) return true;
    const { facts } = this.analysis;
    const expr = unparenthesised(given);
    const all = (exprs: Expr[], within = domain): boolean => exprs.every((one) => this.isConfined(one, within));
    if (expr.kind === 'let') return all([expr.body]);
    if (expr.kind === 'case') return all(expr.branches.map(({ body }) => body));
    if (expr.kind === 'if') return !!expr.otherwise && all([...expr.branches.map((b) => b.value), expr.otherwise]);
    if (domain.kind === 'array' && expr.kind === 'array') return all(expr.elements, domain.element);
    if (domain.kind === 'array' && expr.kind === 'comprehension') return all([expr.body], domain.element);
    const extended = domain.type.kind === 'extended';
    if (domain.kind !== 'scalar' || (extended && domain.within)) return false;
    const symbol = expr.kind === 'identifier' ? facts.symbols.get(expr) : undefined;
    if (symbol?.kind === 'constant') return true;
    const type = facts.types.get(expr);
    if (type && isRich(type)) {
      // An argument may be any standard value, such as the 30 in `hour + 30`.
      const checked = symbol?.kind === 'variable' && (symbol.role === 'global' || symbol.role === 'local');
      const callee = isApplication(expr) && facts.resolutions.get(expr)?.kind === 'function' && this.calleeOf(expr);
      return (checked && symbol.domain?.kind === 'scalar') || (!!callee && callee.resultDomain.kind === 'scalar');
    }
    const { within } = domain.type.kind === 'extended' ? domain.type.symbol.base : domain;
    const declared = declaredDomain(facts, expr);
    if (declared?.kind === 'scalar' && declared.within === within) return true;
    const value = integerValue(facts, expr);
    const values = value === undefined ? integersOf(facts, declared) : [[value, value] as [number, number]];
    const allowed = within && integerSet(facts, within);
    return !!values && !!allowed && isSubset(values, allowed);
  }
}
