import { useState } from 'react';

/** The part `start..end` (half-open) of `total` things that is on show. */
export interface Page {
  start: number;
  end: number;
  total: number;
  /** Counts from 0. */
  index: number;
  count: number;
  turnTo: (index: number) => void;
}

/** Stays within range when `total` shrinks. */
export function usePage(total: number, size: number, first = 0): Page {
  const [wanted, turnTo] = useState(first);
  const count = Math.max(1, Math.ceil(total / size));
  const index = Math.min(Math.max(0, wanted), count - 1);
  return { start: index * size, end: Math.min(total, (index + 1) * size), total, index, count, turnTo };
}

export function indicesOf({ start, end }: Pick<Page, 'start' | 'end'>): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
