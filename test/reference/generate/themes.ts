/** Constraints made on purpose, around forms that chance alone would seldom give. */
import { BOOL, type Expr, INT, rootDomain, type Signature, type Type } from '../model.ts';
import { caseOf } from './cases.ts';
import { apply, choice, literal, mixed, nameOf, type Place, shallow, test, visible, type World } from './context.ts';
import { condition, exact } from './expressions.ts';
import { call, callWith, define } from './functions.ts';
import { claimAbout, determinedLocal, inBothPolarities } from './locals.ts';
import { isOurs, scalarType } from './types.ts';

/** Gives nothing when this try fails. */
export type Theme = (place: Place) => Expr | undefined;

export function negated(claim: Expr, place: Place): Expr {
  const other = (): Expr => exact(BOOL, shallow(mixed(place)));
  return place.world.random.pick([
    () => test('not', claim),
    () => test('<->', claim, other()),
    () => test('->', claim, other()),
    () => choice(BOOL, claim, other(), other()),
  ])();
}

function defineUnary(
  world: World,
  type: Type,
  result: Type,
  bodyOf: (parameter: Expr, place: Place) => Expr | undefined,
): Signature | undefined {
  const parameter = world.binding(type, false);
  const body = bodyOf(nameOf(parameter), { world, bindings: [parameter], depth: 1 });
  if (!body) return undefined;
  const signature = { id: world.id(), name: world.name('f'), parameters: [parameter], result };
  define(world, signature, body, { partial: true });
  return signature;
}

/** A `let` with a determined local, under negation. */
const negatedLocal: Theme = (place) => {
  const claim = determinedLocal(BOOL, shallow(mixed(place), 1));
  return claim && negated(claim, place);
};

/** The same through a predicate or a function. */
function negatedCall(world: World): Theme | undefined {
  const { random, declarations } = world;
  const type = random.pick(declarations.filter(({ binding }) => !binding.fixed && isOurs(binding.type)))?.binding.type;
  if (!type) return undefined;
  const result = random.chance(0.7) ? BOOL : type;
  const callee = defineUnary(world, type, result, (_, place) => determinedLocal(result, place));
  if (!callee) return undefined;
  return (place) => {
    const inner = shallow(mixed(place), random.int(0, 1));
    const use = (): Expr => callWith(callee, inner);
    return random.chance(0.6) ? inBothPolarities(use, inner) : negated(claimAbout(use(), inner), place);
  };
}

/** A function on an extended type, given an integer that is in the base for some assignments and not for others. */
function strayCall(world: World): Theme | undefined {
  const { random } = world;
  const type = random.pick(world.extendedTypes.filter((each) => rootDomain(each).kind === 'listed'));
  if (!type) return undefined;
  const result = random.pick([BOOL, INT, type, type, scalarType(world)]);
  const callee = defineUnary(world, type, result, (parameter, place) => {
    if (random.chance(0.55)) return caseOf(result, shallow(place), parameter);
    if (result !== type) return exact(result, place);
    return choice(
      type,
      condition(shallow(place)),
      ...(random.shuffled([parameter, exact(type, place)]) as [Expr, Expr]),
    );
  })!;
  return (place) => {
    const inner = shallow(mixed(place), 1);
    const counter = random.pick(visible(place).filter((binding) => binding.type === INT && !binding.fixed));
    const argument = counter
      ? apply(INT, random.pick(['+', '-']), nameOf(counter), literal(INT, random.int(0, 2)))
      : choice(INT, exact(BOOL, shallow(inner)), literal(INT, random.int(0, 2)), literal(INT, random.int(-3, 5)));
    const claim = claimAbout(callWith(callee, inner, argument), inner);
    return random.chance(0.5) ? claim : negated(claim, place);
  };
}

/** What one of the model's functions builds, compared with another term. */
function builtTerm({ random, definitions }: World): Theme | undefined {
  const type = random.pick(definitions.filter(({ result }) => result.kind === 'union'))?.result;
  if (!type) return undefined;
  return (place) => {
    const built = call(type, shallow(mixed(place), 1));
    const claim = built && claimAbout(built, place);
    return claim && (random.chance(0.5) ? claim : negated(claim, place));
  };
}

/** Defines the functions that the themes need. */
export function chooseThemes(world: World): Theme[] {
  const { random } = world;
  return [
    random.chance(0.12) && negatedLocal,
    random.chance(0.25) && negatedCall(world),
    world.strays && strayCall(world),
    random.chance(0.5) && builtTerm(world),
  ].flatMap((theme) => theme || []);
}
