/**
 * The arguments of generic unions. `list(1..3)` and `list(int)` are stored apart, each as if it were declared by hand.
 * Their terms still mix: an expression has the narrowest instance that is sure to hold its value.
 */
import type { ConstructorSymbol, Limits, UnionSymbol } from '../symbols.ts';
import { contains, INT, mapLeaves, type Type, type UnionType, unionType, withInst } from '../types.ts';

export const isInstance = (type: Type): type is UnionType => type.kind === 'union' && !!type.symbol.instance;

export const argumentsOf = ({ known, symbol }: UnionType): Type[] => known ?? symbol.instance!.args;

export function isSameTemplate(a: Type, b: Type): boolean {
  return isInstance(a) && isInstance(b) && a.symbol.instance!.template === b.symbol.instance!.template;
}

/** True when it has a `$T` in it, so that no value has this very type. */
export function isAbstract(type: Type): boolean {
  return contains(
    type,
    (part) =>
      ['generic', 'unknown'].includes(part.kind) || (isInstance(part) && part.symbol.instance!.args.some(isAbstract)),
  );
}

export const limitsOf = (type: Type): Limits | undefined => ('limits' in type ? type.limits : undefined);

export function withLimits(type: Type, limits: Limits | undefined): Type {
  if (type.kind === 'array') return { ...type, element: withLimits(type.element, limits) };
  return 'variable' in type && type.limits !== limits ? { ...type, limits } : type;
}

function isWithin(inner: Limits, outer: Limits): boolean {
  if (inner.declared && inner.declared.text === outer.declared?.text) return true;
  const { values } = outer;
  return !!values && !!inner.values?.every(([low, high]) => values.some(([from, to]) => from <= low && high <= to));
}

/** Limits that hold both. Declared ones are kept where they can be, since they spare a conversion. */
export function joinLimits(a: Limits | undefined, b: Limits | undefined): Limits | undefined {
  if (!a || !b) return undefined;
  const pairs = a.declared
    ? [
        [b, a],
        [a, b],
      ]
    : [
        [a, b],
        [b, a],
      ];
  const wider = pairs.find(([inner, outer]) => isWithin(inner, outer))?.[1];
  if (wider || !a.values || !b.values) return wider;
  const ends = [...a.values, ...b.values].flat();
  return { values: [[Math.min(...ends), Math.max(...ends)]] };
}

/** Without what is known only of one value. */
export function generalised(type: Type): Type {
  if (!contains(type, (part) => 'variable' in part && !!(part.limits ?? (part as UnionType).known))) return type;
  return mapLeaves(type, (leaf) => ({
    ...leaf,
    limits: undefined,
    ...(leaf.kind === 'union' && { known: undefined }),
  }));
}

/** The argument as an instance has it. A term that holds no `$T` at all is stored as one of integers. */
export function stored(argument: Type): Type {
  const limits = limitsOf(argument);
  if (argument.kind === 'bottom') return INT;
  return withLimits(generalised(withInst(argument, false)), limits?.declared && limits);
}

export function instanceType(union: UnionSymbol, args: Type[]): UnionType {
  const type = unionType(union.instance!.with(args.map(stored)));
  const isNarrower = (one: Type): boolean =>
    one.kind === 'bottom' || (isInstance(one) && !!one.known) || (!!limitsOf(one) && !limitsOf(one)!.declared);
  return args.some(isNarrower) ? { ...type, known: args.map((one) => withInst(one, false)) } : type;
}

/** For a value that is computed, and so cannot take the type of its place as `nil` does. */
export function computed(type: Type): Type {
  if (!contains(type, (part) => isInstance(part) && !!part.known)) return type;
  const firm = (one: Type): Type => (one.kind === 'bottom' ? withLimits(INT, { values: [] }) : computed(one));
  return mapLeaves(type, (leaf) => (isInstance(leaf) && leaf.known ? { ...leaf, known: leaf.known.map(firm) } : leaf));
}

/** The constructor as the type has it, if that is an instance of its union. */
export function constructorIn(symbol: ConstructorSymbol, type: Type): ConstructorSymbol {
  if (!isInstance(type) || !isSameTemplate(unionType(symbol.owner), type)) return symbol;
  return type.symbol.constructors[symbol.owner.constructors.indexOf(symbol)];
}

/** True when a value holds terms that must be stored as those of another instance. */
export function changesInstance(from: Type, to: Type): boolean {
  if (from.kind === 'array' && to.kind === 'array') return changesInstance(from.element, to.element);
  if ('fields' in from && 'fields' in to)
    return from.fields.some(({ type }, at) => at < to.fields.length && changesInstance(type, to.fields[at].type));
  return isSameTemplate(from, to) && (from as UnionType).symbol !== (to as UnionType).symbol;
}
