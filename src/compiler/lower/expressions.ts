/** Lowers expressions: dispatches on their kind, applies conversions, and keeps a guarded expression harmless. */
import { domainWithInst } from '../check/domains.ts';
import { calleeOf, isApplication, operandsOf, unparenthesised } from '../check/facts.ts';
import type { Domain } from '../check/symbols.ts';
import {
  contains,
  isBoolean,
  isExtendedSet,
  isRich,
  isStruct,
  isVariable,
  needsOwnShow,
  type Type,
  withInst,
} from '../check/types.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { binary, block, type Code, concatenated, conditional, copy, letIn, list } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import type { Span } from '../source.ts';
import { childrenOf, type Expr, type Identifier, type Index, type Interpolation, type Node } from '../syntax/index.ts';
import { blank } from './blank.ts';
import { lowerCase, lowerConditional } from './branches.ts';
import { showOperand } from './builtins.ts';
import { lowerApplication } from './calls.ts';
import { lowerComprehension, partialSource } from './comprehensions.ts';
import { convert, fixValue } from './convert.ts';
import { newValue } from './domains.ts';
import { allValues, setOfArray } from './extended/sets.ts';
import { constantAs, tested } from './extended/values.ts';
import { callFunction } from './functions.ts';
import { allHold, isDefined, isRiskyTerm, negation, provided, underGuard } from './guards.ts';
import { lowerLet } from './lets.ts';
import { type Context, fresh, inContext, operandType, typeOf, unguarded } from './lowering.ts';
import { asVariable } from './records.ts';
import { elementAt, isComposite } from './select.ts';
import { replaced, splice } from '../emit/splice.ts';
import { binding, typeText } from './types.ts';

/** Lowers an operand. A parameter must stay one, so its parent makes sure that it is defined. */
export function lowerOperand(cx: Context, expr: Expr): Code {
  return lower(isVariable(typeOf(cx, expr)) ? cx : unguarded(cx), expr);
}

/** Lowers any part of an item that has no rule of its own. */
export function lowerNode(cx: Context, node: Node): Code {
  if (cx.facts.types.has(node as Expr)) return lowerOperand(cx, node as Expr);
  return node.kind === 'identifier' ? lowerIdentifier(cx, node) : splice(node, (child) => lowerNode(cx, child));
}

/** The declared type of a top-level variable that is read where its value is known. */
function fixedGlobal(cx: Context, node: Identifier): Type | undefined {
  const symbol = cx.facts.symbols.get(node);
  const global = symbol?.kind === 'variable' && symbol.role === 'global';
  return cx.fixed && global && isVariable(symbol.type) ? symbol.type : undefined;
}

function lowerIdentifier(cx: Context, node: Identifier): Code {
  const symbol = cx.facts.symbols.get(node);
  switch (symbol?.kind) {
    case 'variable':
      return fixedGlobal(cx, node) ? fixValue(cx, symbol.type, copy(node)) : copy(node);
    case 'extended':
      return allValues(cx, symbol);
    case 'function':
      return cx.lowering.analysis.traits.translated.has(symbol.item)
        ? callFunction(cx, symbol, [], typeOf(cx, node))
        : copy(node);
    case 'constant':
    case 'constructor':
    case 'member': {
      const name = cx.lowering.names.of(symbol);
      return name === node.name ? copy(node) : name;
    }
    default:
      return copy(node);
  }
}

function lowerIndex(cx: Context, node: Index): Code {
  const type = typeOf(cx, node);
  const whole = node.indices.every((index) => typeOf(cx, index).kind !== 'set');
  const array =
    whole && cx.guard.length === 0 && node.target.kind === 'identifier' ? fixedGlobal(cx, node.target) : undefined;
  // Fixing the whole array for each element would take quadratic time.
  if (array?.kind === 'array') {
    const element = splice(node, (child) => (child === node.target ? copy(child) : lowerNode(cx, child)));
    return fixValue(cx, array.element, element);
  }
  const chosen = isRich(type) && node.indices.some((index) => isVariable(typeOf(cx, index)));
  // For an index out of range, MiniZinc would give a dummy: see `isRiskyTerm`.
  const computed = node.indices.some(({ kind }) => kind !== 'identifier' && kind !== 'literal');
  const risky = computed && isVariable(type) && contains(type, ({ kind }) => kind === 'union');
  if (!whole || !isComposite(type) || !(chosen || risky || cx.guard.length > 0))
    return splice(node, (n) => lowerNode(cx, n));
  const indices = node.indices.map((index) => lowerOperand(cx, index));
  return elementAt(cx, type, lowerOperand(cx, node.target), indices);
}

/** `\(x)` would put quotes round a string, so the literal is cut open for a value that has its own `show`. */
function lowerInterpolation(cx: Context, node: Interpolation): Code {
  const { text } = cx.lowering.analysis.program.file(node.file)!;
  const closing = /(?:\s|%[^\r\n]*|\/\*(?:[^*]|\*(?!\/))*\*\/)*\)/y;
  const pieces: Code[] = [];
  let literal: [Span, Code][] = [];
  let start = node.start + 1;
  const flush = (end: number): void => {
    if (end > start) pieces.push(['"', replaced({ file: node.file, start, end }, literal), '"']);
    literal = [];
  };
  for (const part of node.parts) {
    if (!needsOwnShow(typeOf(cx, part))) {
      literal.push([part, lowerOperand(cx, part)]);
      continue;
    }
    flush(text.lastIndexOf('\\(', part.start - 2));
    pieces.push(showOperand(cx, part, 'show'));
    closing.lastIndex = part.end;
    closing.test(text);
    start = closing.lastIndex;
  }
  flush(node.end - 1);
  return concatenated(pieces);
}

function lowerByKind(cx: Context, node: Expr): Code {
  const type = typeOf(cx, node);
  const source = partialSource(cx, node);
  if (source) {
    const name = fresh(cx, 'source');
    const item = binding(cx, typeOf(cx, source), name, lowerOperand(cx, source));
    return letIn([item], lowerByKind({ ...cx, bound: { expr: source, name } }, node));
  }
  switch (node.kind) {
    case 'identifier':
      return lowerIdentifier(cx, node);
    case 'interpolation':
      return lowerInterpolation(cx, node);
    case 'set': {
      if (!isExtendedSet(type)) break;
      const [first, ...rest] = node.elements.map((element) => lowerOperand(cx, element));
      return setOfArray(cx, type, list([asVariable(cx, withInst(type.element, type.variable), first), ...rest]), false);
    }
    case 'array': {
      const rule = isRich(type) ? lowerPartsAs(cx, node, type) : undefined;
      if (rule) return rule(cx);
      break;
    }
    case 'comprehension':
      return lowerComprehension(cx, node);
    case 'index':
      return lowerIndex(cx, node);
    case 'field': {
      // MiniZinc would demand that the record of a Boolean is defined, whatever the context.
      if (!isBoolean(type) || !isVariable(type) || !cx.lowering.effects.isPartial(node.target)) break;
      const name = fresh(cx, 'whole');
      const whole = binding(cx, typeOf(cx, node.target), name, lowerOperand(cx, node.target));
      return letIn(
        [whole],
        splice(node, () => name),
      );
    }
    case 'unary':
    case 'binary':
    case 'call':
      return lowerApplication(cx, node);
    case 'if':
      return lowerConditional(cx, node);
    case 'case':
      return lowerCase(cx, node);
    case 'let':
      return lowerLet(cx, node);
  }
  return splice(node, (child) => lowerNode(cx, child));
}

/** The parts that are evaluated whenever the expression is. */
function strictParts(node: Expr): Node[] {
  if (node.kind === 'comprehension') return [node.generators[0].source];
  if (node.kind === 'case') {
    const subject = unparenthesised(node.subject);
    return subject.kind === 'tuple' ? subject.elements : [subject];
  }
  return node.kind === 'if' || node.kind === 'let' ? [] : childrenOf(node);
}

/** The tests that the parameters among these have values. No guard can switch off a parameter's failure. */
export function preconditions(cx: Context, parts: Node[]): Code[] {
  const risky = (parts as Expr[]).filter(
    (part) => !isVariable(typeOf(cx, part)) && cx.lowering.effects.isPartial(part),
  );
  return risky.map((part) => isDefined(cx, typeOf(cx, part), lowerOwn(unguarded(cx), part)));
}

/** MiniZinc's own `if` confines the failure of a standard value, but allows no undefined locals. */
function shield(cx: Context, node: Expr, type: Type): Code {
  const value = lowerUnguarded(cx, node, (inner) => lowerByKind(inner, node), type);
  if (!cx.lowering.effects.hasFreeLocals(node)) return conditional([[allHold(cx.guard), value]], blank(cx, type));
  const name = fresh(cx, 'outcome');
  const idle = { ...cx, guard: [negation(cx.guard)] };
  const items: Code[] = [
    mzn`${typeText(cx, withInst(type, true))}: ${name}`,
    ['constraint ', underGuard(cx, binary(name, '=', value))],
    ['constraint ', underGuard(idle, binary(name, '=', blank(cx, type)))],
  ];
  return letIn(items, name);
}

/** The operands that could put a dummy in the place of a term: see `isRiskyTerm`. */
export function riskyTermsIn(cx: Context, node: Expr): Expr[] {
  const type = typeOf(cx, node);
  // MiniZinc does not enter a predicate with an undefined argument.
  if (!isVariable(type) || (isBoolean(type) && node.kind !== 'case')) return [];
  return (strictParts(node) as Expr[]).filter((part) => isRiskyTerm(cx, part));
}

function lowerUnguarded(outer: Context, node: Expr, rule: (cx: Context) => Code, type: Type): Code {
  const cx = unguarded(outer);
  return provided(cx, preconditions(cx, riskyTermsIn(cx, node)), rule(cx), type);
}

/** `type` is that of the code that `rule` writes. */
function lowerGuarded(cx: Context, node: Expr, rule: (cx: Context) => Code, type = typeOf(cx, node)): Code {
  if (cx.guard.length === 0 || !cx.lowering.effects.isPartial(node)) return lowerUnguarded(cx, node, rule, type);
  if (!isVariable(type)) return provided(cx, preconditions(cx, [node]), rule(unguarded(cx)), type);
  const structural = node.kind === 'let' || node.kind === 'parenthesised' || node.kind === 'case';
  const free = cx.lowering.effects.hasFreeLocals(node);
  if (!isComposite(type) && !(free && (structural || cx.lowering.effects.calleeOf(node))))
    return shield(cx, node, type);
  return provided(cx, preconditions(cx, strictParts(node)), rule(cx), type);
}

/** The expression at its own type. */
export function lowerOwn(cx: Context, node: Expr): Code {
  return block(
    lowerGuarded(cx, node, (inner) => lowerByKind(inner, node)),
    node,
  );
}

/** True when the code for the expression is a variable. A guard can make it one. */
function typeAsLowered(cx: Context, node: Expr, type: Type): Type {
  return cx.guard.length > 0 && cx.lowering.effects.isPartial(node) ? withInst(type, true) : type;
}

function anonymous(cx: Context, node: Expr, wanted: Type): Code {
  let domain: Domain | undefined = cx.anonymous;
  while (domain?.kind === 'array') domain = domain.element;
  const type = withInst(wanted, true);
  if (domain?.type.kind === type.kind && (domain.kind !== 'term' || domain.level)) {
    return newValue(cx, domainWithInst(domain, true));
  }
  if (type.kind === 'extended') return newValue(cx, { kind: 'scalar', type });
  if (type.kind === 'union' && type.symbol.maxLevel < Infinity) {
    return newValue(cx, { kind: 'term', type, union: type.symbol, syntax: { ...node, kind: 'any-type' } });
  }
  cx.lowering.report(node, problems.anonymousTerm(type.kind === 'union' ? type.symbol.name.text : type.kind));
  return '_';
}

/** A part of a literal. MiniZinc takes an array's type from its first element. */
function asElement(cx: Context, whole: Expr, part: Expr, wanted: Type): Code {
  const variable = isVariable(typeOf(cx, part));
  const code = lowerAs(variable ? cx : unguarded(cx), part, wanted);
  const leads = whole.kind === 'array' && whole.elements[0] === part && isVariable(typeOf(cx, whole));
  return leads && !variable ? asVariable(cx, isVariable(wanted) ? wanted : withInst(wanted, true), code) : code;
}

/** Converts a literal's parts one by one, which reads better, and gives each `_` its type. */
function lowerPartsAs(cx: Context, node: Expr, wanted: Type): ((cx: Context) => Code) | undefined {
  const parts = new Map<Node, Type>();
  if (node.kind === 'parenthesised') parts.set(node.inner, wanted);
  else if (node.kind === 'array' && wanted.kind === 'array')
    for (const e of node.elements) parts.set(e, wanted.element);
  else if (node.kind === 'tuple' && isStruct(wanted))
    node.elements.forEach((e, at) => parts.set(e, wanted.fields[at].type));
  else if (node.kind === 'record' && isStruct(wanted)) {
    for (const { name, value } of node.fields) parts.set(value, wanted.fields.find((f) => f.name === name.text)!.type);
  } else if (node.kind === 'comprehension' && node.form !== 'set' && wanted.kind === 'array') {
    return cx.facts.filtered.has(node) ? undefined : (inner) => lowerComprehension(inner, node, wanted.element);
  } else if (isApplication(node) && /^array[1-6]d$/.test(calleeOf(node).text) && wanted.kind === 'array') {
    const last = operandsOf(node).at(-1);
    if (last?.kind === 'array' && cx.facts.resolutions.get(node)?.kind === 'library') parts.set(last, wanted);
  }
  if (parts.size === 0) return undefined;
  return (inner) =>
    splice(node, (child) => {
      const part = parts.get(child);
      if (!part) return lowerNode(inner, child);
      return asElement(inner, node, child as Expr, part);
    });
}

/** The expression as a value of the type `wanted`. It stays a parameter if it is one. */
export function lowerAs(cx: Context, node: Expr, wanted: Type): Code {
  const own = typeOf(cx, node);
  if (isRich(wanted) && !cx.facts.narrowings.has(node)) {
    if (node.kind === 'literal' && node.type === 'anonymous') return block(anonymous(cx, node, wanted), node);
    const symbol = node.kind === 'identifier' ? cx.facts.symbols.get(node) : undefined;
    if (symbol?.kind === 'constant' && wanted.kind === 'extended' && wanted.symbol !== symbol.owner) {
      return block(constantAs(cx, symbol, wanted.symbol), node);
    }
    const rule = isVariable(own) || cx.guard.length === 0 ? lowerPartsAs(cx, node, wanted) : undefined;
    if (rule) return block(lowerGuarded(cx, node, rule, withInst(wanted, isVariable(own))), node);
  }
  if (own.kind === 'extended' && isBoolean(wanted) && !cx.facts.narrowings.has(node)) return truth(cx, node, own);
  const [from, narrowed] = [own, operandType(cx, node)].map((type) => typeAsLowered(cx, node, type));
  return block(convert(cx, convert(cx, lowerOwn(cx, node), from, narrowed), narrowed, wanted), node);
}

/** The rest value of a Boolean base is `false`, so the standard part alone tells the truth. */
function truth(cx: Context, node: Expr, type: Type): Code {
  const code = lowerOwn(unguarded(cx), node);
  const standard = (value: Code): Code => convert(cx, value, type, { kind: 'bool', variable: false, optional: false });
  return block(
    cx.lowering.effects.isPartial(node) ? tested(cx, type, 'is_true', code, standard) : standard(code),
    node,
  );
}

/** The expression as its context wants it. */
export function lower(cx: Context, node: Expr): Code {
  if (cx.bound?.expr === node) return cx.bound.name;
  const wanted = cx.facts.conversions.get(node) ?? cx.facts.narrowings.get(node);
  return wanted ? lowerAs(cx, node, inContext(cx, wanted)) : lowerOwn(cx, node);
}
