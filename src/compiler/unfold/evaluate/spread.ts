/** Does some work for each term that a pooled term is chosen from, and chooses among the results in the same way. */
import { all, implies } from '../circuit/logic.ts';
import { type Bool, isNode, type Node, walk } from '../circuit/node.ts';
import { UNDEFINED } from '../failures.ts';
import { conditionsOf, select, selectScalar } from '../values/select.ts';
import { isBool, type Term, type Value } from '../values/value.ts';
import { attempt, type Machine, need, under } from './machine.ts';
import { fittedValue } from './overflow.ts';

const delicate = new WeakMap<Node, boolean>();

/** Whether its truth rests on a predicate that is left to MiniZinc, and that may have a local without a definition. */
function isDelicate(value: Bool): boolean {
  walk(
    value,
    (node) => node.sort === 'bool' && !delicate.has(node),
    (node) => {
      const { form, args } = node;
      delicate.set(
        node,
        (form.op === 'text' && !!form.predicate) || args.some((arg) => isNode(arg) && delicate.get(arg)),
      );
    },
  );
  return isNode(value) && delicate.get(value)!;
}

export function spread(
  machine: Machine,
  { selector, terms }: NonNullable<Term['among']>,
  work: (term: Term, chosen: Bool) => Value,
): Value {
  const conditions = conditionsOf(selector, terms.length);
  const outcomes = conditions.map((chosen, at) =>
    chosen === false
      ? undefined
      : under(machine, chosen, () => attempt(machine, () => fittedValue(machine, work(terms[at], chosen), true))),
  );
  const sample = outcomes.find((outcome) => outcome !== undefined);
  if (!sample) throw UNDEFINED;
  const defined = outcomes.map((outcome) => outcome?.defined ?? false);
  need(machine, selectScalar(selector, defined) as Bool);
  const values = outcomes.map((outcome) => (outcome ?? sample).value);
  // MiniZinc takes the elements of an array to be in no positive context.
  if (!machine.solved && values.every(isBool) && values.some(isDelicate))
    return all(values.map((value, at) => implies(conditions[at], value)));
  return select(machine, selector, values);
}
