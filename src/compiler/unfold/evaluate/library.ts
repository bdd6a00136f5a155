/** MiniZinc's own operations: those on sets, enums and strings, and the table of all that are evaluated here. */
import type { Primitive } from '../../core/core.ts';
import { element } from '../circuit/arithmetic.ts';
import { atMost, equals, member } from '../circuit/compare.ts';
import { asInt, plus } from '../circuit/linear.ts';
import { and, some } from '../circuit/logic.ts';
import { highOf, type Int, isNode, lowOf, type Scalar } from '../circuit/node.ts';
import { NO_VALUES, Ranges } from '../circuit/ranges.ts';
import { cannot, CannotUnfold } from '../failures.ts';
import { asFloat, floatMember } from '../values/floats.ts';
import { cardinality, type Combination, combine, contains, isSubset, setOf, setOver } from '../values/sets.ts';
import { type IntSet, is, isFixed, isFloat, isInt, isIntSet, Real, type Value } from '../values/value.ts';
import { ARRAY_OPERATIONS, concatenation, type Operation } from './arrays.ts';
import { type EnumPart, type Machine, need } from './machine.ts';
import { NUMBER_OPERATIONS, shiftedMember } from './numbers.ts';
import { enumSize } from './opaque.ts';

const setLiteral: Operation = (args) => {
  if (args.every(isInt)) return setOf(args);
  const floats = args.map((arg) => (isInt(arg) || isFloat(arg) ? asFloat(arg) : undefined));
  return floats.every((one) => one instanceof Real)
    ? Ranges.of(
        floats.map(({ value }) => value),
        true,
      )
    : undefined;
};

/** The ends of a range, each moved inwards where it is left out of it. */
export function endsOf(args: Value[], { name, labels = ['low', 'high'] }: Primitive): [Int, Int] | undefined {
  if (!args.every(isInt)) return undefined;
  const [low, high] = ['low', 'high'].map((end) => args[labels.indexOf(end)] as Scalar | undefined);
  if ((low === undefined && name.startsWith('<')) || (high === undefined && name.endsWith('<'))) return undefined;
  return [plus(low ?? -Infinity, name.startsWith('<')), plus(high ?? Infinity, -Number(name.endsWith('<')))];
}

const range: Operation = (args, machine, node) => {
  if (args.length === 2 && node.name === '..' && args.some((end) => end instanceof Real) && !args.some(isNode)) {
    const [low, high] = args.map((end) => (asFloat(end as Real) as Real).value);
    return Ranges.between(low, high, true);
  }
  const ends = endsOf(args, node);
  if (!ends) return undefined;
  const [low, high] = ends;
  let universe = Ranges.between(lowOf(low), highOf(high));
  const { type } = node;
  if (type.kind === 'set' && type.element.kind === 'enum')
    universe = universe.intersect(Ranges.between(1, enumSize(machine, type.element)));
  return ends.some(isNode) ? setOver(universe, (value) => and(atMost(low, value), atMost(value, high))) : universe;
};

const onSets =
  (operation: (a: IntSet, b: IntSet) => Value): Operation =>
  ([a, b]) =>
    isIntSet(a) && isIntSet(b) ? operation(a, b) : undefined;

const combination = (name: Combination): Operation => onSets((a, b) => combine(name, a, b));

const inclusion: Operation = ([value, set]) => {
  if (set instanceof Ranges && (set.real || isFloat(value)))
    return isFloat(value) || isInt(value) ? floatMember(asFloat(value), set) : undefined;
  if (!isInt(value)) return undefined;
  if (isIntSet(set)) return contains(set, value);
  if (!is(set, 'array') || !set.items.every(isInt)) return undefined;
  return some(set.items.map((item, at) => and(set.present?.[at] ?? true, equals(value, item))));
};

const unionOfAll: Operation = ([sets]) =>
  is(sets, 'array') && !sets.present && sets.items.every(isIntSet)
    ? sets.items.reduce((a, b) => combine('union', a, b), NO_VALUES)
    : undefined;

const membersOfEnum = (machine: Machine, { type }: Primitive): Ranges | undefined =>
  type.kind === 'enum' && !type.optional ? Ranges.between(1, enumSize(machine, type)) : undefined;

function neighbour(by: number): Operation {
  return (args, machine, node) => {
    const [value, members] = [args.at(-1)!, membersOfEnum(machine, node)];
    const whole = args.length === 1 || (args[0] instanceof Ranges && args[0].key === members?.key);
    return members && whole && isInt(value) ? shiftedMember(machine, value, by, members) : undefined;
  };
}

/** An enum constructor's argument, for a member that it made. For any other it is unspecified. */
export function argumentOf({ first, argument }: EnumPart, value: Int): Int {
  if (argument!.ranges.length <= 1) return plus(value, argument!.low - first);
  return element(plus(value, 1 - first), argument!.values()) as Int;
}

/** Applies an enum constructor, or its inverse. */
function constructed(machine: Machine, name: string, value: Value): Value | undefined {
  const symbol = machine.model.analysis.globals.enumConstructors.get(name.replace(/⁻¹$/, ''));
  const part = symbol && machine.enumParts(symbol.owner).find(({ maker }) => maker === symbol.name.text);
  if (!part) return undefined;
  const [argument, members] = [part.argument!, Ranges.between(part.first, part.first + part.size - 1)];
  const listed = argument.values();
  if (name !== symbol.name.text)
    return isInt(value) ? argumentOf(part, shiftedMember(machine, value, 0, members)) : undefined;
  if (value instanceof Ranges && value.isWithin(argument))
    return Ranges.of(value.values().map((one) => part.first + listed.indexOf(one)));
  if (!isInt(value)) return undefined;
  need(machine, member(value, argument));
  const inside = shiftedMember(machine, value, 0, argument);
  if (argument.ranges.length === 1) return plus(inside, part.first - argument.low);
  const all = Ranges.between(argument.low, argument.high).values();
  return element(
    plus(inside, 1 - argument.low),
    all.map((one) => part.first + Math.max(0, listed.indexOf(one))),
  );
}

const isString = (value: Value): value is string => typeof value === 'string';

const shown: Operation = (args, _, node) =>
  args.length === 1 &&
  isInt(args[0]) &&
  !isNode(args[0]) &&
  ['int', 'bool'].includes(node.args[0].type.kind) &&
  Number.isFinite(Number(args[0]))
    ? String(node.args[0].type.kind === 'int' ? Number(args[0]) : args[0])
    : undefined;

const joined: Operation = (args) => {
  const [separator, parts] = args.length === 1 ? ['', args[0]] : args;
  return isString(separator) && is(parts, 'array') && !parts.present && parts.items.every(isString)
    ? parts.items.join(separator)
    : undefined;
};

const assertion: Operation = ([condition, , value = true], machine) => {
  if (condition === true) return value;
  // The open translation has MiniZinc report it, with the values of the loops around it.
  if (!machine.solved) throw new CannotUnfold('an assertion fails', true);
  return undefined;
};

const OPERATIONS: Record<string, Operation> = {
  ...ARRAY_OPERATIONS,
  ...NUMBER_OPERATIONS,
  '{}': setLiteral,
  '..': range,
  '..<': range,
  '<..': range,
  '<..<': range,
  in: inclusion,
  has_element: inclusion,
  subset: onSets(isSubset),
  superset: onSets((a, b) => isSubset(b, a)),
  union: combination('union'),
  intersect: combination('intersect'),
  diff: combination('diff'),
  symdiff: combination('symdiff'),
  card: ([set]) => (isIntSet(set) ? cardinality(set) : undefined),
  array2set: ([array]) =>
    is(array, 'array') && array.items.every(isInt) ? setOf(array.items, array.present) : undefined,
  array_union: unionOfAll,
  enum2int: ([value]) => (isInt(value) ? asInt(value) : isIntSet(value) || is(value, 'array') ? value : undefined),
  to_enum: ([, value], machine, node) => {
    const members = membersOfEnum(machine, node);
    return members && isInt(value) ? shiftedMember(machine, value, 0, members) : undefined;
  },
  enum_next: neighbour(1),
  enum_prev: neighbour(-1),
  '++': (args, machine, node) => (args.every(isString) ? args.join('') : concatenation(args, machine, node)),
  '"': (args, _, { labels }) =>
    args.every(isString) && !labels!.some((piece) => piece.includes('\\'))
      ? labels!.map((piece, at) => piece + (args[at] ?? '')).join('')
      : undefined,
  show: shown,
  format: shown,
  concat: joined,
  join: joined,
  assert: assertion,
  fix: ([value], { solved }) => (solved || isFixed(value) ? value : cannot('a variable is fixed before it is solved')),
  is_fixed: ([value], { solved }) => solved || isFixed(value),
  // An annotation is advice, and is kept only on a constraint of MiniZinc's own.
  '::': ([value]) => (isNode(value) && value.form.op === 'text' && value.form.predicate ? undefined : value),
};

/** Nothing, where the operation must be left to MiniZinc. */
export function applyLibrary(machine: Machine, node: Primitive, args: Value[]): Value | undefined {
  const { name, labels } = node;
  if (labels && /^\w/.test(name)) return undefined;
  const made = args.length === 1 && /^[^[("{.]/.test(name) ? constructed(machine, name, args[0]) : undefined;
  return made ?? (Object.hasOwn(OPERATIONS, name) ? OPERATIONS[name](args, machine, node) : undefined);
}
