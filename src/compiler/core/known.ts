/** What the checker could work out about a model without running it. A back end asks this, and never `Facts`. */
import type { Analysis } from '../check/check.ts';
import { type IntegerSet, integerSet, integerValue } from '../check/constants.ts';
import type { Domain, ModelSymbol } from '../check/symbols.ts';
import { isFinite } from '../check/type-declarations.ts';
import type { Expr, Item } from '../syntax/index.ts';
import type { Core } from './core.ts';

export class Known {
  /** Functions that may recurse, and all that they call. */
  readonly inRecursion: Set<Item>;
  private readonly analysis: Analysis;

  constructor(analysis: Analysis) {
    this.analysis = analysis;
    this.inRecursion = new Set([...analysis.traits.recursive].filter(({ kind }) => kind === 'function'));
    for (const item of this.inRecursion) {
      for (const { callee } of analysis.facts.usages.get(item)!.calls) this.inRecursion.add(callee.item);
    }
  }

  /** What the item declares, or assigns to. */
  symbolOf(item: Item): ModelSymbol | undefined {
    return 'name' in item ? this.analysis.facts.symbols.get(item.name) : undefined;
  }

  integer(node: Core): number | undefined {
    if (node.kind === 'literal')
      return node.type.kind === 'int' && Number.isSafeInteger(node.value) ? Number(node.value) : undefined;
    return node.source && this.integerIn(node.source);
  }

  integerIn(expr: Expr): number | undefined {
    return integerValue(this.analysis.facts, expr);
  }

  integers(expr: Expr): IntegerSet | undefined {
    return integerSet(this.analysis.facts, expr);
  }

  /** False when a scalar domain is known to have infinitely many values. */
  isFinite(domain: Domain): boolean {
    return isFinite(this.analysis, domain);
  }

  /** True when some local variable, parameter, generator or pattern variable has this name. */
  isLocalName(name: string): boolean {
    return this.analysis.facts.localNames.has(name);
  }
}
