/** Calls the functions that the language supplies for generic unions and for lists. */
import { recastKey } from '../check/facts.ts';
import { changesInstance } from '../check/generics/arguments.ts';
import { arrayOf, BOOL, isVariable, tupleOf, type Type } from '../check/types.ts';
import type { Generator } from '../syntax/tree.ts';
import { converted, nameOf, shapedLike, temporary, truthValue, typeOver } from './build.ts';
import type { Core, Loop } from './core.ts';
import { operand, type Scope } from './scope.ts';

/** `converted`, also where terms must be stored as those of another instance. */
export function convertedIn({ elaborator }: Scope, value: Core, wanted: Type): Core {
  if (!changesInstance(value.type, wanted)) return converted(value, wanted);
  const callee = elaborator.functionAt(elaborator.analysis.facts.recasts.get(recastKey(value.type, wanted))!);
  const type = isVariable(value.type) ? callee.symbol.result : shapedLike(value.type, wanted);
  return { kind: 'call', callee, args: [value], type, span: value.span };
}

/** A name ranges over the places that a list may have, and is the element at each that it does have. */
export function loopsOf(scope: Scope, generator: Generator): Loop[] {
  const { facts } = scope.elaborator.analysis;
  const { names, assignment } = generator;
  const bindings = names.map((name) => facts.variable(name));
  const [source, where] = [operand(scope, generator.source), generator.where && operand(scope, generator.where)];
  const cells = facts.listCells.get(generator);
  if (!cells) return [{ bindings, assignment, source, where }];
  const { span } = source;
  return bindings.flatMap((binding, at): Loop[] => {
    const types = [typeOver(BOOL, [source]), binding.type];
    const cell = temporary('cell', tupleOf(types));
    const [present, element] = types.map((type, place): Core => ({
      kind: 'primitive',
      name: '.',
      args: [nameOf(cell, span)],
      labels: [String(place + 1)],
      type,
      span,
    }));
    const args = [source, truthValue(true, span)];
    const call: Core = {
      kind: 'call',
      callee: scope.elaborator.functionAt(cells),
      args,
      type: arrayOf(cell.type),
      span,
    };
    return [
      { bindings: [cell], assignment: false, source: call, where: present },
      { bindings: [binding], assignment: true, source: element, where: at === names.length - 1 ? where : undefined },
    ];
  });
}
