/** Properties of items that follow from what they call. */
import type { Declaration, Expr, FunctionItem, Item, Let } from '../syntax/tree.ts';
import { type Facts, unparenthesised, type Usage } from './facts.ts';
import type { FunctionSymbol } from './symbols.ts';

/** Whether a function can be applied to parameters without a solver. `by-search` tries values for its result. */
export type Evaluability = 'always' | 'by-search' | 'never';

export interface Traits {
  /** Items that use an extension, themselves or through a call. All others are copied as they are. */
  translated: Set<Item>;
  withCase: Set<Item>;
  /** Functions that may call themselves, and their callers. */
  recursive: Set<Item>;
  /** Functions in the paper's style, which the language takes to be total. */
  assumedTotal: Set<Item>;
  evaluability: Map<FunctionItem, Evaluability>;
}

/** The undefined local of an extended type that a `let` returns, if it has that form. */
export function resultLocal(facts: Facts, node: Let): Declaration | undefined {
  let body = unparenthesised(node.body);
  while (body.kind === 'let') body = unparenthesised(body.body);
  const symbol = body.kind === 'identifier' ? facts.symbols.get(body) : undefined;
  if (symbol?.kind !== 'variable' || symbol.value || symbol.type.kind !== 'extended') return undefined;
  return node.items.find((item): item is Declaration => item === symbol.declaration);
}

function resultLocals(facts: Facts, given: Expr | undefined): Declaration[] {
  const expr = given && unparenthesised(given);
  if (expr?.kind === 'let') {
    const local = resultLocal(facts, expr);
    return local ? [local] : resultLocals(facts, expr.body);
  }
  const results = expr?.kind === 'case' ? expr.branches.map(({ body }) => body) : [];
  if (expr?.kind === 'if') results.push(...expr.branches.map(({ value }) => value), ...[expr.otherwise ?? []].flat());
  return results.flatMap((result) => resultLocals(facts, result));
}

const searchedLocals = (facts: Facts, { item, result }: FunctionSymbol): Declaration[] =>
  result.kind === 'extended' ? resultLocals(facts, item.body) : [];

/** True when the function's own body leaves its result to constraints. */
export function isSearched(facts: Facts, symbol: FunctionSymbol): boolean {
  return searchedLocals(facts, symbol).length > 0;
}

/** True when only a solver can evaluate the function's own body. */
export function needsSolver(facts: Facts, symbol: FunctionSymbol): boolean {
  const usage = facts.usages.get(symbol.item)!;
  const results = searchedLocals(facts, symbol);
  return usage.needsSolver || !symbol.item.body || usage.freeLocals.some((local) => !results.includes(local));
}

export function computeTraits(facts: Facts, functions: FunctionSymbol[]): Traits {
  const callers = new Map<Item, Item[]>();
  for (const [item, { calls }] of facts.usages) {
    for (const { callee } of calls) {
      if (!callers.has(callee.item)) callers.set(callee.item, []);
      callers.get(callee.item)!.push(item);
    }
  }
  const withCallers = (seeds: Iterable<Item>): Set<Item> => {
    const found = new Set(seeds);
    for (const item of found) for (const caller of callers.get(item) ?? []) found.add(caller);
    return found;
  };
  const where = (test: (usage: Usage) => boolean): Set<Item> =>
    withCallers([...facts.usages].filter(([, usage]) => test(usage)).map(([item]) => item));

  const itemsThat = (test: typeof isSearched): Item[] =>
    functions.filter((one) => test(facts, one)).map(({ item }) => item);
  const assumedTotal = new Set(itemsThat(isSearched));
  const searched = withCallers(assumedTotal);
  const solverOnly = withCallers(itemsThat(needsSolver));
  const evaluability = (item: Item): Evaluability =>
    solverOnly.has(item) ? 'never' : searched.has(item) ? 'by-search' : 'always';

  // What remains after peeling off the items that call nothing, again and again, leads to a cycle.
  const pending = new Map([...facts.usages].map(([item, { calls }]) => [item, calls.length]));
  const peeled = new Set([...pending].filter(([, count]) => count === 0).map(([item]) => item));
  for (const item of peeled) {
    for (const caller of callers.get(item) ?? []) {
      pending.set(caller, pending.get(caller)! - 1);
      if (pending.get(caller) === 0) peeled.add(caller);
    }
  }
  return {
    translated: where(({ extension }) => extension),
    withCase: where(({ hasCase }) => hasCase),
    recursive: new Set([...pending.keys()].filter((item) => !peeled.has(item))),
    assumedTotal,
    evaluability: new Map(functions.map(({ item }) => [item, evaluability(item)])),
  };
}
