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
