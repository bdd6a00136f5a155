/** Keeps track of the copies of the modeller's functions that the output needs. */
import type { CoreFunction } from '../core/core.ts';
import type { Code } from '../emit/code.ts';
import type { FunctionItem } from '../syntax/index.ts';

/**
 * `declared` is the function as written, and `fixed` its copy for parameters. `guarded` takes a guard, and has no
 * effect where that fails. `posted` is a predicate that is known to hold. `unchecked` is a total function whose
 * arguments are known to lie in their domains.
 */
export type Flavour = 'declared' | 'fixed' | 'guarded' | 'posted' | 'unchecked';

export interface Instance {
  callee: CoreFunction;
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

  request(callee: CoreFunction, flavour: Flavour, name: () => string): Instance {
    const { item } = callee.symbol.specialises?.origin ?? callee.symbol;
    const known = this.of(item).find((other) => other.callee === callee && other.flavour === flavour);
    if (known) return known;
    const instance = { callee, flavour, name: name() };
    this.all.push(instance);
    this.byItem.set(item, [...this.of(item), instance]);
    return instance;
  }
}
