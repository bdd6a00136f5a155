/** Redefined operators: which definition a use means, and random definitions. */
import {
  ancestry,
  BOOL,
  constantsOf,
  type Expr,
  type ExtendedType,
  hasFloat,
  INT,
  rootOf,
  setOf,
  type Signature,
  type Type,
  whole,
  widest,
} from '../model.ts';
import { caseOf, tupleOf } from './cases.ts';
import { apply, choice, literal, nameOf, type Place, test, type World } from './context.ts';
import { within } from './expressions.ts';
import { define, mayCall } from './functions.ts';

export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='];

/** By the standard type, each with its number of operands. */
const OPERATORS: Record<string, [weight: number, [name: string, arity: number]][]> = {
  int: [
    [6, ['+', 2]],
    [2, ['*', 2]],
    [1, ['-', 2]],
    [1, ['-', 1]],
    [1, ['abs', 1]],
    [0.7, ['div', 2]],
  ],
  bool: [
    [4, ['/\\', 2]],
    [4, ['\\/', 2]],
    [3, ['not', 1]],
    [1, ['xor', 2]],
    [1, ['->', 2]],
  ],
  float: [[1, ['+', 2]]],
  enum: [],
};

/** The nearest redefinition, `standard` for the language's own meaning, or nothing where neither is certain. */
export function resolve(world: World, name: string, arity: number, type: Type): Signature | 'standard' | undefined {
  if (type.kind !== 'extended') return 'standard';
  const distance = ({ parameters }: Signature): number => ancestry(parameters[0].type).indexOf(type);
  const [nearest, next] = world.operators
    .filter((operator) => operator.name === name && operator.parameters.length === arity && distance(operator) >= 0)
    .sort((a, b) => distance(a) - distance(b));
  if (COMPARISONS.includes(name)) return !nearest ? 'standard' : distance(nearest) === 0 ? nearest : undefined;
  return next && distance(next) === distance(nearest) ? undefined : nearest;
}

/** An operator's use, as it is meant for the type `at`. Nothing if it may not stand here. */
export function operation(name: string, args: Expr[], place: Place, at?: Type): Expr | undefined {
  const type = at ?? widest(args.map((arg) => arg.type));
  const meaning = resolve(place.world, name, args.length, type);
  if (meaning === 'standard') return apply(COMPARISONS.includes(name) ? BOOL : type, name, ...args);
  if (!meaning || !mayCall(meaning, place)) return undefined;
  return { kind: 'apply', type: meaning.result, name, args, definition: meaning.id };
}

/** `prdf(name)`, on operands that together have the type `parent`. */
export function parentOperation(name: string, args: Expr[], parent: ExtendedType, place: Place): Expr | undefined {
  const { type } = parent.base;
  const meaning = resolve(place.world, name, args.length, type);
  if (typeof meaning === 'object' && meaning.parameters[0].type !== type) return undefined;
  const use = operation(name, args, place, type);
  return use && ({ ...use, parent } as Expr);
}

/** An integer where it lies in the type's base, and otherwise a constant. */
function saturated(value: Expr, type: ExtendedType, world: World): Expr {
  const { base } = type;
  if (base.kind !== 'listed' || value.type !== INT) return value;
  const fits = test('in', value, literal(setOf(INT), { kind: 'set', items: base.values }));
  return choice(type, fits, value, literal(type, world.random.pick(constantsOf(type))));
}

/** `let { var T: r; var bool: c = …; constraint (c /\ r = …) \/ (not c /\ r = …) } in r`. */
function throughLocal(type: Type, [guard, yes, no]: Expr[], place: Place): Expr {
  const { world } = place;
  const result = world.binding(type, false);
  const flag = world.binding(BOOL, false);
  const equality = resolve(world, '=', 2, type) === 'standard' && world.random.chance(0.6) ? '=' : 'eq';
  const [ifSo, ifNot] = [yes, no].map((value) => test(equality, nameOf(result), value));
  const constraint = world.random.chance(0.7)
    ? test('\\/', test('/\\', nameOf(flag), ifSo), test('/\\', test('not', nameOf(flag)), ifNot))
    : choice(BOOL, nameOf(flag), ifSo, ifNot);
  const items = [
    { binding: result, domain: whole(type) },
    { binding: flag, domain: whole(BOOL), value: guard },
    { constraint },
  ];
  return { kind: 'let', type, items, body: nameOf(result), locals: 'determined' };
}

function defineOperator(world: World, signature: Signature): void {
  const { random } = world;
  const { name, parameters, result } = signature;
  const type = parameters[0].type as ExtendedType;
  const args = parameters.map(nameOf);
  const place: Place = { world, bindings: parameters, depth: 1, total: true };
  const inherited = parentOperation(name, args, type, place);
  if (!inherited || !ancestry(result).includes(inherited.type) || random.chance(0.1)) {
    const body = caseOf(result, place, args.length > 1 ? tupleOf(args) : args[0]);
    return define(world, signature, body, {});
  }
  const standard = { ...inherited, implicit: random.chance(0.2) } as Expr;
  const partial = name === 'div' || (result === type && hasFloat(type));
  // A function with such a local must be total, also for arguments outside the base.
  const isTotal = !partial && !(world.strays && 'definition' in inherited);
  const isRelational = result.kind === 'extended' && isTotal && random.chance(0.5);
  const parts: [Expr, Expr, Expr] = [
    test('sv', ...args),
    result === type ? saturated(standard, type, world) : standard,
    isRelational && world.strays ? literal(result, random.pick(constantsOf(result))) : within(result, place),
  ];
  const body = isRelational
    ? throughLocal(result, parts, place)
    : choice(widest([parts[1].type, parts[2].type]), ...parts);
  define(world, signature, body, { partial });
}

export function defineOperators(world: World): void {
  const { random, extendedTypes, operators } = world;
  const truths = extendedTypes.filter((type) => rootOf(type) === BOOL);
  for (const type of extendedTypes) {
    const declare = (name: string, arity: number, result: Type): void => {
      const parameters = Array.from({ length: arity }, () => world.binding(type, false));
      operators.push({ id: world.id(), name, parameters, result });
    };
    const chosen = random.ranked(OPERATORS[rootOf(type).kind]).slice(0, random.pick([0, 1, 2, 2, 3]));
    for (const [name, arity] of chosen) declare(name, arity, type);
    const comparisons = random.shuffled(COMPARISONS).slice(0, random.pick([0, 0, 0, 1, 2]));
    for (const name of comparisons) declare(name, 2, random.pick([BOOL, ...truths, ...truths]));
  }
  for (const signature of operators) defineOperator(world, signature);
}
