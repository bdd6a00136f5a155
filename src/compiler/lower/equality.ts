/** `eq`, at any type. */
import { BOOL, isRich, isStruct, isVariable, type Type, withInst, arrayOf } from '../check/types.ts';
import { and, binary, call, type Code, field, local } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { flagsOf } from './extended/values.ts';
import { define, variantOf } from './helpers.ts';
import type { Context } from './lowering.ts';
import { fieldName, inferredText } from './types.ts';
import { equalTerms } from './union/terms.ts';

const [A, B] = ['a', 'b'].map(local);

function partsEqual(cx: Context, type: Type): Code {
  const same = (part: string, operator: string): Code => binary(field(A, part), operator, field(B, part));
  if (type.kind === 'array') {
    const row = inferredText(cx, arrayOf(type.element));
    const elements = equal(cx, type.element, mzn`@xs[@i]`, mzn`@ys[@i]`);
    return mzn`
      index_sets_agree(@a, @b) /\
      let { ${row}: @xs = array1d(@a); ${row}: @ys = array1d(@b) } in forall(@i in index_set(@xs))(${elements})`;
  }
  if (isStruct(type)) {
    return and(
      type.fields.map((part) => {
        const name = fieldName(type.kind, part.name);
        return equal(cx, part.type, field(A, name), field(B, name));
      }),
    );
  }
  const element = type.kind === 'set' ? type.element : type;
  const flags = element.kind === 'extended' ? flagsOf(element.symbol) : [];
  return and([...flags.map((flag) => same(flag, '<->')), same(type.kind === 'set' ? 'values' : 'value', '=')]);
}

/** Both operands have the type. */
export function equal(cx: Context, type: Type, first: Code, second: Code): Code {
  if (!isRich(type)) return binary(first, '=', second);
  if (type.kind === 'union') return equalTerms(cx, type, first, second);
  const result = withInst(BOOL, isVariable(type));
  const name = variantOf(cx, type, 'eq', (name, top) =>
    define(top, { name, parameters: { a: type, b: type }, result, body: partsEqual(top, type) }),
  );
  return call(name, first, second);
}
