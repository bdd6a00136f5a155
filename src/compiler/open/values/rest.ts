/** The rest value of a set of numbers: zero if it has that, and otherwise its first. */
import type { ScalarDomain } from '../../check/symbols.ts';
import { call, type Code } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import type { Context } from '../context.ts';
import { helper } from '../helpers.ts';

/** The rest value of a set of integers, when the compiler can work it out. */
export function knownRest(cx: Context, { type, within }: ScalarDomain): number | undefined {
  if (type.kind !== 'int') return undefined;
  const values = within ? cx.translation.known.integers(within) : [];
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
