/** Evaluates the core: fixed values as they are, and all else to a circuit. */
import { isBoolean, isOptional, isVariable, type Type } from '../../check/types.ts';
import type { Call, Choice, Construct, Core, Literal, Name, Primitive, Project } from '../../core/core.ts';
import { quoteName } from '../../syntax/index.ts';
import { narrowed } from '../circuit/arithmetic.ts';
import { atMost, between, equals } from '../circuit/compare.ts';
import { asInt, exact } from '../circuit/linear.ts';
import { all, and, branch, not, or, some } from '../circuit/logic.ts';
import { type Bool, type Int } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { text } from '../circuit/text.ts';
import { cannot, CannotUnfold, UNDEFINED } from '../failures.ts';
import { constantAt, isConstant } from '../values/extended.ts';
import { clamped, isInside } from '../values/extents.ts';
import { has } from '../values/tags.ts';
import {
  asBool,
  type Extended,
  is,
  isBool,
  isFixed,
  isInt,
  Real,
  row,
  type Term,
  type Value,
} from '../values/value.ts';
import { applyBuiltin, chosen, convert, extentOfType, rankOf, setOfExtended } from './builtins.ts';
import { coerce } from './coerce.ts';
import { applyLibrary, argumentOf, endsOf } from './library.ts';
import { define, evaluateLet, fresh } from './locals.ts';
import { comprehension, fold } from './loops.ts';
import { attempt, type Machine, need, under } from './machine.ts';
import { enumSize, leftToMiniZinc, opaqueCall, opaquePrimitive, quoted } from './opaque.ts';
import { fittedValue } from './overflow.ts';
import { switched } from './switch.ts';
import { written } from './written.ts';

function literal(machine: Machine, { value, type }: Literal): Value {
  if (value === undefined) return text(machine.circuit, 'other', ['<>'], { inline: true });
  return typeof value !== 'number' ? value : type.kind === 'float' ? new Real(value) : exact(value);
}

function named(machine: Machine, { symbol, text: name, type }: Name): Value {
  if (!symbol)
    return name === '_'
      ? cannot('the type of `_` is not known')
      : leftToMiniZinc(machine, type, quoteName(name), true, { inline: true });
  if (symbol.kind === 'enum')
    return Ranges.between(1, enumSize(machine, { kind: 'enum', symbol, variable: false, optional: false }));
  if (symbol.kind === 'member') {
    const part = machine.enumParts(symbol.owner).find(({ places }) => places?.has(name))!;
    return part.first + part.places!.get(name)!;
  }
  if (symbol.kind === 'variable' && symbol.role === 'global') return machine.global(symbol);
  return machine.frame.locals.get(symbol) ?? cannot(`\`${name}\` is not known`);
}

/** The right side is evaluated only where it matters, since it may recurse, or rely on the left. */
function connective(machine: Machine, node: Primitive): Value {
  const { name, args } = node;
  const first = machine.evaluate(args[0]);
  const matters = isBool(first) ? (name === '\\/' ? not(first) : first) : true;
  if (matters === false) return name !== '/\\';
  const values = [first, under(machine, matters, () => machine.evaluate(args[1]))];
  return applyLibrary(machine, node, values) ?? opaquePrimitive(machine, node, values);
}

function withDefault(machine: Machine, { args: [given, otherwise], type }: Primitive): Value {
  if (isOptional(given.type)) cannot('an optional value is left to MiniZinc');
  const { trying } = machine;
  machine.trying = true;
  let first;
  try {
    first = attempt(machine, () => coerce(machine.evaluate(given), type));
  } finally {
    machine.trying = trying;
  }
  if (first?.defined === true) return first.value;
  const second = under(machine, not(first?.defined ?? false), () =>
    attempt(machine, () => coerce(machine.evaluate(otherwise), type)),
  );
  need(machine, or(first?.defined ?? false, second?.defined ?? false));
  return first && second ? chosen(machine, first.defined, first.value, second.value) : (first ?? second)!.value;
}

/** A test against a set that is written out needs no set. */
function writtenInclusion(machine: Machine, [given, set]: Core[]): Bool | undefined {
  if (set.kind !== 'primitive' || !isVariable(set.type) || given.type.kind === 'float' || isOptional(given.type))
    return undefined;
  if (set.name !== '{}' && !set.name.includes('..')) return undefined;
  const [value, ...parts] = [given, ...set.args].map((part) => machine.evaluate(part));
  if (!isInt(value) || !parts.every(isInt)) return undefined;
  if (set.name === '{}') return some(parts.map((part) => equals(value, part)));
  const ends = endsOf(parts, set);
  return ends && and(atMost(ends[0], value), atMost(value, ends[1]));
}

function primitive(machine: Machine, node: Primitive): Value {
  const { name, args, type } = node;
  if (name === '/\\' || name === '\\/' || name === '->') return connective(machine, node);
  if (name === 'default') return withDefault(machine, node);
  if (name === 'assert' && machine.evaluate(args[0]) === true) return args[2] ? machine.evaluate(args[2]) : true;
  const included = name === 'in' ? writtenInclusion(machine, args) : undefined;
  if (included !== undefined) return included;
  const values = args.map((arg) => machine.evaluate(arg));
  machine.circuit.span = node.span;
  if (name === '{}' && type.kind === 'set' && type.element.kind === 'extended')
    return setOfExtended(machine, type.element.symbol, row(values));
  const value = applyLibrary(machine, node, values);
  if (value === undefined) return opaquePrimitive(machine, node, values);
  return type.kind === 'float' ? coerce(value, type) : value;
}

/** A plain predicate stays MiniZinc's, whose loops are quicker to read. So does what only it can apply. */
function call(machine: Machine, node: Call): Value {
  const { callee } = node;
  const args = node.args.map((arg) => machine.evaluate(arg));
  machine.circuit.span = node.span;
  if (!callee.plain) return machine.call(callee, args);
  const { item, result } = callee.symbol;
  const left =
    !item.body ||
    item.capturedAnnotations ||
    result.kind === 'ann' ||
    (isVariable(node.type) && isBoolean(result) && !args.every(isFixed));
  if (left) return opaqueCall(machine, node, args);
  const floor = machine.needs.length;
  try {
    return machine.call(callee, args);
  } catch (error) {
    if (!(error instanceof CannotUnfold) || error.final) throw error;
    machine.needs.length = floor;
    return opaqueCall(machine, node, args);
  }
}

/** A value that variables may or may not choose. MiniZinc chooses among an output item's lists of texts itself. */
function asCandidate(machine: Machine, value: Value, type: Type): Value {
  const isLeft = machine.solved && type.kind === 'array' && isText(type);
  return isLeft ? text(machine.circuit, 'other', [written(machine, value, type)]) : fittedValue(machine, value, true);
}

/** An arm that cannot apply is not entered, which is what ends a recursion. */
function choice(machine: Machine, { arms, type }: Choice): Value {
  const entered: { condition: Bool; outcome?: { value: Value; defined: Bool } }[] = [];
  let unmatched: Bool = true;
  for (const [at, { tests, bindings, body }] of arms.entries()) {
    const holds: Bool[] = [];
    for (const test of tests)
      if (holds.push(asBool(under(machine, unmatched, () => machine.evaluate(test)))) && holds.at(-1) === false) break;
    const own = all(holds);
    if (own === false) continue;
    const condition = at === arms.length - 1 || own;
    const value = (): Value => {
      for (const binding of bindings) define(machine, binding);
      return coerce(machine.evaluate(body), type);
    };
    if (condition === true && entered.length === 0) return value();
    const taken = and(unmatched, condition);
    if (taken !== false)
      entered.push({
        condition,
        outcome: under(machine, taken, () => attempt(machine, () => asCandidate(machine, value(), type))),
      });
    unmatched = and(unmatched, not(condition));
    if (unmatched === false) break;
  }
  const whole =
    entered.length > 2 && !machine.solved
      ? switched(
          machine,
          entered.flatMap(({ condition, outcome }) => (outcome ? [{ condition, value: outcome.value }] : [])),
        )
      : undefined;
  const last = entered.pop();
  let [value, defined] = [whole ?? last?.outcome?.value, last?.outcome?.defined ?? false];
  for (const { condition, outcome } of entered.toReversed()) {
    defined = branch(condition, outcome?.defined ?? false, defined);
    if (outcome && whole === undefined)
      value = value === undefined ? outcome.value : chosen(machine, condition, outcome.value, value);
  }
  need(machine, defined);
  return value!;
}

function construct(machine: Machine, { symbol, args }: Construct): Value {
  if (symbol.kind === 'constant') return constantAt(extentOfType(machine, symbol.owner).base, rankOf(symbol));
  const fields = args.map((arg, at) =>
    fittedValue(machine, coerce(machine.evaluate(arg), symbol.fields[at].domain.type)),
  );
  return machine.terms.construct(symbol.owner, symbol.owner.constructors.indexOf(symbol), fields);
}

function project(machine: Machine, { subject, symbol, at }: Project): Value {
  const value = machine.evaluate(subject);
  if (symbol.kind === 'constructor') return (value as Term).fields(symbol.owner.constructors.indexOf(symbol))[at];
  const part = machine.enumParts(symbol.owner).find(({ maker }) => maker === symbol.name.text)!;
  const [member, last] = [asInt(value as Int), part.first + part.size - 1];
  return argumentOf(part, narrowed(between(member, part.first, last), member, part.first, last));
}

function byKind(machine: Machine, node: Core): Value {
  switch (node.kind) {
    case 'literal':
      return literal(machine, node);
    case 'name':
      return named(machine, node);
    case 'primitive':
      return primitive(machine, node);
    case 'builtin': {
      const args = node.args.map((arg) => machine.evaluate(arg));
      machine.circuit.span = node.span;
      return applyBuiltin(machine, node, args);
    }
    case 'call':
      return call(machine, node);
    case 'let':
      return evaluateLet(machine, node);
    case 'choice':
      return choice(machine, node);
    case 'comprehension':
      return comprehension(machine, node);
    case 'fold':
      return fold(machine, node);
    case 'convert':
      return convert(machine, machine.evaluate(node.value), node.value.type, node.type);
    case 'confine':
    case 'inside': {
      const value = coerce(machine.evaluate(node.value), node.domain.type);
      const extent = machine.extentOf(node.domain);
      const inside = isInside(machine.terms, extent, value, !!node.lenient);
      if (node.kind === 'inside') return inside;
      need(machine, inside);
      return inside === true && !is(value, 'keyed') ? value : clamped(extent, value);
    }
    case 'construct':
      return construct(machine, node);
    case 'test': {
      const { symbol } = node;
      const subject = machine.evaluate(node.subject);
      return symbol.kind === 'constant'
        ? isConstant(subject as Extended, rankOf(symbol))
        : has(subject as Term, symbol.owner.constructors.indexOf(symbol));
    }
    case 'project':
      return project(machine, node);
    case 'fresh':
      return fresh(machine, node);
  }
}

const isText = (type: Type): boolean => type.kind === 'string' || (type.kind === 'array' && isText(type.element));
const isQuotable = (node: Core): node is Core & { source: NonNullable<Core['source']> } =>
  !!node.plain && !!node.source;

/** A Boolean takes on the conditions of all that is inside it. What cannot be unfolded is left as text if it is plain. */
export function evaluate(machine: Machine, node: Core): Value {
  const { kind, type } = node;
  if (kind === 'literal' || kind === 'name') return byKind(machine, node);
  if (machine.solved && isQuotable(node) && isText(type) && node.source.kind !== 'comprehension')
    return quoted(machine, node);
  const { needs } = machine;
  const floor = needs.length;
  try {
    if (type.kind === 'unknown') cannot('the type of an expression is left to MiniZinc');
    const value = byKind(machine, node);
    if (needs.length === floor || !(isBoolean(type) || (type.kind === 'generic' && isBool(value)))) return value;
    return all([asBool(value), ...needs.splice(floor)]);
  } catch (error) {
    if (error === UNDEFINED && isBoolean(type)) {
      needs.length = floor;
      return false;
    }
    if (!(error instanceof CannotUnfold)) throw error;
    error.span ??= node.span;
    if (error.final || !isQuotable(node)) throw error;
    needs.length = floor;
    try {
      return quoted(machine, node);
    } catch (later) {
      throw later instanceof CannotUnfold ? error : later;
    }
  }
}
