/** Steers round MiniZinc's faults with `<->` on the flags of a record. */
import { call, type Code } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import type { Context } from '../context.ts';
import { helper } from '../helpers.ts';

/** As clauses, since MiniZinc's optimiser can drop one side of a reified `<->` that turns out to hold. */
export function agreeing(cx: Context, first: Code, second: Code): Code {
  const build = (name: string): Code => mzn`
    function var bool: ${name}(var bool: @a, var bool: @b) :: promise_total =
      let {
        var bool: @x;
        constraint (@a \/ @b \/ @x) /\ (@a /\ @b -> @x) /\ (@x /\ @a -> @b) /\ (@x /\ @b -> @a);
      } in @x`;
  return call(helper(cx, 'agree', build), first, second);
}

/** `<->` could define a flag by what depends on it, and preparing to print the record would then never end. */
export function tiedAtRoot(first: Code, second: Code): Code {
  return call('bool_eq', first, second);
}
