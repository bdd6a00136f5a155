/** A fixed set of numbers. */
import { cannot } from '../failures.ts';

export type Range = [low: number, high: number];

/** The most members that are ever listed one by one. */
const MOST_LISTED = 5_000_000;

export class Ranges {
  /** Sorted, and neither touching nor overlapping. */
  readonly ranges: Range[];
  /** True for a set of floats. */
  readonly real: boolean;

  private text?: string;

  constructor(ranges: Range[], real = false) {
    this.real = real;
    this.ranges = [];
    if (ranges.length === 1) {
      if (ranges[0][0] <= ranges[0][1]) this.ranges.push(ranges[0]);
      return;
    }
    const given = ranges.filter((range) => range[0] <= range[1]);
    for (const [low, high] of given.length > 1 ? given.sort((a, b) => a[0] - b[0] || 0) : given) {
      const last = this.ranges.at(-1);
      if (last && low <= last[1] + Number(!real)) last[1] = Math.max(last[1], high);
      else this.ranges.push([low, high]);
    }
  }

  static between(low: number, high: number, real = false): Ranges {
    return new Ranges([[low, high]], real);
  }

  static of(values: number[], real = false): Ranges {
    return new Ranges(
      values.map((value) => [value, value]),
      real,
    );
  }

  /** An empty set runs from 1 to 0. */
  get low(): number {
    return this.ranges[0]?.[0] ?? 1;
  }

  get high(): number {
    return this.ranges.at(-1)?.[1] ?? 0;
  }

  get size(): number {
    let size = 0;
    for (const range of this.ranges) size += this.real && range[0] < range[1] ? Infinity : range[1] - range[0] + 1;
    return size;
  }

  get key(): string {
    return (this.text ??= this.ranges.join(' '));
  }

  /** The member that an unused variable is pinned to: zero where that is one. */
  get rest(): number {
    if (this.has(0)) return 0;
    return this.low > -Infinity ? this.low : this.ranges[0][1];
  }

  has(value: number): boolean {
    let [from, to] = [0, this.ranges.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (this.ranges[middle][1] < value) from = middle + 1;
      else to = middle;
    }
    return from < this.ranges.length && this.ranges[from][0] <= value;
  }

  values(): number[] {
    if (this.size > MOST_LISTED) cannot('a set is too large to list');
    const values: number[] = [];
    for (const [low, high] of this.ranges) for (let value = low; value <= high; value++) values.push(value);
    return values;
  }

  union(other: Ranges): Ranges {
    return new Ranges([...this.ranges, ...other.ranges], this.real || other.real);
  }

  intersect(other: Ranges): Ranges {
    const found: Range[] = [];
    for (let [a, b] = [0, 0]; a < this.ranges.length && b < other.ranges.length;) {
      const [first, second] = [this.ranges[a], other.ranges[b]];
      found.push([Math.max(first[0], second[0]), Math.min(first[1], second[1])]);
      if (first[1] < second[1]) a++;
      else b++;
    }
    return new Ranges(found, this.real || other.real);
  }

  diff(other: Ranges): Ranges {
    if (this.real || other.real) cannot('sets of floats are subtracted');
    const starts = [-Infinity, ...other.ranges.map(([, high]) => high + 1)];
    const gaps = starts.map((low, at): Range => [low, (other.ranges[at]?.[0] ?? Infinity) - 1]);
    return this.intersect(new Ranges(gaps.filter(([low, high]) => low < Infinity && high > -Infinity)));
  }

  isWithin(other: Ranges): boolean {
    return this.intersect(other).key === this.key;
  }
}

export const ALL_INTEGERS = Ranges.between(-Infinity, Infinity);
export const NO_VALUES = new Ranges([]);
