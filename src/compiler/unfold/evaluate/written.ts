/** Writes a value of a standard type as MiniZinc, for an operation that is left to it. */
import type { EnumSymbol } from '../../check/symbols.ts';
import { INT, isStruct, type Type } from '../../check/types.ts';
import { quoteName } from '../../syntax/index.ts';
import { type Int, isNode, type Scalar } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { floatText, integerText, list, listed, type Part, rangesText, stringText } from '../circuit/text.ts';
import { cannot } from '../failures.ts';
import { type ArrayValue, is, isInt, type Members, Real, type Value } from '../values/value.ts';
import { coerce } from './coerce.ts';
import type { Machine } from './machine.ts';

export function memberName(machine: Machine, symbol: EnumSymbol, value: number): string | undefined {
  const part = machine.enumParts(symbol).find(({ first, size }) => first <= value && value < first + size);
  return part?.names?.[value - part.first];
}

export function writtenMember(machine: Machine, symbol: EnumSymbol, value: Int): Part {
  const name = isNode(value) ? undefined : memberName(machine, symbol, value);
  const member = name === undefined ? undefined : machine.model.analysis.globals.names.get(name);
  return member ? machine.names.of(member) : ['to_enum(', quoteName(symbol.name.text), ', ', value, ')'];
}

export function writtenRange(type: Type | undefined, [low, high]: [number, number]): Part {
  if (type?.kind !== 'enum') return `${integerText(low)}..${integerText(high)}`;
  return ['to_enum(', quoteName(type.symbol.name.text), `, ${low}..${high})`];
}

function writtenSet(machine: Machine, value: Ranges | Members, element: Type): Part {
  if (value instanceof Ranges && element.kind === 'bool') return `{${value.values().map(Boolean).join(', ')}}`;
  // `{}` has no type, which a declaration with `any` needs.
  if (value instanceof Ranges && value.size === 0 && element.kind === 'int') return '{0 | _ in 1..0}';
  if (value instanceof Ranges) {
    const ranges = rangesText(value);
    return element.kind === 'enum' ? ['to_enum(', quoteName(element.symbol.name.text), ', ', ranges, ')'] : ranges;
  }
  if (value.text) return value.text;
  if (element.kind === 'bool') cannot('variables decide a set of Booleans');
  const at = machine.names.local('i');
  const members = listed(value.values.map((one) => written(machine, one, element)));
  return [
    '{[',
    members,
    `][${at}] | ${at} in 1..${value.values.length} where `,
    list(machine.circuit, value.has),
    `[${at}]}`,
  ];
}

function writtenArray(machine: Machine, { bounds, items, present }: ArrayValue, type: Type & { kind: 'array' }): Part {
  const { circuit, names, solved } = machine;
  const { element } = type;
  const scalars =
    element.kind === 'string'
      ? items.length > 0 && items.every(isNode)
      : (element.kind === 'int' || element.kind === 'bool') && items.every(isInt);
  let row: Part = scalars
    ? list(circuit, items as Scalar[])
    : ['[', listed(items.map((item) => written(machine, item, element))), ']'];
  if (present) {
    const [values, flags, at] = ['values', 'present', 'i'].map((stem) => names.local(stem));
    const each = `[${values}[${at}] | ${at} in 1..${items.length} where ${flags}[${at}]]`;
    row = [`(let { any: ${values} = `, row, `; any: ${flags} = `, list(circuit, present), ` } in ${each})`];
    if (solved) return row;
  }
  if (bounds.length === 1 && bounds[0][0] === 1 && type.indices[0]?.kind !== 'enum') return row;
  return [
    `array${bounds.length}d(`,
    listed([...bounds.map((range, at) => writtenRange(type.indices[at], range)), row]),
    ')',
  ];
}

export function written(machine: Machine, given: Value, type: Type): Part {
  if (isNode(given) && given.sort === 'other') return given;
  const own =
    typeof given === 'object' && (type.kind === 'enum' || type.kind === 'array') && machine.declared.get(given);
  if (own) return own;
  if (type.kind === 'generic' || type.kind === 'unknown') cannot('the type of a value is left to MiniZinc');
  const value = type.kind === 'array' && !is(given, 'array') ? given : coerce(given, type);
  if (isInt(value)) return type.kind === 'enum' ? writtenMember(machine, type.symbol, value as Int) : value;
  if (isNode(value)) return value;
  if (typeof value === 'string') return stringText(value);
  if (value instanceof Real) return floatText(value.value);
  if (value instanceof Ranges || is(value, 'members'))
    return writtenSet(machine, value, type.kind === 'set' ? type.element : INT);
  if (is(value, 'array') && type.kind === 'array') return writtenArray(machine, value, type);
  if (!is(value, 'struct') || !isStruct(type)) return cannot('a value of a new type is given to MiniZinc');
  const fields = type.fields.map(({ name, type: field }, at): Part => [
    type.kind === 'record' ? `${quoteName(name)}: ` : '',
    written(machine, value.fields[at], field),
  ]);
  return ['(', listed(fields), type.kind === 'tuple' && fields.length === 1 ? ',)' : ')'];
}
