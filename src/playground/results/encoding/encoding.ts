/** The cells that stand for a term variable, as a diagram with one solution laid over it. */
import { constructorFlag, defaultOf, positionsOf, slotOf } from '../../../compiler/encoding.ts';
import type { ModelTypes } from '../../../compiler/index.ts';
import type { TermValue, Value } from '../../../solver/index.ts';
import { addNode, MAX_NODES_DRAWN, type Cell, type Diagram, type DiagramNode } from '../trees/diagram.ts';
import { cellOf, paintOf } from '../trees/term-diagram.ts';
import { paletteOf, PLAIN, QUIET, type Paint } from '../values/palette.ts';

const GHOST: Paint = { ...QUIET, fill: 'var(--surface)' };
const UNUSED_CELL: Cell = { text: '·', paint: GHOST, unused: true };

interface Place {
  type: string;
  level: number;
  term?: TermValue;
  parent?: DiagramNode;
}

export interface Flags {
  /** The constructor that a position holds when none of its flags is set. */
  otherwise: string;
  /** `name` is the flag's in the generated MiniZinc. */
  flags: { name: string; constructor: string }[];
}

/** The flags that are free at a position. That of a constructor too deep for the level is fixed to false. */
export function flagsOf(types: ModelTypes, union: string, level: number): Flags {
  const { constructors } = types.unions.find(({ name }) => name === union)!;
  const otherwise = defaultOf(constructors);
  const flagged = constructors.filter((one) => one !== otherwise && one.minLevel <= level);
  return {
    otherwise: otherwise.name,
    flags: flagged.map(({ name, tag }) => ({ name: constructorFlag(types, { name, tag }), constructor: name })),
  };
}

/** A term's arguments, by the slots that hold them. */
function argumentsBySlot(term: TermValue | undefined, types: ModelTypes): Map<string, Value> {
  const constructors = types.unions.find(({ name }) => name === term?.type)?.constructors;
  const fields = constructors?.find(({ name }) => name === term?.name)?.fields ?? [];
  return new Map(fields.map((field, at) => [slotOf(types, field), term!.args[at]]));
}

/** How many positions lie below one of each type, for each level up to `level`. */
function positionsBelow(types: ModelTypes, level: number): Map<string, number>[] {
  const counts: Map<string, number>[] = [];
  for (let at = 0; at <= level; at++) {
    const below = (name: string): number =>
      positionsOf(types, name, at).children.reduce((sum, child) => sum + 1 + (counts[at - 1]?.get(child.type) ?? 0), 0);
    counts.push(new Map(types.unions.map(({ name }) => [name, below(name)])));
  }
  return counts;
}

/** A node for each position: its cells are the flags and then the fields, and its title is what the flags spell. */
export function encodingDiagram(types: ModelTypes, union: string, level: number, term?: TermValue): Diagram {
  const palette = paletteOf(types);
  const below = positionsBelow(types, level);
  const nodes: DiagramNode[] = [];
  const pending: Place[] = [{ type: union, level, term }];
  for (const place of pending) {
    const position = positionsOf(types, place.type, place.level);
    const held = argumentsBySlot(place.term, types);
    const flags = flagsOf(types, place.type, place.level).flags.map(({ name, constructor }): Cell => {
      const lit = constructor === place.term?.name;
      return { ...(place.term ? { paint: PLAIN } : UNUSED_CELL), text: `${name} ${lit}`, lit };
    });
    const fields = position.slots.map(({ slot }) => (held.has(slot) ? cellOf(held.get(slot)!, palette) : UNUSED_CELL));
    const cells = [...flags, ...fields];
    const contents = cells.map(({ text, unused }) => (unused ? 'unused' : text)).join(', ');
    const node = addNode(nodes, {
      parent: place.parent,
      title: place.term?.name ?? '·',
      cells,
      paint: place.term ? paintOf(place.term, palette) : GHOST,
      label: place.term ? [place.term.name, contents].filter(Boolean).join(': ') : `unused ${place.type}`,
      unused: !place.term,
    });
    node.below = below[place.level].get(place.type) ?? 0;
    if (pending.length + position.children.length > MAX_NODES_DRAWN) continue;
    for (const { slot, type } of position.children) {
      const child = held.get(slot);
      pending.push({ type, level: place.level - 1, term: child?.kind === 'term' ? child : undefined, parent: node });
    }
  }
  const isChain = nodes.length > 2 && nodes.every(({ children }) => children.length <= 1);
  return { nodes, form: isChain ? 'chain' : 'tree' };
}

/** The cells that hold a term: the flags of each position that it fills, and one for each scalar field. */
export function cellsUsed(types: ModelTypes, term: TermValue, level: number): number {
  let used = 0;
  const pending: [TermValue, number][] = [[term, level]];
  for (const [{ type, args }, left] of pending) {
    used += flagsOf(types, type, left).flags.length;
    for (const arg of args) {
      if (arg.kind === 'term') pending.push([arg, left - 1]);
      else used++;
    }
  }
  return used;
}
