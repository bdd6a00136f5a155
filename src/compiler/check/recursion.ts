/** Finds the calls that may be to blame when MiniZinc's stack overflows, since it names none. */
import type { Span } from '../source.ts';
import type { Item } from '../syntax/tree.ts';
import type { Analysis } from './check.ts';
import { type Application, type CallSite, operandsOf } from './facts.ts';
import { isVariable } from './types.ts';

const MAX_CALLS = 4;

/** A few calls that lead back to their caller. Those that pass no strict part of a term may never end, and come first. */
export function recursiveCalls({ facts, traits, program }: Analysis): Span[] {
  const callsIn = (item: Item): CallSite[] =>
    (facts.usages.get(item)?.calls ?? []).filter(({ callee }) => traits.recursive.has(callee.item));
  const reachedFrom = (starts: Item[]): Set<Item> => {
    const reached = new Set(starts);
    for (const item of reached) for (const { callee } of callsIn(item)) reached.add(callee.item);
    return reached;
  };
  const used = reachedFrom([...traits.recursive].filter(({ kind }) => kind !== 'function'));
  const candidates = [...used]
    .flatMap((caller) => (caller.kind === 'function' ? callsIn(caller).map((call) => ({ caller, ...call })) : []))
    .toSorted((a, b) => Number(a.descends) - Number(b.descends));
  const found: Span[] = [];
  for (const { caller, callee, span } of candidates) {
    if (found.length === MAX_CALLS) break;
    const { file, start, end } = span;
    if (reachedFrom([callee.item]).has(caller)) found.push(program.original({ file, start, end }));
  }
  return found;
}

/** A call under a condition on variables, on a cycle that nothing else can end. MiniZinc unrolls both outcomes. */
export function undecidedCall({ facts, traits }: Analysis): Span | undefined {
  const callsIn = (item: Item): CallSite[] => facts.usages.get(item)?.calls ?? [];
  const stalls = ({ descends, conditional }: CallSite): boolean => !descends && !conditional;
  const passesVariable = ({ span }: CallSite): boolean =>
    operandsOf(span as Application).some((operand) => isVariable(facts.types.get(operand)!));
  const reachedBy = (test: (call: CallSite) => boolean, starts: Item[]): Set<Item> => {
    const reached = new Set(starts);
    for (const item of reached) for (const { callee } of callsIn(item).filter(test)) reached.add(callee.item);
    return reached;
  };
  const roots = [...traits.recursive].filter(({ kind }) => kind !== 'function');
  for (const caller of reachedBy(passesVariable, roots)) {
    const call = callsIn(caller).find(
      (one) =>
        one.undecided &&
        stalls(one) &&
        caller.kind === 'function' &&
        traits.recursive.has(one.callee.item) &&
        reachedBy(stalls, [one.callee.item]).has(caller),
    );
    if (call) return call.span;
  }
  return undefined;
}
