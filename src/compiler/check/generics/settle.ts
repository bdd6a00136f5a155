/** Gives a term the instance that its place wants: by making it so where it is written out, and else by a function. */
import { quoteName } from '../../syntax/index.ts';
import type { Expr } from '../../syntax/tree.ts';
import type { Checker } from '../checker.ts';
import { outcomesOf, recastKey } from '../facts.ts';
import { specialise } from '../functions.ts';
import { termText } from '../supplied/order.ts';
import { supply } from '../supplied/supplied.ts';
import type { Bindings } from '../symbols.ts';
import { recordImpliedCall } from '../termination.ts';
import { isRich, isStruct, isVariable, type Type, type UnionType, withInst } from '../types.ts';
import { changesInstance, computed, constructorIn, generalised, isAbstract } from './arguments.ts';

/** The parts from which an expression has its type, each with what it must be for the whole to be a `wanted`. */
function partsFor({ facts }: Checker, expr: Expr, wanted: Type): [Expr, Type][] | undefined {
  const resolution = expr.kind === 'call' ? facts.resolutions.get(expr) : undefined;
  if (resolution?.kind === 'constructor') {
    const { fields } = constructorIn(resolution.symbol, wanted);
    return resolution.args.map((arg, at) => [arg, withInst(fields[at].domain.type, true)]);
  }
  if (expr.kind === 'identifier') return facts.symbols.get(expr)?.kind === 'constructor' ? [] : undefined;
  if (expr.kind === 'parenthesised') return [[expr.inner, wanted]];
  if (outcomesOf(expr).length > 0) return outcomesOf(expr).map((outcome) => [outcome, wanted]);
  if (wanted.kind === 'array' && expr.kind === 'array') return expr.elements.map((one) => [one, wanted.element]);
  if (wanted.kind === 'array' && expr.kind === 'comprehension') return [[expr.body, wanted.element]];
  if (isStruct(wanted) && expr.kind === 'tuple') return expr.elements.map((one, at) => [one, wanted.fields[at].type]);
  if (!isStruct(wanted) || expr.kind !== 'record') return undefined;
  return expr.fields.map(({ name, value }) => [value, wanted.fields.find((one) => one.name === name.text)!.type]);
}

/** The type of an expression, with no more than the context may rely on. */
export function asChecked(checker: Checker, expr: Expr, type: Type): Type {
  if (partsFor(checker, expr, type)) return type;
  const resolution = expr.kind === 'call' ? checker.facts.resolutions.get(expr) : undefined;
  return resolution?.kind === 'function' ? computed(type) : generalised(type);
}

/** The type, with the instances of the other. */
function restored(own: Type, wanted: Type): Type {
  if (own.kind === 'array' && wanted.kind === 'array')
    return { ...own, element: restored(own.element, wanted.element) };
  if (isStruct(own) && isStruct(wanted))
    return {
      ...own,
      fields: own.fields.map(({ name, type }, at) => ({ name, type: restored(type, wanted.fields[at].type) })),
    };
  return changesInstance(own, wanted) ? withInst(wanted, isVariable(own)) : own;
}

/** For an expression that fits the type. It works from a list, since a term may be deeper than the stack. */
export function settle(checker: Checker, whole: Expr, type: Type): void {
  const { facts } = checker;
  const pending: [Expr, Type][] = [[whole, type]];
  for (const [expr, wanted] of pending) {
    const own = facts.types.get(expr)!;
    const changed = restored(own, wanted);
    const parts = changesInstance(own, wanted) ? partsFor(checker, expr, changed) : undefined;
    if (!parts) continue;
    facts.types.set(expr, changed);
    const name = expr.kind === 'call' ? expr.callee : expr.kind === 'identifier' ? expr : undefined;
    const symbol = name && facts.symbols.get(name);
    if (symbol?.kind === 'constructor') facts.symbols.set(name!, constructorIn(symbol, changed));
    const resolution = expr.kind === 'call' ? facts.resolutions.get(expr) : undefined;
    if (resolution?.kind === 'constructor') resolution.symbol = constructorIn(resolution.symbol, changed);
    for (const part of parts) {
      if (isRich(part[1])) facts.conversions.set(...part);
      pending.push(part);
    }
  }
}

/** The checker converts each part of the body to what the result needs. */
function recastText(from: Type): string {
  if (from.kind === 'array') {
    return `function array[$X] of var $B: recast(array[$X] of var $A: @x) =
      arrayXd(@x, [let { var $B: @moved = @each } in @moved | @each in @x]);`;
  }
  const head = 'function var $B: recast(var $A: @x) =';
  if (from.kind === 'tuple') return `${head} (${from.fields.map(({ name }) => `@x.${name}, `).join('')});`;
  if (isStruct(from))
    return `${head} (${from.fields.map(({ name }) => `${quoteName(name)}: @x.${quoteName(name)}`).join(', ')});`;
  const terms = (from as UnionType).symbol.constructors.map((one) => termText(one, (at) => `@part${at}`));
  return `${head} case @x of ${terms.map((term) => `${term} => ${term}`).join(', ')} endcase;`;
}

/** Runs once all is checked, when it is known which terms could not be made as their places want them. */
export function supplyRecasts(checker: Checker): void {
  const { facts } = checker;
  // Checking such a function adds to the conversions, and the loop visits those too.
  for (const [expr, wanted] of facts.conversions) {
    const own = facts.types.get(expr)!;
    if (!changesInstance(own, wanted) || isAbstract(own) || isAbstract(wanted)) continue;
    const [from, to] = [own, wanted].map((type) =>
      generalised(withInst(type.kind === 'array' ? type.element : type, false)),
    );
    const bindings: Bindings = new Map([
      ['$A', from],
      ['$B', to],
    ]);
    if (own.kind === 'array') bindings.set('$X', { ...own, element: from });
    const symbol = specialise(checker, supply(checker, recastText(own), expr)[0], bindings);
    facts.recasts.set(recastKey(own, wanted), symbol);
    recordImpliedCall(checker, symbol, expr, checker.scopes.get(expr)!);
  }
}
