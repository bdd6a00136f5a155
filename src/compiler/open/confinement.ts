/** Proves that a value lies in a domain, so that the test can be left out. Each answer errs towards "it may not". */
import { type IntegerSet, isSubset } from '../check/constants.ts';
import type { Domain } from '../check/symbols.ts';
import { isRich } from '../check/types.ts';
import { restricts } from '../core/build.ts';
import type { Core, Primitive } from '../core/core.ts';
import type { Known } from '../core/known.ts';
import { descendants, type Expr, type Node } from '../syntax/index.ts';
import { isForm, joinedBy } from './forms.ts';

export class Confinement {
  /** The values of the locals that have no declared domain. A name in a pattern has one for each alternative. */
  readonly definitions = new Map<unknown, Core[]>();
  /** What each generator's variable ranges over. */
  readonly sources = new Map<unknown, Core>();
  private readonly known: Known;
  private readonly textOf: (expr: Expr) => string;

  constructor(known: Known, textOf: (expr: Expr) => string) {
    this.textOf = textOf;
    this.known = known;
  }

  /** True when the node's value, if it has one, is sure to lie in the domain. */
  isConfined(node: Core, domain: Domain): boolean {
    if (!restricts(domain)) return true;
    const all = (nodes: Core[], wanted = domain): boolean => nodes.every((one) => this.isConfined(one, wanted));
    const definition = node.kind === 'name' && this.definitions.get(node.symbol);
    if (definition && all(definition)) return true;
    if (node.kind === 'let') return all([node.body]);
    if (node.kind === 'choice') return all(node.arms.map(({ body }) => body));
    if (node.kind === 'convert') return isRich(node.type) && all([node.value]);
    if (domain.kind === 'array' && isForm(node, '[]')) return all(node.args, domain.element);
    if (domain.kind === 'array' && node.kind === 'comprehension') return all([node.body], domain.element);
    if (domain.kind === 'scalar' && node.kind === 'construct') return !domain.within;
    if (domain.kind === 'set' && node.source && !domain.cardinality && !isRich(domain.type)) {
      if (this.allows(domain.element, this.known.integers(node.source))) return true;
    }
    const value = this.known.integer(node);
    if (value !== undefined) return this.allows(domain, [[value, value]]);
    const own = this.domainOf(node);
    return !!own && this.isNarrower(own, domain);
  }

  /** True when each index of an array access is sure to lie in its index set. */
  isInRange({ args: [array, ...indices] }: Primitive): boolean {
    const domain = array.kind === 'name' && array.symbol?.kind === 'variable' ? array.symbol.domain : undefined;
    return indices.every((index, at) => {
      const source = index.kind === 'name' ? this.sources.get(index.symbol) : undefined;
      const name = indices.length === 1 ? 'index_set' : `index_set_${at + 1}of${indices.length}`;
      const of = source && isForm(source, name) ? source.args[0] : undefined;
      if (of?.kind === 'name' && array.kind === 'name' && of.symbol === array.symbol) return true;
      const set = domain?.kind === 'array' ? domain.indices[at] : undefined;
      if (!set?.within) return false;
      if (source?.source && this.isSameSet(source.source, set.within)) return true;
      return this.isConfined(index, set) || this.allows(set, source?.source && this.known.integers(source.source));
    });
  }

  private isSameSet(first: Expr, second: Expr): boolean {
    const mayDiffer = (part: Node): boolean => part.kind === 'identifier' && this.known.isLocalName(part.name);
    return this.textOf(first) === this.textOf(second) && ![...descendants([first])].some(mayDiffer);
  }

  /** The standard values that a domain allows, if nothing else limits it. */
  private limitOf(domain: Domain): Expr | undefined {
    if (domain.kind !== 'scalar') return undefined;
    if (domain.type.kind !== 'extended') return domain.within;
    return domain.within ? undefined : domain.type.symbol.base.within;
  }

  private allows(domain: Domain, values: IntegerSet | undefined): boolean {
    const limit = this.limitOf(domain);
    const allowed = limit && this.known.integers(limit);
    return !!values && !!allowed && isSubset(values, allowed);
  }

  private isNarrower(own: Domain, wanted: Domain): boolean {
    if (own.kind === 'array' && wanted.kind === 'array') return this.isNarrower(own.element, wanted.element);
    const limit = this.limitOf(wanted);
    if (own.kind !== 'scalar' || !limit) return false;
    if (own.type.kind === 'extended') return wanted.type.kind === 'extended';
    return own.within === limit || this.allows(wanted, own.within && this.known.integers(own.within));
  }

  /** A domain in which the value lies. */
  private domainOf(node: Core): Domain | undefined {
    const rich = isRich(node.type);
    switch (node.kind) {
      case 'name': {
        const { symbol } = node;
        // An argument may be any standard value, such as the 30 in `hour + 30`, and so may what is taken from one.
        const trusted = symbol?.kind === 'variable' && (!rich || symbol.role === 'global' || symbol.role === 'local');
        return trusted ? symbol.domain : undefined;
      }
      case 'call':
        return rich && node.callee.symbol.item.body ? node.callee.symbol.resultDomain : undefined;
      case 'fresh':
        return rich ? node.domain : undefined;
      case 'project':
        return node.symbol.kind === 'constructor' ? node.symbol.fields[node.at].domain : undefined;
      case 'primitive': {
        const outer = node.name === '[i]' || node.name === '.' ? this.domainOf(node.args[0]) : undefined;
        if (outer?.kind === 'array')
          return node.name === '[i]' && node.type.kind !== 'array' ? outer.element : undefined;
        return outer?.kind === 'struct' ? outer.fields.find(({ name }) => name === node.labels![0])?.domain : undefined;
      }
      default:
        return undefined;
    }
  }

  /** True when the condition is sure to hold. */
  isCertain(node: Core): boolean {
    if (node.kind === 'literal') return node.value === true;
    if (node.kind === 'inside') {
      // This is the very test on which the parameter's domain relies.
      const symbol = node.value.kind === 'name' ? node.value.symbol : undefined;
      return !(symbol?.kind === 'variable' && symbol.role === 'parameter') && this.isConfined(node.value, node.domain);
    }
    const [every, some] = [joinedBy('/\\', node), joinedBy('\\/', node)];
    if (every.length > 1) return every.every((part) => this.isCertain(part));
    return some.length > 1 && some.some((part) => this.isCertain(part));
  }
}
