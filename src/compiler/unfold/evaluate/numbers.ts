/** MiniZinc's operations on Booleans and numbers. Each gives nothing where it must be left to MiniZinc. */
import { absolute, choose, extremum, narrowed, quotient, remainder } from '../circuit/arithmetic.ts';
import { atMost, between, equals, less } from '../circuit/compare.ts';
import { asInt, exact, minus, plus, sum } from '../circuit/linear.ts';
import { all, and, iff, implies, not, or, some } from '../circuit/logic.ts';
import { type Bool, highOf, type Int, isBounded, isNode, lowOf, type Scalar } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { cannot, UNDEFINED } from '../failures.ts';
import { equalIfKnown } from '../values/equality.ts';
import { asFloat, floatChoice, floatOperation, floatRelation } from '../values/floats.ts';
import { type Float, is, isBool, isFloat, isInt, isIntSet, Real, type Value } from '../values/value.ts';
import { type Operation, undefinedParameter } from './arrays.ts';
import { elementsOf } from './coerce.ts';
import { type Machine, need } from './machine.ts';
import { fitted, product } from './overflow.ts';

const isNumber = (value: Value): value is Scalar | Float => isInt(value) || isFloat(value);

/** The elements of a collection, if they all pass the test, with `unit` in the place of each that is absent. */
function listOf<T extends Value>(
  value: Value,
  test: (item: Value) => item is T,
): { items: T[]; present?: Bool[] } | undefined {
  const array = is(value, 'array') || isIntSet(value) ? elementsOf(value) : undefined;
  return array?.items.every(test) ? { items: array.items, present: array.present } : undefined;
}

const onBooleans =
  (operation: (a: Bool, b: Bool) => Bool): Operation =>
  (args) =>
    args.every(isBool) ? operation(args[0], args[1]) : undefined;

function quantifier(unit: boolean, combine: (values: Bool[]) => Bool): Operation {
  return ([value]) => {
    const list = listOf(value, isBool);
    return list && combine(list.items.map((item, at) => (unit ? implies : and)(list.present?.[at] ?? true, item)));
  };
}

const parity = (values: Bool[]): Bool => values.reduce((odd, value) => not(iff(odd, value)), false);

function precedes(a: Value, b: Value, strict: boolean): Bool | undefined {
  if (isInt(a) && isInt(b)) return strict ? less(a, b) : atMost(a, b);
  if (isNumber(a) && isNumber(b)) return floatRelation(strict ? '<' : '<=', asFloat(a), asFloat(b));
  if (!is(a, 'struct') || !is(b, 'struct')) return undefined;
  // The first field that differs decides. MiniZinc would lose a `not` round this.
  return a.fields.reduceRight<Bool | undefined>((rest, field, at) => {
    const [below, upTo] = [true, false].map((each) => precedes(field, b.fields[at], each));
    return rest === undefined || below === undefined ? undefined : or(below, and(upTo!, rest));
  }, !strict);
}

const order =
  (strict: boolean, flipped: boolean): Operation =>
  ([a, b]) =>
    flipped ? precedes(b, a, strict) : precedes(a, b, strict);

function arithmetic(operator: string, onIntegers: (machine: Machine, a: Int, b: Int) => Int): Operation {
  return (args, machine) => {
    const [a, b] = args.length === 1 ? [0, args[0]] : args;
    if (isInt(a) && isInt(b)) return onIntegers(machine, asInt(a), asInt(b));
    if (args.length === 1 && b instanceof Real) return new Real(operator === '-' ? -b.value : b.value);
    return isNumber(a) && isNumber(b) ? floatOperation(operator, asFloat(a), asFloat(b)) : undefined;
  };
}

function division(divide: (a: Int, b: Int) => Int): Operation {
  return ([a, b], machine, node) => {
    if (!isInt(a) || !isInt(b)) return undefined;
    const [dividend, divisor] = [a, b].map((value) =>
      isNode(a) || isNode(b) ? fitted(machine, asInt(value)) : Number(value),
    );
    if (divisor === 0) undefinedParameter(machine, node, 'This divides by zero');
    const defined = not(equals(divisor, 0));
    need(machine, defined);
    if (lowOf(divisor) === 0) return divide(dividend, extremum('max', [divisor, 1]));
    return divide(dividend, highOf(divisor) === 0 ? extremum('min', [divisor, -1]) : choose(defined, divisor, 1));
  };
}

const floatDivision: Operation = ([a, b], machine) => {
  if (!isNumber(a) || !isNumber(b)) return undefined;
  const defined = isInt(b) ? not(equals(b, 0)) : not(floatRelation('=', b, new Real(0)));
  need(machine, defined);
  return floatOperation('/', asFloat(a), floatChoice(defined, asFloat(b), new Real(1)));
};

const power: Operation = ([base, exponent], machine) => {
  if (!isInt(base) || typeof exponent !== 'number' || exponent < 0) return undefined;
  if (!isNode(base))
    return exponent > 64 && Math.abs(Number(base)) > 1 ? undefined : exact(Number(BigInt(base) ** BigInt(exponent)));
  if (exponent <= 1) return exponent === 0 ? 1 : asInt(base);
  const half = power([base, Math.floor(exponent / 2)], machine, undefined!) as Int;
  return product(machine, product(machine, half, half), exponent % 2 ? asInt(base) : 1);
};

function extreme(op: 'min' | 'max'): Operation {
  return (args, machine, node) => {
    const [first] = args;
    if (args.length === 1 && first instanceof Ranges) {
      if (first.ranges.length === 0) throw UNDEFINED;
      const end = op === 'min' ? first.low : first.high;
      return first.real ? new Real(end) : node.type.kind === 'bool' ? end === 1 : end;
    }
    const list =
      args.length === 2
        ? args.every(isNumber)
          ? { items: args, present: undefined }
          : undefined
        : listOf(first, isNumber);
    if (!list) return undefined;
    const { items, present } = list;
    if (items.length === 0) throw UNDEFINED;
    if (items.every((item) => item instanceof Real || typeof item === 'number') && items.some(isFloat) && !present) {
      return new Real(items.map((item) => (asFloat(item) as Real).value).reduce((a, b) => Math[op](a, b)));
    }
    // Outside an output item, MiniZinc's own result for an array may be absent.
    if (!items.every(isInt) || (present && (!items.every(isBounded) || (!machine.solved && is(first, 'array')))))
      return undefined;
    if (node.type.kind === 'bool' && !present) return (op === 'min' ? all : some)(items as Bool[]);
    const values = items.map((item) => (items.some(isNode) ? fitted(machine, asInt(item)) : Number(item)));
    if (!present) return extremum(op, values);
    need(machine, some(present));
    const worst = values.map(op === 'min' ? highOf : lowOf).reduce((a, b) => Math[op === 'min' ? 'max' : 'min'](a, b));
    return extremum(
      op,
      values.map((value, at) => choose(present[at], value, worst)),
    );
  };
}

const total: Operation = ([value], machine) => {
  const list = listOf(value, isNumber);
  if (!list) return undefined;
  const { items, present } = list;
  if (items.every(isInt)) {
    const counted = (item: Scalar, at: number): Scalar =>
      isBool(item) ? and(present![at], item) : choose(present![at], fitted(machine, item), 0);
    return sum(present ? items.map(counted) : items);
  }
  if (items.length > 20 && items.some(isNode)) return undefined;
  const floats = items.map((item, at) => floatChoice(present?.[at] ?? true, asFloat(item), new Real(0)));
  return floats.reduce((a, b) => floatOperation('+', a, b));
};

const multiplied: Operation = ([value], machine) => {
  const list = listOf(value, isInt);
  return list?.items.reduce<Int>(
    (result, item, at) => product(machine, result, choose(list.present?.[at] ?? true, asInt(item), 1)),
    1,
  );
};

const count: Operation = (args, machine, node) => {
  if (args.length === 1) return listOf(args[0], isBool) && total(args, machine, node);
  const [list, wanted] = [listOf(args[0], isInt), args[1]];
  // The global constraint propagates better than a sum would.
  if (!list || args.length !== 2 || !isInt(wanted) || (isNode(wanted) && !machine.solved)) return undefined;
  return sum(list.items.map((item, at) => and(list.present?.[at] ?? true, equals(item, wanted))));
};

function rounding(round: (value: number) => number): Operation {
  return ([value]) =>
    value instanceof Real ? exact(round(value.value)) : typeof value === 'number' ? value : undefined;
}

/** A bound that holds in every solution, though it may not be the one that MiniZinc would give. */
function bound(end: (value: Scalar) => number, best: 'min' | 'max'): Operation {
  return ([value], machine, { type, name }) => {
    const values = name.endsWith('_array') ? listOf(value, isInt)?.items : isInt(value) ? [value] : undefined;
    if (!values?.length || !values.every(isBounded) || (machine.solved && values.some(isNode))) return undefined;
    const found = values.map(end).reduce((a, b) => Math[best](a, b));
    return type.kind === 'bool' ? found === 1 : found;
  };
}

/** The member so many places on. */
export function shiftedMember(machine: Machine, value: Scalar, by: number, { low, high }: Ranges): Int {
  const moved = plus(value, by);
  const inside = between(moved, low, high);
  need(machine, inside);
  return narrowed(inside, moved, low, high);
}

export const NUMBER_OPERATIONS: Record<string, Operation> = {
  not: onBooleans(not),
  '/\\': onBooleans(and),
  '\\/': onBooleans(or),
  '->': onBooleans(implies),
  '<-': onBooleans((a, b) => implies(b, a)),
  '<->': onBooleans(iff),
  xor: onBooleans((a, b) => not(iff(a, b))),
  forall: quantifier(true, all),
  exists: quantifier(false, some),
  xorall: quantifier(false, parity),
  iffall: quantifier(false, (values) => not(parity(values))),
  '=': ([a, b], { terms }) => equalIfKnown(terms, a, b),
  '!=': ([a, b], { terms }) => {
    const same = equalIfKnown(terms, a, b);
    return same === undefined ? undefined : not(same);
  },
  '<': order(true, false),
  '<=': order(false, false),
  '>': order(true, true),
  '>=': order(false, true),
  '+': arithmetic('+', (_, a, b) => plus(a, b)),
  '-': arithmetic('-', (_, a, b) => minus(a, b)),
  '*': arithmetic('*', product),
  div: division(quotient),
  mod: division(remainder),
  '/': floatDivision,
  '^': power,
  pow: power,
  abs: ([value], machine) => {
    if (value instanceof Real) return new Real(Math.abs(value.value));
    return isInt(value) ? absolute(isNode(value) ? fitted(machine, asInt(value)) : Number(value)) : undefined;
  },
  min: extreme('min'),
  max: extreme('max'),
  sum: total,
  product: multiplied,
  count,
  bool2int: ([value]) => (isBool(value) ? asInt(value) : undefined),
  int2float: ([value]) => (isInt(value) ? asFloat(value) : undefined),
  floor: rounding(Math.floor),
  ceil: rounding(Math.ceil),
  round: rounding((value) => Math.sign(value) * Math.round(Math.abs(value))),
  sqrt: ([value]) => {
    const float = isNumber(value) ? asFloat(value) : undefined;
    return float instanceof Real
      ? float.value >= 0
        ? new Real(Math.sqrt(float.value))
        : cannot('a root has no value')
      : undefined;
  },
  lb: bound(lowOf, 'min'),
  ub: bound(highOf, 'max'),
  lb_array: bound(lowOf, 'min'),
  ub_array: bound(highOf, 'max'),
};
