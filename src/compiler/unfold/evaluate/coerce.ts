/** MiniZinc's own coercions, which the core leaves implicit. A value that fits none is for MiniZinc to refuse. */
import { isOptional, isStruct, type Type } from '../../check/types.ts';
import { equals } from '../circuit/compare.ts';
import { asInt } from '../circuit/linear.ts';
import { isNode } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { cannot } from '../failures.ts';
import { asFloat } from '../values/floats.ts';
import { entriesOf } from '../values/sets.ts';
import { type ArrayValue, is, isBool, isFloat, isInt, isIntSet, Real, row, type Value } from '../values/value.ts';
import { membersOf } from '../values/extended.ts';

/** A set's members, or an array's elements. */
export function elementsOf(value: Value, type?: Type): ArrayValue {
  if (is(value, 'array')) return value;
  if (is(value, 'extended-set')) {
    const { items, present } = membersOf(value);
    return row(items, present);
  }
  if (!isIntSet(value)) return cannot('a collection is left to MiniZinc');
  const { values, has } = entriesOf(value);
  if (value instanceof Ranges && value.real) return row(values.map((one) => new Real(one)));
  return row(type?.kind === 'set' && type.element.kind === 'bool' ? values.map(Boolean) : values, has);
}

export function coerce(value: Value, type: Type): Value {
  if (isNode(value) && value.sort === 'other') return value;
  switch (type.kind) {
    case 'int':
    case 'enum':
      return isInt(value) ? asInt(value) : cannot('a value is not an integer');
    case 'float':
      return isFloat(value) || isInt(value) ? asFloat(value) : cannot('a value is not a float');
    case 'bool':
      return isBool(value) ? value : cannot('a value is not a Boolean');
    case 'string':
      return typeof value === 'string' || (isNode(value) && value.sort === 'string')
        ? value
        : cannot('a value is not a string');
    case 'set':
      if (value instanceof Ranges && type.element.kind === 'float' && !value.real) {
        return value.ranges.length === 1 ? new Ranges(value.ranges, true) : Ranges.of(value.values(), true);
      }
      return isIntSet(value) || is(value, 'extended-set') ? value : cannot('a value is not a set');
    case 'array': {
      const array = elementsOf(value);
      if (type.indices.length > 0 && array.bounds.length !== type.indices.length) {
        if (array.items.length > 0) cannot('an array has another number of dimensions');
        return { ...array, bounds: type.indices.map(() => [1, 0]) };
      }
      // The elements of an array are alike, so the first tells.
      const [first] = array.items;
      if (first === undefined || (coerce(first, type.element) === first && !isOptional(type.element))) return array;
      return { ...array, items: array.items.map((item) => coerce(item, type.element)) };
    }
    default: {
      if (!isStruct(type) || !is(value, 'struct')) return value;
      if (String(value.names) !== String(type.fields.map(({ name }) => name))) cannot('a record has other fields');
      const fields = value.fields.map((field, at) => coerce(field, type.fields[at].type));
      return fields.every((field, at) => field === value.fields[at]) ? value : { ...value, fields };
    }
  }
}

/** An integer that stands for a Boolean, as one. */
export const truthOf = (value: Value): Value => (isInt(value) && !isBool(value) ? equals(value, 1) : value);
