/** Local variables without a value, written out or as `_`, and calls that must each keep their own. */
import { BOOL, type Declaration, type Domain, type Expr } from '../model.ts';
import { isRecursive, sizeOf } from '../values.ts';
import {
  choice,
  literal,
  mixed,
  nameOf,
  type Place,
  type Production,
  shallow,
  test,
  visible,
  withBindings,
} from './context.ts';
import { condition, exact, fitting, typeAtHand } from './expressions.ts';
import { call } from './functions.ts';
import { domainFor, isOurs, sample } from './types.ts';

const MOST_VALUES = 12;

/** Only for a positive context. */
export const freeLocal: Production = (type, place) => {
  const domain = domainFor(place.world, typeAtHand(place));
  if (sizeOf(domain) > MOST_VALUES) return undefined;
  const binding = place.world.binding(domain.type, false);
  const inner = withBindings(place, [binding]);
  const constraints = place.world.random.chance(0.5) ? [{ constraint: condition(shallow(inner, 1)) }] : [];
  return { kind: 'let', type, items: [{ binding, domain }, ...constraints], body: exact(type, inner) };
};

/** A constraint that just one value of the domain satisfies, whatever else is undefined. */
function determining(local: Expr, domain: Domain, place: Place): Expr {
  const { world } = place;
  const is = (value: Expr): Expr => test('eq', ...world.random.shuffled([local, value]));
  const isSome = (): Expr => is(literal(domain.type, sample(world, domain)));
  let [guard, yes] = [exact(BOOL, shallow(place)), isSome()];
  if (world.random.chance(0.6)) {
    const value = exact(domain.type, shallow(place, world.random.pick([0, 0, 1])));
    const items = [{ binding: world.binding(domain.type, false), domain, value }];
    [guard, yes] = [{ kind: 'let', type: BOOL, items, body: literal(BOOL, true) }, is(value)];
  }
  const no = isSome();
  return world.random.weighted([
    [2, choice(BOOL, guard, yes, no)],
    [1, test('\\/', test('/\\', guard, yes), test('/\\', test('not', guard), no))],
    [1, test('/\\', test('->', guard, yes), test('\\/', guard, no))],
  ]);
}

/** A local of a new type that may stand in any context. The `let` is a Boolean, or else gives the local's value. */
export const determinedLocal: Production = (type, place) => {
  const { world } = place;
  const own = type === BOOL ? typeAtHand(place) : type;
  if (place.fixed || place.evaluated || !isOurs(own)) return undefined;
  const domain = domainFor(world, own);
  if (sizeOf(domain) > MOST_VALUES) return undefined;
  const binding = world.binding(own, false);
  const constraint = determining(nameOf(binding), domain, { ...mixed(place), recursion: undefined });
  const inner = withBindings(shallow(place, 1), [binding]);
  const body = type === BOOL ? about(nameOf(binding), inner) : nameOf(binding);
  return { kind: 'let', type, items: [{ binding, domain }, { constraint }], body, locals: 'determined' };
};

/** A Boolean that is likely to depend on a local in scope. */
function about(local: Expr, place: Place): Expr {
  return place.world.random.chance(0.5) ? exact(BOOL, place) : equalTo(local, place);
}

const equalTo = (value: Expr, place: Place): Expr => test('eq', value, exact(value.type, shallow(mixed(place))));

/** `t = c(_, …)`, only for a positive context. At times a second comparison has the same text, but its own variables. */
export const anonymousField: Production = (_, place) => {
  const { random } = place.world;
  const isSmall = (field: Domain): boolean => !isRecursive(field.type) && sizeOf(field) <= 6;
  const type = random.pick(visible(place).filter((binding) => binding.type.kind === 'union'))?.type;
  const maker = type?.kind === 'union' && random.pick(type.constructors.filter(({ fields }) => fields.some(isSmall)));
  if (!maker) return undefined;
  const first = random.pick(maker.fields.filter(isSmall));
  const items: Declaration[] = [];
  const args = maker.fields.map((domain) => {
    if (domain !== first && !(isSmall(domain) && random.chance(0.6))) return fitting(domain, shallow(place));
    const binding = { id: place.world.id(), name: '_', type: domain.type, fixed: false };
    items.push({ binding, domain });
    return nameOf(binding);
  });
  const compared = (): Expr => {
    const sides = random.shuffled<Expr>([exact(type, shallow(mixed(place), 1)), { kind: 'term', type, maker, args }]);
    return { kind: 'let', type: BOOL, items, body: test(random.pick(['=', '=', 'eq']), ...sides), locals: 'anonymous' };
  };
  return random.chance(0.3) ? test('/\\', compared(), compared()) : compared();
};

/** A Boolean that depends on the value. */
export function claimAbout(value: Expr, place: Place): Expr {
  const { random } = place.world;
  if (value.type !== BOOL) return equalTo(value, place);
  return random.chance(0.4) ? value : test(random.pick(['/\\', '\\/']), value, exact(BOOL, shallow(mixed(place))));
}

/** One call under `not` and another outside it, often with the same arguments. */
export function inBothPolarities(called: () => Expr, place: Place): Expr {
  const { random } = place.world;
  const first = called();
  const claims = [claimAbout(first, place), test('not', claimAbout(random.chance(0.5) ? first : called(), place))];
  return test(random.pick(['/\\', '\\/', '\\/', '<->']), ...random.shuffled(claims));
}

export const repeatedCall: Production = (_, place) => {
  const { random, definitions } = place.world;
  const inner = shallow(mixed(place), 1);
  const type = random.pick(
    definitions.filter(({ result }) => !['array', 'set', 'tuple'].includes(result.kind)),
  )?.result;
  return type && call(type, inner) && inBothPolarities(() => call(type, inner)!, inner);
};
