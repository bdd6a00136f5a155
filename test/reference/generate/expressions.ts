/** Random expressions of a given type. */
import {
  ancestry,
  BOOL,
  constantsOf,
  type Domain,
  type Expr,
  INT,
  rootDomain,
  rootOf,
  sameType,
  type Type,
  whole,
} from '../model.ts';
import { makeSet } from '../values.ts';
import { apply, literal, mayStray, mixed, nameOf, type Place, visible } from './context.ts';
import { productionsFor } from './productions.ts';
import { sample, scalarType, someValues } from './types.ts';

function constant(type: Type, place: Place): Expr {
  const { world } = place;
  const { random } = world;
  if (type.kind === 'extended') return literal(type, random.pick(constantsOf(type)));
  if (type.kind === 'array') return { kind: 'collection', type, args: alike(type.element, random.int(2, 3), place) };
  if (type.kind === 'tuple') return { kind: 'collection', type, args: type.fields.map((field) => exact(field, place)) };
  if (type.kind !== 'set') return literal(type, sample(world, whole(type), 1));
  const { element } = type;
  const values =
    element.kind === 'extended' ? someValues(world, element) : random.several(1, 3, () => random.int(0, 3));
  return literal(type, makeSet(element, values));
}

/** A name, or a part of one, that has this type. */
function mention(type: Type, place: Place): Expr | undefined {
  const { random } = place.world;
  const options = visible(place).flatMap((binding, at): [number, Expr][] => {
    const name = nameOf(binding);
    // Inner names and variables make for more telling models.
    const weight = (1 + at) * (binding.fixed ? 1 : 2);
    const whole = binding.type;
    if (sameType(whole, type)) return [[weight, name]];
    if (whole.kind === 'array' && sameType(whole.element, type) && !place.total) {
      return [[weight, { kind: 'apply', type, name: 'index', args: [name, literal(INT, random.int(1, 2))] }]];
    }
    const position = whole.kind === 'tuple' ? whole.fields.findLastIndex((field) => sameType(field, type)) : -1;
    return position < 0 ? [] : [[weight, { kind: 'field', type, args: [name], position }]];
  });
  return random.weighted(options);
}

/** An expression whose static type is just this one. */
export function exact(type: Type, outer: Place): Expr {
  const { random } = outer.world;
  const isBoolean = type.kind === 'bool';
  const place = { ...outer, depth: outer.depth - 1, positive: outer.positive && isBoolean };
  if (outer.depth > (isBoolean ? -1 : 0) && random.chance(isBoolean ? 0.92 : 0.7)) {
    for (const production of random.ranked(productionsFor(type, place))) {
      const expr = production(type, place);
      if (expr) return expr;
    }
  }
  return (random.chance(type.kind === 'int' ? 0.7 : 0.85) && mention(type, place)) || constant(type, place);
}

/** An expression of this type or of one that it extends. Unless `loose`, a number lies in the base. */
export function within(type: Type, place: Place, loose = false): Expr {
  const { world } = place;
  if (type.kind !== 'extended' || world.random.chance(0.55)) return exact(type, place);
  const narrower = world.random.pick(ancestry(type).slice(1));
  const base = rootDomain(type);
  if (narrower === base.type && base.kind !== 'whole' && !loose) return literal(narrower, sample(world, base));
  if (narrower === INT && loose && world.random.chance(0.15))
    return literal(INT, world.random.pick([-9, -3, 4, 5, 200]));
  return exact(narrower, mixed(place));
}

/** A Boolean where an integer is wanted. */
export const coerced = (place: Place): Expr =>
  ({ ...apply(INT, 'bool2int', exact(BOOL, mixed(place))), implicit: true }) as Expr;

/** What a call passes for a parameter of this type. */
export function argument(type: Type, place: Place): Expr {
  const { random } = place.world;
  if (type === INT && random.chance(0.08)) return coerced(place);
  const isBounded = type.kind === 'extended' && rootDomain(type).kind !== 'whole';
  if (isBounded && mayStray(place) && random.chance(0.4)) return exact(rootOf(type), place);
  return within(type, place, mayStray(place));
}

/** Expressions that together have this type. */
export function alike(type: Type, count: number, place: Place | ((at: number) => Place), loose = false): Expr[] {
  const placeOf = typeof place === 'function' ? place : () => place;
  const witness = placeOf(0).world.random.int(0, count - 1);
  return Array.from({ length: count }, (_, at) =>
    at === witness ? exact(type, placeOf(at)) : within(type, placeOf(at), loose),
  );
}

/** An expression for a field or a declaration. Where it may be undefined, it may miss the domain. */
export function fitting(domain: Domain, place: Place): Expr {
  const { world } = place;
  if (domain.kind === 'whole') return within(domain.type, mixed(place), !place.total);
  if (!place.total && world.random.chance(0.7)) return within(domain.type, mixed(place), true);
  return literal(domain.type, sample(world, domain));
}

/** A Boolean, or an extended one. */
export function condition(place: Place): Expr {
  const { random, extendedTypes } = place.world;
  const truths = extendedTypes.filter((type) => rootOf(type) === BOOL);
  return exact(truths.length > 0 && random.chance(0.25) ? random.pick(truths) : BOOL, place);
}

/** Most often the type of something in scope. */
export function typeAtHand(place: Place): Type {
  const { world } = place;
  const parts = (type: Type): Type[] =>
    'element' in type ? [type.element] : type.kind === 'tuple' ? type.fields : [type];
  const types = visible(place).flatMap(({ type }) => parts(type));
  if (types.length === 0 || world.random.chance(0.2)) return scalarType(world);
  return world.random.weighted(types.map((type, at) => [1 + at, type]));
}
