import type { SetValue, Value } from '../../../solver/index.ts';
import { exactly } from '../../../solver/integers.ts';

export type Part = SetValue['elements'][number];

/** The values directly inside a value. */
export function partsOf(value: Part): readonly Part[] {
  switch (value.kind) {
    case 'term':
      return value.args;
    case 'array':
    case 'set':
      return value.elements;
    case 'tuple':
      return value.fields;
    case 'record':
      return value.fields.map((field) => field.value);
    case 'range':
      return [value.low, value.high];
    case 'extended':
      return value.base ? [value.base] : [];
    default:
      return [];
  }
}

/** What tells a value from others of its kind, its parts aside. */
function headOf(value: Part): unknown {
  if (value.kind === 'int') return value.digits ?? value.value;
  if ('value' in value) return value.value;
  if (value.kind === 'enum') return value.text;
  if (value.kind === 'term') return value.name;
  return value.kind === 'extended' ? value.constant : undefined;
}

/** Whether two values of one type are the same. It takes terms of any depth. */
export function sameValue(first: Part, second: Part): boolean {
  const pending: [Part, Part][] = [[first, second]];
  for (const [a, b] of pending) {
    if (a.kind !== b.kind || headOf(a) !== headOf(b)) return false;
    const [ours, theirs] = [partsOf(a), partsOf(b)];
    if (ours.length !== theirs.length) return false;
    ours.forEach((part, index) => pending.push([part, theirs[index]]));
  }
  return true;
}

/** The extended types whose values occur anywhere in `values`. */
export function extendedTypesIn(values: readonly Value[]): Set<string> {
  const found = new Set<string>();
  const pending: Part[] = [...values];
  for (const value of pending) {
    if (value.kind === 'extended') found.add(value.type);
    else for (const part of partsOf(value)) pending.push(part);
  }
  return found;
}

/** The standard value that `value` is, or `value` itself when it is an extended constant. */
export function unwrap(value: Value): Value {
  return value.kind === 'extended' && value.base ? unwrap(value.base) : value;
}

/** Near enough to place or shade a value by. */
export function numberOf(value: Value): number | undefined {
  const plain = unwrap(value);
  return (plain.kind === 'int' || plain.kind === 'float') && Number.isFinite(plain.value) ? plain.value : undefined;
}

/** Unlike `numberOf`, it tells any two integers apart. */
export function exactNumberOf(value: Value): number | bigint | undefined {
  const plain = unwrap(value);
  return plain.kind === 'int' && plain.digits ? exactly(plain) : numberOf(plain);
}

/** Whether a set holds a member, be it listed or inside a range of numbers. */
export function holds(set: SetValue, member: Value): boolean {
  const number = exactNumberOf(member);
  return set.elements.some((element) => {
    if (element.kind !== 'range') return sameValue(element, member);
    if (sameValue(element.low, member) || sameValue(element.high, member)) return true;
    const [low = NaN, high = NaN] = [element.low, element.high].map(exactNumberOf);
    return number !== undefined && low <= number && number <= high;
  });
}
