/** Where each piece of a generated text came from. */
import type { Span } from '../source.ts';

export interface Origin {
  start: number;
  end: number;
  span: Span;
}

/** Takes nested ranges, each listed after those inside it. The last one covers the whole text. */
export class OriginIndex {
  private readonly origins: Origin[];
  private readonly parents: Int32Array;

  constructor(origins: Origin[]) {
    this.origins = origins;
    this.parents = new Int32Array(origins.length).fill(origins.length - 1);
    const orphans: number[] = [];
    for (const [at, { start }] of origins.entries()) {
      while (orphans.length > 0 && origins[orphans.at(-1)!].start >= start) this.parents[orphans.pop()!] = at;
      orphans.push(at);
    }
  }

  /** The source of the innermost range that holds the given one. That is the first to end after it, or a parent. */
  find({ start, end }: Span): Span {
    const { origins, parents } = this;
    const last = origins.length - 1;
    let [at, high] = [0, last];
    while (at < high) {
      const middle = (at + high) >> 1;
      if (origins[middle].end < end) at = middle + 1;
      else high = middle;
    }
    while (at < last && origins[at].start > start) at = parents[at];
    return origins[at].span;
  }
}
