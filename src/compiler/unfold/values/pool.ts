/**
 * Lays out a term that is bounded by size. Each constructor that the size counts takes one of a row of slots, in
 * preorder, and the slots that are left over are blank, so no term comes twice. A field of a recursive type is a
 * pointer: a choice among the type's constructors without fields, and the later slots.
 */
import { childUnions, type UnionSymbol } from '../../check/symbols.ts';
import { element, type Interval } from '../circuit/arithmetic.ts';
import { atMost, equals, less } from '../circuit/compare.ts';
import { asInt, plus, sum } from '../circuit/linear.ts';
import { and, implies } from '../circuit/logic.ts';
import { type Bool, highOf, type Int, isNode, lowOf, type Room } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import type { Extent } from './extents.ts';
import type { Place, Slot, Workshop } from './layouts.ts';
import { hasOneOf } from './tags.ts';
import type { Term, Value } from './value.ts';

export interface CellMaker {
  integer(values: Ranges, place: Place, rest?: number): Int;
  value(extent: Extent, place: Place): Value;
  post(condition: Bool): void;
}

/** A term, and how many slots it takes. */
interface Held {
  term: Term;
  size: Int;
}

export class Pool {
  private readonly workshop: Workshop;
  private readonly maker: CellMaker;
  private readonly prefix: string;
  private readonly count: number;
  /** For each recursive type, by position: the slot as a term of that type. The last few may be too small for any. */
  private readonly slots = new Map<UnionSymbol, (Held & { room: Room })[]>();
  /** For each slot, and for the root, whether each of its pointers leads to a slot. */
  private readonly leads = new Map<Room | undefined, Bool[]>();
  /** For each constructor of each type, the sizes that its terms can have. */
  private readonly sizes = new Map<UnionSymbol, number[][]>();

  constructor(workshop: Workshop, maker: CellMaker, prefix: string, count: number) {
    this.workshop = workshop;
    this.maker = maker;
    this.prefix = prefix;
    this.count = count;
  }

  create(union: UnionSymbol, place: Place): Term {
    const unions = new Set([union]);
    for (const one of unions) for (const child of one.constructors.flatMap(childUnions)) unions.add(child);
    this.findSizes([...unions]);
    const kinds = [...unions].filter((one) => this.workshop.terms.counts(one));
    for (const kind of kinds) this.slots.set(kind, []);
    for (let at = this.count; at > 0; at--) for (const kind of kinds) this.addSlot(kind, at);
    this.tieLevelsToSizes([...unions]);
    const { term, size } = this.held(union, 1, { ...place, stem: `${this.prefix}root`, region: undefined });
    this.maker.post(atMost(size, this.count));
    // How many pointers still wait for their slot. That follows from the sizes, but only once all tags are known.
    let waiting = sum(this.leads.get(undefined) ?? []);
    for (let at = 1; at <= this.count; at++) {
      const slots = kinds.flatMap((kind) => this.slots.get(kind)![at] ?? []);
      const used = sum(slots.map((slot) => less(0, slot.size)));
      const next = this.maker.integer(Ranges.between(0, this.count - at), {
        stem: `${this.prefix}waiting`,
        used: true,
      });
      const added = sum(slots.flatMap(({ room }) => this.leads.get(room) ?? []));
      this.maker.post(equals(used, atMost(at, size)));
      this.maker.post(equals(used, less(0, waiting)));
      this.maker.post(equals(next, sum([waiting, used, added], [1, -1, 1])));
      waiting = next;
    }
    this.workshop.terms.sizes.set(term, size);
    return term;
  }

  /** A deep slot is large, and a shallow one small. Without being told, the solver would try every shape to see it. */
  private tieLevelsToSizes(unions: UnionSymbol[]): void {
    const { terms } = this.workshop;
    // A type that the size does not count is at most once on a path.
    const uncounted = unions.length - this.slots.size;
    const widest = Math.max(
      ...unions.flatMap(({ constructors }) => constructors.map((one) => childUnions(one).length)),
    );
    for (const { term, size } of [...this.slots.values()].flat()) {
      terms.levels.whenKnown(term, (level) => {
        const most = [0];
        while (most.length <= highOf(level)) most.push(Math.min(highOf(size), 1 + widest * most.at(-1)!));
        this.maker.post(implies(less(0, size), atMost(level, plus(size, uncounted))));
        this.maker.post(atMost(size, asInt(element(plus(level, 1), most))));
      });
    }
  }

  /** A tree of leaves and forks has only odd sizes, which the solver would be slow to find out. */
  private findSizes(unions: UnionSymbol[]): void {
    const { sizes, workshop, count } = this;
    const sizesOf = (union: UnionSymbol): number[] => [...new Set(sizes.get(union)?.flat())];
    const added = (a: number[], b: number[]): number[] =>
      [...new Set(a.flatMap((x) => b.map((y) => x + y)))].filter((size) => size <= count);
    for (let known = -1, found = 0; known < found;) {
      for (const union of unions) {
        const { levels } = workshop.layouts.of(union);
        const each = union.constructors.map((constructor, at) => {
          const own = Number(constructor.fields.length > 0 && workshop.terms.counts(union));
          return childUnions(constructor)
            .map(sizesOf)
            .reduce(added, levels[at] === Infinity ? [] : [own]);
        });
        sizes.set(union, each);
      }
      [known, found] = [found, [...sizes.values()].flat(2).length];
    }
  }

  private addSlot(union: UnionSymbol, at: number): void {
    const { circuit, terms } = this.workshop;
    const capacity = this.count - at + 1;
    const fitting = this.sizes.get(union)!.map((sizes) => sizes.filter((size) => size > 0 && size <= capacity));
    const possible = fitting.flatMap((sizes, constructor) => (sizes.length > 0 ? [constructor] : []));
    if (possible.length === 0) return;
    const blank = possible.reduce((best, other) =>
      Math.min(...fitting[other]) < Math.min(...fitting[best]) ? other : best,
    );
    const size = this.maker.integer(Ranges.of([0, ...fitting.flat()]), { stem: `${this.prefix}size`, used: true });
    const used = less(0, size);
    const room = { id: circuit.count(), capacity };
    const { term, size: below } = this.compound(union, possible, blank, at + 1, used, room);
    this.maker.post(equals(size, plus(used, below)));
    terms.sizes.set(Object.assign(term, { slot: at }), size);
    this.slots.get(union)![at] = { term, size, room };
  }

  /** A term with a tag and fields of its own. Those that take slots take them from `start` on. */
  private compound(union: UnionSymbol, possible: number[], blank: number, start: Int, used: Bool, room?: Room): Held {
    const { terms, layouts } = this.workshop;
    const { slots, slotsOf } = layouts.of(union);
    const tag = this.maker.integer(Ranges.of(possible), { stem: this.prefix + union.name.text, used }, blank);
    const values = new Map<Slot, Value>();
    let [size, level]: [Int, number] = [0, 1];
    for (const slot of slots.filter(({ users }) => users.some((one) => possible.includes(one)))) {
      const { name, extent, users } = slot;
      const literal = hasOneOf({ tag, possible }, users);
      const place = { stem: this.prefix + name, used: users.includes(blank) ? and(used, literal) : literal };
      if (extent.kind !== 'term') {
        values.set(slot, this.maker.value(extent, place));
        continue;
      }
      const child = this.held(extent.union, plus(start, size), place, room);
      values.set(slot, child.term);
      [size, level] = [plus(size, child.size), Math.max(level, 1 + child.term.level)];
    }
    const fields = (constructor: number): Value[] => slotsOf[constructor].map((slot) => values.get(slot)!);
    return { term: { ...terms.create(union, tag, possible, level, 'computed', fields), pooled: true }, size };
  }

  private held(union: UnionSymbol, start: Int, place: Place, room?: Room): Held {
    const { levels, blank } = this.workshop.layouts.of(union);
    if (this.slots.has(union)) return this.pointer(union, start, place, room);
    if (union.maxLevel < Infinity) return { term: this.flat(union, union.maxLevel, place), size: 0 };
    const possible = levels.flatMap((lowest, constructor) => (lowest < Infinity ? [constructor] : []));
    return this.compound(union, possible, blank, start, place.used, room);
  }

  private flat(union: UnionSymbol, level: number, place: Place): Term {
    return this.maker.value({ kind: 'term', union, level, size: Infinity }, place) as Term;
  }

  private pointer(union: UnionSymbol, start: Int, place: Place, owner?: Room): Held {
    const { circuit, terms, layouts } = this.workshop;
    const constants = union.constructors.flatMap(({ fields }, at) =>
      fields.length === 0 ? [terms.construct(union, at, [])] : [],
    );
    // A pointer that is not in use must point at something too.
    const idle =
      constants.length > 0
        ? constants
        : [this.flat(union, Math.min(...layouts.of(union).levels), { ...place, used: false })];
    const first = lowOf(start);
    const targets = this.slots.get(union)!.slice(first, highOf(start) + 1);
    const position = this.maker.integer(Ranges.between(1, idle.length + targets.length), place, 1);
    const isSlot = less(idle.length, position);
    if (constants.length === 0) this.maker.post(implies(place.used, isSlot));
    if (!isNode(position)) return { term: idle[0], size: 0 };
    this.leads.set(owner, [...(this.leads.get(owner) ?? []), isSlot]);
    const pointer = { owner, targets: [...idle.map(() => undefined), ...targets.map(({ room }) => room)] };
    circuit.pointers.set(position, pointer);
    const size = asInt(element(position, [...idle.map(() => 0), ...targets.map((target) => target.size)]));
    // So a sum of the sizes of a slot's children is known to stay below its own.
    if (isNode(size) && size.form.op !== 'sum' && targets.every((target) => target.size !== size)) {
      const bounds = Array.from({ length: size.high + 1 }, (_, most): Interval => [0, most]);
      circuit.profiles.set(size, { pointer, bounds });
    }
    this.maker.post(implies(isSlot, and(equals(plus(position, first - idle.length - 1), start), less(0, size))));
    const term = terms.select(position, [...idle, ...targets.map((target) => target.term)]);
    terms.sizes.set(term, size);
    return { term, size };
  }
}
