/** Guards, alternatives, ranges, `@`, `is`, named fields, the order of terms, `base` and the globals. */
import {
  arrayOf,
  type Binding,
  BOOL,
  type Expr,
  hasFloat,
  INT,
  type Pattern,
  sameType,
  type Type,
  whole,
} from '../model.ts';
import { anyPattern, bind, caseOf, subjectFor, tupleOf } from './cases.ts';
import { apply, mixed, type Place, type Production, shallow, test, withBindings, type World } from './context.ts';
import { alike, condition, exact, typeAtHand } from './expressions.ts';
import type { Weighted } from './random.ts';

export function nameFields({ types, random }: World): void {
  for (const type of types)
    for (const maker of type.kind === 'union' ? type.constructors : []) maker.labelled = random.chance(0.7);
}

/** The order of sets is MiniZinc's, which the reference does not know. */
function isOrdered(type: Type, above: Type[] = []): boolean {
  if (type.kind !== 'union') return type.kind !== 'set' && !hasFloat(type);
  return (
    above.includes(type) ||
    type.constructors.every(({ fields }) => fields.every((field) => isOrdered(field.type, [...above, type])))
  );
}

const takesGlobals = (type: Type): boolean => (type.kind === 'union' || type.kind === 'extended') && isOrdered(type);

/** With ranges for some numbers. */
function widened(pattern: Pattern, place: Place): Pattern {
  const { random } = place.world;
  if (pattern.kind === 'parts') return { ...pattern, parts: pattern.parts.map((part) => widened(part, place)) };
  if (pattern.kind !== 'value' || typeof pattern.value !== 'number' || random.chance(0.4)) return pattern;
  return { kind: 'range', low: pattern.value - random.int(0, 1), high: pattern.value + random.int(0, 2) };
}

function namelessPattern(type: Type, place: Place): Pattern {
  const options = place.world.random.several(1, 3, () => widened(anyPattern(whole(type), place, 2), place));
  return options.length === 1 ? options[0] : { kind: 'either', options };
}

const patternTest: Production = (type, place) => {
  const subject = subjectFor(place);
  return { kind: 'is', type, args: [subject], pattern: namelessPattern(subject.type, place) };
};

/** A `case` with one more branch before the others. */
const guardedCase: Production = (type, place) => {
  const { world } = place;
  const made = caseOf(type, place) as Extract<Expr, { kind: 'case' }>;
  if (made.arrow !== '=>') return made;
  const subject = made.subject.type;
  const bound: Binding[] = [];
  let pattern = world.random.chance(0.5)
    ? namelessPattern(subject, place)
    : bind(widened(anyPattern(whole(subject), place, 2), place), subject, place, bound);
  if (bound.length === 0 && world.random.chance(0.6)) {
    bound.push(world.binding(subject, !!place.fixed));
    pattern = { kind: 'named', binding: bound[0], inner: pattern };
  }
  const inner = withBindings(place, bound);
  const guard = world.random.chance(0.75) ? condition(shallow(mixed(inner), 1)) : undefined;
  return { ...made, branches: [{ pattern, guard, body: exact(type, inner) }, ...made.branches] };
};

const namedField: Production = (type, place) => {
  const { random, types } = place.world;
  const options = types.flatMap((union) =>
    (union.kind === 'union' ? union.constructors : []).flatMap((maker) =>
      maker.fields.flatMap((field, position) =>
        maker.labelled && sameType(field.type, type) ? [{ union, maker, position }] : [],
      ),
    ),
  );
  if (options.length === 0 || place.total) return undefined;
  const { union, maker, position } = random.pick(options);
  return { kind: 'read', type, args: [exact(union, mixed(place))], maker, position };
};

const baseValue: Production = (type, place) => {
  const options = place.world.extendedTypes.filter(({ base }) => base.type === type);
  return options.length === 0 || place.total
    ? undefined
    : apply(type, 'base', exact(place.world.random.pick(options), mixed(place)));
};

const row = (element: Type, place: Place): Expr => ({
  kind: 'collection',
  type: arrayOf(element),
  args: alike(element, place.world.random.int(2, 3), shallow(mixed(place), 1)),
});

const ordering: Production = (type, place) => {
  const { random } = place.world;
  const element = typeAtHand(place);
  if (!takesGlobals(element)) return undefined;
  if (type === INT) return apply(INT, random.pick(['nvalue', 'arg_min']), row(element, place));
  if (element.kind === 'union' && random.chance(0.6))
    return test(random.pick(['<', '<=', '>', '>=']), ...alike(element, 2, mixed(place)));
  const name = random.pick(['increasing', 'strictly_decreasing', 'all_equal', 'member', 'lex_less']);
  const others = name === 'member' ? [exact(element, mixed(place))] : name === 'lex_less' ? [row(element, place)] : [];
  return test(name, row(element, place), ...others);
};

const chosen: Production = (type, place) => {
  const { random } = place.world;
  if (!takesGlobals(type)) return undefined;
  if (!place.total && random.chance(0.5))
    return apply(type, 'default', exact(type, mixed(place)), exact(type, mixed(place)));
  return type.kind === 'union' ? apply(type, random.pick(['min', 'max']), ...alike(type, 2, mixed(place))) : undefined;
};

export function richProductions(type: Type): Weighted<Production> {
  if (type.kind === 'array' || type.kind === 'tuple') return [];
  const own: Weighted<Production> =
    type === BOOL
      ? [
          [5, patternTest],
          [8, ordering],
        ]
      : [[2, type === INT ? ordering : chosen]];
  return [[4, guardedCase], [4, namedField], [3, baseValue], ...own];
}

/** A term, or a tuple of two or three parts. */
export function lexicographicObjective(place: Place): Expr {
  const parts = place.world.random
    .several(1, 3, () => typeAtHand(place))
    .map((type) => exact(isOrdered(type) ? type : INT, place));
  if (parts.length > 1) return tupleOf(parts);
  return parts[0].type.kind === 'union' ? parts[0] : tupleOf([...parts, exact(INT, place)]);
}
