/** Hands each kind of core node to its rule. */
import { isBoolean, withInst } from '../check/types.ts';
import type { Binding, Bounded, Convert, Core, Literal } from '../core/core.ts';
import { block, type Code, copy, number, operation, quoted } from '../emit/code.ts';
import { splice } from '../emit/splice.ts';
import { NEGATION } from '../syntax/operators.ts';
import { allHold } from './conditions.ts';
import { type Context, expression, inContext, newValue, typeOf, varies } from './context.ts';
import { testWithoutNames, translateBuiltin } from './nodes/builtins.ts';
import { translateCall } from './nodes/calls.ts';
import { translateChoice } from './nodes/choices.ts';
import { translateComprehension } from './nodes/comprehensions.ts';
import { translateConstruct, translateProject } from './nodes/constructors.ts';
import { translateFold } from './nodes/folds.ts';
import { translateLetAs, valueFor } from './nodes/lets.ts';
import { solvedGlobal, translatePrimitive } from './nodes/primitives.ts';
import { harmless } from './nodes/strictness.ts';
import { testsOfConstructor } from './nodes/tests.ts';
import { evaluatedByTrial } from './nodes/trials.ts';
import { convert } from './values/convert.ts';
import { holds } from './values/domains.ts';
import { fixValue } from './workarounds/records.ts';
import { loopOverUndefined } from './workarounds/undefined.ts';

function translateLiteral(cx: Context, { value, type, span, source }: Literal): Code {
  if (source) return splice(source, () => '');
  if (typeof value === 'string') return quoted(value);
  if (typeof value !== 'number') return value === undefined ? '<>' : String(value);
  if (Number.isSafeInteger(value)) return type.kind === 'float' ? operation(NEGATION, `${value}.0`) : number(value);
  // Only a pattern has such a literal without a source.
  return operation(NEGATION, cx.translation.analysis.program.textOf(span));
}

function translateName(cx: Context, node: Core & { kind: 'name' }): Code {
  const { symbol, source, text } = node;
  if (symbol?.kind === 'temporary') return cx.translation.temporaries.get(symbol)!;
  if (symbol?.kind === 'member') {
    const name = cx.translation.names.of(symbol);
    return source && name === text ? copy(source) : name;
  }
  const code = source ? copy(source) : symbol ? copy(symbol.name) : text;
  const solved = solvedGlobal(cx, node);
  return solved ? fixValue(cx, solved, code) : code;
}

function isInside(cx: Context, node: Bounded): Code {
  const { value, domain, lenient } = node;
  const seenTo = lenient && value.kind === 'name' && cx.checked?.includes(value.symbol as Binding);
  if (seenTo || cx.translation.effects.confinement.isCertain(node)) return 'true';
  return holds(cx, domain, { code: expression(cx, value), variable: varies(cx, value), lenient });
}

function byKind(cx: Context, node: Exclude<Core, Convert>): Code {
  switch (node.kind) {
    case 'literal':
      return translateLiteral(cx, node);
    case 'name':
      return translateName(cx, node);
    case 'primitive':
      return translatePrimitive(cx, node);
    case 'builtin':
      return translateBuiltin(cx, node);
    case 'call':
      return translateCall(cx, node);
    case 'let':
      return (
        testWithoutNames(cx, node) ??
        (cx.fixed ? evaluatedByTrial(cx, node) : undefined) ??
        translateLetAs(cx, node, typeOf(cx, node))
      );
    case 'choice':
      return translateChoice(cx, node);
    case 'comprehension':
      return translateComprehension(cx, node);
    case 'fold':
      return translateFold(cx, node);
    case 'confine':
      return valueFor(cx, node.type, node);
    case 'inside':
      return isInside(cx, node);
    case 'construct':
      return translateConstruct(cx, node);
    case 'test':
      return allHold(testsOfConstructor(cx, node));
    case 'project':
      return translateProject(cx, node);
    case 'fresh':
      return newValue(cx, node.domain);
  }
}

/** A guard makes a parameter that may be undefined a variable. */
function translateConvert(cx: Context, { value, type }: Convert): Code {
  const from = typeOf(cx, value);
  const translated = cx.guard.length > 0 && cx.translation.effects.isPartial(value) ? withInst(from, true) : from;
  return convert(cx, translateNode(cx, value), translated, inContext(cx, type));
}

export function translateNode(outer: Context, node: Core): Code {
  if (outer.bound?.node === node) return outer.bound.name;
  const leavesPromise = outer.promisedTotal && isBoolean(node.type) && node.kind !== 'let' && node.kind !== 'choice';
  const cx = leavesPromise ? { ...outer, promisedTotal: false } : outer;
  if (node.kind === 'convert') return block(translateConvert(cx, node), node.span);
  const rule = (inner: Context): Code =>
    loopOverUndefined(inner, node, (looping) => byKind(looping, node)) ?? byKind(inner, node);
  const code = harmless(cx, node, rule);
  // `and` and `or` drop a constant only if they can see it.
  return !node.source && (code === 'true' || code === 'false') ? code : block(code, node.span);
}
