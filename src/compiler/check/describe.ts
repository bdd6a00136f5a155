/** Describes checked types as the plain data of a `Plan`. */
import type { ModelTypes, Shape, UnionDescription } from '../plan.ts';
import type { Program } from '../program/program.ts';
import type { Globals } from './globals.ts';
import { childUnions, type ExtendedSymbol, type UnionSymbol } from './symbols.ts';
import type { Type } from './types.ts';

export function shapeOf(type: Type): Shape {
  switch (type.kind) {
    case 'int':
    case 'float':
    case 'bool':
    case 'string':
      return { kind: type.kind };
    case 'enum':
    case 'extended':
    case 'union':
      return { kind: type.kind, name: type.symbol.name.text };
    case 'set':
      return { kind: 'set', element: shapeOf(type.element) };
    case 'array':
      return { kind: 'array', dimensions: type.indices.length, element: shapeOf(type.element) };
    case 'tuple':
      return { kind: 'tuple', fields: type.fields.map((field) => shapeOf(field.type)) };
    case 'record':
      return { kind: 'record', fields: type.fields.map(({ name, type }) => ({ name, shape: shapeOf(type) })) };
    default:
      return { kind: 'unknown' };
  }
}

/** Groups the unions that contain one another. A family shares one kind of cell, and numbers its tags together. */
export function familiesOf(unions: UnionSymbol[]): UnionSymbol[][] {
  const family = new Map(unions.map((union) => [union, [union]]));
  for (const union of unions) {
    for (const child of union.constructors.flatMap(childUnions)) {
      const [one, other] = [family.get(union)!, family.get(child) ?? []];
      if (one === other) continue;
      one.push(...other);
      for (const member of other) family.set(member, one);
    }
  }
  return [...new Set(family.values())].map((members) => unions.filter((union) => members.includes(union)));
}

/** The nth field of a given type is stored in the same slot, whichever constructor it belongs to. */
function describeFamily(family: UnionSymbol[]): UnionDescription[] {
  const slots = new Map<string, string>();
  const counts = new Map<string, number>();
  const slotFor = (key: string, stem: string): string => {
    if (!slots.has(key)) {
      counts.set(stem, (counts.get(stem) ?? 0) + 1);
      slots.set(key, `${stem}${counts.get(stem)}`);
    }
    return slots.get(key)!;
  };
  let tag = 0;
  return family.map((union) => ({
    name: union.name.text,
    constructors: union.constructors.map(({ name, fields, minLevel }) => {
      const keys = fields.map(({ domain, text }) =>
        domain.kind === 'term' ? domain.union.name.text : text.replace(/\s/g, ''),
      );
      return {
        name: name.text,
        tag: ++tag,
        minLevel,
        fields: fields.map(({ domain, text }, at) => {
          const occurrence = keys.slice(0, at).filter((key) => key === keys[at]).length;
          const slot = slotFor(`${keys[at]} ${occurrence}`, domain.kind === 'term' ? 'child' : 'field');
          return { shape: shapeOf(domain.type), text, slot };
        }),
      };
    }),
  }));
}

export function describeTypes(program: Program, { extendedTypes, unions }: Globals): ModelTypes {
  const root = (symbol: ExtendedSymbol): ExtendedSymbol => (symbol.parent ? root(symbol.parent) : symbol);
  return {
    extended: extendedTypes.map((symbol) => ({
      name: symbol.name.text,
      base: shapeOf(symbol.base.type),
      baseText: program.textOf(root(symbol).item.base).replace(/^\(([^()]*)\)$/, '$1'),
      parent: symbol.parent?.name.text,
      left: symbol.left.map(({ name }) => name.text),
      right: symbol.right.map(({ name }) => name.text),
    })),
    unions: familiesOf(unions).flatMap(describeFamily),
  };
}
