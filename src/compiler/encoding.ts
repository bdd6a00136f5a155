/** How a term variable is laid out in solver variables, for limits, hints and the encoding view. */
import type { FieldDescription, ModelTypes, Shape, UnionDescription } from './plan.ts';

/** The most solver variables that one term variable may need. */
export const MAX_CELLS = 250_000;
export const MAX_LEVEL = 2000;
/** An extended objective whose standard part has no known bounds is taken to lie within this distance of zero. */
export const OBJECTIVE_BOUND = 100_000_000;

/** One node of the tree that holds a term. It has a cell for each flag, and one for each slot. */
export interface TermPosition {
  type: string;
  /** The constructors that fit in the level left. */
  constructors: string[];
  slots: { slot: string; text: string; shape: Shape; usedBy: string[] }[];
  /** A child's own positions are `positionsOf(types, child.type, level - 1)`. */
  children: { slot: string; type: string; usedBy: string[] }[];
}

export function constructorsOf(types: ModelTypes, union: string): UnionDescription['constructors'] {
  return types.unions.find(({ name }) => name === union)?.constructors ?? [];
}

/** The union, and all that its terms can hold. */
export function unionsWithin(types: ModelTypes, union: string): string[] {
  const found = new Set([union]);
  for (const name of found) {
    for (const { shape } of constructorsOf(types, name).flatMap(({ fields }) => fields)) {
      if (shape.kind === 'union') found.add(shape.name);
    }
  }
  return [...found];
}

const slotsByTypes = new WeakMap<ModelTypes, Map<FieldDescription, string>>();

function slotsOf({ unions }: ModelTypes): Map<FieldDescription, string> {
  const slots = new Map<FieldDescription, string>();
  const known = { child: new Map<string, number>(), field: new Map<string, number>() };
  for (const { fields } of unions.flatMap(({ constructors }) => constructors)) {
    const seen = new Map<string, number>();
    for (const field of fields) {
      const stem = field.shape.kind === 'union' ? 'child' : 'field';
      seen.set(field.domain, (seen.get(field.domain) ?? 0) + 1);
      const key = `${seen.get(field.domain)} ${field.domain}`;
      if (!known[stem].has(key)) known[stem].set(key, known[stem].size + 1);
      slots.set(field, `${stem}${known[stem].get(key)}`);
    }
  }
  return slots;
}

/** Where a field is stored. The nth field of a given domain has the same slot, whichever constructor it belongs to. */
export function slotOf(types: ModelTypes, field: FieldDescription): string {
  if (!slotsByTypes.has(types)) slotsByTypes.set(types, slotsOf(types));
  return slotsByTypes.get(types)!.get(field)!;
}

export function positionsOf(types: ModelTypes, union: string, level: number): TermPosition {
  const fitting = constructorsOf(types, union).filter(({ minLevel }) => minLevel <= level);
  const position: TermPosition = {
    type: union,
    constructors: fitting.map(({ name }) => name),
    slots: [],
    children: [],
  };
  for (const { name, fields } of fitting) {
    for (const field of fields) {
      const [{ text, shape }, slot] = [field, slotOf(types, field)];
      const known = [...position.slots, ...position.children].find((other) => other.slot === slot);
      if (known) known.usedBy.push(name);
      else if (shape.kind === 'union') position.children.push({ slot, type: shape.name, usedBy: [name] });
      else position.slots.push({ slot, text, shape, usedBy: [name] });
    }
  }
  return position;
}

/** The cells of a `var union(level)`. Each constructor that fits has a flag, but for the default. */
export function countCells(types: ModelTypes, union: string, level: number): number {
  const unions = unionsWithin(types, union);
  let below = new Map<string, number>();
  for (let at = 0; at <= level && below.get(union) !== Infinity; at++) {
    const counts = unions.map((name): [string, number] => {
      const { constructors, slots, children } = positionsOf(types, name, at);
      const own = Math.max(0, constructors.length - 1) + slots.length;
      return [name, children.reduce((sum, child) => sum + (below.get(child.type) ?? 0), own)];
    });
    below = new Map(counts);
  }
  return below.get(union) ?? 0;
}

/** The record field that is true when a value is this constant, or a cell holds this constructor. */
export function flagName(name: string, number: number): string {
  return `is_${/^[A-Za-z_]\w*$/.test(name) ? name : number}`;
}

/** The instances of a generic union share their constructors' names, and one may hold another. */
export function constructorFlag({ unions }: ModelTypes, { name, tag }: { name: string; tag: number }): string {
  const first = unions.flatMap(({ constructors }) => constructors).find((other) => other.name === name);
  return flagName(name, tag) + (first?.tag === tag ? '' : `_${tag}`);
}

/** The constructor that a cell holds when none of its flags is set: the first of the lowest level. */
export function defaultOf<T extends { minLevel: number }>(constructors: T[]): T {
  return constructors.reduce((best, other) => (other.minLevel < best.minLevel ? other : best));
}
