/** What a bound on a term's size implies: the least size, the deepest level, and whether the variable needs a pool. */
import { constructorsOf, positionsOf, unionsWithin } from './encoding.ts';
import type { ConstructorDescription, ModelTypes } from './plan.ts';

/** The most slots in a pool. A recursion over one grows with the square of that. */
export const MAX_SLOTS = 200;
/** Up to so many positions, a layout by level propagates better than a pool. */
const FEW_POSITIONS = 32;

const childrenOf = ({ fields }: ConstructorDescription): string[] =>
  fields.flatMap(({ shape }) => (shape.kind === 'union' ? [shape.name] : []));

const usable = (types: ModelTypes, union: string): ConstructorDescription[] =>
  constructorsOf(types, union).filter(({ minLevel }) => minLevel < Infinity);

/** True for a type that can hold itself. Its constructors with fields are what a size counts. */
export function isRecursive(types: ModelTypes, union: string): boolean {
  const children = new Set(constructorsOf(types, union).flatMap(childrenOf));
  return [...children].some((child) => unionsWithin(types, child).includes(union));
}

/** A constructor: what it adds to the size, whether it has no fields, and the types of its children. */
interface Rule {
  own: number;
  flat: boolean;
  children: string[];
}

function rulesOf(types: ModelTypes, root: string): Map<string, Rule[]> {
  return new Map(
    unionsWithin(types, root).map((union) => {
      const counts = isRecursive(types, union);
      const rules = usable(types, union).map((one) => ({
        own: Number(counts && one.fields.length > 0),
        flat: one.fields.length === 0,
        children: childrenOf(one),
      }));
      return [union, rules];
    }),
  );
}

function leastSizes(rules: Map<string, Rule[]>): Map<string, number> {
  const least = new Map([...rules.keys()].map((union) => [union, Infinity]));
  for (let changed = true; changed;) {
    changed = false;
    for (const [union, constructors] of rules) {
      const sizes = constructors.map(({ own, children }) => children.reduce((sum, one) => sum + least.get(one)!, own));
      changed ||= Math.min(...sizes) < least.get(union)!;
      least.set(union, Math.min(...sizes));
    }
  }
  return least;
}

/** The least size of a term of at most that level; `Infinity` if there is none. */
export function leastSize(types: ModelTypes, union: string, level = Infinity): number {
  const rules = rulesOf(types, union);
  // A smallest term has no type twice on one path.
  if (level >= rules.size) return leastSizes(rules).get(union)!;
  let below = new Map<string, number>();
  for (let at = 0; at <= level; at++) {
    const sizeOf = ({ own, flat, children }: Rule): number =>
      at === 0 && !flat ? Infinity : children.reduce((sum, one) => sum + below.get(one)!, own);
    below = new Map([...rules].map(([name, constructors]) => [name, Math.min(...constructors.map(sizeOf))]));
  }
  return below.get(union) ?? Infinity;
}

/** The highest level of a term of at most that size, or some level above `limit`. */
export function deepestLevel(types: ModelTypes, union: string, size: number, limit: number): number {
  const rules = rulesOf(types, union);
  const least = leastSizes(rules);
  // For each union, the least size of a term that reaches the level in hand.
  let reaching = least;
  for (let level = 0; level <= limit; level++) {
    const sizeOf = ({ own, flat, children }: Rule): number => {
      const smallest = children.reduce((sum, one) => sum + least.get(one)!, own);
      if (flat || level === 0) return flat ? Infinity : smallest;
      return smallest + Math.min(...children.map((one) => reaching.get(one)! - least.get(one)!));
    };
    reaching = new Map([...rules].map(([name, constructors]) => [name, Math.min(...constructors.map(sizeOf))]));
    if (reaching.get(union)! > size) return level;
  }
  return limit + 1;
}

/** The places of a layout by level that can hold a constructor which a size counts. */
export function countPositions(types: ModelTypes, union: string, level: number): number {
  const unions = unionsWithin(types, union).map((name) => ({ name, counts: isRecursive(types, name) }));
  let below = new Map<string, number>();
  for (let at = 1; at <= level && below.get(union) !== Infinity; at++) {
    const counts = unions.map(({ name, counts }): [string, number] => {
      const { slots, children } = positionsOf(types, name, at);
      const own = Number(counts && slots.length + children.length > 0);
      return [name, children.reduce((sum, child) => sum + (below.get(child.type) ?? 0), own)];
    });
    below = new Map(counts);
  }
  return below.get(union) ?? 0;
}

/** How a variable is laid out: in a pool of so many slots, or else by its level, which the size may have lowered. */
export interface TermLayout {
  level: number;
  slots?: number;
}

/** `few` is how many positions are still preferred to a pool. A list never needs one. */
export function layoutFor(
  types: ModelTypes,
  union: string,
  level: number,
  size: number,
  few = FEW_POSITIONS,
): TermLayout {
  if (size === Infinity) return { level };
  const reach = Math.min(level, deepestLevel(types, union, size, Math.min(level, 10_000)));
  const positions = countPositions(types, union, reach);
  return positions <= (few > 0 ? Math.max(few, 2 * size + 2) : 0) ? { level: reach } : { level: reach, slots: size };
}

/** The cells of a pool: in each slot, the flags, fields and pointers of each recursive type, and its size. */
export function countPoolCells(types: ModelTypes, union: string, slots: number): number {
  const inline = (name: string): number => {
    const { constructors, slots: fields, children } = positionsOf(types, name, Number.MAX_SAFE_INTEGER);
    const kept = isRecursive(types, name) ? usable(types, name).filter((one) => one.fields.length > 0) : constructors;
    return children.reduce((sum, { type }) => sum + held(type), Math.max(0, kept.length - 1) + fields.length);
  };
  const held = (name: string): number => (isRecursive(types, name) ? 1 : inline(name));
  const kinds = unionsWithin(types, union).filter((name) => isRecursive(types, name));
  return held(union) + slots * kinds.reduce((sum, name) => sum + 1 + inline(name), 0);
}
