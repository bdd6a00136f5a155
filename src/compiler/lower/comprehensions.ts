/** Lowers comprehensions, and lists the elements of any collection. */
import { operandsOf, unparenthesised } from '../check/facts.ts';
import {
  arrayOf,
  BOOL,
  isExtendedSet,
  isRich,
  isVariable,
  setOf,
  tupleOf,
  type Type,
  withInst,
} from '../check/types.ts';
import { and, binary, type Code, copy, field, joined, letIn, tight, tuple } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import type { Comprehension, Expr, Generator } from '../syntax/index.ts';
import { convert } from './convert.ts';
import { lower, lowerAs, lowerOperand, lowerOwn } from './expressions.ts';
import { isMember, membersOf, setOfArray } from './extended/sets.ts';
import { flagTest } from './guards.ts';
import { type Context, fresh, guarded, operandType, typeOf, unguarded } from './lowering.ts';
import { splice } from '../emit/splice.ts';

/** The operands of the standard `/\`s that make up a condition. */
export function conjunctsOf(cx: Context, given: Expr): Expr[] {
  const expr = unparenthesised(given);
  const standard = expr.kind === 'binary' && cx.facts.resolutions.get(expr)?.kind === 'library' && !expr.predefined;
  if (!standard || expr.operator.text !== '/\\' || isRich(typeOf(cx, expr.left)) || isRich(typeOf(cx, expr.right))) {
    return [given];
  }
  return [...conjunctsOf(cx, expr.left), ...conjunctsOf(cx, expr.right)];
}

/** One generator. With `decided`, the conditions that variables decide go there, not into its `where`. */
function lowerGenerator(cx: Context, { names, assignment, source, where }: Generator, decided?: Code[]): Code {
  const type = operandType(cx, source);
  const overSet = !assignment && type.kind === 'set' && (isRich(type) || (type.variable && !!decided));
  const bound = names.map((name) =>
    name.text === '_' || name.text === '' ? (overSet ? fresh(cx, 'each') : '_') : copy(name),
  );
  const conditions: Code[] = [];
  let prefix: Code = '';
  let values: Code;
  if (!overSet) values = lowerOperand(cx, source);
  else if (!type.variable) values = membersOf(cx, type, lowerOwn(unguarded(cx), source));
  else {
    const set = fresh(cx, 'among');
    prefix = [set, ' = ', lowerOwn(cx, source), ', '];
    values = isRich(type) ? membersOf(cx, type, set) : mzn`ub(${set})`;
    const tests = bound.map((name) => (isRich(type) ? isMember(cx, type, name, set) : binary(name, 'in', set)));
    (decided ?? conditions).push(...tests);
  }
  for (const part of where ? conjunctsOf(cx, where) : []) {
    (decided && isVariable(typeOf(cx, part)) ? decided : conditions).push(lower(unguarded(cx), part));
  }
  const filter = conditions.length > 0 ? [' where ', and(conditions)] : '';
  return [prefix, joined(bound), assignment ? ' = ' : ' in ', tight(values, 1), filter];
}

function generatorsOf(cx: Context, { generators }: Comprehension, decided?: Code[]): Code {
  return joined(generators.map((generator) => lowerGenerator(cx, generator, decided)));
}

/** The array that a first generator ranges over, if it may be undefined. MiniZinc would demand that it is defined. */
export function partialSource(cx: Context, node: Expr): Expr | undefined {
  const [only] = node.kind === 'call' ? operandsOf(node) : [node];
  if (only?.kind !== 'comprehension' || (only.form === 'call') !== (node.kind === 'call')) return undefined;
  const [{ source, assignment }] = only.generators;
  const type = typeOf(cx, source);
  const risky = !assignment && type.kind === 'array' && isVariable(type) && cx.lowering.effects.isPartial(source);
  return risky && cx.bound?.expr !== source ? source : undefined;
}

function rangesOverExtendedSet(cx: Context, { generators }: Comprehension): boolean {
  return generators.some(({ source, assignment }) => !assignment && isExtendedSet(operandType(cx, source)));
}

/** Keeps the comprehension's form, with another body. */
export function withBody(cx: Context, node: Comprehension, body: Code): Code {
  if (!rangesOverExtendedSet(cx, node)) {
    return splice(node, (child) => (child === node.body ? body : lowerOperand(cx, child as Expr)));
  }
  const generators = generatorsOf(cx, node);
  if (node.form === 'call') return mzn`(${generators})(${body})`;
  const inside = [node.index ? [lower(unguarded(cx), node.index), ': '] : '', body, ' | ', generators];
  return node.form === 'set' ? ['{', inside, '}'] : ['[', inside, ']'];
}

/** The `(generators)(body)` of a call that is copied as written. */
export function lowerGeneratorCall(cx: Context, node: Comprehension): Code {
  return withBody(cx, node, lower(cx, node.body));
}

/** Pairs: whether the element is present, and its value. An absent element is in a branch that is not taken. */
function filteredEntries(cx: Context, node: Comprehension, element: Type): Code {
  const decided: Code[] = [];
  const generators = generatorsOf(cx, node, decided);
  const present = fresh(cx, 'present');
  const value = lowerAs(guarded(cx, [flagTest(present)]), node.body, element);
  return mzn`[${letIn([mzn`var bool: ${present} = ${and(decided)}`], tuple([present, value]))} | ${generators}]`;
}

function isFiltered(cx: Context, expr: Expr): expr is Comprehension {
  return expr.kind === 'comprehension' && cx.facts.filtered.has(expr) && !cx.fixed;
}

/** `element` is the type to which the body is converted. */
export function lowerComprehension(cx: Context, node: Comprehension, element?: Type): Code {
  const type = typeOf(cx, node);
  if (isExtendedSet(type) && isFiltered(cx, node))
    return setOfArray(cx, type, filteredEntries(cx, node, type.element), true);
  const { form, body: written } = node as Comprehension;
  const body = element ? lowerAs(cx, written, element) : lower(cx, written);
  if (form !== 'call' && !isExtendedSet(type)) return withBody(cx, node, body);
  const array = mzn`[${body} | ${generatorsOf(cx, node)}]`;
  return isExtendedSet(type) ? setOfArray(cx, type, array, false) : array;
}

/** An array that lists a collection. Where variables decide what is `present`, its entries are pairs. */
export interface Elements {
  code: Code;
  entry: Type;
  present?: (entry: Code) => Code;
  element: (entry: Code) => Code;
}

export function elementsOf(cx: Context, given: Expr, element: Type): Elements {
  const pairs = (code: Code): Elements => ({
    code,
    entry: tupleOf([withInst(BOOL, true), withInst(element, true)]),
    present: (entry) => field(entry, '1'),
    element: (entry) => field(entry, '2'),
  });
  const expr = unparenthesised(given);
  const type = operandType(cx, given);
  if (type.kind === 'array' && isFiltered(cx, expr)) return pairs(filteredEntries(cx, expr, element));
  if (type.kind === 'set' && type.variable) {
    const wanted = setOf(element, true);
    const [set, member, present] = ['among', 'each', 'present'].map((stem) => fresh(cx, stem));
    const test = mzn`var bool: ${present} = ${isMember(cx, wanted, member, set)}`;
    const source = convert(cx, lowerOwn(cx, given), typeOf(cx, given), wanted);
    return pairs(
      mzn`[${letIn([test], tuple([present, member]))} | ${set} = ${source}, ${member} in ${membersOf(cx, wanted, set)}]`,
    );
  }
  const wanted = type.kind === 'array' ? { ...type, element } : arrayOf(element);
  return { code: lowerAs(isVariable(type) ? cx : unguarded(cx), given, wanted), entry: element, element: (one) => one };
}
