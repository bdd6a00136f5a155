/** Turns a checked expression into the core, and writes out the conversions that its context asks for. */
import { overVariableSet } from '../check/collections.ts';
import { calleeOf, isApplication, operandsOf } from '../check/facts.ts';
import { changesInstance } from '../check/generics/arguments.ts';
import {
  BOOL,
  isBoolean,
  isRich,
  isStruct,
  isVariable,
  needsOwnShow,
  STRING,
  type StructType,
  type Type,
  UNKNOWN,
} from '../check/types.ts';
import type { Comprehension, Conditional, Expr, Identifier, Interpolation } from '../syntax/index.ts';
import { builtin, converted, literal, primitive, shapedLike } from './build.ts';
import { elaborateApplication, elaborateCall } from './calls.ts';
import { type Arm, type Core, partsOf } from './core.ts';
import { elaborateField } from './fields.ts';
import { convertedIn, loopsOf } from './instances.ts';
import { elaborateAnonymous, elaborateLet } from './locals.ts';
import { elaborateCase, elaboratePatternTest } from './patterns.ts';
import { entering, mixed, operandIn } from './polarity.ts';
import { at, operand, type Scope } from './scope.ts';

const typeOf = ({ elaborator }: Scope, expr: Expr): Type => elaborator.analysis.facts.types.get(expr) ?? UNKNOWN;

function elaborateIdentifier(scope: Scope, node: Identifier, type: Type): Core {
  const { facts, globals } = scope.elaborator.analysis;
  // Inside an enum's own definition, the checker leaves its members alone.
  const symbol = facts.symbols.get(node) ?? (facts.types.has(node) ? undefined : globals.names.get(node.name));
  const name = { kind: 'name', text: node.name, type, span: node, source: node } as const;
  switch (symbol?.kind) {
    case 'variable':
    case 'enum':
    case 'member':
      return { ...name, symbol };
    case 'constant':
    case 'constructor':
      return { kind: 'construct', symbol, args: [], type, span: node };
    case 'extended':
      return builtin('every-value', [], type, node);
    case 'function':
      // An annotation that asks for what it annotates is given that by MiniZinc.
      return symbol.item.body && symbol.parameters.every(({ hasDefault }) => hasDefault)
        ? elaborateCall(scope, node, symbol, [], type)
        : name;
    default:
      return name;
  }
}

function elaborateInterpolation(scope: Scope, node: Interpolation): Core {
  const { text } = scope.elaborator.analysis.program.file(node.file)!;
  const closing = /(?:\s|%[^\r\n]*|\/\*(?:[^*]|\*(?!\/))*\*\/)*\)/y;
  const labels: string[] = [];
  let start = node.start + 1;
  const args = node.parts.map((part) => {
    labels.push(text.slice(start, text.lastIndexOf('\\(', part.start - 2)));
    closing.lastIndex = part.end;
    closing.test(text);
    start = closing.lastIndex;
    const value = operand(scope, part);
    if (needsOwnShow(value.type)) return builtin('show', [value], STRING, part);
    return { ...primitive('format', [value], STRING, part), plain: value.plain };
  });
  labels.push(text.slice(start, node.end - 1));
  return { kind: 'primitive', name: '"', args, labels, type: STRING, span: node, source: node };
}

/** What a missing `else` gives. */
function nothing(type: Type, node: Conditional): Core {
  if (type.kind === 'array') return { kind: 'primitive', name: '[]', args: [], type, span: node };
  if (type.kind === 'set') return { kind: 'primitive', name: '{}', args: [], type, span: node };
  if (type.kind === 'ann') return { kind: 'name', text: 'empty_annotation', type, span: node };
  if (type.kind === 'string') return literal('', STRING, node);
  if ('optional' in type && type.optional) return literal(undefined, type, node);
  return type.kind === 'int' || type.kind === 'float' ? literal(0, type, node) : literal(true, BOOL, node);
}

function elaborateConditional(scope: Scope, node: Conditional, type: Type): Core {
  const { elaborator } = scope;
  const earlier = (count: number): number[] => Array.from({ length: count }, (_, place) => place);
  const arms = node.branches.map(({ condition, value }, place): Arm => ({
    tests: [operand(scope, condition)],
    overlaps: earlier(place),
    bindings: [],
    body: elaborator.expression(scope, value),
  }));
  const body = node.otherwise ? elaborator.expression(scope, node.otherwise) : { ...nothing(type, node), plain: true };
  arms.push({ tests: [], overlaps: earlier(arms.length), bindings: [], body });
  return { kind: 'choice', arms, type, span: node, source: node };
}

function elaborateComprehension(scope: Scope, node: Comprehension, type: Type, element?: Type): Core {
  const { elaborator } = scope;
  const loops = node.generators.flatMap((generator) => loopsOf(scope, generator));
  const filtered = node.generators.some(
    (generator) =>
      overVariableSet(generator, (expr) => typeOf(scope, expr)) ||
      (!!generator.where && isVariable(typeOf(scope, generator.where))),
  );
  const form = node.form === 'set' ? 'set' : 'array';
  const body = elaborator.expression(form === 'set' ? at(scope, mixed(scope.position)) : scope, node.body, element);
  const index = node.index && operand(scope, node.index);
  return { kind: 'comprehension', form, loops, index, body, filtered, type, span: node, source: node };
}

/** `wanted` is a type to which a literal's parts are converted one by one. That gives each `_` its type. */
function elaborateByKind(scope: Scope, node: Expr, own: Type, wanted?: Type): Core {
  const { elaborator, position, anonymous } = scope;
  const type = wanted ? shapedLike(own, wanted) : own;
  const made = (name: string, args: Core[], labels?: string[]): Core => ({
    kind: 'primitive',
    name,
    args,
    labels,
    type,
    span: node,
    source: node,
  });
  const operands = (exprs: Expr[]): Core[] => exprs.map((expr) => operand(scope, expr));
  const bearing = (name: string, expr: Expr): Core =>
    elaborator.expression(at(scope, operandIn(position, name, 0, [typeOf(scope, expr)]), anonymous), expr);
  const fields = (parts: [string, Expr][]): Core => {
    const args = parts.map(([label, value]) => {
      const domain = anonymous?.kind === 'struct' ? anonymous.fields.find(({ name }) => name === label) : undefined;
      const field = (wanted as StructType | undefined)?.fields.find(({ name }) => name === label);
      return elaborator.expression(at(scope, mixed(position), domain?.domain), value, field?.type);
    });
    return made(
      '()',
      args,
      parts.map(([label]) => label),
    );
  };
  const element = wanted?.kind === 'array' ? wanted.element : undefined;
  switch (node.kind) {
    case 'literal':
      return { kind: 'literal', value: node.value, type, span: node, source: node };
    case 'identifier':
      return elaborateIdentifier(scope, node, type);
    case 'interpolation':
      return elaborateInterpolation(scope, node);
    case 'set':
      return made('{}', operands(node.elements));
    case 'array': {
      const inner = at(scope, position, anonymous?.kind === 'array' ? anonymous.element : anonymous);
      const elements = node.elements.map((one) => elaborator.expression(inner, one, element));
      return made('[]', elements.concat(operands(node.indices)));
    }
    case 'tuple':
      return fields(node.elements.map((value, place) => [String(place + 1), value]));
    case 'record':
      return fields(node.fields.map(({ name, value }) => [name.text, value]));
    case 'comprehension':
      return elaborateComprehension(scope, node, type, element);
    case 'index':
      return made('[i]', [bearing('[i]', node.target), ...operands(node.indices)]);
    case 'field':
      if (typeOf(scope, node.target).kind === 'union') return elaborateField(scope, node);
      return made('.', operands([node.target]), [node.field.text]);
    case 'range': {
      const ends = (['low', 'high'] as const).filter((end) => node[end]);
      return made(node.operator, operands(ends.map((end) => node[end]!)), ends);
    }
    case 'annotated':
      return made('::', [bearing('::', node.inner), ...operands(node.annotations)]);
    case 'if':
      return elaborateConditional(scope, node, type);
    case 'let':
      return elaborateLet(scope, node, type);
    case 'case':
      return elaborateCase(scope, node, type);
    case 'is':
      return elaboratePatternTest(scope, node, type);
    case 'unary':
    case 'binary':
    case 'call': {
      if (!wanted) return elaborateApplication(scope, node, type);
      const [sets, elements] = [operandsOf(node).slice(0, -1), operandsOf(node).at(-1)!];
      return made(calleeOf(node).text, [...operands(sets), elaborator.expression(scope, elements, wanted)]);
    }
    default:
      throw new Error(`There is no meaning for a ${node.kind} expression.`);
  }
}

function isPlain(node: Core): boolean {
  if (!node.source || node.source.kind === 'case' || needsOwnShow(node.type)) return false;
  if (node.kind === 'call' && !node.callee.plain) return false;
  const isCopied = (part: Core): boolean => {
    if (part.kind === 'fresh') return !isRich(part.type) && part.role !== 'determined';
    return part.kind === 'confine' ? isCopied(part.value) : !!part.plain;
  };
  return partsOf(node).every(isCopied);
}

function elaborateAs(scope: Scope, node: Expr, wanted?: Type): Core {
  const own = typeOf(scope, node);
  const core = elaborateByKind(at(scope, entering(scope.position, own), scope.anonymous), node, own, wanted);
  core.plain = core.source === node && isPlain(core);
  return core;
}

export function unconverted(scope: Scope, node: Expr): Core {
  if (node.kind === 'parenthesised') return expression(scope, node.inner);
  if (node.kind === 'literal' && node.type === 'anonymous') return elaborateAnonymous(scope, node, undefined);
  return elaborateAs(scope, node);
}

function hasPartsFor(scope: Scope, node: Expr, wanted: Type): boolean {
  const { facts } = scope.elaborator.analysis;
  if (node.kind === 'tuple' || node.kind === 'record') return isStruct(wanted);
  if (wanted.kind !== 'array') return false;
  if (node.kind === 'array' || (node.kind === 'comprehension' && node.form !== 'set')) return true;
  const reshapes = isApplication(node) && /^array[1-6]d$/.test(calleeOf(node).text);
  return (
    reshapes &&
    facts.resolutions.get(node)?.kind === 'library' &&
    !changesInstance(typeOf(scope, node), wanted) &&
    operandsOf(node).at(-1)?.kind === 'array'
  );
}

export function expression(scope: Scope, node: Expr, given?: Type): Core {
  const { facts } = scope.elaborator.analysis;
  const narrowed = facts.narrowings.get(node);
  const wanted = given ?? facts.conversions.get(node);
  if (wanted && isRich(wanted) && !narrowed) {
    if (node.kind === 'parenthesised') return expression(scope, node.inner, wanted);
    if (node.kind === 'literal' && node.type === 'anonymous') return elaborateAnonymous(scope, node, wanted);
    if (hasPartsFor(scope, node, wanted)) return elaborateAs(scope, node, wanted);
  }
  const own = typeOf(scope, node);
  if (wanted && isBoolean(wanted) && own.kind === 'extended' && !narrowed) {
    const inner = at(scope, mixed(entering(scope.position, BOOL)));
    return builtin('is-true', [unconverted(inner, node)], BOOL, node);
  }
  const value = unconverted(scope, node);
  const inherited = narrowed ? converted(value, narrowed) : value;
  return wanted ? convertedIn(scope, inherited, wanted) : inherited;
}
