/** `let`, and new variables. */
import { isVariable } from '../../check/types.ts';
import type { Binding, Define, Fresh, Let } from '../../core/core.ts';
import { all, and, implies } from '../circuit/logic.ts';
import { isNode } from '../circuit/node.ts';
import { cannot } from '../failures.ts';
import type { Extent } from '../values/extents.ts';
import { asBool, is, isInt, type Value } from '../values/value.ts';
import { Variables } from '../values/variables.ts';
import { coerce } from './coerce.ts';
import { type Machine, need, whereReached } from './machine.ts';
import { checkSize } from './sizes.ts';

/** The index sets must be those that are declared. */
export function withDeclaredShape(extent: Extent, value: Value): Value {
  if (extent.kind !== 'array' || !is(value, 'array') || value.items.length === 0) return value;
  const agrees = extent.indices.every(
    (set, at) => !set || (set.ranges.length === 1 && String(set.ranges[0]) === String(value.bounds[at])),
  );
  return agrees ? value : cannot('an array has other index sets than it is declared with');
}

/** The value as the binding holds it. */
export function bound(machine: Machine, binding: Binding, given: Value): Value {
  const value = coerce(given, binding.type);
  if (isNode(value) && isInt(value) && !machine.solved && !isVariable(binding.type))
    cannot('a parameter is given a variable');
  const domain = binding.kind === 'variable' && binding.role !== 'pattern' ? binding.domain : undefined;
  return domain?.kind === 'array' ? withDeclaredShape(machine.extentOf(domain), value) : value;
}

export function define(machine: Machine, { binding, value }: Define): void {
  const stem = binding.kind === 'variable' ? binding.name.text : binding.stem;
  machine.frame.locals.set(
    binding,
    value.kind === 'fresh' ? fresh(machine, value, stem) : bound(machine, binding, machine.evaluate(value)),
  );
}

export function fresh(machine: Machine, { domain, role, span, type }: Fresh, stem = 'anonymous'): Value {
  if (role === 'negated' || !isVariable(type)) cannot('a local has no definition, and may be negated');
  if (role === 'chosen' && machine.solved) cannot('an output item needs a new variable');
  const extent = machine.extentOf(domain);
  checkSize(machine, domain, extent);
  const { frame } = machine;
  frame.madeVariables = true;
  if (role === 'chosen') return new Variables(machine, { span, role, group: { constraints: [] } }).create(extent, stem);
  if (!frame.assumptions) {
    frame.assumptions = { group: { constraints: [] }, reached: whereReached(machine), variables: [] };
    (frame.assumed ??= []).push(frame.assumptions);
  }
  const { group, reached, variables } = frame.assumptions;
  const maker = new Variables(machine, { span, role, group });
  // Where it is not reached it is blank, so that it has one value there too.
  const value = maker.create(extent, stem, and(reached, all(frame.path)));
  for (const variable of maker.made) variables.push(variable);
  return value;
}

export function evaluateLet(machine: Machine, { items, body }: Let): Value {
  const { frame } = machine;
  const outer = frame.assumptions;
  try {
    for (const item of items) {
      if (item.kind === 'define') {
        define(machine, item);
        continue;
      }
      const condition = asBool(machine.evaluate(item.condition));
      const { assumptions } = frame;
      if (item.kind === 'require') need(machine, condition);
      else if (condition === true) continue;
      else if (!assumptions) machine.assumed.push(implies(whereReached(machine), condition));
      else assumptions.group.constraints.push(implies(all([assumptions.reached, ...frame.path]), condition));
    }
    return machine.evaluate(body);
  } finally {
    frame.assumptions = outer;
  }
}
