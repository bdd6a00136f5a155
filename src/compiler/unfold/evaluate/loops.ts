/** Comprehensions and folds. */
import type { Comprehension, Fold, Loop } from '../../core/core.ts';
import { and, or } from '../circuit/logic.ts';
import type { Bool } from '../circuit/node.ts';
import { cannot } from '../failures.ts';
import { setOf } from '../values/sets.ts';
import { asBool, is, isInt, row, type Value } from '../values/value.ts';
import { indexed } from './arrays.ts';
import { chosen, convert, setOfExtended } from './builtins.ts';
import { coerce, elementsOf } from './coerce.ts';
import { guarded, type Machine } from './machine.ts';

/** Calls `visit` for each combination that may be present, with the loops' locals bound, and inside its branch. */
export function forEach(
  machine: Machine,
  loops: Loop[],
  visit: (present: Bool) => void,
  at = 0,
  outer: Bool = true,
): void {
  if (at === loops.length) return visit(outer);
  const { bindings, assignment, source, where } = loops[at];
  const { locals } = machine.frame;
  const value = machine.evaluate(source);
  const { items, present } = assignment ? row([value]) : elementsOf(value, source.type);
  if (present && is(value, 'array') && !machine.solved) cannot('a loop runs over optional values');
  const bind = (place: number, before: Bool): void => {
    if (place === bindings.length) {
      const kept = where ? asBool(machine.evaluate(where)) : true;
      if (kept !== false) guarded(machine, kept, () => forEach(machine, loops, visit, at + 1, and(before, kept)));
      return;
    }
    for (let index = 0; index < items.length; index++) {
      machine.step();
      locals.set(bindings[place], items[index]);
      if (!present) bind(place + 1, before);
      else guarded(machine, present[index], () => bind(place + 1, and(before, present[index])));
    }
  };
  bind(0, outer);
}

export function comprehension(machine: Machine, node: Comprehension): Value {
  const { form, loops, index, body, type } = node;
  const element = type.kind === 'array' || type.kind === 'set' ? type.element : body.type;
  const [items, indices, flags]: [Value[], Value[], Bool[]] = [[], [], []];
  forEach(machine, loops, (present) => {
    const item = coerce(machine.evaluate(body), element);
    if (index) indices.push(machine.evaluate(index));
    items.push(item);
    flags.push(present);
  });
  const present = flags.some((flag) => flag !== true) ? flags : undefined;
  if (form === 'array')
    return !index
      ? row(items, present)
      : present
        ? cannot('variables decide the indices of an array')
        : indexed(indices, items);
  if (element.kind === 'extended') return setOfExtended(machine, element.symbol, row(items, present));
  return items.every(isInt) ? setOf(items, present) : cannot('a set is left to MiniZinc');
}

export function fold(machine: Machine, node: Fold): Value {
  const { items, present } = elementsOf(machine.evaluate(node.elements));
  const { locals } = machine.frame;
  let total: Value | undefined;
  let started: Bool = false;
  items.forEach((item, at) => {
    const here = present?.[at] ?? true;
    const both = and(started, here);
    const combined =
      both === false
        ? undefined
        : guarded(machine, both, () => {
            locals.set(node.total, total!).set(node.next, item);
            return machine.evaluate(node.step);
          });
    const first = convert(machine, item, node.next.type, node.type);
    const alone = total === undefined ? first : chosen(machine, started, total, first);
    total = combined === undefined ? alone : chosen(machine, both, combined, alone);
    started = or(started, here);
  });
  return total === undefined
    ? machine.evaluate(node.empty)
    : (started as Bool) === true
      ? total
      : chosen(machine, started, total, machine.evaluate(node.empty));
}
