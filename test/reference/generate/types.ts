/** Random type declarations, domains and values. */
import {
  arrayOf,
  BOOL,
  type Constructor,
  constantsOf,
  type Domain,
  type EnumType,
  type ExtendedType,
  FLOAT,
  hasFloat,
  INT,
  setOf,
  type Type,
  type UnionType,
  type Value,
  whole,
} from '../model.ts';
import { isRecursive, makeSet, makeTerm, range, sizeOf, valuesOf } from '../values.ts';
import { literal, type World } from './context.ts';
import { recursiveTypes, sizedDomain, treeType } from './sizes.ts';

const SMALL_INTEGERS = [-1, 0, 1, 2, 3];

/** Declares a parameter, perhaps given by data, and returns its name. */
export function named(world: World, type: Type, value: Value): string {
  const binding = world.binding(type, true);
  const inData = world.random.chance(0.5);
  world.declarations.push({ binding, domain: whole(type), value: literal(type, value), inData });
  return binding.name;
}

export function integers(world: World, mayBeNamed = false): Domain {
  const { random } = world;
  const low = random.pick([-2, -1, 0, 0, 0, 1, 1, 2]);
  const values = random.chance(0.15)
    ? [low, low + random.int(2, 3)]
    : range(low, low + random.pick([0, 1, 1, 1, 2, 2, 3]));
  const name = mayBeNamed && random.chance(0.2) ? named(world, setOf(INT), makeSet(INT, values)) : undefined;
  return { kind: 'listed', type: INT, values, name };
}

function floats({ random }: World): Domain {
  const low = random.pick([-0.5, 0, 0, 0.5]);
  return { kind: 'span', type: FLOAT, low, high: low + random.pick([1, 1.5]) };
}

function enumType(world: World): EnumType {
  const { random } = world;
  const constructors: Constructor[] = random.several(1, 3, () => ({ name: world.name('m'), fields: [] }));
  if (random.chance(0.25)) {
    const fields: Domain[] = [{ kind: 'listed', type: INT, values: [1, 2] }];
    constructors.splice(random.int(0, 1), 0, { name: world.name('Wrap'), fields });
  }
  return { kind: 'enum', name: world.name('Enum'), constructors };
}

function extendedType(world: World): ExtendedType {
  const { random } = world;
  const base = random.weighted<() => Domain>([
    [5, () => integers(world, true)],
    [3, () => whole(BOOL)],
    [1, () => whole(INT)],
    [world.floats ? 12 : 0, () => floats(world)],
    [world.floats ? 2 : 0, () => whole(FLOAT)],
    ...world.types.map((type): [number, () => Domain] => [type.kind === 'enum' ? 2 : 4, () => whole(type)]),
  ])();
  const left = random.several(0, random.pick([0, 1, 2]), () => world.name('lo'));
  const right = random.several(left.length > 0 ? 0 : 1, random.pick([1, 1, 2]), () => world.name('hi'));
  return { kind: 'extended', name: world.name('Ext'), left, base, right };
}

function field(world: World): Domain {
  const { random } = world;
  const subsets = (element: Domain): Domain => ({ kind: 'set', type: setOf(element.type), element });
  const small = world.extendedTypes.filter((type) => sizeOf(whole(type)) <= 3);
  return random.weighted<() => Domain>([
    [5, () => integers(world, true)],
    [2, () => whole(BOOL)],
    [0.2, () => whole(INT)],
    [world.floats ? 6 : 0, () => floats(world)],
    [0.7, () => subsets({ kind: 'listed', type: INT, values: random.pick([[1], [0, 1], [1, 3]]) })],
    [small.length * 0.4, () => subsets(whole(random.pick(small)))],
    ...world.types.map((type): [number, () => Domain] => [2.5, () => whole(type)]),
  ])();
}

/** One union, or two that may refer to each other. A first constructor never leads back to them. */
function unionTypes(world: World, count: number): UnionType[] {
  const { random } = world;
  const group = range(1, count).map((): UnionType => ({ kind: 'union', name: world.name('Union'), constructors: [] }));
  for (const union of group) {
    const recursion = random.chance(0.75) ? 0.55 : 0;
    const others = count > 1 && random.chance(0.7) ? group.filter((other) => other !== union) : group;
    const anyField = (): Domain => (random.chance(recursion) ? whole(random.pick(others)) : field(world));
    const fieldLists = [
      random.several(0, 1, () => field(world)),
      random.several(1, random.pick([2, 2, 3]), anyField),
      ...random.several(0, 1, () => random.several(0, 2, anyField)),
    ];
    union.constructors = random.shuffled(fieldLists).map((fields) => ({ name: world.name('c'), fields }));
  }
  return group;
}

export function declareTypes(world: World): void {
  const { random, types } = world;
  if (random.chance(0.35)) types.push(enumType(world));
  const extensions = random.pick([0, 1, 1, 1, 2, 2, 2, 3]);
  for (let made = 0; made < extensions; made++) types.push(extendedType(world));
  const groups = random.pick([[1], [1], [1], [1], [2], [1, 1], extensions > 0 ? [] : [2]]);
  for (const count of groups) types.push(...unionTypes(world, count));
  if (world.sizes && (recursiveTypes(world).length === 0 || random.chance(0.2))) types.push(treeType(world));
}

export const isOurs = ({ kind }: Type): boolean => kind === 'extended' || kind === 'union';

/** Not a set, an array or a tuple. */
export function scalarType(world: World): Type {
  const declared = world.types.map((type): [number, Type] => [type.kind === 'enum' ? 1 : 3, type]);
  return world.random.weighted([
    [2, INT],
    [1, BOOL],
    [world.types.some((type) => hasFloat(type)) ? 1 : 0, FLOAT],
    ...declared,
  ]);
}

/** A type that sets may hold. */
export function elementType(world: World): Type {
  const finite = world.extendedTypes.filter((type) => sizeOf(whole(type)) < Infinity);
  return world.random.pick([INT, ...finite, ...finite]);
}

export function tupleType(world: World, fields: Type[]): Type & { kind: 'tuple' } {
  return { kind: 'tuple', fields, labels: world.random.chance(0.5) ? ['f', 'g'] : undefined };
}

export function anyType(world: World): Type {
  return world.random.weighted<() => Type>([
    [12, () => scalarType(world)],
    [1, () => setOf(elementType(world))],
    [1, () => arrayOf(scalarType(world))],
    [1, () => tupleType(world, [scalarType(world), scalarType(world)])],
  ])();
}

/** Some values of an extended type, with one of its own constants so that the set has this type. */
export function someValues(world: World, type: ExtendedType): Value[] {
  const { random } = world;
  const others = valuesOf(whole(type), SMALL_INTEGERS).filter(() => random.chance(0.5));
  return (makeSet(type, [random.pick(constantsOf(type)), ...others]) as { items: Value[] }).items;
}

const knownLevels = new WeakMap<Type, number[]>();

/** The levels at which a union has terms, and few enough to list. */
function usableLevels(type: Type): number[] {
  const isUsable = (level: number): boolean => ![0, Infinity].includes(sizeOf({ kind: 'level', type, level }));
  if (!knownLevels.has(type)) knownLevels.set(type, range(0, 4).filter(isUsable));
  return knownLevels.get(type)!;
}

/** Finite, if the type allows. */
export function domainFor(world: World, type: Type, mayBeNamed = false): Domain {
  const { random } = world;
  const inner = (part: Type): Domain => domainFor(world, part, mayBeNamed);
  switch (type.kind) {
    case 'int':
      return integers(world, mayBeNamed);
    case 'extended':
      if (hasFloat(type) || (sizeOf(whole(type)) < Infinity && random.chance(0.8))) return whole(type);
      return { kind: 'listed', type, values: someValues(world, type) };
    case 'union': {
      const sized =
        world.sizes && random.chance(isRecursive(type) ? 0.65 : 0.1) && sizedDomain(world, type, mayBeNamed);
      if (sized) return sized;
      const level = random.weighted(usableLevels(type).map((usable) => [1 + 2 * usable, usable]));
      if (level === undefined || (!isRecursive(type) && random.chance(0.8))) return whole(type);
      return {
        kind: 'level',
        type,
        level,
        name: mayBeNamed && random.chance(0.2) ? named(world, INT, level) : undefined,
      };
    }
    case 'set':
      return { kind: 'set', type, element: inner(type.element) };
    case 'array':
      return {
        kind: 'array',
        type,
        element: inner(type.element),
        first: random.pick([0, 1, 1, 2]),
        size: random.int(2, 3),
      };
    case 'tuple':
      return { kind: 'tuple', type, labels: type.labels, fields: type.fields.map(inner) };
    default:
      return whole(type);
  }
}

function leadsTo(goal: Type, { fields }: Constructor, seen = new Set<Type>()): boolean {
  return fields.some(({ type }) => {
    if (type.kind !== 'union' || seen.has(type)) return false;
    seen.add(type);
    return type === goal || type.constructors.some((maker) => leadsTo(goal, maker, seen));
  });
}

/** The constructors that end a term soonest. */
export function simplestMakers(owner: UnionType | EnumType): Constructor[] {
  const { constructors } = owner;
  const flat = constructors.filter(({ fields }) => fields.every(({ type }) => type.kind !== 'union'));
  return flat.length > 0 ? flat : constructors.filter((maker) => !leadsTo(owner, maker));
}

/** Any value of the domain. As a literal, it may have a narrower type. */
export function sample(world: World, domain: Domain, depth = 2): Value {
  const { random } = world;
  const { type } = domain;
  const below = (part: Domain): Value => sample(world, part, depth - 1);
  if (domain.kind !== 'whole') return random.pick(valuesOf(domain, SMALL_INTEGERS));
  switch (type.kind) {
    case 'union': {
      const { name, fields } = random.pick(depth > 0 ? type.constructors : simplestMakers(type));
      return makeTerm(name, fields.map(below));
    }
    case 'set':
      return makeSet(
        type.element,
        random.several(0, 3, () => below(whole(type.element))),
      );
    case 'array':
      return { kind: 'array', first: 1, items: random.several(1, 3, () => below(whole(type.element))) };
    case 'tuple':
      return { kind: 'tuple', labels: type.labels, items: type.fields.map(whole).map(below) };
    default:
      return random.pick(valuesOf(domain, SMALL_INTEGERS));
  }
}
