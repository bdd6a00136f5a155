/** Writes the order of a union's terms: by constructor as declared, then by fields from the left. */
import { quoteName } from '../../syntax/index.ts';
import { childUnions, type ConstructorSymbol, type UnionSymbol } from '../symbols.ts';
import { isExtendedSet, type Type } from '../types.ts';

/** The union, and all that its terms can hold. */
export function unionsIn(union: UnionSymbol): UnionSymbol[] {
  const found = new Set([union]);
  for (const { constructors } of found) for (const child of constructors.flatMap(childUnions)) found.add(child);
  return [...found];
}

export function fieldTypesIn(union: UnionSymbol): Type[] {
  return unionsIn(union).flatMap(({ constructors }) =>
    constructors.flatMap(({ fields }) => fields.map(({ domain }) => domain.type)),
  );
}

/** Sets of extended values have no order. */
export const isOrdered = (type: Type): boolean =>
  type.kind !== 'union' || !fieldTypesIn(type.symbol).some(isExtendedSet);

/** A term or a pattern. */
export function termText({ name, fields }: ConstructorSymbol, field: (at: number) => string): string {
  return quoteName(name.text) + (fields.length > 0 ? `(${fields.map((_, at) => field(at)).join(', ')})` : '');
}

function fieldsPrecede(count: number, at = 0): string {
  const less = `@x${at} < @y${at}`;
  return at === count - 1 ? less : `${less} \\/ @x${at} = @y${at} /\\ (${fieldsPrecede(count, at + 1)})`;
}

export function orderDefinition({ constructors }: UnionSymbol): string {
  const branches = constructors.map((constructor, place) => {
    const later = constructors.slice(place + 1).map(({ name }) => quoteName(name.text));
    const isLater = later.length > 0 ? `@b is ${later.join(' | ')}` : 'false';
    const { length } = constructor.fields;
    const [own, other] = ['x', 'y'].map((stem) => termText(constructor, (at) => `@${stem}${at}`));
    return `${own} => ${length > 0 ? `case @b of ${other} => ${fieldsPrecede(length)}, _ => ${isLater} endcase` : isLater}`;
  });
  return `/** compares constructors as they are declared, then fields from the left */
predicate '<'(var $T: @a, var $T: @b) = case @a of\n  ${branches.join(',\n  ')}\nendcase;`;
}
