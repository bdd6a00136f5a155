/** Lowers calls and operators by what the checker found them to mean. */
import { domainWithInst } from '../check/domains.ts';
import { type Application, calleeOf, operandsOf, unparenthesised } from '../check/facts.ts';
import { hasParameterVersion, libraryName } from '../check/library-scope.ts';
import type { ConstructorSymbol, FunctionSymbol } from '../check/symbols.ts';
import { isRich, isVariable } from '../check/types.ts';
import { binary, block, call, type Code, conditional, letIn, not } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { type Expr, isOperator, type Node, quoteName } from '../syntax/index.ts';
import { knownRest } from './blank.ts';
import { lowerBuiltin } from './builtins.ts';
import { lowerGeneratorCall, partialSource } from './comprehensions.ts';
import { confine } from './confine.ts';
import { fixValue } from './convert.ts';
import { lower, lowerNode, lowerOperand, lowerOwn, riskyTermsIn } from './expressions.ts';
import { isAnyOf } from './extended/values.ts';
import { lowerFold } from './folds.ts';
import { callFunction, isCalledAsWritten } from './functions.ts';
import { define, variantOf } from './helpers.ts';
import { type Context, fresh, operandType, typeOf, unguarded } from './lowering.ts';
import { asVariable } from './records.ts';
import { splice } from '../emit/splice.ts';
import { binding, quotation } from './types.ts';
import { construct } from './union/terms.ts';

/** MiniZinc's stack holds only so many nested calls, so a long term is built in pieces of this depth. */
const CHUNK = 32;

function constructorOf(cx: Context, expr: Expr): ConstructorSymbol | undefined {
  const resolution = expr.kind === 'call' ? cx.facts.resolutions.get(expr) : undefined;
  return resolution?.kind === 'constructor' ? resolution.symbol : undefined;
}

function lowerTerm(cx: Context, node: Application, depth: number, pieces: Code[]): Code {
  const constructor = constructorOf(cx, node)!;
  const variable = isVariable(typeOf(cx, node));
  const args = operandsOf(node).map((arg, at) => {
    const { domain } = constructor.fields[at];
    const inner = unparenthesised(arg);
    if (inner.kind === 'call' && constructorOf(cx, inner) && cx.guard.length + riskyTermsIn(cx, inner).length === 0) {
      return block(lowerTerm(cx, inner, depth + 1, pieces), arg);
    }
    const code = lowerOperand({ ...cx, anonymous: domain }, arg);
    return cx.lowering.effects.isConfined(arg, domain) ? code : confine(cx, domainWithInst(domain, variable), code);
  });
  const term = construct(cx, constructor, variable, args);
  if (depth % CHUNK !== 0) return term;
  const name = fresh(cx, 'piece');
  pieces.push(binding(cx, typeOf(cx, node), name, term));
  return name;
}

/** A constant's standard part is often 0. `prdf` has an unspecified value there, but must not fail. */
function divisor(cx: Context, expr: Expr): Code {
  const type = typeOf(cx, expr);
  if (type.kind !== 'extended' || isRich(operandType(cx, expr)) || knownRest(cx, type.symbol.base)) {
    return lowerOperand(cx, expr);
  }
  const { symbol, variable } = type;
  const kind = symbol.base.type.kind === 'float' ? 'float' : 'int';
  const name = variantOf(cx, type, 'divisor', (name, top) => {
    const body = conditional([[isAnyOf(symbol, mzn`@x`), kind === 'int' ? '1' : '1.0']], mzn`@x.value`);
    return define(top, { name, parameters: { x: type }, result: (variable ? 'var ' : '') + kind, body });
  });
  return call(name, lowerOwn(variable ? cx : unguarded(cx), expr));
}

function lowerPredefined(cx: Context, node: Application): Code {
  const name = calleeOf(node).text;
  const divides = (at: number): boolean => at === 1 && ['div', 'mod', '/'].includes(name);
  const args = operandsOf(node).map((expr, at) => (divides(at) ? divisor(cx, expr) : lowerOperand(cx, expr)));
  if (isOperator(name) && args.length === 2) return binary(args[0], name, args[1]);
  return name === 'not' ? not(args[0]) : call(quoteName(name), ...args);
}

/** Where bounds settle `x in S`, MiniZinc forgets that `x` may be undefined. In a `let` it does not. */
function lowerInclusion(cx: Context, node: Application): Code | undefined {
  const operator = calleeOf(node).text;
  const [first, second] = operandsOf(node);
  if (!['in', 'subset'].includes(operator) || !second || cx.facts.resolutions.get(node)?.kind === 'function')
    return undefined;
  if (!isVariable(typeOf(cx, first)) || !cx.lowering.effects.isPartial(first)) return undefined;
  const name = fresh(cx, 'tested');
  return letIn([['any: ', name, ' = ', lowerOperand(cx, first)]], binary(name, operator, lowerOperand(cx, second)));
}

/** MiniZinc loses the `not` round an `exists` or a `forall` whose array comes out of a `let`, as a call's may. */
function lowerQuantifier(cx: Context, node: Application): Code | undefined {
  const { text } = calleeOf(node);
  const operands = operandsOf(node);
  if (!['exists', 'forall'].includes(text) || operands.length !== 1) return undefined;
  const array = unparenthesised(operands[0]);
  const direct =
    array.kind === 'comprehension' ? !partialSource(cx, array) : ['array', 'identifier'].includes(array.kind);
  if (direct || !isVariable(typeOf(cx, array)) || cx.lowering.effects.hasFreeLocals(array)) return undefined;
  const name = fresh(cx, 'conditions');
  return letIn([['any: ', name, ' = ', lowerOperand(cx, operands[0])]], call(text, name));
}

/** A call that MiniZinc resolves as the checker did. */
function lowerAsWritten(cx: Context, node: Application): Code {
  const mended = lowerInclusion(cx, node) ?? lowerQuantifier(cx, node);
  if (mended) return mended;
  const narrowed = operandsOf(node).some((operand) => cx.facts.narrowings.has(operand));
  if (narrowed || (node.kind !== 'unary' && node.predefined)) return lowerPredefined(cx, node);
  const rewrite = (child: Node): Code =>
    child.kind === 'comprehension' && child.form === 'call' ? lowerGeneratorCall(cx, child) : lowerNode(cx, child);
  return splice(node, rewrite);
}

export function argumentsOf(cx: Context, symbol: FunctionSymbol, args: (Expr | undefined)[]): Code[] {
  return args.map((arg, at) => {
    if (!arg) return quotation(cx, symbol.item.parameters[at].value!, 'default_argument');
    return lowerOperand({ ...cx, anonymous: symbol.parameterDomains[at] }, arg);
  });
}

export function lowerApplication(cx: Context, node: Application): Code {
  const resolution = cx.facts.resolutions.get(node);
  const type = typeOf(cx, node);
  switch (resolution?.kind) {
    case 'constructor': {
      const pieces: Code[] = [];
      const term = lowerTerm(cx, node, 1, pieces);
      return letIn(pieces, term, '\n');
    }
    case 'builtin':
      return lowerBuiltin(cx, node, resolution);
    case 'fold':
      return lowerFold(cx, node, resolution);
    case 'function': {
      const { symbol, args } = resolution;
      const parameters = args.every((arg) => !arg || !isVariable(typeOf(cx, arg)));
      // Among parameters, MiniZinc does not evaluate a function on variables, so `fix` would fail.
      const fixed = isVariable(symbol.result) && !isVariable(type);
      const evaluable = cx.lowering.analysis.traits.evaluability.get(symbol.item) === 'always';
      if (!isCalledAsWritten(cx, symbol) || (fixed && evaluable)) {
        return callFunction(cx, symbol, argumentsOf(cx, symbol, args), parameters ? type : undefined);
      }
      const code = lowerAsWritten(cx, node);
      return fixed ? call('fix', code) : code;
    }
    default: {
      const name = calleeOf(node).text;
      const [first] = operandsOf(node);
      if (name === 'fix' && isRich(type)) return fixValue(cx, operandType(cx, first), lower(cx, first));
      if (name === '++' && type.kind === 'array' && isRich(type) && !isVariable(typeOf(cx, first))) {
        return binary(asVariable(cx, type, lowerOperand(cx, first)), name, lowerOperand(cx, operandsOf(node)[1]));
      }
      const code = lowerAsWritten(cx, node);
      const onlyForVariables = !!libraryName(name)?.signatures.length && !hasParameterVersion(name);
      return cx.fixed && onlyForVariables ? call('fix', code) : code;
    }
  }
}
