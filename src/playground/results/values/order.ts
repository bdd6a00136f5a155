import type { ExtendedDescription } from '../../../compiler/index.ts';
import type { ExtendedValue } from '../../../solver/index.ts';
import { unwrap } from './compare.ts';

/** A stretch of an extended type's order: one constant, or base values. */
export interface Stretch {
  text: string;
  constant: boolean;
  /** Whether the value in question lies here. */
  current: boolean;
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
      : [{ text: type.baseText, constant: false, current: base !== undefined }];
  return [...constants(type.left), ...standard, ...constants(type.right)];
}
