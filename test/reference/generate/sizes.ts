/** Terms that are bounded by size, and what is said about them. Only seeds from `FIRST_SIZED_SEED` on come here. */
import { arrayOf, BOOL, type Domain, type Expr, INT, type Type, type UnionType, type Value, whole } from '../model.ts';
import { isRecursive, levelOf, makeTerm, nodesOf, range, sizeOf } from '../values.ts';
import { apply, literal, mixed, nameOf, type Place, type Production, shallow, test, type World } from './context.ts';
import { exact } from './expressions.ts';
import { callWith, defineGroup } from './functions.ts';
import { claimAbout } from './locals.ts';
import { COMPARISONS } from './operators.ts';
import { negated, type Theme } from './themes.ts';
import { named, sample, simplestMakers } from './types.ts';

/** The open translation lays a size out by level. About so many leaves keep it quick. */
const MOST_LEAVES = 32;
/** The most values of a variable that is bounded by size. */
const MOST_VALUES = 110;

export const recursiveTypes = ({ types }: World): UnionType[] =>
  types.filter((type) => isRecursive(type)) as UnionType[];

const childrenOf = ({ fields }: UnionType['constructors'][number]): Type[] =>
  fields.map(({ type }) => type).filter((type) => isRecursive(type));

/** Of the widest term of that level. */
function leavesAt(type: Type, level: number): number {
  if (level === 0) return 1;
  const leaves = (children: Type[]): number => children.reduce((sum, child) => sum + leavesAt(child, level - 1), 0);
  return Math.max(1, ...(type as UnionType).constructors.map(childrenOf).map(leaves));
}

const knownBounds = new WeakMap<Type, { level: number; size: number; values: number }[]>();

/** The bounds within which a union has terms, and few enough. */
function usableBounds(type: Type): { level: number; size: number; values: number }[] {
  if (!knownBounds.has(type)) {
    const bounds = range(0, 6).flatMap((size) =>
      [Infinity, ...range(1, size)]
        .filter((level) => leavesAt(type, Math.min(level, size)) <= MOST_LEAVES)
        .map((level) => ({ level, size, values: sizeOf({ kind: 'level', type, level, size }) })),
    );
    knownBounds.set(
      type,
      bounds.filter(({ values }) => values > 0 && values <= MOST_VALUES),
    );
  }
  return knownBounds.get(type)!;
}

/** A size, at times with a level too. Nothing, if the type has too many terms at every size. */
export function sizedDomain(world: World, type: Type, mayBeNamed: boolean): Domain | undefined {
  const { random } = world;
  const wantsLevel = random.chance(0.25);
  const bounds = random.weighted(
    usableBounds(type)
      .filter(({ level }) => level < Infinity === wantsLevel)
      .map((each) => [Math.sqrt(each.values), each]),
  );
  if (!bounds) return undefined;
  const sizeName = mayBeNamed && random.chance(0.2) ? named(world, INT, bounds.size) : undefined;
  return { kind: 'level', type, level: bounds.level, size: bounds.size, sizeName };
}

/** A term of about so many nodes, and of about that level at most. */
function grown(world: World, type: Type, nodes: number, level: number): Value {
  const { random } = world;
  const union = type as UnionType;
  const branching = union.constructors.filter((maker) => childrenOf(maker).length > 0);
  const maker = random.pick(nodes > 1 && level > 1 && branching.length > 0 ? branching : simplestMakers(union));
  const children = maker.fields.flatMap((field, at) => (isRecursive(field.type) ? at : []));
  const owners = range(2, nodes).map(() => random.pick(children));
  const items = maker.fields.map((field, at) =>
    children.includes(at)
      ? grown(world, field.type, owners.filter((owner) => owner === at).length, level - 1)
      : sample(world, field),
  );
  return makeTerm(maker.name, items);
}

/** A variable with too many terms to list, which an integer holds to one of a few. Gives their number. */
export function declareLarge(world: World, type: Type): number {
  const { random } = world;
  const deepest = range(1, 8).findLast((level) => leavesAt(type, level) <= MOST_LEAVES)!;
  const values = random.several(4, 7, () => grown(world, type, random.int(1, 10), deepest));
  // Now and then the largest does not fit.
  const [size, level] = [nodesOf, levelOf].map((measure) => {
    const measures = values.map((value) => measure(type, value)).toSorted((a, b) => b - a);
    return measures[Number(random.chance(0.3))];
  });
  const domain: Domain = { kind: 'level', type, size, level: size <= deepest ? Infinity : level };
  const selector = world.binding(INT, false);
  const options: Expr = { kind: 'collection', type: arrayOf(type), args: values.map((value) => literal(type, value)) };
  const value = apply(type, 'index', options, nameOf(selector));
  world.declarations.push(
    { binding: selector, domain: { kind: 'listed', type: INT, values: range(1, values.length) } },
    { binding: world.binding(type, false), domain, value, pinned: true },
  );
  return values.length;
}

/** A variable of the type that is bounded by level alone, if one has at most so many values. Gives their number. */
export function declareLevelled(world: World, type: Type, most: number): number {
  const domains = range(0, 4).map((level): Domain => ({ kind: 'level', type, level }));
  const domain = domains.findLast((each) => sizeOf(each) > 1 && sizeOf(each) <= most);
  if (domain) world.declarations.push({ binding: world.binding(type, false), domain });
  return domain ? sizeOf(domain) : 1;
}

/** `size(t)` or `level(t)`. */
export const measure: Production = (_, place) => {
  const { random, types } = place.world;
  const type = random.weighted(types.map((each) => [each.kind !== 'union' ? 0 : isRecursive(each) ? 4 : 1, each]));
  return type && apply(INT, random.pick(['termSize', 'termLevel']), exact(type, mixed(place)));
};

/** A variable of a recursive type, or a part of one that has such a type. */
function termAtHand(place: Place, type: Type): Expr {
  return exact(type, { ...shallow(mixed(place)), bindings: place.bindings.filter(({ fixed }) => !fixed) });
}

const eitherWay = (claim: Expr, place: Place): Expr => (place.world.random.chance(0.6) ? claim : negated(claim, place));

/** A recursion of its own over the type, whose result is compared, measured, or walked again. */
function walk(world: World, type: Type): Theme {
  const { random, definitions, declarations } = world;
  const first = definitions.length;
  defineGroup(
    world,
    declarations.map(({ binding }) => binding),
    type,
  );
  const callee = definitions[first];
  return (place) => {
    const inner = shallow(mixed(place), 1);
    const subject = random.chance(0.8) ? termAtHand(place, type) : exact(type, inner);
    let result = callWith(callee, inner, subject);
    if (result.type === type && random.chance(0.3)) result = callWith(callee, inner, result);
    if (result.type.kind === 'union' && random.chance(0.3))
      result = apply(INT, random.pick(['termSize', 'termLevel']), result);
    const claim =
      result.type === INT
        ? test(random.pick(COMPARISONS), result, exact(INT, shallow(inner)))
        : claimAbout(result, inner);
    return callee.positive ? claim : eitherWay(claim, place);
  };
}

/** Defines the functions that the themes need. */
export function sizeThemes(world: World, type: Type): Theme[] {
  const { random } = world;
  const measured: Theme = (place) => {
    const value = apply(INT, random.pick(['termSize', 'termLevel']), termAtHand(place, type));
    return eitherWay(test(random.pick(COMPARISONS), value, exact(INT, shallow(mixed(place), 1))), place);
  };
  const variables = world.declarations.flatMap(({ binding }) =>
    binding.type === type && !binding.fixed ? nameOf(binding) : [],
  );
  const compared: Theme = (place) => {
    const [one, other] = random.shuffled(variables);
    const sides = [one, other && random.chance(0.6) ? other : exact(type, shallow(mixed(place), 1))];
    return eitherWay(test(random.pick(['=', '!=']), ...sides), place);
  };
  return [
    random.chance(0.85) && walk(world, type),
    random.chance(0.25) && measured,
    random.chance(variables.length > 1 ? 0.7 : 0.2) && compared,
  ].flatMap((theme) => theme || []);
}

/** Few values in a field leave room for more nodes. */
export function treeType(world: World): UnionType {
  const { random } = world;
  const type: UnionType = { kind: 'union', name: world.name('Union'), constructors: [] };
  const label = (): Domain[] =>
    random.pick([[], [], [whole(BOOL)], [{ kind: 'listed', type: INT, values: random.pick([[2], [0, 1], [-1, 2]]) }]]);
  const children = (count: number): Domain[] => range(1, count).map(() => whole(type));
  const fieldLists = [
    label(),
    random.shuffled([...children(random.pick([1, 2, 2, 2, 2, 3])), ...label()]),
    ...(random.chance(0.3) ? [[...children(random.int(0, 2)), ...label()]] : []),
  ];
  type.constructors = random.shuffled(fieldLists).map((fields) => ({ name: world.name('c'), fields }));
  return type;
}
