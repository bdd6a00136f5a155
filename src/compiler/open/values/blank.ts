/** The values that fill what is not in use. */
import { constantsOf, type Domain } from '../../check/symbols.ts';
import { isRich, isStruct, setOf, type Type, withInst } from '../../check/types.ts';
import { call, type Code, number } from '../../emit/code.ts';
import { blank, type Context } from '../context.ts';
import { emptySet, membersOf } from '../extended/sets.ts';
import { baseValue, constantAs, restOfBase } from '../extended/values.ts';
import { blankTerm } from '../terms/layout.ts';
import { boundOf, structLiteral } from '../types.ts';
import { knownRest, restOfSet } from './rest.ts';

export function blankOf(cx: Context, type: Type): Code {
  if (isStruct(type)) {
    return structLiteral(
      type,
      type.fields.map((field) => blank(cx, field.type)),
    );
  }
  switch (type.kind) {
    case 'array': {
      const { length } = type.indices;
      // A bare `[]` that comes out of an `if` has no record type, and crashes MiniZinc where one is checked.
      const records = isRich(type.element) || isStruct(type.element);
      const none = records ? ['[', blank(cx, type.element), ' | _ in 1..0]'] : '[]';
      return length > 1 ? call(`array${length}d`, ...type.indices.map(() => '{}'), none) : none;
    }
    case 'set':
      return type.element.kind === 'extended' ? emptySet(type.element.symbol) : '{}';
    case 'union':
      return blankTerm(cx, type.symbol);
    case 'extended': {
      const [first] = constantsOf(type.symbol);
      if (first) return constantAs(cx, first, type.symbol);
      return baseValue(cx, { ...type, variable: false }, restOfBase(cx, type.symbol));
    }
    case 'enum':
      return call('min', cx.translation.names.of(type.symbol));
    default:
      return { bool: 'false', float: '0.0', string: '""', ann: 'empty_annotation' }[type.kind as string] ?? '0';
  }
}

export function restValue(cx: Context, domain: Domain): Code {
  if (domain.kind !== 'scalar' || !domain.within) return blank(cx, domain.type);
  const known = knownRest(cx, domain);
  if (known !== undefined) return number(known);
  const { type } = domain;
  const values = boundOf(cx, domain.within);
  if (type.kind === 'int' || type.kind === 'float') return restOfSet(cx, type.kind, values);
  if (type.kind !== 'extended') return call('min', values);
  return [membersOf(cx, setOf(withInst(type, false)), values), '[1]'];
}
