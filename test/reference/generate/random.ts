export type Weighted<T> = [weight: number, option: T][];

/** The same seed gives the same choices, on any machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x2c1b3c6d) ^ 0x5bd1e995;
  }

  /** From 0 up to 1: a counter, hashed. */
  private next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    for (const factor of [0x7feb352d, 0x846ca68b]) bits = Math.imul(bits ^ (bits >>> 16), factor);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  int(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  /** Undefined when there are no options. */
  pick<T>(options: readonly T[]): T {
    return options[this.int(0, options.length - 1)];
  }

  several<T>(least: number, most: number, make: (at: number) => T): T[] {
    return Array.from({ length: this.int(least, most) }, (_, at) => make(at));
  }

  /** Heavier options tend to come first. Those without weight are left out. */
  ranked<T>(options: Weighted<T>): T[] {
    return options
      .filter(([weight]) => weight > 0)
      .map(([weight, option]) => ({ option, key: this.next() ** (1 / weight) }))
      .sort((a, b) => b.key - a.key)
      .map(({ option }) => option);
  }

  weighted<T>(options: Weighted<T>): T {
    return this.ranked(options)[0];
  }

  shuffled<T>(options: readonly T[]): T[] {
    return this.ranked(options.map((option) => [1, option]));
  }
}
