/** Describes checked types as the plain data of a `Plan`. */
import type { ModelTypes, Shape } from '../plan.ts';
import type { Program } from '../program/program.ts';
import { integerSet } from './constants.ts';
import { type Facts, unparenthesised } from './facts.ts';
import type { Globals } from './globals.ts';
import { type Domain, eldestOf } from './symbols.ts';
import { nameOfType, type Type } from './types.ts';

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

function keyOf(program: Program, facts: Facts, domain: Domain): string {
  if (domain.kind === 'set') return `set of ${keyOf(program, facts, domain.element)}`;
  const within = domain.kind === 'scalar' && domain.within && unparenthesised(domain.within);
  const values = within ? (integerSet(facts, within)?.join(' ') ?? program.textOf(within).replace(/\s+/g, ' ')) : '';
  return `${nameOfType(domain.type)} ${within ? `{${values}}` : ''}`.trim();
}

export function describeTypes(program: Program, facts: Facts, { extendedTypes, unions }: Globals): ModelTypes {
  let tag = 0;
  return {
    extended: extendedTypes.map((symbol) => ({
      name: symbol.name.text,
      base: shapeOf(symbol.base.type),
      baseText: program.textOf(eldestOf(symbol).item.base).replace(/^\(([^()]*)\)$/, '$1'),
      parent: symbol.parent?.name.text,
      left: symbol.left.map(({ name }) => name.text),
      right: symbol.right.map(({ name }) => name.text),
    })),
    unions: unions.map((union) => ({
      name: union.name.text,
      constructors: union.constructors.map(({ name, fields, minLevel }) => ({
        name: name.text,
        tag: ++tag,
        minLevel,
        fields: fields.map(({ domain, text, label }) => ({
          name: label?.name.text,
          shape: shapeOf(domain.type),
          text,
          domain: keyOf(program, facts, domain),
        })),
      })),
    })),
  };
}
