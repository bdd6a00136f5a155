/** The values that fill what is not in use. */
import { integerSet } from '../check/constants.ts';
import { constantsOf, type Domain, type ScalarDomain } from '../check/symbols.ts';
import { isRich, isStruct, setOf, type StructType, type Type, withInst } from '../check/types.ts';
import { call, type Code, number, record, tuple } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { emptySet, membersOf } from './extended/sets.ts';
import { baseValue, constantAs, restOfBase } from './extended/values.ts';
import { helper } from './helpers.ts';
import type { Context } from './lowering.ts';
import { boundOf, fieldName } from './types.ts';
import { blankTerm } from './union/layout.ts';

export function structLiteral({ kind, fields }: StructType, values: Code[]): Code {
  return kind === 'tuple' ? tuple(values) : record(fields.map(({ name }, at) => [fieldName(kind, name), values[at]]));
}

/** Some parameter of the type. */
export function blank(cx: Context, type: Type): Code {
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
      return call('min', cx.lowering.names.of(type.symbol));
    default:
      return { bool: 'false', float: '0.0', string: '""', ann: 'empty_annotation' }[type.kind as string] ?? '0';
  }
}

/** The rest value of a set of integers, when the compiler can work it out. */
export function knownRest(cx: Context, { type, within }: ScalarDomain): number | undefined {
  if (type.kind !== 'int') return undefined;
  const values = within ? integerSet(cx.facts, within) : [];
  if (!values) return undefined;
  if (values.length === 0 || values.some(([low, high]) => low <= 0 && 0 <= high)) return 0;
  return values[0][0] > -Infinity ? values[0][0] : values[0][1];
}

/** The rest value of a set of integers or floats that only MiniZinc knows. */
export function restOfSet(cx: Context, kind: 'int' | 'float', set: Code): Code {
  const zero = kind === 'int' ? '0' : '0.0';
  const build = (name: string): Code => mzn`
    function ${kind}: ${name}(set of ${kind}: @values) =
      let { array[int] of ${kind}: @ends = set_to_ranges(@values) } in
      if length(@ends) = 0 \/ ${zero} in @values then ${zero}
      elseif @ends[1] > -infinity then @ends[1]
      else @ends[2] endif`;
  return call(helper(cx, `${kind}_rest`, build), set);
}

/** The one value of the domain to which an unused variable is pinned: zero where that is allowed. */
export function restOf(cx: Context, domain: Domain): Code {
  if (domain.kind !== 'scalar' || !domain.within) return blank(cx, domain.type);
  const known = knownRest(cx, domain);
  if (known !== undefined) return number(known);
  const { type } = domain;
  const values = boundOf(cx, domain.within);
  if (type.kind === 'int' || type.kind === 'float') return restOfSet(cx, type.kind, values);
  if (type.kind !== 'extended') return call('min', values);
  return [membersOf(cx, setOf(withInst(type, false)), values), '[1]'];
}
