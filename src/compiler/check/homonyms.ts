/**
 * A constructor may share its name with a function or a type. Where both meanings fit the arguments, as in `abs(y)`
 * beside a constructor `abs(int)`, the constructor is meant unless its context then has an error.
 */
import type { Span } from '../source.ts';

/** By place, since the copies of a generic function share their places but not their nodes. */
const keyOf = ({ file, start, end }: Span): string => `${file}:${start}:${end}`;

export class Homonyms {
  /** The uses that an earlier run found not to mean the constructor. */
  private readonly ruledOut: ReadonlySet<string>;
  private readonly taken: Span[] = [];
  private readonly faults: Span[] = [];

  constructor(ruledOut: ReadonlySet<string> = new Set()) {
    this.ruledOut = ruledOut;
  }

  /** Asked of a use that has both meanings. */
  meansConstructor(use: Span): boolean {
    if (this.ruledOut.has(keyOf(use))) return false;
    this.taken.push(use);
    return true;
  }

  /** Notes an expression whose type, or the type of one of its operands, caused an error. */
  blame(fault: Span): void {
    this.faults.push(fault);
  }

  /** What to rule out in another run, when there is anything new. Of nested uses, the innermost go first. */
  revised(): ReadonlySet<string> | undefined {
    const within = (inner: Span, outer: Span): boolean =>
      inner.file === outer.file && outer.start <= inner.start && inner.end <= outer.end;
    const blamed = this.taken.filter((use) => this.faults.some((fault) => within(use, fault)));
    const innermost = blamed.filter((use) => !blamed.some((other) => within(other, use) && !within(use, other)));
    return innermost.length > 0 ? new Set([...this.ruledOut, ...innermost.map(keyOf)]) : undefined;
  }
}
