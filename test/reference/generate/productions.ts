/** The forms that an expression of each type can take. */
import { folds } from '../builtins.ts';
import {
  arrayOf,
  BOOL,
  type Declaration,
  type DeclaredType,
  type Expr,
  FLOAT,
  INT,
  type LetItem,
  rootOf,
  sameType,
  setOf,
  type Type,
  whole,
} from '../model.ts';
import { range, valuesOf } from '../values.ts';
import { caseOf } from './cases.ts';
import {
  apply,
  choice,
  literal,
  mayStray,
  mixed,
  nameOf,
  type Place,
  type Production,
  shallow,
  test,
  visible,
  withBindings,
} from './context.ts';
import { alike, argument, coerced, condition, exact, fitting, typeAtHand, within } from './expressions.ts';
import { call, mayCall, recursiveCall } from './functions.ts';
import { anonymousField, determinedLocal, freeLocal, repeatedCall } from './locals.ts';
import { COMPARISONS, operation, parentOperation, resolve } from './operators.ts';
import type { Weighted } from './random.ts';
import { richProductions } from './rich-forms.ts';
import { measure } from './sizes.ts';
import { isOurs, anyType, domainFor, elementType, scalarType, tupleType } from './types.ts';

const pick = <T>(place: Place, options: T[]): T => place.world.random.pick(options);
const chance = (place: Place, probability: number): boolean => place.world.random.chance(probability);
const elementOf = (type: Type): Type => (type as { element: Type }).element;
const parametersOnly = (place: Place): Place => ({ ...mixed(place), fixed: true });

const conditional: Production = (type, place) => {
  // The branches of an array may differ in length, so a variable cannot choose between them.
  const guard = condition(type.kind === 'array' ? parametersOnly(place) : mixed(place));
  return choice(type, guard, ...(alike(type, 2, place) as [Expr, Expr]));
};

export function definedLocal(
  place: Place,
  type = chance(place, 0.7) ? typeAtHand(place) : anyType(place.world),
): Declaration {
  const { world } = place;
  const fixed = place.fixed || chance(place, 0.1);
  const binding = world.binding(type, fixed);
  const inner = { ...mixed(place), fixed };
  if (chance(place, 0.1)) return { binding, domain: whole(type), value: exact(type, inner), inferred: true };
  // MiniZinc makes it an error for a parameter to miss its domain.
  const mayMiss = !place.total && !fixed && !place.evaluated;
  if (!mayMiss) return { binding, domain: whole(type), value: within(type, inner) };
  const domain = type.kind !== 'array' && chance(place, 0.35) ? domainFor(world, type) : whole(type);
  return { binding, domain, value: within(type, inner, true) };
}

const local: Production = (type, place) => {
  const declaration = definedLocal(place);
  const inner = withBindings(place, [declaration.binding]);
  const items: LetItem[] = [declaration];
  if (!place.total && chance(place, 0.3)) items.push({ constraint: condition(shallow(inner, 1)) });
  return { kind: 'let', type, items, body: exact(type, inner) };
};

/** In an array of Booleans, MiniZinc takes an undefined parameter as an index to be an error. */
function subscript(type: Type, place: Place): Expr {
  const index = exact(INT, { ...shallow(mixed(place), 1), total: place.total || type === BOOL });
  return chance(place, 0.3) ? apply(INT, '+', index, literal(INT, 1)) : index;
}

const access: Production = (type, place) => {
  const cells = (count: number): Expr => ({
    kind: 'collection',
    type: arrayOf(type),
    args: alike(type, count, shallow(mixed(place))),
  });
  const members = place.world.types.find(({ kind }) => kind === 'enum');
  if (members && chance(place, 0.4))
    return apply(type, 'indexByEnum', cells(valuesOf(whole(members)).length), exact(members, shallow(mixed(place), 1)));
  if (chance(place, 0.75)) return apply(type, 'index', exact(arrayOf(type), mixed(place)), subscript(type, place));
  return apply(type, 'index2d', cells(6), subscript(type, place), subscript(type, place));
};

/** An array whose indices do not start at 1. */
const shifted: Production = (type, place) => {
  const [first, size] = [pick(place, [-1, 0, 0, 2]), pick(place, [2, 3])];
  const cells: Expr = { kind: 'collection', type, args: alike(elementOf(type), size, place) };
  return apply(type, 'array1d', literal(INT, first), literal(INT, first + size - 1), cells);
};

const withDefault: Production = (type, place) => {
  const inner = { ...place, total: false };
  const partial = pick(place, [access, call, division])(type, inner) ?? exact(type, inner);
  return apply(type, 'default', partial, exact(type, { ...shallow(place), total: true }));
};

const field: Production = (type, place) => {
  const position = pick(place, [0, 1]);
  const tuple = tupleType(place.world, [scalarType(place.world)].toSpliced(position, 0, type));
  return { kind: 'field', type, args: [exact(tuple, mixed(place))], position };
};

const everyValue = (type: DeclaredType): Expr => ({
  kind: 'literal',
  type: setOf(type),
  value: { kind: 'set', items: valuesOf(whole(type)) },
  spelling: type.name,
});

/** What a generator runs over. Unless `varies`, parameters decide how many elements it has. */
function source(place: Place, varies: boolean): { source: Expr; fixed: boolean } {
  const { world } = place;
  const inner = shallow(mixed(place), 1);
  if (chance(place, 0.3)) return { source: exact(arrayOf(typeAtHand(place)), inner), fixed: !!place.fixed };
  const array = pick(
    place,
    visible(place).filter(({ type }) => type.kind === 'array'),
  );
  if (array && chance(place, 0.5)) return { source: apply(setOf(INT), 'index_set', nameOf(array)), fixed: true };
  const members = world.types.find(({ kind }) => kind === 'enum');
  if (members && chance(place, 0.25)) return { source: everyValue(members), fixed: true };
  const element = elementType(world);
  const type = setOf(element);
  if (chance(place, 0.4)) {
    const from = varies ? shallow(inner) : parametersOnly(inner);
    return { source: exact(type, from), fixed: true };
  }
  if (element.kind === 'extended') return { source: everyValue(element), fixed: true };
  const items = range(1, world.random.int(0, 3));
  const spelling = `1..${items.length}`;
  return { source: { kind: 'literal', type, value: { kind: 'set', items }, spelling }, fixed: true };
}

function comprehension(type: Type, place: Place, varies: boolean): Expr {
  const over = source(place, varies);
  const binding = place.world.binding(elementOf(over.source.type), over.fixed);
  const inner = withBindings(shallow(place, 1), [binding]);
  const where = chance(place, 0.5) ? condition(shallow(varies ? mixed(inner) : parametersOnly(inner))) : undefined;
  return { kind: 'comprehension', type, binding, source: over.source, where, body: exact(elementOf(type), inner) };
}

const fold: Production = (type, place) => {
  const names = rootOf(type) === BOOL ? ['forall', 'exists'] : rootOf(type) === INT ? ['sum', 'sum', 'product'] : [];
  const name = pick(place, names);
  const meaning = name && resolve(place.world, folds[name].operator, 2, type);
  if (!meaning || (meaning !== 'standard' && (meaning.result !== type || !mayCall(meaning, place)))) return undefined;
  // MiniZinc's own product of variables can only stand in a positive context.
  if (name === 'product' && meaning === 'standard' && !place.fixed && !place.evaluated) return undefined;
  const inner = name === 'product' ? shallow(place) : place;
  const over = chance(place, 0.6) ? comprehension(arrayOf(type), inner, true) : exact(arrayOf(type), inner);
  return { kind: 'fold', type, name, args: [over], definition: meaning === 'standard' ? undefined : meaning.id };
};

const extreme: Production = (type, place) => {
  const name = pick(place, ['min', 'max']);
  if (chance(place, 0.6)) return apply(type, name, ...alike(type, 2, mixed(place), mayStray(place)));
  return apply(type, name, { kind: 'collection', type: arrayOf(type), args: alike(type, 3, shallow(mixed(place), 1)) });
};

/** A use of one of the model's redefinitions, on operands of its type or of one that it extends. */
const redefined: Production = (type, place) => {
  const signature = pick(
    place,
    place.world.operators.filter(({ result }) => result === type),
  );
  if (!signature) return undefined;
  const args = signature.parameters.map((parameter) => argument(parameter.type, mixed(place)));
  const use = operation(signature.name, args, place);
  return use?.type === type && 'definition' in use ? use : undefined;
};

/** `prdf`, behind the `sv` that gives it a meaning. */
const guardedParent: Production = (type, place) => {
  const binding = pick(
    place,
    visible(place).filter((each) => each.type.kind === 'extended'),
  );
  if (binding?.type.kind !== 'extended') return undefined;
  const root = rootOf(binding.type);
  const own = root === INT ? ['+', '-', '*'] : root === BOOL ? ['/\\', '\\/', 'xor'] : [];
  const name = pick(place, type === BOOL ? [...COMPARISONS, ...own] : own);
  const other = within(binding.type, shallow(mixed(place)));
  const args = place.world.random.shuffled([nameOf(binding), other]);
  const use = name && parentOperation(name, args, binding.type, place);
  if (!use || use.type !== type) return undefined;
  const guard = test('sv', ...args.filter((arg) => arg.type === binding.type));
  return type === BOOL ? test('/\\', guard, use) : choice(type, guard, use, within(type, shallow(place)));
};

const comparison: Production = (_, place) => {
  const type = typeAtHand(place);
  const name = pick(place, type.kind === 'union' ? ['=', '=', '!=', 'eq'] : [...COMPARISONS, '=', 'eq']);
  const isOwn = name === 'eq' || resolve(place.world, name, 2, type) === 'standard';
  const args = alike(type, 2, mixed(place), isOwn || mayStray(place));
  const use = name === 'eq' ? test(name, ...args) : operation(name, args, place);
  return use?.type === BOOL ? use : undefined;
};

const connective: Production = (_, place) => {
  const name = pick(place, ['/\\', '/\\', '\\/', '\\/', '->', '<-', '<->', 'xor', 'not', 'not']);
  if (name === 'not') return test(name, exact(BOOL, mixed(place)));
  const keepsSign = [['/\\', '\\/', '<-'].includes(name), ['/\\', '\\/', '->'].includes(name)];
  return test(name, ...keepsSign.map((keeps) => exact(BOOL, keeps ? place : mixed(place))));
};

const standardTest: Production = (_, place) => {
  const type = typeAtHand(place);
  if (type.kind !== 'extended') return undefined;
  if (chance(place, 0.2)) return test('sv', exact(arrayOf(type), mixed(place)));
  return test('sv', ...alike(type, pick(place, [1, 2]), mixed(place)));
};

const setTest: Production = (_, outer) => {
  const place = mixed(outer);
  const sets = visible(place).filter(({ type }) => type.kind === 'set');
  const element = sets.length > 0 ? elementOf(pick(place, sets).type) : elementType(place.world);
  const set = (): Expr => exact(setOf(element), place);
  // Where bounds settle an integer's membership, MiniZinc forgets that it may be undefined.
  const total = place.total || element === INT;
  if (chance(place, 0.6)) return test('in', within(element, { ...place, total }, true), set());
  return test(pick(place, ['subset', 'superset', '=', '!=']), set(), set());
};

/** Of a type that `all_different` and `count` take. */
function arrayAtHand(place: Place): Expr {
  const type = typeAtHand(place);
  return exact(arrayOf(type === BOOL || type === FLOAT ? INT : type), mixed(place));
}

/** MiniZinc's own gives a variable even for parameters, and cannot be evaluated. */
const allDifferent: Production = (_, place) => {
  const array = arrayAtHand(place);
  return isOurs(elementOf(array.type)) || !(place.fixed || place.evaluated) ? test('all_different', array) : undefined;
};

const count: Production = (_, place) => {
  const array = arrayAtHand(place);
  return apply(INT, 'count', array, within(elementOf(array.type), mixed(place)));
};

const arithmetic: Production = (_, place) => {
  const name = pick(place, ['+', '+', '+', '-', '*', 'abs', ...(place.total ? [] : ['div', 'mod'])]);
  const args = alike(INT, name === 'abs' || (name === '-' && chance(place, 0.3)) ? 1 : 2, place);
  if (args.length === 2 && chance(place, 0.15)) args[pick(place, [0, 1])] = coerced(place);
  return apply(INT, name, ...args);
};

/** Its operands are often negative. */
const division: Production = (_, place) => {
  const lowered = (): Expr => apply(INT, '-', exact(INT, shallow(place, 1)), literal(INT, pick(place, [1, 2, 5])));
  const divisor = place.total || chance(place, 0.5) ? literal(INT, pick(place, [-3, -2, 2, 3])) : lowered();
  return apply(INT, pick(place, ['div', 'mod']), lowered(), divisor);
};

const term: Production = (type, place) => {
  const maker =
    'constructors' in type &&
    pick(
      place,
      type.constructors.filter(({ fields }) => fields.length > 0),
    );
  return maker ? { kind: 'term', type, maker, args: maker.fields.map((each) => fitting(each, place)) } : undefined;
};

const collection: Production = (type, place) => {
  if (type.kind === 'tuple') return { kind: 'collection', type, args: type.fields.map((each) => exact(each, place)) };
  const inner = type.kind === 'set' ? shallow(place) : place;
  return { kind: 'collection', type, args: alike(elementOf(type), pick(place, [1, 2, 2, 3]), inner) };
};

const binary =
  (...names: string[]): Production =>
  (type, place) =>
    apply(type, pick(place, names), exact(type, place), exact(type, place));

function ownProductions(type: Type, place: Place): Weighted<Production> {
  switch (type.kind) {
    case 'bool':
      return [
        [9, comparison],
        [7, connective],
        [1.5, standardTest],
        [1.5, setTest],
        [1.5, fold],
        [1, redefined],
        [1, guardedParent],
        [0.8, allDifferent],
        [place.positive && !place.fixed ? 2.5 : 0, freeLocal],
        [place.positive && !place.fixed ? 3 : 0, anonymousField],
        [2, determinedLocal],
        [2, repeatedCall],
      ];
    case 'int':
      return [
        [6, arithmetic],
        [place.world.sizes ? 3 : 0, measure],
        [1.2, division],
        [1, withDefault],
        [2, fold],
        [1, count],
        [0.7, extreme],
        [1.5, guardedParent],
        [0.7, () => apply(INT, 'bool2int', exact(BOOL, place))],
        [0.7, () => apply(INT, 'card', exact(setOf(elementType(place.world)), place))],
        [0.2, () => apply(INT, 'length', arrayAtHand(place))],
      ];
    case 'float':
      return [
        [2, binary('+', '-')],
        [1, extreme],
      ];
    case 'extended':
      return [
        [0.8, determinedLocal],
        [9, redefined],
        [3, fold],
        [1.5, extreme],
        [0.7, guardedParent],
      ];
    case 'set':
      return [
        [3, collection],
        [4, binary('union', 'intersect', 'diff', 'symdiff')],
        [2, () => comprehension(type, shallow(place), true)],
      ];
    case 'array':
      return [
        [8, collection],
        [2, () => comprehension(type, place, false)],
        [2, shifted],
        [1, binary('++')],
        [0.7, () => apply(type, 'reverse', collection(type, place)!)],
      ];
    case 'tuple':
      return [[6, collection]];
    case 'union':
      return [
        [9, term],
        [0.8, determinedLocal],
      ];
    default:
      return [[2, term]];
  }
}

export function productionsFor(type: Type, place: Place): Weighted<Production> {
  // At the depth where other types must be names or constants, a Boolean may still compare two.
  if (place.depth < 0)
    return [
      [3, comparison],
      [1, standardTest],
      [6, recursiveCall],
    ];
  const isArray = type.kind === 'array';
  const isScalar = !isArray && type.kind !== 'set' && type.kind !== 'tuple';
  const callable = place.world.definitions.some(({ result }) => sameType(result, type));
  return [
    ...ownProductions(type, place),
    [12, recursiveCall],
    [callable ? 8 : 0, call],
    [isArray ? 0.3 : 2, conditional],
    [isArray ? 0 : 3.5, () => caseOf(type, place)],
    [isArray ? 0.3 : 1.5, local],
    [isArray || place.total ? 0 : 1.5, access],
    [isScalar ? 0.4 : 0, field],
    ...(place.world.richForms ? richProductions(type) : []),
  ];
}
