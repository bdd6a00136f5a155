/** What the recursive calls of a function do with each of its parameters. */
import type { Analysis } from '../../check/check.ts';
import { type Application, unparenthesised } from '../../check/facts.ts';
import type { FunctionSymbol } from '../../check/symbols.ts';
import { passesPart } from '../../check/termination.ts';
import { isVariable } from '../../check/types.ts';
import type { Expr } from '../../syntax/index.ts';

/** Functions that call one another. */
export interface Cycle {
  /** Whether any of them has a parameter that changes. */
  changes: boolean;
}

export interface Recursion {
  cycle: Cycle;
  /** The positions of the terms that it descends. */
  walked: number[];
  /** Those of the other variables that are not just handed on. */
  changing: Set<number>;
}

export class Recursions {
  private readonly analysis: () => Analysis;
  private readonly known = new Map<FunctionSymbol, Recursion | undefined>();

  constructor(analysis: () => Analysis) {
    this.analysis = analysis;
  }

  /** Nothing, for a function that never leads back to itself. */
  of(symbol: FunctionSymbol): Recursion | undefined {
    if (!this.known.has(symbol)) this.survey(symbol);
    return this.known.get(symbol);
  }

  private survey(start: FunctionSymbol): void {
    const { facts } = this.analysis();
    const callsIn = ({ item }: FunctionSymbol): { callee: FunctionSymbol; args: (Expr | undefined)[] }[] =>
      (facts.usages.get(item)?.calls ?? []).map(({ callee, span }) => {
        const resolution = facts.resolutions.get(span as Application);
        return { callee, args: resolution?.kind === 'function' ? resolution.args : [] };
      });
    const reachedFrom = (symbol: FunctionSymbol): Set<FunctionSymbol> => {
      const reached = new Set(callsIn(symbol).map(({ callee }) => callee));
      for (const one of reached) for (const { callee } of callsIn(one)) reached.add(callee);
      return reached;
    };
    const members = [...reachedFrom(start)].filter((one) => reachedFrom(one).has(start));
    const cycle = { changes: false };
    this.known.set(start, undefined);
    for (const one of members) this.known.set(one, { cycle, walked: [], changing: new Set() });
    const passed = members.flatMap((caller) =>
      callsIn(caller)
        .filter(({ callee }) => members.includes(callee))
        .flatMap(({ callee, args }) => args.flatMap((arg, at) => (arg ? [{ caller, callee, arg, at }] : []))),
    );
    for (const { callee, arg, at } of passed) {
      const { walked } = this.known.get(callee)!;
      const descends = callee.parameters[at].type.kind === 'union' && passesPart(facts, arg);
      if (descends && !walked.includes(at)) walked.push(at);
    }
    const placeIn = (caller: FunctionSymbol, given: Expr): number | 'global' | undefined => {
      const arg = unparenthesised(given);
      const symbol = arg.kind === 'identifier' ? facts.symbols.get(arg) : undefined;
      if (symbol?.kind !== 'variable') return undefined;
      const at = caller.item.parameters.findIndex(({ name }) => name === symbol.name);
      return symbol.role === 'global' ? 'global' : at < 0 ? undefined : at;
    };
    for (let changed = true; changed;) {
      changed = false;
      for (const { caller, callee, arg, at } of passed) {
        const [from, to, place] = [this.known.get(caller)!, this.known.get(callee)!, placeIn(caller, arg)];
        if (to.walked.includes(at) || to.changing.has(at) || !isVariable(facts.types.get(arg)!)) continue;
        if (typeof place === 'number' && from.walked.includes(place) && to.walked.length === 0) to.walked.push(at);
        else if (
          place === undefined ||
          (place !== 'global' && (from.changing.has(place) || from.walked.includes(place)))
        )
          cycle.changes = !!to.changing.add(at);
        else continue;
        changed = true;
      }
    }
  }
}
