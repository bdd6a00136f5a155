/** Where the objective's values stand on the chart. */
import { pairs, ticks } from 'd3-array';
import type { ModelTypes, Plan } from '../../../compiler/plan.ts';
import type { Value } from '../../../solver/index.ts';
import { exactly } from '../../../solver/integers.ts';
import { showValue } from '../../../solver/show.ts';
import { numberOf, unwrap } from '../values/compare.ts';

export const MAX_POINTS = 200;

/** Evenly spaced indices, and the last. As the count grows the choice only thins, so few solutions get decoded. */
export function sampleIndices(count: number): number[] {
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2(count / (MAX_POINTS - 1))));
  const indices = Array.from({ length: Math.ceil((count - 1) / stride) }, (_, step) => step * stride);
  return count > 0 ? [...indices, count - 1] : [];
}

/** Heights run from 0, the least value, to 1. */
export interface Axis {
  heightOf: (value: Value) => number;
  marks: { text: string; height: number; constant?: string }[];
  /** The least difference in height between two marks; 1 when there is only one. */
  closest: number;
}

/** A constant goes by its bare name, where `showValue` would quote it. */
const laneOf = (value: Value): string => (value.kind === 'extended' && value.constant) || showValue(value);

/** The band of numbers is as high as this many lanes. */
const BAND = 3;
const MOST_NAMED_LANES = 6;

/**
 * Numbers share one band, drawn to scale. Every other value that occurs gets a lane above or below it: extended
 * constants by their type's order, and Booleans and enum members by the order in which they improved.
 */
export function axisOf(values: readonly Value[], method: Plan['method'], types: ModelTypes): Axis {
  const ascending = (method === 'minimize' ? values.toReversed() : values).map(unwrap);
  // Integers that doubles cannot tell apart are measured from the least.
  const integers = ascending.filter((value) => value.kind === 'int');
  const origin = integers.some(({ digits }) => digits) ? exactly(integers[0]) : undefined;
  const measure = (value: Value): number | undefined =>
    origin !== undefined && value.kind === 'int' ? Number(exactly(value) - origin) : numberOf(value);
  const numbers = ascending.flatMap((value) => measure(value) ?? []);
  const constants = new Set(ascending.flatMap((value) => (value.kind === 'extended' ? [value.constant] : [])));
  const named = ascending.filter((value) => value.kind !== 'extended' && numberOf(value) === undefined).map(showValue);
  const [first] = values;
  const type = types.extended.find(({ name }) => first.kind === 'extended' && name === first.type);
  const [below, above] = [type?.left ?? [], type?.right ?? []].map((side) =>
    side.filter((name) => constants.has(name)),
  );
  const lower = [...below, ...new Set(named)];

  const [least, greatest] = [Math.min(...numbers), Math.max(...numbers)];
  const band = greatest > least ? BAND : 0;
  const aboveStart = lower.length + (numbers.length > 0 ? band + 1 : 0);
  const top = aboveStart + above.length - 1;
  const scaled = (lane: number): number => (top > 0 ? lane / top : 0.5);
  const ofNumber = (number: number): number =>
    scaled(lower.length + (band && (band * (number - least)) / (greatest - least)));
  const ofName = (text: string): number =>
    scaled(lower.includes(text) ? lower.indexOf(text) : aboveStart + above.indexOf(text));

  const whole = ascending.every(({ kind }) => kind !== 'float');
  const round =
    numbers.length > 0
      ? ticks(least, greatest, constants.size > 0 ? 2 : 3).filter((tick) => !whole || Number.isInteger(tick))
      : [];
  const stride = Math.ceil(lower.length / MOST_NAMED_LANES);
  const ends = [...new Set([least, greatest])];
  const numbered =
    origin === undefined
      ? (round.length > 1 || numbers.length === 0 ? round : ends).map((tick) => ({ text: String(tick), at: tick }))
      : ends.map((at) => ({ text: showValue(integers.find((value) => measure(value) === at)!), at }));
  const marks: Axis['marks'] = [
    ...numbered.map(({ text, at }) => ({ text, height: ofNumber(at) })),
    ...[...lower, ...above]
      .filter((text, index) => constants.has(text) || index % stride === 0)
      .map((text) => ({ text, height: ofName(text), constant: constants.has(text) ? text : undefined })),
  ];
  const heights = marks.map(({ height }) => height).toSorted((a, b) => a - b);
  return {
    heightOf(value) {
      const number = measure(unwrap(value));
      return number === undefined ? ofName(laneOf(unwrap(value))) : ofNumber(number);
    },
    marks,
    closest: Math.min(1, ...pairs(heights, (low, high) => high - low).filter((gap) => gap > 0)),
  };
}
