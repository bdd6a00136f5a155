/**
 * Lets variables choose among values of any type: between two by a condition, or from an array by a position.
 * MiniZinc's own `if` and indexing cannot, since the fixed parts of two terms may differ.
 */
import { arrayOf, isBoolean, isRich, isStruct, type Type, withInst } from '../../check/types.ts';
import { fieldName, indexSets } from '../../emit/arrays.ts';
import {
  and,
  binary,
  call,
  type Code,
  conditional,
  field,
  implies,
  letIn,
  list,
  local,
  plus,
  quoted,
} from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { allHold, flagTest } from '../conditions.ts';
import type { Context } from '../context.ts';
import { recordFor } from '../extended/sets.ts';
import { undefinedValue } from '../guards.ts';
import { define, helper, helperOf, type Parameters } from '../helpers.ts';
import { familyType } from '../terms/layout.ts';
import { type Part, selectedTerm } from '../terms/select.ts';
import { computedStruct, fixedChoice, withEnumIndices, withoutParameterCopy } from '../workarounds/records.ts';
import { clampNumber } from './confine.ts';

interface Selector {
  role: string;
  parameters: (type: Type) => Parameters;
  /** The arguments that select among the same part of each candidate. */
  args: (part: Part) => Code[];
  native: (part: Part) => Code;
  each: (part: Part) => Code;
  /** The candidate that a fixed selector names, and one candidate. */
  known: (type: Type) => Code;
  some: Code;
}

const [WHICH, A, B, X] = ['which', 'a', 'b', 'x'].map(local);

const CHOOSE: Selector = {
  role: 'choose',
  parameters: (type) => ({ which: 'var bool', a: type, b: type }),
  args: (part) => [WHICH, part(A), part(B)],
  native: (part) => conditional([[WHICH, part(A)]], part(B)),
  each: (part) => list([part(A), part(B)]),
  known: (type) => fixedChoice(type, [[mzn`fix(@which)`, A]], B),
  some: A,
};

const everyPart = (part: Part): Code => mzn`[${part(X)} | @x in @xs]`;
const PICK: Selector = {
  role: 'pick',
  parameters: (type) => ({ which: 'var int', xs: arrayOf(type) }),
  args: (part) => [WHICH, everyPart(part)],
  native: (part) => [everyPart(part), '[', WHICH, ']'],
  each: everyPart,
  // An undefined position arrives as 0, and must not fail here, at the head.
  known: () => mzn`@xs[max(1, min(length(@xs), fix(@which)))]`,
  some: mzn`@xs[1]`,
};

export function isComposite(type: Type): boolean {
  return isRich(type) || isStruct(type) || type.kind === 'array';
}

/** MiniZinc's own `if` on Booleans costs up to five variables. This costs one at most. */
function chooseBoolean(cx: Context): string {
  return helper(cx, 'choose_bool', (name, top) => {
    const body = mzn`
      if is_fixed(@a) /\ is_fixed(@b) then
        if fix(@a) = fix(@b) then @a elseif fix(@a) then @which else not @which endif
      else let {
        var bool: @x;
        constraint (@which /\ @a -> @x) /\ (@which /\ @x -> @a) /\ (@b -> @which \/ @x) /\ (@x -> @which \/ @b);
      } in @x
      endif`;
    const parameters = { which: 'var bool', a: 'var bool', b: 'var bool' };
    return define(top, { name, parameters, result: 'var bool', annotations: ['promise_total'], body });
  });
}

function selectPart(cx: Context, selector: Selector, type: Type, part: Part): Code {
  if (type.kind === 'array') return selectArray(cx, selector, type, part);
  if (isBoolean(type) && selector === CHOOSE) return call(chooseBoolean(cx), ...selector.args(part));
  return isComposite(type) ? call(selecting(cx, selector, type), ...selector.args(part)) : selector.native(part);
}

function selectArray(cx: Context, selector: Selector, { element }: Type & { kind: 'array' }, part: Part): Code {
  const index = local('k');
  const first = part(selector.some);
  const lengths = selector.each((one) => call('length', part(one)));
  const chosen = selectPart(cx, selector, element, (one) => [call('array1d', part(one)), '[', index, ']']);
  const message = quoted('Variables can choose only among arrays of one size');
  return mzn`assert(min(${lengths}) = max(${lengths}), ${message}, arrayXd(${first}, [${chosen} | ${index} in 1..length(${first})]))`;
}

function selecting(cx: Context, selector: Selector, given: Type): string {
  const variable = withInst(given, true);
  const type = variable.kind === 'union' ? familyType(cx, variable) : variable;
  return helperOf(cx, type, selector.role, (name, top) => {
    let chosen: Code;
    if (type.kind === 'array') chosen = selectArray(top, selector, type, (one) => one);
    else if (type.kind === 'union')
      chosen = selectedTerm(top, type, (part, read) => selectPart(top, selector, part, read), selector.each);
    else {
      const struct = recordFor(type);
      const parts = struct.fields.map((part) =>
        selectPart(top, selector, part.type, (one) => field(one, fieldName(struct.kind, part.name))),
      );
      chosen = computedStruct(struct, parts);
    }
    const body = fixedChoice(type, [[mzn`is_fixed(@which)`, selector.known(type)]], chosen, '\n');
    const parameters = selector.parameters(type);
    return define(top, { name, parameters, result: type, annotations: ['promise_total'], body });
  });
}

/** Both values are evaluated, so both must be defined. */
export function choose(cx: Context, type: Type, condition: Code, first: Code, second: Code): Code {
  if (condition === 'true') return first;
  if (isComposite(type)) return withEnumIndices(cx, type, call(selecting(cx, CHOOSE, type), condition, first, second));
  const name = helperOf(cx, withInst(type, true), 'choose', (name, top) => {
    const result = withInst(type, true);
    return define(top, { name, parameters: CHOOSE.parameters(result), result, body: CHOOSE.native((one) => one) });
  });
  return call(name, condition, first, second);
}

/** The same where one may be undefined. MiniZinc would remember that with the call, and say so of an equal one. */
export function chooseAfresh(cx: Context, type: Type, condition: Code, first: Code, second: Code): Code {
  if (condition === 'true' || !isComposite(type)) return choose(cx, type, condition, first, second);
  const result = withInst(type, true);
  const name = helperOf(cx, result, 'choose_afresh', (name, top) => {
    const body = call(selecting(top, CHOOSE, type), WHICH, A, B);
    return define(top, { name, parameters: CHOOSE.parameters(result), result, annotations: ['no_cse'], body });
  });
  return withEnumIndices(cx, type, call(name, condition, first, second));
}

/** An array's element, at indices that may be variables, and out of range where the guard fails. */
export function elementAt(cx: Context, element: Type, array: Code, indices: Code[]): Code {
  const result = withInst(element, true);
  const count = indices.length;
  const type = arrayOf(result, count);
  const name = helperOf(cx, type, 'at', (name, top) => {
    const guard = local('guard');
    const sets = indexSets(type, local('xs'));
    const index = (at: number): Code => local(`i${at + 1}`);
    const offsets = sets.map((set, at) => {
      const offset = binary(clampNumber(top, false, index(at), set), '-', call('min', set));
      return sets.slice(at + 1).reduce((product, later) => binary(product, '*', call('card', later)), offset);
    });
    const pick = call(selecting(top, PICK, result), plus(['1', ...offsets]), mzn`array1d(@xs)`);
    // An undefined index in the call would be remembered with it, and spoil an equal call or the other indices.
    const inside = and(sets.map((set, at) => binary(index(at), 'in', set)));
    const picked = letIn([['constraint ', implies(guard, inside)]], pick);
    const nothing = undefinedValue({ ...top, guard: [flagTest(guard)] }, result);
    const body = withoutParameterCopy(
      top,
      result,
      fixedChoice(result, [[mzn`length(@xs) = 0`, nothing]], picked, '\n'),
    );
    const places = Object.fromEntries(indices.map((_, at) => [`i${at + 1}`, 'var int']));
    return define(top, { name, parameters: { xs: type, ...places, guard: 'var bool' }, result, body });
  });
  return call(name, array, ...indices, allHold(cx.guard));
}
