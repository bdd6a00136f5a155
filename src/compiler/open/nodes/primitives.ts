/** Translates MiniZinc's own operations and literals, which mostly stay as they are written. */
import { hasParameterVersion, libraryName } from '../../check/library-scope.ts';
import { isExtendedSet, isRich, isVariable, type StructType, type Type, withInst } from '../../check/types.ts';
import type { Call, Core, Primitive } from '../../core/core.ts';
import { fieldName } from '../../emit/arrays.ts';
import {
  and,
  binary,
  call,
  type Code,
  concatenated,
  copy,
  field,
  joined,
  list,
  negated,
  not,
  or,
  tuple,
} from '../../emit/code.ts';
import { isOperator, quoteName } from '../../syntax/index.ts';
import { blank, type Context, expression, operand, typeOf, varies } from '../context.ts';
import { setOfArray } from '../extended/sets.ts';
import { isForm, isGeneratorCall, joinedBy } from '../forms.ts';
import { isProduct, keptInRange, productInRange } from '../growth.ts';
import { spliced } from '../spliced.ts';
import { quotation } from '../types.ts';
import { elementAt, isComposite } from '../values/select.ts';
import { asFirstOf, fixValue } from '../workarounds/records.ts';
import {
  comparisonOfStructs,
  enumAtConstant,
  fieldOfUndefined,
  inclusionOfUndefined,
  mayGiveDummy,
  quantifierOverLet,
} from '../workarounds/undefined.ts';
import { withBody } from './comprehensions.ts';

/** An operator or a function, applied. */
export function applied(name: string, args: Code[]): Code {
  if (isOperator(name) && args.length === 2) return binary(args[0], name, args[1]);
  return name === 'not' ? not(args[0]) : call(isOperator(name) ? `'${name}'` : quoteName(name), ...args);
}

/** MiniZinc gives a standard `_` its type where it stands, and prints the arrays that have one. */
function partAsWritten(cx: Context, whole: Core, part: Core): Code {
  if (part.kind === 'fresh' && !isRich(part.type) && (whole.plain || isForm(whole, '[]'))) return copy(part.span);
  return isGeneratorCall(part) ? withBody(cx, part, () => expression(cx, part.body)) : operand(cx, part);
}

/** A call that MiniZinc resolves as the checker did. */
export function applicationAsWritten(cx: Context, node: Primitive | Call): Code {
  const [first] = node.args;
  const name = node.kind === 'call' ? node.callee.symbol.name.text : node.name;
  if (first?.kind === 'convert' && isGeneratorCall(first.value)) return applied(name, [operand(cx, first)]);
  return spliced(node, (part) => partAsWritten(cx, node, part));
}

/** The declared type of a top-level variable that is read where its value is known. */
export function solvedGlobal(cx: Context, node: Core): Type | undefined {
  const symbol = cx.fixed && node.kind === 'name' ? node.symbol : undefined;
  return symbol?.kind === 'variable' && symbol.role === 'global' && isVariable(symbol.type) ? symbol.type : undefined;
}

function indexed(cx: Context, node: Primitive): Code | undefined {
  const type = typeOf(cx, node);
  const [target, ...indices] = node.args;
  if (indices.some((index) => index.type.kind === 'set')) return undefined;
  const array = cx.guard.length === 0 ? solvedGlobal(cx, target) : undefined;
  // Fixing the whole array for each element would take quadratic time.
  if (array?.kind === 'array') {
    return fixValue(
      cx,
      array.element,
      spliced(node, (part) => (part === target ? copy(part.span) : operand(cx, part))),
    );
  }
  const chosen = isRich(type) && indices.some((index) => varies(cx, index));
  if (!isComposite(type) || !(chosen || cx.guard.length > 0 || mayGiveDummy(cx, node))) return undefined;
  return elementAt(
    cx,
    type,
    operand(cx, target),
    indices.map((index) => operand(cx, index)),
  );
}

/** `\(x)` would put quotes round a string, so the literal is cut open for a value that has its own `show`. */
function interpolated(cx: Context, node: Primitive): Code {
  const inserted = (part: Core): Code => operand(cx, (part as Primitive).args[0]);
  if (node.args.every(({ kind }) => kind === 'primitive')) return spliced(node, inserted);
  const parts: Code[] = [];
  let text: Code[] = [];
  const close = (): void => void (text.some(Boolean) && parts.push(['"', text, '"']));
  node.args.forEach((part, at) => {
    text.push(node.labels![at]);
    if (part.kind === 'primitive') return void text.push(['\\(', inserted(part), ')']);
    close();
    parts.push(operand(cx, part));
    text = [];
  });
  text.push(node.labels!.at(-1)!);
  close();
  return concatenated(parts);
}

/** Forms that hold or move extended values or terms. */
function overNewTypes(cx: Context, node: Primitive): Code | undefined {
  const { name, args } = node;
  const type = typeOf(cx, node);
  const leading = (whole: Type): Code => asFirstOf(cx, whole, args[0], operand(cx, args[0]));
  if (args.length === 0) return node.source ? undefined : blank(cx, type);
  if (name === 'fix') return fixValue(cx, typeOf(cx, args[0]), expression(cx, args[0]));
  if (name === '{}' && isExtendedSet(type)) {
    const rest = args.slice(1).map((part) => operand(cx, part));
    return setOfArray(cx, type, list([leading(withInst(type.element, type.variable)), ...rest]), false);
  }
  if (type.kind !== 'array') return undefined;
  if (name === '++') return binary(leading(type), name, operand(cx, args[1]));
  return name === '[]'
    ? spliced(node, (part) => (part === args[0] ? leading(type.element) : operand(cx, part)))
    : undefined;
}

/** What the core made, and the source does not spell out. */
function unwritten(cx: Context, node: Primitive): Code {
  const { name, labels } = node;
  const [every, some] = [joinedBy('/\\', node), joinedBy('\\/', node)];
  if (some.length > 1) return or(some.map((part) => operand(cx, part)));
  if (every.length > 1) {
    const parts = every.map((part) => operand(cx, part));
    if (parts.every(negated)) return not(or(parts.map((part) => negated(part)!)));
    return and(parts, every.some(({ kind }) => kind === 'choice' || kind === 'inside') ? '\n' : ' ');
  }
  const constructs = cx.translation.analysis.globals.names.get(name)?.kind === 'enum-constructor';
  const args = node.args.map((part) => (constructs ? quotation(cx, part, 'enum_argument') : operand(cx, part)));
  if (name === '[]') return list(args);
  if (name === '{}') return ['{', joined(args), '}'];
  if (name === '()') return tuple(args);
  if (name === '.') return field(args[0], fieldName((node.args[0].type as StructType).kind, labels![0]));
  return applied(
    name,
    args.map((arg, at) => (labels?.[at] ? [quoteName(labels[at]), ': ', arg] : arg)),
  );
}

export function translatePrimitive(cx: Context, node: Primitive): Code {
  const { name, args } = node;
  if (name === '"') return interpolated(cx, node);
  const special =
    (name === '[i]' ? indexed(cx, node) : undefined) ??
    (isRich(node.type) ? overNewTypes(cx, node) : undefined) ??
    enumAtConstant(cx, node) ??
    inclusionOfUndefined(cx, node) ??
    fieldOfUndefined(cx, node) ??
    quantifierOverLet(cx, node) ??
    comparisonOfStructs(cx, node);
  if (special) return special;
  const growing = !cx.fixed && cx.translation.effects.growing.has(node);
  if (growing && isProduct(node)) return productInRange(cx, operand(cx, args[0]), operand(cx, args[1]));
  const code = node.source ? applicationAsWritten(cx, node) : unwritten(cx, node);
  if (growing) return keptInRange(cx, code);
  const onlyForVariables = cx.fixed && !!libraryName(name)?.signatures.length && !hasParameterVersion(name);
  return onlyForVariables ? call('fix', code) : code;
}
