/** Translates comprehensions, and lists the elements of any collection. */
import { arrayOf, BOOL, isExtendedSet, isRich, setOf, tupleOf, type Type, withInst } from '../../check/types.ts';
import type { Comprehension, Core, Loop } from '../../core/core.ts';
import { and, binary, type Code, conditional, field, joined, letIn, tight, tuple } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { flagTest } from '../conditions.ts';
import {
  condition,
  type Context,
  declared,
  expression,
  fresh,
  guarded,
  operand,
  typeOf,
  unguarded,
  varies,
} from '../context.ts';
import { isMember, membersOf, setOfArray } from '../extended/sets.ts';
import { isGeneratorCall, joinedBy } from '../forms.ts';
import { spliced } from '../spliced.ts';
import { convert } from '../values/convert.ts';
import { isFilteredSet } from '../workarounds/types.ts';
import { asResult } from '../workarounds/undefined.ts';

/** One generator. With `decided`, the conditions that variables decide go there, not into its `where`. */
function generatorOf(cx: Context, { bindings, assignment, source, where }: Loop, decided?: Code[]): Code {
  const type = typeOf(cx, source);
  const overSet = !assignment && type.kind === 'set' && (isRich(type) || (type.variable && !!decided));
  const bound = bindings.map((one) => {
    const unnamed = one.kind === 'variable' && ['_', ''].includes(one.name.text);
    return !unnamed ? declared(cx, one) : overSet ? fresh(cx, 'each') : '_';
  });
  const conditions: Code[] = [];
  let prefix: Code = '';
  let values = operand(cx, source);
  if (overSet && !type.variable) values = membersOf(cx, type, values);
  else if (overSet) {
    const set = fresh(cx, 'among');
    prefix = [set, ' = ', values, ', '];
    values = isRich(type) ? membersOf(cx, type, set) : mzn`ub(${set})`;
    const tests = bound.map((name) => (isRich(type) ? isMember(cx, type, name, set) : binary(name, 'in', set)));
    (decided ?? conditions).push(...tests);
  }
  for (const part of where ? joinedBy('/\\', where) : [])
    (decided && varies(cx, part) ? decided : conditions).push(condition(cx, part));
  const filter = conditions.length > 0 ? [' where ', and(conditions)] : '';
  return [prefix, joined(bound), assignment ? ' = ' : ' in ', tight(values, 1), filter];
}

function generatorsOf(cx: Context, { loops }: Comprehension, decided?: Code[]): Code {
  return joined(loops.map((loop) => generatorOf(cx, loop, decided)));
}

/** Keeps the comprehension's form, with another body. That of a call is `(generators)(body)`. */
export function withBody(cx: Context, node: Comprehension, body: () => Code): Code {
  const rewritten = node.loops.some(
    ({ source, assignment, bindings }) =>
      bindings[0].kind === 'temporary' || (!assignment && isExtendedSet(source.type)),
  );
  if (node.source && !rewritten) return spliced(node, (part) => (part === node.body ? body() : operand(cx, part)));
  const generators = generatorsOf(cx, node);
  if (isGeneratorCall(node)) return mzn`(${generators})(${body()})`;
  const inside = [node.index ? [expression(unguarded(cx), node.index), ': '] : '', body(), ' | ', generators];
  return node.form === 'set' ? ['{', inside, '}'] : ['[', inside, ']'];
}

/** Pairs: whether the element is present, and its value. An absent element is in a branch that is not taken. */
function filteredEntries(cx: Context, node: Comprehension): Code {
  const decided: Code[] = [];
  const generators = generatorsOf(cx, node, decided);
  const present = fresh(cx, 'present');
  const value = expression(guarded(cx, [flagTest(present)]), node.body);
  return mzn`[${letIn([mzn`var bool: ${present} = ${and(decided)}`], tuple([present, value]))} | ${generators}]`;
}

const isFiltered = (cx: Context, node: Core): boolean => node.kind === 'comprehension' && node.filtered && !cx.fixed;

function unionOfMembers(cx: Context, node: Comprehension): Code {
  const decided: Code[] = [];
  const generators = generatorsOf(cx, node, decided);
  const member = conditional([[and(decided), ['{', expression(cx, node.body), '}']]], '{}');
  return mzn`array_union([${member} | ${generators}])`;
}

export function translateComprehension(cx: Context, node: Comprehension): Code {
  const type = typeOf(cx, node);
  if (isExtendedSet(type) && isFiltered(cx, node)) return setOfArray(cx, type, filteredEntries(cx, node), true);
  if (isFilteredSet(cx, node)) return unionOfMembers(cx, node);
  const body = (): Code => expression(asResult(cx, node.body, type), node.body);
  if (!isGeneratorCall(node) && !isExtendedSet(type)) return withBody(cx, node, body);
  const generators = generatorsOf(cx, node);
  const array = mzn`[${body()} | ${generators}]`;
  return isExtendedSet(type) ? setOfArray(cx, type, array, false) : array;
}

/** An array that lists a collection. Where variables decide what is `present`, its entries are pairs. */
export interface Elements {
  code: Code;
  entry: Type;
  present?: (entry: Code) => Code;
  element: (entry: Code) => Code;
}

export function elementsOf(cx: Context, node: Core, element: Type): Elements {
  const pairs = (code: Code): Elements => ({
    code,
    entry: tupleOf([withInst(BOOL, true), withInst(element, true)]),
    present: (entry) => field(entry, '1'),
    element: (entry) => field(entry, '2'),
  });
  const type = typeOf(cx, node);
  if (node.kind === 'comprehension' && type.kind === 'array' && isFiltered(cx, node) && isRich(node.body.type)) {
    return pairs(filteredEntries(cx, node));
  }
  if (type.kind === 'set' && type.variable) {
    const wanted = setOf(element, true);
    const [set, member, present] = ['among', 'each', 'present'].map((stem) => fresh(cx, stem));
    const test = mzn`var bool: ${present} = ${isMember(cx, wanted, member, set)}`;
    const source = convert(cx, expression(cx, node), type, wanted);
    return pairs(
      mzn`[${letIn([test], tuple([present, member]))} | ${set} = ${source}, ${member} in ${membersOf(cx, wanted, set)}]`,
    );
  }
  const wanted = type.kind === 'array' ? { ...type, element } : arrayOf(element);
  return { code: convert(cx, operand(cx, node), type, wanted), entry: element, element: (one) => one };
}
