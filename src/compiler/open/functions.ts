/** Writes the copies of the modeller's functions. */
import type { Analysis } from '../check/check.ts';
import { hasAnnotation } from '../check/facts.ts';
import type { FunctionSymbol } from '../check/symbols.ts';
import { isBoolean, isRich, isVariable } from '../check/types.ts';
import { restricts } from '../core/build.ts';
import type { Core } from '../core/core.ts';
import { block, call, type Code, copy, joined, later } from '../emit/code.ts';
import type { FunctionItem } from '../syntax/index.ts';
import { flagTest } from './conditions.ts';
import { type Context, declared, expression, fresh, inContext, post, type Translation } from './context.ts';
import { unconfined } from './forms.ts';
import type { Instance } from './instances.ts';
import { hasOnlyParameters, instanceOf } from './nodes/calls.ts';
import { valueFor } from './nodes/lets.ts';
import { annotationsOf } from './spliced.ts';
import { domainText } from './types.ts';
import { confine } from './values/confine.ts';
import { withoutParameterCopy } from './workarounds/records.ts';

/** A total function checks nothing, so where its arguments or its result need a check, its callers go through a wrapper. */
function isWrapper(cx: Context, { callee, flavour }: Instance): boolean {
  const { item, parameterDomains } = callee.symbol;
  const assumed = cx.translation.analysis.traits.assumedTotal.has(item);
  return (
    assumed &&
    (flavour === 'declared' || flavour === 'guarded') &&
    (parameterDomains.some((domain) => restricts(domain, true)) || cx.translation.effects.mayLeaveBase(callee))
  );
}

function bodyOf(cx: Context, instance: Instance, parameters: Code[], body: Core): Code {
  const { callee, flavour } = instance;
  const { parameterDomains, result, resultDomain } = callee.symbol;
  if (isWrapper(cx, instance)) {
    const args = parameters.map((name, at) =>
      restricts(parameterDomains[at], true) ? confine(cx, parameterDomains[at], name) : name,
    );
    const value = call(instanceOf(cx, callee, 'unchecked'), ...args);
    return cx.translation.effects.mayLeaveBase(callee) ? confine(cx, resultDomain, value) : value;
  }
  if (flavour === 'unchecked' && cx.translation.effects.mayLeaveBase(callee)) {
    const unchecked = body.kind === 'let' ? { ...body, body: unconfined(body.body) } : unconfined(body);
    return valueFor(cx, result, unchecked);
  }
  if (!isBoolean(result)) return valueFor(cx, result, body);
  return flavour === 'guarded' || flavour === 'posted' ? post(cx, body) : expression(cx, body);
}

function defineInstance(top: Context, instance: Instance): Code {
  const { callee, flavour, name } = instance;
  const { item, parameterDomains, resultDomain } = callee.symbol;
  const { effects, known } = top.translation;
  const guard = flavour === 'guarded' ? [fresh(top, 'guard')] : [];
  const taken = effects.assumes(callee) ? [fresh(top, 'taken')] : [];
  const fixed = flavour === 'fixed' || (flavour === 'declared' && hasOnlyParameters(top, callee));
  const head: Context = { ...top, fixed };
  // A standard domain stays in the head, unless a guard must be able to switch it off.
  const inHead = (at: number): boolean =>
    flavour !== 'guarded' && flavour !== 'unchecked' && !isRich(parameterDomains[at].type);
  const names = callee.parameters.map((parameter) => declared(head, parameter));
  const parameters = item.parameters.map((parameter, at): Code => {
    const type = domainText(head, parameterDomains[at], inHead(at));
    return block([type, ': ', names[at], fixed ? '' : annotationsOf(head, parameter.annotations)], parameter);
  });
  parameters.push(...[...guard, ...taken].map((flag) => `var bool: ${flag}`));

  const result = inContext(head, callee.symbol.result);
  const keyword = item.keyword === 'annotation' ? 'annotation ' : isVariable(result) ? 'predicate ' : 'test ';
  const opening =
    isBoolean(result) || item.keyword === 'annotation' ? keyword : ['function ', domainText(head, resultDomain), ': '];
  const promised = hasAnnotation(item, 'promise_total');
  const assumed = callee.total && !promised && !fixed && !isWrapper(top, instance);
  const signature = [
    [opening, name, '(', joined(parameters), ')'],
    item.capturedAnnotations ? [' ann: ', copy(item.capturedAnnotations)] : '',
    guard.length > 0 ? '' : annotationsOf(head, item.annotations),
    assumed ? ' :: promise_total' : '',
  ];
  const body = effects.bodyOf(callee);
  if (!body) return block(signature, item);
  const cx: Context = {
    ...head,
    guard: guard.map((flag) => flagTest(flag)),
    path: (taken.length > 0 ? taken : guard).map((flag) => flagTest(flag)),
    inRecursion: !isBoolean(result) && known.inRecursion.has(item),
    promisedTotal: callee.total,
    amongLocals: true,
    checked: callee.parameters.filter((_, at) => flavour === 'unchecked' || inHead(at)),
  };
  const code = bodyOf(cx, instance, names, body);
  const mayFail = effects.isPartialFunction(callee);
  return block([signature, ' =\n  ', block(mayFail ? withoutParameterCopy(cx, result, code) : code)], item);
}

/** True for a function of which only the copies that are called are written, among the generated items. */
export function isOnDemand({ program }: Analysis, symbol: FunctionSymbol): boolean {
  const { supplied, onlyCopied, item } = symbol.specialises?.origin ?? symbol;
  return !!supplied || !!onlyCopied || program.bundled.has(item.file);
}

/** The copies of a function, which are known only when all else is translated. */
export function functionItems({ analysis, instances }: Translation, item: FunctionItem): Code {
  const written = analysis.traits.translated.has(item) ? [] : [copy(item)];
  return later(() => joined([...written, ...instances.of(item).map(({ code }) => code!)], ';\n'));
}

/** Writes every copy that has been asked for, and those that they ask for in turn. */
export function defineFunctions({ instances, names, top, analysis, core }: Translation): void {
  let done = 0;
  const drain = (): void => {
    for (; done < instances.all.length; done++) {
      const instance = instances.all[done];
      instance.code = names.inItem(() => defineInstance(top, instance));
    }
  };
  drain();
  // An unused function is still written, so that MiniZinc checks it. The library may call one on standard types.
  for (const symbol of [...analysis.globals.functions.values()].flat()) {
    const wanted = instances.of(symbol.item).length === 0 || /^(fzn|mzn)_/.test(symbol.name.text);
    if (analysis.traits.translated.has(symbol.item) && wanted && !isOnDemand(analysis, symbol))
      instanceOf(top, core.functionAt(symbol), 'declared');
    drain();
  }
}
