import type { CSSProperties } from 'react';
import type { Value } from '../../../solver/index.ts';
import { numberOf, unwrap } from './compare.ts';

const DEEPEST_PERCENT = 26;

/** Tints the cells of one array: the greater a number, the deeper; `true` fully. */
export function shadingOf(elements: readonly Value[]): (value: Value) => CSSProperties | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (const element of elements) {
    const number = numberOf(element);
    if (number !== undefined) [least, greatest] = [Math.min(least, number), Math.max(greatest, number)];
  }
  return (value) => {
    const plain = unwrap(value);
    const depth = plain.kind === 'bool' ? Number(plain.value) : ((numberOf(plain) ?? NaN) - least) / (greatest - least);
    if (!(depth > 0)) return undefined;
    return { background: `color-mix(in srgb, var(--cat-4) ${Math.round(depth * DEEPEST_PERCENT)}%, var(--surface))` };
  };
}
