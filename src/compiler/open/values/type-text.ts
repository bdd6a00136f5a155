/** The MiniZinc type that holds a value of each type. */
import { isStruct, type Type } from '../../check/types.ts';
import type { Code } from '../../emit/code.ts';
import { type Context, typeText } from '../context.ts';
import { setAlias } from '../extended/sets.ts';
import { termAlias } from '../terms/layout.ts';
import { qualifiers, structText } from '../types.ts';

export function typeTextOf(cx: Context, type: Type): Code {
  if (isStruct(type)) {
    return structText(
      type.kind,
      type.fields.map((field) => [field.name, typeText(cx, field.type)]),
    );
  }
  switch (type.kind) {
    case 'array': {
      const indices = type.indices.map((index) => (index.kind === 'generic' ? index.name : 'int'));
      return [`array[${indices.join(', ') || '$X'}] of `, typeText(cx, type.element)];
    }
    case 'set':
      if (type.element.kind === 'extended') return qualifiers(type) + setAlias(cx, type.element.symbol);
      return [qualifiers(type), 'set of ', typeText(cx, type.element)];
    case 'union':
      return termAlias(cx, type);
    case 'enum':
    case 'extended':
      return qualifiers(type) + cx.translation.names.of(type.symbol);
    case 'generic':
      return (type.any ? 'any ' : qualifiers(type)) + type.name;
    case 'bottom':
    case 'unknown':
      return `${qualifiers(type)}int`;
    default:
      return qualifiers(type) + type.kind;
  }
}
