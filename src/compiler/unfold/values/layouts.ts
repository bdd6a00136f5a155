/** Which fields and children the constructors of a union share, and which constructor a blank term has. */
import type { UnionSymbol } from '../../check/symbols.ts';
import type { TermLayout } from '../../sizes.ts';
import type { Bool, Circuit, Region } from '../circuit/node.ts';
import type { Ranges } from '../circuit/ranges.ts';
import { type Extent, valuesOf } from './extents.ts';
import type { Terms } from './terms.ts';

export interface Workshop {
  circuit: Circuit;
  terms: Terms;
  layouts: Layouts;
  /** For each constructor, the extents of its fields. */
  fieldsOf(union: UnionSymbol): Extent[][];
  layoutOf(extent: Extent & { kind: 'term' }): TermLayout;
}

/** Where new variables stand: they are blank unless `used`, which holds only inside `region`. */
export interface Place {
  stem: string;
  used: Bool;
  region?: Region;
  decisive?: boolean;
}

/** A field, or a child, that several constructors may share. */
export interface Slot {
  name: string;
  extent: Extent;
  users: number[];
}

interface Layout {
  /** For each constructor: its lowest level, and the slot of each of its fields. */
  levels: number[];
  slotsOf: Slot[][];
  slots: Slot[];
  /** The constructor of a blank term. */
  blank: number;
}

function extentKey(extent: Extent): string {
  if (extent.kind === 'number') return `${extent.values.real} ${extent.values.key}`;
  if (extent.kind === 'term') return `term ${extent.union.name.text}`;
  if (extent.kind === 'set') return `set of ${extentKey(extent.element)}`;
  if (extent.kind !== 'extended') return extent.kind;
  const { ranks, values } = valuesOf(extent);
  return `${extent.symbol.name.text} ${(ranks as Ranges).key} | ${(values as Ranges).key}`;
}

export function isEmpty(extent: Extent): boolean {
  if (extent.kind !== 'extended') return extent.kind === 'number' && extent.values.size === 0;
  const { ranks, values } = valuesOf(extent);
  return (ranks as Ranges).size + (values as Ranges).size === 0;
}

export class Layouts {
  private readonly workshop: Workshop;
  private readonly known = new Map<UnionSymbol, Layout>();

  constructor(workshop: Workshop) {
    this.workshop = workshop;
  }

  of(union: UnionSymbol): Layout {
    if (!this.known.has(union)) this.settle(union);
    return this.known.get(union)!;
  }

  /** The data may leave a field without values, so the lowest levels are worked out again. */
  private settle(root: UnionSymbol): void {
    const unions = new Set([root]);
    for (const union of unions) {
      const slots = new Map<string, Slot>();
      const slotsOf = this.workshop.fieldsOf(union).map((extents, constructor) =>
        extents.map((extent, at) => {
          if (extent.kind === 'term' && !this.known.has(extent.union)) unions.add(extent.union);
          const key = extentKey(extent);
          const numbered = `${key} ${extents.slice(0, at).filter((other) => extentKey(other) === key).length}`;
          if (!slots.has(numbered))
            slots.set(numbered, { name: `${union.constructors[constructor].name.text}${at + 1}`, extent, users: [] });
          slots.get(numbered)!.users.push(constructor);
          return slots.get(numbered)!;
        }),
      );
      this.known.set(union, { levels: slotsOf.map(() => Infinity), slotsOf, slots: [...slots.values()], blank: 0 });
    }
    const lowest = ({ extent }: Slot): number =>
      isEmpty(extent) ? Infinity : extent.kind === 'term' ? Math.min(...this.known.get(extent.union)!.levels) : 0;
    for (let changed = true; changed;) {
      changed = false;
      for (const layout of [...unions].map((union) => this.known.get(union)!)) {
        const levels = layout.slotsOf.map((slots) => (slots.length === 0 ? 0 : 1 + Math.max(...slots.map(lowest))));
        changed ||= String(levels) !== String(layout.levels);
        Object.assign(layout, { levels, blank: levels.indexOf(Math.min(...levels)) });
      }
    }
  }
}
