import type { ModelTypes } from '../../../compiler/index.ts';

/** CSS colours, mostly design tokens. `text` is readable on `fill`. */
export interface Paint {
  fill: string;
  stroke: string;
  text: string;
}

/** The colours of one model's names. Each name keeps its colour in every picture and every solution. */
export interface Palette {
  /** Solid, so that extended constants stand out from all else. */
  constant(name: string): Paint;
  constructorNamed(name: string): Paint;
  member(text: string): Paint;
}

export const PLAIN: Paint = { fill: 'var(--surface)', stroke: 'none', text: 'var(--text)' };
export const QUIET: Paint = {
  fill: 'var(--surface-sunken)',
  stroke: 'var(--border-strong)',
  text: 'var(--text-muted)',
};

/* Constants and constructors take the categories in different orders, so that small models never share one. */
const CONSTANT_ORDER = [2, 3, 6, 7, 5, 8, 1, 4];
const CONSTRUCTOR_ORDER = [1, 4, 5, 7, 6, 3, 2, 8];
const MEMBER_ORDER = [4, 5, 7, 1, 6, 3, 2, 8];

const INK = '#17212b';
const NAMED_COLOURS = new Map<string, [fill: string, text: string]>([
  ['red', ['#c62828', '#ffffff']],
  ['black', ['#000000', '#ffffff']],
  ['white', ['#ffffff', INK]],
  ['green', ['#25753a', '#ffffff']],
  ['blue', ['#1d5fc4', '#ffffff']],
  ['yellow', ['#f7d747', INK]],
  ['orange', ['#f59b3c', INK]],
  ['purple', ['#7b3bb0', '#ffffff']],
  ['pink', ['#f7a8c8', INK]],
  ['brown', ['#795134', '#ffffff']],
  ['grey', ['#646d77', '#ffffff']],
  ['gray', ['#646d77', '#ffffff']],
]);

/** A name such as `red` is drawn in its own colour: any other would mislead. */
export function namedColour(name: string): Paint | undefined {
  const colour = NAMED_COLOURS.get(name.toLowerCase());
  return colour && { fill: colour[0], stroke: 'var(--text-muted)', text: colour[1] };
}

function soft(category: number): Paint {
  return { fill: `var(--cat-${category}-soft)`, stroke: `var(--cat-${category})`, text: `var(--cat-${category})` };
}

function solid(category: number): Paint {
  return { fill: `var(--cat-${category})`, stroke: `var(--cat-${category})`, text: 'var(--surface)' };
}

/** Hands out categories in turn: to the `known` names first, and to others as they are met. */
function dealer(order: number[], paint: (category: number) => Paint, known: string[] = []): (name: string) => Paint {
  const dealt = new Map<string, Paint>();
  const deal = (name: string): Paint => {
    if (!dealt.has(name)) dealt.set(name, namedColour(name) ?? paint(order[dealt.size % order.length]));
    return dealt.get(name)!;
  };
  known.forEach(deal);
  return deal;
}

const palettes = new WeakMap<ModelTypes, Palette>();

export function paletteOf(types: ModelTypes): Palette {
  let palette = palettes.get(types);
  if (!palette) {
    const constants = types.extended.flatMap(({ left, right }) => [...left, ...right]);
    const constructors = types.unions.flatMap((union) => union.constructors).filter(({ fields }) => fields.length > 0);
    palette = {
      constant: dealer(CONSTANT_ORDER, solid, constants),
      constructorNamed: dealer(
        CONSTRUCTOR_ORDER,
        soft,
        constructors.map(({ name }) => name),
      ),
      member: dealer(MEMBER_ORDER, soft),
    };
    palettes.set(types, palette);
  }
  return palette;
}
