/** What the generator knows of the model so far, and of the place that it is filling. */
import {
  type Binding,
  BOOL,
  type Declaration,
  type DeclaredType,
  type Definition,
  type Expr,
  type ExtendedType,
  type Signature,
  type Type,
  type Value,
} from '../model.ts';
import { Random } from './random.ts';

/** Names that a translation might want for itself. */
const TEMPTING_NAMES = 'a b c e i j k n p r s t v x y tag level cells guard key pos ok value result'.split(' ');

/** What a call requires of its place. */
export interface Needs {
  /** It may be undefined. */
  partial?: boolean;
  /** It has a local without a value, itself or through a call. */
  solver?: boolean;
  /** Such a local needs a positive context. */
  positive?: boolean;
  /** Its first argument counts down to zero. */
  counts?: boolean;
}

/** Whether the generator may give this name to something. */
export const isGivenName = (name: string): boolean => TEMPTING_NAMES.includes(name) || /^[A-Za-z]+\d+$/.test(name);

/** Models from this seed on have terms that are bounded by size. */
export const FIRST_SIZED_SEED = 1_000_000;

/** From this one on they have guards, alternatives, named fields, ordered terms and globals, and now and then sizes. */
export const FIRST_RICH_SEED = 2_000_000;
/** How far away the seed lies that stands in for one with too many assignments. */
export const FAR = 100_000_007;

const hasRichForms = (seed: number): boolean => seed % FAR >= FIRST_RICH_SEED;
export const hasSizes = (seed: number): boolean =>
  seed >= FIRST_SIZED_SEED && (!hasRichForms(seed) || (seed % FAR) % 5 === 0);

export class World {
  readonly random: Random;
  readonly types: DeclaredType[] = [];
  readonly declarations: Declaration[] = [];
  readonly definitions: (Definition & Needs)[] = [];
  /** Every redefinition that the model will have, since each affects calls in the others. */
  readonly operators: Signature[] = [];
  /** Arguments may lie outside the base of their parameter's type. */
  readonly strays: boolean;
  /** Bases and fields may be floats. */
  readonly floats: boolean;
  readonly sizes: boolean;
  readonly richForms: boolean;
  private readonly names: string[];
  private count = 0;

  constructor(seed: number) {
    this.random = new Random(seed);
    this.names = this.random.shuffled(TEMPTING_NAMES);
    this.strays = this.random.chance(0.4);
    this.floats = this.random.chance(0.07);
    this.richForms = hasRichForms(seed);
    this.sizes = hasSizes(seed);
  }

  id(): number {
    return ++this.count;
  }

  name(prefix: string): string {
    return `${prefix}${this.id()}`;
  }

  binding(type: Type, fixed: boolean): Binding {
    const name = (this.random.chance(0.5) && this.names.pop()) || this.name('v');
    return { id: this.id(), name, type, fixed };
  }

  get extendedTypes(): ExtendedType[] {
    return this.types.filter((type) => type.kind === 'extended');
  }
}

export interface Place {
  world: World;
  bindings: Binding[];
  /** How much deeper expressions may nest. */
  depth: number;
  /** Only parameters may be used. */
  fixed?: boolean;
  /** No solver is at hand, as in the output item. */
  evaluated?: boolean;
  /** A Boolean here may have locals without a value. */
  positive?: boolean;
  /** Nothing may be undefined, short of a Boolean context. */
  total?: boolean;
  /** Inside a recursive function: those that may be called, and with which first arguments. */
  recursion?: { group: Signature[]; whole?: Binding; smaller: Expr[] };
}

/** Gives nothing when it does not apply. */
export type Production = (type: Type, place: Place) => Expr | undefined;

export const mixed = (place: Place): Place => ({ ...place, positive: false });
/** Whether an argument here may lie outside its base, and so make the call undefined. */
export const mayStray = ({ world, total, fixed }: Place): boolean => world.strays && !total && !fixed;
export const shallow = (place: Place, depth = 0): Place => ({ ...place, depth: Math.min(place.depth, depth) });

export function withBindings(place: Place, added: Binding[]): Place {
  const hides = ({ name }: Binding): boolean => added.some((binding) => binding.name === name);
  const { recursion } = place;
  const smaller = recursion?.smaller.filter((expr) => expr.kind !== 'name' || !hides(expr.binding)) ?? [];
  return {
    ...place,
    bindings: [...place.bindings.filter((binding) => !hides(binding)), ...added],
    recursion: recursion && { ...recursion, smaller },
  };
}

export const visible = ({ bindings, fixed }: Place): Binding[] => bindings.filter((binding) => binding.fixed || !fixed);

export const literal = (type: Type, value: Value): Expr => ({ kind: 'literal', type, value });
export const nameOf = (binding: Binding): Expr => ({ kind: 'name', type: binding.type, binding });
export const apply = (type: Type, name: string, ...args: Expr[]): Expr => ({ kind: 'apply', type, name, args });
export const test = (name: string, ...args: Expr[]): Expr => apply(BOOL, name, ...args);
export const choice = (type: Type, ...args: [Expr, Expr, Expr]): Expr => ({ kind: 'if', type, args });
