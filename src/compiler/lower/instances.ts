/** Keeps track of the copies of the modeller's functions that the output needs. */
import type { FunctionSymbol } from '../check/symbols.ts';
import type { Code } from '../emit/code.ts';
import type { FunctionItem } from '../syntax/index.ts';

/**
 * `declared` is the function as written, and `fixed` its copy for parameters. `guarded` takes a guard, and has no
 * effect where that fails. `root` is a predicate that is known to be posted.
 */
export type Flavour = 'declared' | 'fixed' | 'guarded' | 'root';

export interface Instance {
  symbol: FunctionSymbol;
  flavour: Flavour;
  name: string;
  code?: Code;
}

export class Instances {
  /** Grows while it is worked through. */
  readonly all: Instance[] = [];
  /** By the item in the source, which the copies of a generic function share. */
  private readonly byItem = new Map<FunctionItem, Instance[]>();

  of(item: FunctionItem): Instance[] {
    return this.byItem.get(item) ?? [];
  }

  request(symbol: FunctionSymbol, flavour: Flavour, name: () => string): Instance {
    const { item } = symbol.specialises?.origin ?? symbol;
    const known = this.of(item).find((other) => other.symbol === symbol && other.flavour === flavour);
    if (known) return known;
    const instance = { symbol, flavour, name: name() };
    this.all.push(instance);
    this.byItem.set(item, [...this.of(item), instance]);
    return instance;
  }
}
