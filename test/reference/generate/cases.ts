/** Random `case` expressions. */
import {
  type Binding,
  constantsOf,
  type Domain,
  type Expr,
  hasFloat,
  type Pattern,
  rootDomain,
  type Type,
  whole,
  FLOAT,
  INT,
} from '../model.ts';
import { product, sizeOf, valuesOf } from '../values.ts';
import { mixed, nameOf, type Place, shallow, withBindings } from './context.ts';
import { alike, exact, typeAtHand } from './expressions.ts';
import { sample } from './types.ts';

const ANYTHING: Pattern = { kind: 'any' };

/** The ways to tell a domain's values apart at the top. */
function forms({ type }: Domain): { pattern: (parts: Pattern[]) => Pattern; fields: Domain[] }[] {
  const only = (pattern: Pattern) => ({ pattern: () => pattern, fields: [] });
  switch (type.kind) {
    case 'bool':
      return [true, false].map((value) => only({ kind: 'value', value }));
    case 'extended':
      return [...constantsOf(type).map((value) => only({ kind: 'value', value })), only(ANYTHING)];
    case 'tuple':
      return [{ pattern: (parts) => ({ kind: 'parts', parts }), fields: type.fields.map(whole) }];
    case 'enum':
    case 'union':
      return type.constructors.map(({ name, fields }) =>
        fields.length > 0
          ? { pattern: (parts) => ({ kind: 'parts', name, parts }), fields }
          : only({ kind: 'value', value: name }),
      );
    default:
      return [only(ANYTHING)];
  }
}

/** Whether a few literals cover the type, whatever the data. None of them matches a value outside its base. */
function isListable(type: Type): boolean {
  const base = rootDomain(type);
  return base.kind === 'listed' && !base.name && sizeOf(whole(type)) <= 5;
}

/** Patterns that cover the domain. */
function covering(domain: Domain, place: Place, depth: number): Pattern[] {
  const { random } = place.world;
  if (!place.total && isListable(domain.type) && random.chance(0.7))
    return valuesOf(whole(domain.type)).map((value) => ({ kind: 'value', value }));
  const likelihood = domain.type.kind === 'tuple' ? 0.8 : 0.2;
  return forms(domain).flatMap(({ pattern, fields }) => {
    const parts = fields.map((field) =>
      depth > 0 && random.chance(likelihood) ? covering(field, place, depth - 1) : [ANYTHING],
    );
    return product(parts).map(pattern);
  });
}

export function anyPattern(domain: Domain, place: Place, depth: number): Pattern {
  const { world } = place;
  const { kind } = domain.type;
  if (kind === 'set') return ANYTHING;
  if (kind === 'int' || (kind === 'extended' && !hasFloat(domain.type)))
    return { kind: 'value', value: sample(world, domain) };
  const { pattern, fields } = world.random.pick(forms(domain));
  const part = (field: Domain): Pattern =>
    depth > 0 && world.random.chance(kind === 'tuple' ? 0.7 : 0.35) ? anyPattern(field, place, depth - 1) : ANYTHING;
  return pattern(fields.map(part));
}

/** Names most of a pattern's blanks, now and then with a name that is already in scope. */
export function bind(pattern: Pattern, type: Type, place: Place, bound: Binding[]): Pattern {
  const { world } = place;
  if (pattern.kind !== 'parts' && (pattern.kind !== 'any' || world.random.chance(0.2))) return pattern;
  if (pattern.kind === 'any') {
    const binding = world.binding(type, !!place.fixed);
    const unused = place.bindings.filter(({ name }) => !bound.some((other) => other.name === name));
    if (unused.length > 0 && world.random.chance(0.08)) binding.name = world.random.pick(unused).name;
    bound.push(binding);
    return { kind: 'any', binding };
  }
  const { fields } = forms(whole(type)).find(
    ({ pattern: make }) => (make([]) as typeof pattern).name === pattern.name,
  )!;
  return { ...pattern, parts: pattern.parts.map((part, at) => bind(part, fields[at].type, place, bound)) };
}

export function subjectFor(place: Place): Expr {
  const one = (): Expr => {
    const type = typeAtHand(place);
    return exact(type === FLOAT ? INT : type, shallow(mixed(place), place.world.random.pick([0, 0, 1, 2])));
  };
  return place.world.random.chance(0.25) ? tupleOf([one(), one()]) : one();
}

export function tupleOf(args: Expr[]): Expr {
  return { kind: 'collection', type: { kind: 'tuple', fields: args.map((arg) => arg.type) }, args };
}

/** The names that a pattern gives to strict parts of the argument on which a function recurses. */
function smallerParts(subject: Expr, pattern: Pattern, place: Place): Expr[] {
  const namesIn = (part: Pattern): Expr[] =>
    part.kind === 'parts'
      ? part.parts.flatMap(namesIn)
      : part.kind === 'any' && part.binding
        ? [nameOf(part.binding)]
        : [];
  if (pattern.kind !== 'parts') return [];
  if (subject.kind === 'collection')
    return subject.args.flatMap((arg, at) => smallerParts(arg, pattern.parts[at], place));
  const { whole: argument, smaller } = place.recursion!;
  const isPart = ({ binding }: Expr & { kind: 'name' }): boolean =>
    binding === argument || smaller.some((part) => part.kind === 'name' && part.binding === binding);
  return subject.kind === 'name' && isPart(subject) ? namesIn(pattern).filter(({ type }) => type.kind === 'union') : [];
}

export function caseOf(type: Type, place: Place, subject = subjectFor(place)): Expr {
  const { random } = place.world;
  const domain = whole(subject.type);
  const arrow = random.chance(type.kind === 'bool' ? 0.55 : 0.15) ? '-->' : '=>';
  let patterns = covering(domain, place, 2);
  if (patterns.length < 2 || patterns.length > 5 || random.chance(0.35)) {
    patterns = [...random.several(1, 3, () => anyPattern(domain, place, 2)), ANYTHING];
  }
  if (arrow === '-->' && type.kind === 'bool') patterns = random.shuffled(patterns).slice(random.int(0, 1));

  const places: Place[] = [];
  const named = patterns.map((blank) => {
    const bound: Binding[] = [];
    const pattern = bind(blank, subject.type, place, bound);
    const inner = withBindings(place, bound);
    if (inner.recursion?.whole) inner.recursion.smaller.push(...smallerParts(subject, pattern, place));
    places.push(inner);
    return pattern;
  });
  const bodies = alike(type, named.length, (at) => places[at]);
  return { kind: 'case', type, subject, arrow, branches: named.map((pattern, at) => ({ pattern, body: bodies[at] })) };
}
