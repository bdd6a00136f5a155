/**
 * Lets variables choose among values of any type: between two by a condition, or from an array by a position.
 * MiniZinc's own `if` and indexing cannot, since the fixed parts of two terms may differ.
 */
import { arrayOf, BOOL, isBoolean, isRich, isStruct, type Type, type UnionType, withInst } from '../check/types.ts';
import { binary, call, type Code, conditional, field, letIn, list, local, plus, quoted } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { confineNumber } from './confine.ts';
import { computedStruct } from './convert.ts';
import { recordFor } from './extended/sets.ts';
import { allHold, flagTest, undefinedValue } from './guards.ts';
import { define, helper, helperOf, type Parameters } from './helpers.ts';
import type { Context } from './lowering.ts';
import { fixedChoice } from './records.ts';
import { binding, fieldName } from './types.ts';
import { blankTerm, childOf, familyOf, familyType } from './union/layout.ts';
import { assemble } from './union/terms.ts';

/** A part of each candidate. */
type Part = (candidate: Code) => Code;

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
  // An undefined position arrives as 0, and must not fail here, at the root.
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

function selectTerm(cx: Context, selector: Selector, type: UnionType): Code {
  const { flags, fields, children } = familyOf(cx, type.symbol);
  const inRoot =
    (name: string): Part =>
    (one) =>
      field(field(one, 'root'), name);
  const scalars: [string, Type][] = [
    ...[...flags.values()].map((flag): [string, Type] => [flag, withInst(BOOL, true)]),
    ...fields.map(({ name, domain }): [string, Type] => [name, withInst(domain.type, true)]),
  ];
  const items = [
    ...scalars.map(([name, part]) => mzn`any: ${local(name)} = ${selectPart(cx, selector, part, inRoot(name))}`),
    ...children.map(({ name }) => {
      const chosen = selectPart(cx, selector, type, (one) => childOf(cx, type, one, name));
      const present = mzn`max(${selector.each(inRoot(name))}) > 0`;
      return binding(cx, type, local(name), fixedChoice(type, [[present, chosen]], blankTerm(cx, type.symbol)));
    }),
  ];
  const parts = Object.fromEntries(scalars.map(([name]) => [name, local(name)]));
  parts.level = call('max', selector.each(inRoot('level')));
  const below = children.map(({ name }): [string, Code] => [name, local(name)]);
  return letIn(items, assemble(cx, type, parts, below), '\n');
}

function selecting(cx: Context, selector: Selector, given: Type): string {
  const variable = withInst(given, true);
  const type = variable.kind === 'union' ? familyType(cx, variable) : variable;
  return helperOf(cx, type, selector.role, (name, top) => {
    let chosen: Code;
    if (type.kind === 'array') chosen = selectArray(top, selector, type, (one) => one);
    else if (type.kind === 'union') chosen = selectTerm(top, selector, type);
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
  if (isComposite(type)) return call(selecting(cx, CHOOSE, type), condition, first, second);
  const name = helperOf(cx, withInst(type, true), 'choose', (name, top) => {
    const result = withInst(type, true);
    return define(top, { name, parameters: CHOOSE.parameters(result), result, body: CHOOSE.native((one) => one) });
  });
  return call(name, condition, first, second);
}

/** An array's element, at indices that may be variables, and out of range where the guard fails. */
export function elementAt(cx: Context, element: Type, array: Code, indices: Code[]): Code {
  const result = withInst(element, true);
  const count = indices.length;
  const type = arrayOf(result, count);
  const name = helperOf(cx, type, 'at', (name, top) => {
    const guard = local('guard');
    const sets = indices.map((_, at) => call(count === 1 ? 'index_set' : `index_set_${at + 1}of${count}`, local('xs')));
    const offsets = sets.map((set, at) => {
      const offset = binary(confineNumber(top, false, local(`i${at + 1}`), set, guard), '-', call('min', set));
      return sets.slice(at + 1).reduce((product, later) => binary(product, '*', call('card', later)), offset);
    });
    const picked = call(selecting(top, PICK, result), plus(['1', ...offsets]), mzn`array1d(@xs)`);
    const nothing = undefinedValue({ ...top, guard: [flagTest(guard)] }, result);
    const body = fixedChoice(result, [[mzn`length(@xs) = 0`, nothing]], picked, '\n');
    const places = Object.fromEntries(indices.map((_, at) => [`i${at + 1}`, 'var int']));
    return define(top, { name, parameters: { xs: type, ...places, guard: 'var bool' }, result, body });
  });
  return call(name, array, ...indices, allHold(cx.guard));
}
