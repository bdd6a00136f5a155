/** The numbers that patterns match, as intervals. */
import type { IntegerSet } from './constants.ts';
import type { TypedPattern } from './facts.ts';

type Interval = IntegerSet[number];

export function intervalOf(pattern: TypedPattern): Interval | undefined {
  if (pattern.kind === 'range')
    return [Number(pattern.low?.value ?? -Infinity), Number(pattern.high?.value ?? Infinity)];
  return pattern.kind === 'literal' && typeof pattern.value === 'number' ? [pattern.value, pattern.value] : undefined;
}

/** The values in pieces, each of which lies wholly inside or outside each of the intervals. */
export function cutUp(values: IntegerSet, intervals: Interval[]): IntegerSet {
  const cuts = [...new Set(intervals.flatMap(([low, high]) => [low, high + 1]))].filter(Number.isFinite);
  return values.flatMap(([low, high]) => {
    const starts = [low, ...cuts.filter((cut) => low < cut && cut <= high).sort((a, b) => a - b)];
    return starts.map((start, at): Interval => [start, at + 1 < starts.length ? starts[at + 1] - 1 : high]);
  });
}

/** As a pattern. */
export function intervalText([low, high]: Interval): string {
  if (low === high) return String(low);
  const text = [low, high].map((end) => (Number.isFinite(end) ? end : '')).join('..');
  return text === '..' ? '_' : text;
}
