/** Calls the modeller's functions. Each overload, and each copy, has a name of its own. */
import { unparenthesised } from '../../check/facts.ts';
import { isBoolean, isRich, isVariable } from '../../check/types.ts';
import type { Call, CoreFunction } from '../../core/core.ts';
import { call, type Code } from '../../emit/code.ts';
import { wordFor } from '../../emit/names.ts';
import { isOperator, quoteName } from '../../syntax/index.ts';
import { allHold } from '../conditions.ts';
import { type Context, operand, varies } from '../context.ts';
import { lyingIn } from '../forms.ts';
import { stemOf } from '../helpers.ts';
import type { Flavour } from '../instances.ts';
import { quotation } from '../types.ts';
import { applicationAsWritten, applied } from './primitives.ts';

const SUFFIXES: Record<Flavour, string> = {
  declared: '',
  fixed: '_par',
  guarded: '_if',
  posted: '_holds',
  unchecked: '_total',
};

function needsGuard(cx: Context, callee: CoreFunction): boolean {
  const { item, result } = callee.symbol;
  const possible = !!item.body && !item.capturedAnnotations && isVariable(result);
  return cx.guard.length > 0 && possible && cx.translation.effects.isPartialFunction(callee);
}

/** True for a recursive predicate over terms. */
export function takesGuard({ translation }: Context, { symbol, total }: CoreFunction): boolean {
  const { item, result } = symbol;
  const { recursive, withCase } = translation.analysis.traits;
  return (
    isBoolean(result) &&
    isVariable(result) &&
    !total &&
    !item.capturedAnnotations &&
    recursive.has(item) &&
    withCase.has(item)
  );
}

function nameOf(cx: Context, callee: CoreFunction, flavour: Flavour): string {
  const { names, analysis, core } = cx.translation;
  const { symbol } = callee;
  const { text } = symbol.name;
  const rich = symbol.parameters.map(({ type }) => type).filter(isRich);
  const original = flavour === 'declared' && !symbol.specialises && callee === core.functionAt(symbol);
  // MiniZinc tells overloads on standard types apart itself, and its library may call them.
  if (original && rich.length === 0) return isOperator(text) ? `'${text}'` : quoteName(text);
  const alone = !symbol.specialises && analysis.globals.functions.get(text)!.length === 1 && !isOperator(text);
  if (alone && original) return names.claim(text, analysis.globals.names.has(text));
  const stem = alone || rich.length === 0 ? wordFor(text) : `${stemOf(rich[0])}_${wordFor(text)}`;
  return names.unique(stem + SUFFIXES[flavour], text);
}

/** The core has a copy of a function for each polarity. They differ here only where one makes assumptions. */
export function instanceOf(cx: Context, given: CoreFunction, flavour: Flavour): string {
  const { effects, core, instances } = cx.translation;
  const callee = effects.assumes(given) ? given : core.functionAt(given.symbol);
  return instances.request(callee, flavour, () => nameOf(cx, callee, flavour)).name;
}

export function hasOnlyParameters(cx: Context, { symbol }: CoreFunction): boolean {
  const types = [symbol.result, ...symbol.parameters.map(({ type }) => type)];
  return !types.some(isVariable) && cx.translation.analysis.traits.evaluability.get(symbol.item) !== 'never';
}

function callAs(cx: Context, callee: CoreFunction, flavour: Flavour, args: Code[]): Code {
  const guard = flavour === 'guarded' ? [allHold(cx.guard)] : [];
  const path = cx.translation.effects.assumes(callee) ? [allHold(cx.path)] : [];
  return call(instanceOf(cx, callee, flavour), ...args, ...guard, ...path);
}

function argumentsOf(cx: Context, { callee, args }: Call): Code[] {
  return args.map((arg, at) => {
    const preset = callee.symbol.item.parameters[at].value;
    return preset && lyingIn(arg.span, preset) ? quotation(cx, arg, 'default_argument') : operand(cx, arg);
  });
}

/** A call that must hold wherever the guard does. */
export function postCall(cx: Context, node: Call): Code {
  const { callee } = node;
  const branches = unparenthesised(callee.symbol.item.body!).kind === 'case';
  return callAs(cx, callee, cx.guard.length === 0 && !branches ? 'posted' : 'guarded', argumentsOf(cx, node));
}

export function translateCall(cx: Context, node: Call): Code {
  const { callee, args } = node;
  const evaluability = cx.translation.analysis.traits.evaluability.get(callee.symbol.item);
  // Among parameters, MiniZinc does not evaluate a function on variables, so `fix` would fail.
  const amongParameters = isVariable(callee.symbol.result) && !varies(cx, node);
  if (callee.plain && !needsGuard(cx, callee) && !(amongParameters && evaluability === 'always')) {
    const code = node.source ? applicationAsWritten(cx, node) : applied(callee.symbol.name.text, argumentsOf(cx, node));
    return amongParameters ? call('fix', code) : code;
  }
  const fixed = cx.fixed || (evaluability !== 'never' && ![node, ...args].some((part) => varies(cx, part)));
  const onParameters = hasOnlyParameters(cx, callee) ? 'declared' : 'fixed';
  return callAs(
    cx,
    callee,
    fixed ? onParameters : needsGuard(cx, callee) ? 'guarded' : 'declared',
    argumentsOf(cx, node),
  );
}
