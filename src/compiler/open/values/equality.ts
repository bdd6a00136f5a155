/** `eq`, at any type. */
import { arrayOf, BOOL, isBoolean, isRich, isStruct, isVariable, type Type, withInst } from '../../check/types.ts';
import { fieldName } from '../../emit/arrays.ts';
import { and, binary, call, type Code, field, local } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { type Context, equal } from '../context.ts';
import { recordFor } from '../extended/sets.ts';
import { define, helper, variantOf } from '../helpers.ts';
import { equalTerms } from '../terms/terms.ts';
import { inferredText } from '../types.ts';
import { agreeing, tiedAtRoot } from '../workarounds/booleans.ts';

const [A, B] = ['a', 'b'].map(local);

function partsEqual(cx: Context, type: Type): Code {
  if (type.kind === 'array') {
    const row = inferredText(cx, arrayOf(type.element));
    const elements = equal(cx, type.element, mzn`@xs[@i]`, mzn`@ys[@i]`);
    return mzn`
      index_sets_agree(@a, @b) /\
      let { ${row}: @xs = array1d(@a); ${row}: @ys = array1d(@b) } in forall(@i in index_set(@xs))(${elements})`;
  }
  const { kind, fields } = recordFor(type);
  return and(
    fields.map((part) => {
      const name = fieldName(kind, part.name);
      return equal(cx, part.type, field(A, name), field(B, name));
    }),
  );
}

/** MiniZinc would spend a variable on comparing a Boolean with a constant. */
function sameBoolean(cx: Context): string {
  const build = (name: string): Code => mzn`
    predicate ${name}(var bool: @a, var bool: @b) =
      if is_fixed(@b) then (if fix(@b) then @a else not @a endif)
      elseif is_fixed(@a) then (if fix(@a) then @b else not @b endif)
      elseif mzn_in_root_context() then ${tiedAtRoot(A, B)}
      else ${agreeing(cx, A, B)} endif`;
  return helper(cx, 'same_bool', build);
}

export function equalValues(cx: Context, type: Type, first: Code, second: Code): Code {
  if (isBoolean(type) && isVariable(type)) return call(sameBoolean(cx), first, second);
  // MiniZinc loses a `not` round `=` on tuples and records, but not round a predicate.
  if (!isRich(type) && !(isStruct(type) && isVariable(type))) return binary(first, '=', second);
  if (type.kind === 'union') return equalTerms(cx, type, first, second);
  const result = withInst(BOOL, isVariable(type));
  const name = variantOf(cx, type, 'eq', (name, top) =>
    define(top, {
      name,
      parameters: { a: type, b: type },
      result,
      body: isRich(type) ? partsEqual(top, type) : binary(A, '=', B),
    }),
  );
  return call(name, first, second);
}
