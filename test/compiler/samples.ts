/** Types for the tests, with all their values in order. */
import { over, product, type Value } from './conditions.ts';

export const SHAPE = 'enum shape = { dot, disc(1..3), box(1..3, 1..2) };\n';
export const shapes = over('var shape', 'shape', [
  'dot',
  ...product<Value>(['disc'], [1, 2, 3]),
  ...product<Value>(['box'], [1, 2, 3], [1, 2]),
] as Value[]);

export const MARK = 'extended mark = [low] ++ (1..3) ++ [top];\n';
export const marks = over('var mark', 'mark', ['low', 1, 2, 3, 'top']);

export function treesOf(level: number, keys: Value[] = [1, 2]): Value[] {
  const below = level > 0 ? treesOf(level - 1, keys) : [];
  return ['nil', ...(product<Value>(['node'], below, keys, below) as Value[])];
}

export function listsOf(size: number, elements: Value[]): Value[] {
  return ['nil', ...(size > 0 ? (product<Value>(['cons'], elements, listsOf(size - 1, elements)) as Value[]) : [])];
}

export const itemsOf = (list: Value): Value[] => (list === 'nil' ? [] : [list[1], ...itemsOf(list[2])]);

/** The constructor, or the value itself. */
export const headOf = (value: Value): Value => (Array.isArray(value) ? value[0] : value);
