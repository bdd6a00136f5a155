/** Takes the arguments that change in a recursion apart into scalars, and guesses bounds for their variables. */
import type { Interval } from '../circuit/arithmetic.ts';
import { highOf, type Int, lowOf, type Scalar } from '../circuit/node.ts';
import { is, isBool, isInt, type Value } from '../values/value.ts';

/** The value with `change` applied to each integer and Boolean. Terms, sets and floats stay as they are. */
export function mapScalars(value: Value, change: (scalar: Scalar) => Scalar): Value {
  if (isInt(value)) return change(value);
  if (is(value, 'keyed')) return { ...value, key: change(value.key) as Int };
  if (is(value, 'paired') && isInt(value.value))
    return { ...value, rank: change(value.rank) as Int, value: change(value.value) as Int };
  if (is(value, 'array')) return { ...value, items: value.items.map((item) => mapScalars(item, change)) };
  return is(value, 'struct') ? { ...value, fields: value.fields.map((field) => mapScalars(field, change)) } : value;
}

/** The scalars in the chosen arguments, and the arguments with a constant in the place of each. */
export function takenApart(args: Value[], chosen: Set<number>): { scalars: Scalar[]; skeleton: Value[] } {
  const scalars: Scalar[] = [];
  const blank = (scalar: Scalar): Scalar => (scalars.push(scalar) && isBool(scalar) ? false : 0);
  return { skeleton: args.map((arg, at) => (chosen.has(at) ? mapScalars(arg, blank) : arg)), scalars };
}

/** From this round on, bounds that still grow are taken to grow as much at every slot; later, without limit. */
const [FIRST_STRETCH, FIRST_UNLIMITED] = [3, 6];

/** The bounds for one list of arguments, by slot. Each round of a table starts with what the rounds before have met. */
export class Guess {
  private readonly bySlot: Interval[][] = [];
  /** How far each bound was missed in this round. */
  private excess: Interval[] = [];
  /** How much each bound is taken to grow from one slot to the next. */
  private slopes: Interval[] = [];

  /** Bounds that hold these values too. A later slot has at least those of an earlier one. */
  boundsAt(slot: number, scalars: Scalar[]): Interval[] {
    const earlier = this.bySlot.slice(0, slot + 1).flatMap((bounds) => [bounds]);
    return scalars.map((scalar, at) => [
      Math.min(lowOf(scalar), ...earlier.map((bounds) => bounds[at][0])),
      Math.max(highOf(scalar), ...earlier.map((bounds) => bounds[at][1])),
    ]);
  }

  /** Whether the values lie within the bounds. If not, the next round's will be wider. */
  admits(slot: number, bounds: Interval[], scalars: Scalar[]): boolean {
    const missed = scalars.map((scalar, at): Interval => [
      lowOf(scalar) < bounds[at][0] ? bounds[at][0] - lowOf(scalar) : 0,
      highOf(scalar) > bounds[at][1] ? highOf(scalar) - bounds[at][1] : 0,
    ]);
    if (missed.flat().every((gap) => gap === 0)) return true;
    this.excess = missed.map(
      (gaps, at) => gaps.map((gap, end) => Math.max(gap, this.excess[at]?.[end] ?? 0)) as Interval,
    );
    this.bySlot[slot] = this.boundsAt(slot, scalars);
    return false;
  }

  widen(round: number, slots: number, largest: number): void {
    const { bySlot, excess } = this;
    this.excess = [];
    if (round < FIRST_STRETCH || excess.length === 0) return;
    // What is still missed was missed in spite of the slope so far.
    this.slopes = excess.map((gaps, at) => gaps.map((gap, end) => gap + (this.slopes[at]?.[end] ?? 0)) as Interval);
    const all = bySlot.flatMap((bounds) => [bounds]);
    const widest = excess.map((_, at) =>
      [0, 1].map((end) => Math.max(...all.map((one) => one[at][end] * (2 * end - 1)))),
    );
    for (let slot = 1; slot <= slots; slot++) {
      bySlot[slot] = widest.map((reach, at) => {
        const [down, up] = reach.map((far, end) => {
          if (far > largest) return far;
          const isUnlimited = round >= FIRST_UNLIMITED && excess[at][end] > 0;
          return isUnlimited ? largest : Math.min(largest, far + this.slopes[at][end] * slot);
        });
        return [0 - down, up];
      });
    }
  }
}
