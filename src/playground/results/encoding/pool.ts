/** A term as the slots of a pool hold it. */
import type { ModelTypes } from '../../../compiler/index.ts';
import { isRecursive } from '../../../compiler/sizes.ts';
import type { TermValue, Value } from '../../../solver/index.ts';
import { valueToDzn } from '../../../solver/show.ts';

export interface PoolSlot {
  /** Its constructor and fields, with `→3` for a pointer at slot 3. */
  text: string;
  /** How many slots it takes with all that it leads to. */
  size: number;
}

const countedTypes = (types: ModelTypes): Set<string> =>
  new Set(types.unions.map(({ name }) => name).filter((name) => isRecursive(types, name)));

/** Works from a list, since a term may be deeper than the stack. */
export function sizeOf(types: ModelTypes, root: TermValue): number {
  const [counted, terms] = [countedTypes(types), [root]];
  for (const { args } of terms) terms.push(...args.filter((arg) => arg.kind === 'term'));
  return terms.filter(({ type, args }) => args.length > 0 && counted.has(type)).length;
}

/** `root` is what the variable itself holds. Only the slots in use are listed, from slot 1. */
export function poolOf(types: ModelTypes, term: TermValue): { root: string; slots: PoolSlot[] } {
  const counted = countedTypes(types);
  const slots: PoolSlot[] = [];
  const spelt = ({ name, args }: TermValue): string => `${name}(${args.map(held).join(', ')})`;
  function held(value: Value): string {
    if (value.kind !== 'term' || value.args.length === 0) return valueToDzn(value);
    if (!counted.has(value.type)) return spelt(value);
    const slot = { text: '', size: 0 };
    const number = slots.push(slot);
    slot.text = spelt(value);
    slot.size = slots.length - number + 1;
    return `→${number}`;
  }
  return { root: held(term), slots };
}
