/** The state of one unfolding. The parts of the evaluator reach one another through it, and so import one way. */
import type { Domain, EnumSymbol, UnionSymbol, VariableSymbol } from '../../check/symbols.ts';
import type { Type } from '../../check/types.ts';
import type { Binding, Core, CoreFunction, Style } from '../../core/core.ts';
import type { CoreModel } from '../../core/model.ts';
import type { Problem } from '../../diagnostics/catalogue.ts';
import type { Names } from '../../emit/names.ts';
import type { TermLayout } from '../../sizes.ts';
import type { Span } from '../../source.ts';
import { all, and, implies } from '../circuit/logic.ts';
import { type Bool, type Circuit, type Group, Node } from '../circuit/node.ts';
import type { Ranges } from '../circuit/ranges.ts';
import { UNDEFINED } from '../failures.ts';
import type { Extent } from '../values/extents.ts';
import type { Layouts } from '../values/layouts.ts';
import type { Terms } from '../values/terms.ts';
import type { Keys, Value } from '../values/value.ts';

/** The undefined locals that are in scope and get their values from what is assumed. */
export interface Assumptions {
  group: Group;
  /** Where they matter. */
  reached: Bool;
  variables: Node[];
}

/** One call, or one top-level expression. */
export interface Frame {
  callee?: CoreFunction;
  locals: Map<Binding, Value>;
  /** The conditions of the branches that lead to the expression in hand. */
  path: Bool[];
  /** Where its own entries in `needs` start. */
  floor: number;
  /** Whether the call is made at all. It is made when first asked for, and each later caller adds its own path. */
  reached?: Bool;
  assumptions?: Assumptions;
  /** All of its assumptions so far. */
  assumed?: Assumptions[];
  madeVariables?: boolean;
}

/** What a call gives. */
export interface Outcome {
  /** Absent if the call is never defined. */
  value?: Value;
  defined: Bool;
  /** Collects the conditions under which the call is made, if something depends on them. */
  reached?: Node;
}

/** A run of an enum's members: listed ones, those of a constructor, or anonymous ones. */
export interface EnumPart {
  first: number;
  size: number;
  names?: string[];
  places?: Map<string, number>;
  maker?: string;
  argument?: Ranges;
}

export interface Machine {
  readonly model: CoreModel;
  readonly names: Names;
  readonly circuit: Circuit;
  readonly keys: Keys;
  readonly terms: Terms;
  readonly layouts: Layouts;
  /** The largest integer that the solver holds. */
  readonly largest: number;
  /** Conditions for the values in hand to be defined. The nearest Boolean takes them off. */
  readonly needs: Bool[];
  /** Constraints that hold wherever they were met. */
  readonly assumed: Bool[];
  /** The library files that the output needs. */
  readonly includes: Set<string>;
  /** For a standard variable's array or enum member, the variable itself. */
  readonly declared: WeakMap<object, Node>;
  /** The least bound to which an integer was confined. */
  confinedTo?: number;
  frame: Frame;
  /** In an output item, where MiniZinc will know every variable's value. */
  solved: boolean;
  /** While it tries out values that may never occur, nothing is reported. */
  trying: boolean;

  evaluate(node: Core): Value;
  call(callee: CoreFunction, args: Value[]): Value;
  global(symbol: VariableSymbol): Value;
  extentOf(domain: Domain): Extent;
  fieldsOf(union: UnionSymbol): Extent[][];
  layoutOf(extent: Extent & { kind: 'term' }): TermLayout;
  enumParts(symbol: EnumSymbol): EnumPart[];
  spell(type: Type, value: Value, style: Style): string | Node;
  /** Counts work, and refuses a model that needs too much. */
  step(): void;
  warn(span: Span, problem: Problem): void;
}

export function need({ needs }: Machine, condition: Bool): void {
  if (condition === false) throw UNDEFINED;
  if (condition !== true) needs.push(condition);
}

/** The value and the condition for it to be defined; nothing if it never is. */
export function attempt<T>(machine: Machine, work: () => T): { value: T; defined: Bool } | undefined {
  const { needs } = machine;
  const floor = needs.length;
  try {
    const value = work();
    const defined = needs.length === floor || all(needs.slice(floor));
    return defined === false ? undefined : { value, defined };
  } catch (error) {
    if (error === UNDEFINED) return undefined;
    throw error;
  } finally {
    needs.length = floor;
  }
}

/** Works inside a branch. What is undefined there stays so. */
export function under<T>(machine: Machine, condition: Bool, work: () => T): T {
  if (condition === true) return work();
  const { path } = machine.frame;
  path.push(condition);
  try {
    return work();
  } finally {
    path.pop();
  }
}

/** A value that has no effect unless the condition holds. Nothing, if it is never defined. */
export function guarded<T>(machine: Machine, condition: Bool, work: () => T): T | undefined {
  if (condition === true) return work();
  const outcome = under(machine, condition, () => attempt(machine, work));
  need(machine, implies(condition, outcome?.defined ?? false));
  return outcome?.value;
}

/** Whether the expression in hand is evaluated, on defined values. */
export function whereReached({ frame, needs, circuit }: Machine): Bool {
  frame.reached ??= new Node(circuit, 'bool', { op: 'reached' }, []);
  return and(frame.reached, all([...frame.path, ...needs.slice(frame.floor)]));
}

/** The value of a call that is made here. */
export function take(machine: Machine, { value, defined, reached }: Outcome): Value {
  if (value === undefined) throw UNDEFINED;
  reached?.args.push(whereReached(machine));
  need(machine, defined);
  return value;
}

/** Works in another frame. */
export function inFrame<T>(machine: Machine, frame: Frame, work: () => T): T {
  const outer = machine.frame;
  machine.frame = frame;
  try {
    return work();
  } finally {
    machine.frame = outer;
  }
}

export const topFrame = ({ needs }: Pick<Machine, 'needs'>): Frame => ({
  locals: new Map(),
  path: [],
  floor: needs.length,
  reached: true,
});
