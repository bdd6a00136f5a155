import type { Value } from '../../../solver/index.ts';

/** The indices, one from each set, of the element at `offset` in row-major order. */
export function indicesAt(indices: readonly string[][], offset: number): string[] {
  const found: string[] = [];
  let rest = offset;
  for (const set of indices.toReversed()) {
    found.unshift(set[rest % set.length]);
    rest = Math.floor(rest / set.length);
  }
  return found;
}

/** Each scalar, set and term in a value, under the expression that reads it: `rows[2].age`. */
export function leavesOf(name: string, value: Value): [name: string, value: Value][] {
  switch (value.kind) {
    case 'array':
      return value.elements.flatMap((element, at) =>
        leavesOf(`${name}[${indicesAt(value.indices, at).join(',')}]`, element),
      );
    case 'tuple':
      return value.fields.flatMap((field, at) => leavesOf(`${name}.${at + 1}`, field));
    case 'record':
      return value.fields.flatMap((field) => leavesOf(`${name}.${field.name}`, field.value));
    default:
      return [[name, value]];
  }
}
