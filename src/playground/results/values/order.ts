import type { ExtendedDescription } from '../../../compiler/index.ts';
import type { ExtendedValue, Value } from '../../../solver/index.ts';
import { numberOf, unwrap } from './compare.ts';

/** A stretch of an extended type's order: one constant, or base values. */
export interface Stretch {
  text: string;
  constant: boolean;
  /** Whether the value in question lies here. */
  current: boolean;
  /** How far along a stretch of base values it lies, from 0 to 1. Known only where the bounds are written as numbers. */
  place?: number;
}

const LITERAL_RANGE = /^(-?\d+(?:\.\d+)?)\.\.(-?\d+(?:\.\d+)?)$/;

function placeIn(baseText: string, base: Value | undefined): number | undefined {
  const bounds = LITERAL_RANGE.exec(baseText.replace(/[\s()]/g, ''));
  const number = base && numberOf(base);
  if (!bounds || number === undefined) return undefined;
  const [low, high] = [Number(bounds[1]), Number(bounds[2])];
  return high > low ? (number - low) / (high - low) : 0.5;
}

export function orderOf(type: ExtendedDescription, value?: ExtendedValue): Stretch[] {
  const base = value?.base && unwrap(value.base);
  const constants = (names: string[]): Stretch[] =>
    names.map((text) => ({ text, constant: true, current: text === value?.constant }));
  const standard: Stretch[] =
    type.base.kind === 'bool'
      ? [false, true].map((truth) => ({
          text: String(truth),
          constant: false,
          current: base?.kind === 'bool' && base.value === truth,
        }))
      : [{ text: type.baseText, constant: false, current: base !== undefined, place: placeIn(type.baseText, base) }];
  return [...constants(type.left), ...standard, ...constants(type.right)];
}
