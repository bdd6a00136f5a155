/** How the cells of an array look. */
import type { CSSProperties } from 'react';
import type { ArrayValue, Value } from '../../../solver/index.ts';
import { showValue } from '../../../solver/show.ts';
import { CELLS_DRAWN, isAtom } from './drawing.ts';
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

const WIDEST_EVEN_CELL = 8;

/** The length of the longest value, so that a grid's columns can be equally wide. */
export function widestAtom(elements: readonly Value[]): number {
  const lengths = elements.slice(0, CELLS_DRAWN).map((value) => (isAtom(value) ? showValue(value).length : 0));
  return Math.min(WIDEST_EVEN_CELL, Math.max(0, ...lengths));
}

/** A grid of plain Booleans is drawn as a board, with a dot for `true`. */
export function isBooleanGrid({ indices, elements }: ArrayValue): boolean {
  return indices.length > 1 && elements.length > 0 && elements.every(({ kind }) => kind === 'bool');
}
