/** Does some work for each term that a pooled term is chosen from, and chooses among the results in the same way. */
import type { Bool } from '../circuit/node.ts';
import { UNDEFINED } from '../failures.ts';
import { conditionsOf, select, selectScalar } from '../values/select.ts';
import type { Term, Value } from '../values/value.ts';
import { attempt, type Machine, need, under } from './machine.ts';
import { fittedValue } from './overflow.ts';

export function spread(
  machine: Machine,
  { selector, terms }: NonNullable<Term['among']>,
  work: (term: Term, chosen: Bool) => Value,
): Value {
  const outcomes = conditionsOf(selector, terms.length).map((chosen, at) =>
    chosen === false
      ? undefined
      : under(machine, chosen, () => attempt(machine, () => fittedValue(machine, work(terms[at], chosen), true))),
  );
  const sample = outcomes.find((outcome) => outcome !== undefined);
  if (!sample) throw UNDEFINED;
  const defined = outcomes.map((outcome) => outcome?.defined ?? false);
  need(machine, selectScalar(selector, defined) as Bool);
  return select(
    machine,
    selector,
    outcomes.map((outcome) => (outcome ?? sample).value),
  );
}
