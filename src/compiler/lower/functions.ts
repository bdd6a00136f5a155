/** Calls and writes the modeller's functions. Overloads are resolved here, and each copy has a name of its own. */
import { hasAnnotation, unparenthesised } from '../check/facts.ts';
import type { FunctionSymbol } from '../check/symbols.ts';
import { isBoolean, isRich, isVariable, type Type } from '../check/types.ts';
import { and, block, call, type Code, copy, joined, letIn } from '../emit/code.ts';
import { type Expr, isOperator, quoteName } from '../syntax/index.ts';
import { confine } from './confine.ts';
import { holds } from './domains.ts';
import { restricts } from './effects.ts';
import { lower } from './expressions.ts';
import { allHold, flagTest, underGuard } from './guards.ts';
import { stemOf } from './helpers.ts';
import type { Flavour, Instance } from './instances.ts';
import { annotationsOf, lowerInto } from './lets.ts';
import { type Context, fresh, inContext } from './lowering.ts';
import { wordFor } from '../emit/names.ts';
import { anew } from './records.ts';
import { post } from './post.ts';
import { domainText } from './types.ts';

const SUFFIXES: Record<Flavour, string> = { declared: '', fixed: '_par', guarded: '_if', root: '_holds' };

function isTranslated({ lowering }: Context, { item, specialises }: FunctionSymbol): boolean {
  return !!specialises || lowering.analysis.traits.translated.has(item);
}

function needsGuard(cx: Context, symbol: FunctionSymbol): boolean {
  const { item, result } = symbol;
  const possible = !!item.body && !item.capturedAnnotations && isVariable(result);
  return cx.guard.length > 0 && possible && cx.lowering.effects.isPartialFunction(symbol);
}

export function isCalledAsWritten(cx: Context, symbol: FunctionSymbol): boolean {
  return !isTranslated(cx, symbol) && !needsGuard(cx, symbol);
}

/** True for a recursive predicate over terms. */
export function takesGuard({ lowering }: Context, { item, result }: FunctionSymbol): boolean {
  const { recursive, withCase } = lowering.analysis.traits;
  const plain = !item.capturedAnnotations && !hasAnnotation(item, 'promise_total');
  return isBoolean(result) && isVariable(result) && plain && recursive.has(item) && withCase.has(item);
}

function nameOf(cx: Context, symbol: FunctionSymbol, flavour: Flavour): string {
  const { names, analysis } = cx.lowering;
  const { text } = symbol.name;
  const rich = symbol.parameters.map(({ type }) => type).filter(isRich);
  // MiniZinc tells overloads on standard types apart itself, and its library may call them.
  if (flavour === 'declared' && rich.length === 0 && !symbol.specialises)
    return isOperator(text) ? `'${text}'` : quoteName(text);
  const alone = analysis.globals.functions.get(text)!.length === 1 && !symbol.specialises && !isOperator(text);
  if (alone && flavour === 'declared') return names.claim(text, analysis.globals.names.has(text));
  const stem = alone || rich.length === 0 ? wordFor(text) : `${stemOf(rich[0])}_${wordFor(text)}`;
  return names.unique(stem + SUFFIXES[flavour], text);
}

export function instanceOf(cx: Context, symbol: FunctionSymbol, flavour: Flavour): string {
  return cx.lowering.instances.request(symbol, flavour, () => nameOf(cx, symbol, flavour)).name;
}

function hasOnlyParameters(cx: Context, symbol: FunctionSymbol): boolean {
  const types = [symbol.result, ...symbol.parameters.map(({ type }) => type)];
  return !types.some(isVariable) && cx.lowering.analysis.traits.evaluability.get(symbol.item) !== 'never';
}

/** `fixedResult` is the call's type when all its arguments are parameters. */
export function callFunction(cx: Context, symbol: FunctionSymbol, args: Code[], fixedResult?: Type): Code {
  const evaluable = cx.lowering.analysis.traits.evaluability.get(symbol.item) !== 'never';
  const fixed = cx.fixed || (!!fixedResult && !isVariable(fixedResult) && evaluable);
  if (fixed) return call(instanceOf(cx, symbol, hasOnlyParameters(cx, symbol) ? 'declared' : 'fixed'), ...args);
  if (needsGuard(cx, symbol)) return call(instanceOf(cx, symbol, 'guarded'), ...args, allHold(cx.guard));
  return call(instanceOf(cx, symbol, 'declared'), ...args);
}

/** A call that must hold wherever the guard does. */
export function postFunction(cx: Context, symbol: FunctionSymbol, args: Code[]): Code {
  const branches = unparenthesised(symbol.item.body!).kind === 'case';
  if (cx.guard.length === 0 && !branches) return call(instanceOf(cx, symbol, 'root'), ...args);
  return call(instanceOf(cx, symbol, 'guarded'), ...args, allHold(cx.guard));
}

/** A total function checks nothing, so where its parameters have domains, its callers go through a wrapper. */
function isWrapped(cx: Context, symbol: FunctionSymbol): boolean {
  const total = cx.lowering.analysis.traits.assumedTotal.has(symbol.item);
  return total && symbol.parameterDomains.some((domain) => restricts(domain, true));
}

function bodyOf(cx: Context, { symbol, flavour }: Instance, parameters: Code[], body: Expr): Code {
  const { parameterDomains, resultDomain, result } = symbol;
  const stripped = (at: number): boolean => flavour === 'guarded' || isRich(parameterDomains[at].type);
  if (isWrapped(cx, symbol) && (flavour === 'declared' || flavour === 'guarded')) {
    const args = parameters.map((name, at) =>
      restricts(parameterDomains[at], true) ? confine(cx, parameterDomains[at], name) : name,
    );
    return call(instanceOf(cx, symbol, 'root'), ...args);
  }
  const checks = parameterDomains.map((domain, at) =>
    stripped(at) ? holds(cx, domain, { code: parameters[at], variable: !cx.fixed, lenient: true }) : 'true',
  );
  const check = flavour === 'root' && !isBoolean(result) ? 'true' : underGuard(cx, and(checks));
  if (isBoolean(result))
    return and([check, flavour === 'guarded' || flavour === 'root' ? post(cx, body) : lower(cx, body)], '\n');
  const value = lowerInto(cx, resultDomain, body);
  return check === 'true' ? value : letIn([['constraint ', check]], anew(cx, result, value), '\n');
}

export function defineInstance(top: Context, instance: Instance): Code {
  const { symbol, flavour, name } = instance;
  const { item, parameterDomains, resultDomain } = symbol;
  const guard = flavour === 'guarded' ? fresh(top, 'guard') : undefined;
  const fixed = flavour === 'fixed' || (flavour === 'declared' && hasOnlyParameters(top, symbol));
  const inRecursion = !isBoolean(symbol.result) && top.lowering.effects.inRecursion.has(item);
  const cx: Context = { ...top, fixed, inRecursion, guard: guard ? [flagTest(guard)] : [] };
  const bare = flavour === 'guarded' || (flavour === 'root' && !isBoolean(symbol.result));
  const names = item.parameters.map((parameter) => (parameter.name ? copy(parameter.name) : fresh(cx, 'unnamed')));
  const parameters = item.parameters.map((parameter, at): Code => {
    const domain = parameterDomains[at];
    const type = domainText(cx, domain, !bare && !isRich(domain.type));
    return block([type, ': ', names[at], fixed ? '' : annotationsOf(cx, parameter.annotations)], parameter);
  });
  if (guard) parameters.push(`var bool: ${guard}`);

  const result = inContext(cx, symbol.result);
  const keyword = item.keyword === 'annotation' ? 'annotation ' : isVariable(result) ? 'predicate ' : 'test ';
  const head =
    isBoolean(result) || item.keyword === 'annotation' ? keyword : ['function ', domainText(cx, resultDomain), ': '];
  const assumed = top.lowering.analysis.traits.assumedTotal.has(item) && !hasAnnotation(item, 'promise_total');
  const total = assumed && !fixed && (flavour === 'root' || !isWrapped(cx, symbol));
  const signature = [
    [head, name, '(', joined(parameters), ')'],
    item.capturedAnnotations ? [' ann: ', copy(item.capturedAnnotations)] : '',
    guard ? '' : annotationsOf(cx, item.annotations),
    total ? ' :: promise_total' : '',
  ];
  return block(item.body ? [signature, ' =\n  ', block(bodyOf(cx, instance, names, item.body))] : signature, item);
}
