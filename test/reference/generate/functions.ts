/** Random predicates and functions, and calls of them. */
import {
  type Binding,
  BOOL,
  descendants,
  type Expr,
  INT,
  isFree,
  rootDomain,
  sameType,
  type Signature,
  type Type,
} from '../model.ts';
import { isRecursive } from '../values.ts';
import { caseOf, tupleOf } from './cases.ts';
import {
  apply,
  choice,
  literal,
  mixed,
  nameOf,
  type Needs,
  type Place,
  type Production,
  shallow,
  test,
  withBindings,
  type World,
} from './context.ts';
import { alike, argument, condition, exact } from './expressions.ts';
import { determinedLocal } from './locals.ts';
import { anyType, isOurs, scalarType } from './types.ts';

const isGlobal = ({ declarations }: World, wanted: Binding): boolean =>
  declarations.some(({ binding }) => binding === wanted);

function needsSolver(world: World, body: Expr): boolean {
  return [body, ...descendants(body)].some((expr) => {
    // MiniZinc cannot evaluate its own function, in the output, if that reads a top-level variable.
    if (expr.kind === 'name') return !expr.binding.fixed && isGlobal(world, expr.binding) && !isOurs(expr.type);
    // Nor its own `all_different`.
    if (expr.kind === 'apply' && expr.name === 'all_different')
      return !isOurs((expr.args[0].type as { element: Type }).element);
    if (expr.kind === 'let') return expr.items.some(isFree);
    return 'definition' in expr && world.definitions.some(({ id, solver }) => id === expr.definition && solver);
  });
}

function returnsLocal(expr: Expr): boolean {
  if (expr.kind === 'let') return expr.locals === 'determined' || returnsLocal(expr.body);
  if (expr.kind === 'if') return expr.args.slice(1).some(returnsLocal);
  return expr.kind === 'case' && expr.branches.some(({ body }) => returnsLocal(body));
}

/** The language takes a function that returns an extended local to be total, so it may not constrain its arguments. */
function keepTotal({ result }: Signature, body: Expr): void {
  if (result.kind !== 'extended' || !returnsLocal(body)) return;
  for (const expr of descendants(body)) {
    if (expr.kind === 'let' && expr.items.every((item) => 'constraint' in item || item.value))
      expr.items = expr.items.filter((item) => !('constraint' in item));
  }
}

export function define(world: World, signature: Signature, body: Expr, needs: Needs): void {
  keepTotal(signature, body);
  world.definitions.push({ ...signature, body, solver: needsSolver(world, body), ...needs });
}

export function mayCall({ id }: Signature, place: Place): boolean {
  const callee = place.world.definitions.find((definition) => definition.id === id);
  if (!callee || (place.fixed && !callee.fixed)) return false;
  return (
    !(callee.partial && place.total) && !(callee.solver && place.evaluated) && !(callee.positive && !place.positive)
  );
}

export function callWith({ id, name, parameters, result }: Signature, place: Place, first?: Expr): Expr {
  const args = parameters.map(({ type, fixed }, at) =>
    at === 0 && first ? first : argument(type, { ...shallow(mixed(place), 1), fixed: place.fixed || fixed }),
  );
  return { kind: 'apply', type: result, name, args, definition: id };
}

export const call: Production = (type, place) => {
  const { random, definitions, operators } = place.world;
  const isOperator = ({ id }: Signature): boolean => operators.some((operator) => operator.id === id);
  const callee = random.pick(
    definitions.filter((each) => !isOperator(each) && sameType(each.result, type) && mayCall(each, place)),
  );
  return callee && callWith(callee, place, callee.counts ? literal(INT, random.int(0, 2)) : undefined);
};

export const recursiveCall: Production = (type, place) => {
  const { group = [], smaller = [] } = place.recursion ?? {};
  const options = group
    .filter((callee) => sameType(callee.result, type) && (callee.fixed || !place.fixed))
    .filter((callee: Signature & Needs) => place.positive || !callee.positive)
    .flatMap((callee) =>
      smaller.filter((part) => part.type === callee.parameters[0].type).map((part) => ({ callee, part })),
    );
  const chosen = place.world.random.pick(options);
  // A recursive call among the arguments of another would make the work grow too fast.
  return chosen && callWith(chosen.callee, { ...place, recursion: undefined }, chosen.part);
};

/** A case over the first argument, tried until it recurses. */
function structuralBody({ parameters, result }: Signature, place: Place): Expr {
  const { random } = place.world;
  const { group } = place.recursion!;
  const args = parameters.filter(({ type }) => !['set', 'array', 'tuple', 'float'].includes(type.kind)).map(nameOf);
  for (let tries = 5; ; tries--) {
    const body = caseOf(result, place, args.length > 1 && random.chance(0.3) ? tupleOf(args.slice(0, 2)) : args[0]);
    const calls = descendants(body).filter(
      (expr) => 'definition' in expr && group.some(({ id }) => id === expr.definition),
    );
    if ((calls.length > 0 || tries <= 0) && calls.length <= 3) return body;
  }
}

/** `if n <= 0 then … else … f(n - 1) … endif`. */
function countingBody(signature: Signature, place: Place): Expr {
  const counter = nameOf(signature.parameters[0]);
  const recursion = { group: [signature], smaller: [apply(INT, '-', counter, literal(INT, 1))] };
  // The counter's name must not be shadowed, so it is kept out of scope.
  const bindings = place.bindings.filter((binding) => binding !== signature.parameters[0]);
  const [last, step] = alike(signature.result, 2, (at) =>
    at === 0 ? shallow(place, 1) : { ...place, bindings, recursion },
  );
  return choice(signature.result, test('<=', counter, literal(INT, 0)), last, step);
}

function plainBody({ parameters, result, fixed }: Signature, place: Place): Expr {
  const { random } = place.world;
  const [first] = parameters;
  if (first.type.kind === 'extended' && result.kind !== 'array' && random.chance(0.4))
    return caseOf(result, shallow(place, 1), nameOf(first));
  const local = random.chance(0.4) && determinedLocal(result, shallow(place, 1));
  return local || (result === BOOL && !fixed ? condition(place) : exact(result, place));
}

/** One function, or two that may call each other. With `walked`, the first is a recursion over variables of that type. */
export function defineGroup(world: World, readable: Binding[], walked?: Type): void {
  const { random } = world;
  const unions = world.types.filter((type) => isRecursive(type));
  const style = random.weighted([
    [unions.length > 0 ? 7 : 0, 'structural'],
    [walked ? 0 : 1, 'counting'],
    [walked ? 0 : 5, 'plain'],
  ]);
  const fixed = random.chance(0.12) && !walked;
  const wanted = random.weighted([
    [4, BOOL],
    [2, INT],
    [unions.length > 0 ? 2.5 : 0, random.pick(unions)],
    [3.5, anyType(world)],
  ]);
  const bounded = world.strays ? world.extendedTypes.filter((type) => rootDomain(type).kind !== 'whole') : [];
  const parameterType = (other: Type): Type =>
    bounded.length > 0 && random.chance(0.5) ? random.pick(bounded) : other;
  // Variables can choose only among arrays of one size.
  const result = wanted.kind === 'array' && style === 'structural' && !fixed ? wanted.element : wanted;
  const needs: Needs = { partial: true, counts: style === 'counting' };
  needs.positive = result === BOOL && !fixed && random.chance(0.4);
  const firstTypes: Type[] =
    style === 'structural'
      ? random.shuffled([...unions, unions[0]]).slice(0, random.pick([1, 1, 2]))
      : [style === 'counting' ? INT : parameterType(anyType(world))];
  const group = firstTypes.with(0, walked ?? firstTypes[0]).map((first) => {
    const others = random.several(0, 1, () => (random.chance(0.3) ? result : parameterType(scalarType(world))));
    // An argument that changes on the way down is what a pool finds hardest.
    if (walked && random.chance(0.6)) others.push(random.pick([INT, INT, BOOL]));
    const parameters = [first, ...others].map((type, at) => world.binding(type, fixed || (at === 0 && !!needs.counts)));
    return { id: world.id(), name: world.name('f'), parameters, result, fixed, ...needs };
  });
  const globals = readable.filter((each) => each.fixed || random.chance(0.2));
  const bodies = group.map((signature) => {
    const outer: Place = { world, bindings: globals, depth: 2, fixed, positive: needs.positive };
    const place = withBindings(outer, signature.parameters);
    if (style === 'counting') return countingBody(signature, place);
    if (style === 'plain') return plainBody(signature, place);
    return structuralBody(signature, { ...place, recursion: { group, whole: signature.parameters[0], smaller: [] } });
  });
  const solver = bodies.some((body) => needsSolver(world, body));
  group.forEach((signature, at) =>
    define(world, signature, bodies[at], { solver, positive: needs.positive && solver }),
  );
}

/** Now and then a function in plain MiniZinc, made while the model's types are hidden. It must precede the operators. */
export function defineHelper(world: World): void {
  if (!world.random.chance(0.3)) return;
  const types = world.types.splice(0);
  const bindings = world.declarations.map(({ binding }) => binding);
  defineGroup(
    world,
    bindings.filter(({ type }) => type === INT || type === BOOL),
  );
  world.types.push(...types);
}

export function defineFunctions(world: World): void {
  const bindings = world.declarations.map(({ binding }) => binding);
  for (let groups = world.random.pick([0, 1, 1, 2, 2, 3]); groups > 0; groups--) defineGroup(world, bindings);
}
