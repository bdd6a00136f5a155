/** Leaves an expression to MiniZinc: as an operation on evaluated operands, or as its own source. */
import { isOptional, isRich, isVariable, type Type } from '../../check/types.ts';
import type { Call, Core, Primitive } from '../../core/core.ts';
import type { Span } from '../../source.ts';
import { descendants, type Expr, isOperator, quoteName } from '../../syntax/index.ts';
import { within, type Node, type Sort, type Text } from '../circuit/node.ts';
import { listed, type Part, text } from '../circuit/text.ts';
import { cannot } from '../failures.ts';
import type { Value } from '../values/value.ts';
import { fittedValue } from './overflow.ts';
import { type Machine, need } from './machine.ts';
import { written } from './written.ts';

/** Library operations that have a value for all arguments. */
const TOTAL = new Set([
  '+',
  '-',
  '*',
  '++',
  '[]',
  '()',
  '.',
  '::',
  'abs',
  'sum',
  'count',
  'card',
  'bool2int',
  'int2float',
  'exp',
  'default',
]);
/** These act when they are evaluated, so they stay in their place. */
const ACTING = /^(assert|abort|trace|output_to)/;

function sortOf(type: Type): Sort {
  if (isOptional(type)) return 'other';
  if (type.kind === 'enum') return 'int';
  return type.kind === 'bool' ||
    type.kind === 'int' ||
    type.kind === 'float' ||
    type.kind === 'string' ||
    type.kind === 'ann'
    ? type.kind
    : 'other';
}

export function enumSize(machine: Machine, type: Type & { kind: 'enum' }): number {
  return machine.enumParts(type.symbol).reduce((size, part) => size + part.size, 0);
}

/** The value of some MiniZinc text. Unless it is `total`, its being defined is a condition like any other. */
export function leftToMiniZinc(
  machine: Machine,
  type: Type,
  code: Part,
  total: boolean,
  traits: Partial<Text> = {},
): Value {
  const { circuit, solved, names } = machine;
  const sort = sortOf(type);
  if (isRich(type) || type.kind === 'unknown' || type.kind === 'generic')
    cannot('the type of a value is left to MiniZinc');
  const fixed = !solved && !isVariable(type);
  if (fixed && (sort === 'int' || sort === 'bool')) cannot('only MiniZinc can compute a parameter');
  const inline = fixed || traits.inline;
  let value: Part = type.kind === 'enum' && sort === 'int' ? ['enum2int(', code, ')'] : code;
  if (!total && !fixed && sort !== 'bool' && sort !== 'string' && sort !== 'ann' && !(solved && sort === 'other')) {
    need(
      machine,
      text(circuit, 'bool', [`(let { any: ${names.local('attempt')} = `, code, ' } in true)'], { predicate: true }),
    );
    if (sort !== 'other') value = ['(', value, ` default ${sort === 'float' ? '1.0' : '1'})`];
  }
  const node = text(circuit, sort, [value], { ...traits, inline });
  return type.kind === 'enum' && sort === 'int' ? within(node, 1, enumSize(machine, type)) : node;
}

function spelt(node: Primitive, parts: Part[]): Part {
  const { name, labels } = node;
  switch (name) {
    case '[i]':
      return [parts[0], '[', listed(parts.slice(1)), ']'];
    case '.':
      return ['(', parts[0], ').', /^\d/.test(labels![0]) ? labels![0] : quoteName(labels![0])];
    case '::':
      return ['(', listed(parts, ' :: '), ')'];
    case '{}':
      return ['{', listed(parts), '}'];
    case '"':
      return [
        '(',
        listed(
          labels!.flatMap((piece, at) => [...(piece ? [`"${piece}"`] : []), ...parts.slice(at, at + 1)]),
          ' ++ ',
        ),
        ')',
      ];
    case 'format':
      if (parts.length === 1) return ['"\\(', parts[0], ')"'];
  }
  if (isOperator(name) && parts.length === 2) return ['(', parts[0], ` ${name} `, parts[1], ')'];
  if (isOperator(name) && parts.length === 1 && !labels) return [`(${name} `, parts[0], ')'];
  if (!/^[\w⁻¹]+$/.test(name)) cannot(`\`${name}\` is left to MiniZinc`);
  const args = parts.map((part, at): Part => (labels?.[at] ? [`${quoteName(labels[at])}: `, part] : part));
  return [name.replace('⁻¹', '^-1'), '(', listed(args), ')'];
}

function writtenArguments(machine: Machine, { args }: Primitive | Call, values: Value[]): Part[] {
  return values.map((value, at) => written(machine, fittedValue(machine, value), args[at].type));
}

export function opaquePrimitive(machine: Machine, node: Primitive, values: Value[]): Value {
  const { name, type } = node;
  const total = TOTAL.has(name) || (values.length === 2 && (name === 'min' || name === 'max'));
  const traits = { predicate: type.kind === 'bool', acts: ACTING.test(name) };
  return leftToMiniZinc(machine, type, spelt(node, writtenArguments(machine, node, values)), total, traits);
}

/** A function that is copied as it stands. */
export function opaqueCall(machine: Machine, node: Call, values: Value[]): Value {
  const { text: name } = node.callee.symbol.name;
  const code: Part = [
    isOperator(name) ? `'${name}'` : quoteName(name),
    '(',
    listed(writtenArguments(machine, node, values)),
    ')',
  ];
  const fixed: Part = machine.solved && isVariable(node.callee.symbol.result) ? ['fix(', code, ')'] : code;
  return leftToMiniZinc(machine, node.type, fixed, node.callee.total, { predicate: node.type.kind === 'bool' });
}

/** The source of a plain expression. Each local from outside it gets a new name, so that none hides another. */
export function quoted(machine: Machine, node: Core & { source: Expr }): Value {
  const { model, names, frame } = machine;
  const { source } = node;
  const held = new Map<unknown, string>();
  const items: Part[] = [];
  const pieces: Part[] = [];
  let start = source.start;
  const upTo = (end: number): Span => ({ file: source.file, start, end });
  let acts = false;
  for (const inner of descendants([source])) {
    acts ||= inner.kind === 'call' && ACTING.test(inner.callee.text);
    const symbol = inner.kind === 'identifier' ? model.analysis.facts.symbols.get(inner) : undefined;
    if (symbol?.kind !== 'variable' || symbol.role === 'global') continue;
    if (symbol.name.start >= source.start && symbol.name.end <= source.end) continue;
    if (!held.has(symbol)) {
      held.set(symbol, names.local(`held${held.size + 1}`));
      const value = frame.locals.get(symbol) ?? cannot(`\`${symbol.name.text}\` is not known`);
      items.push([`any: ${held.get(symbol)} = `, written(machine, fittedValue(machine, value), symbol.type)]);
    }
    pieces.push(upTo(inner.start), held.get(symbol)!);
    start = inner.end;
  }
  const whole =
    source.kind === 'comprehension' && source.form === 'call'
      ? cannot('a loop is left to MiniZinc')
      : [pieces, upTo(source.end)];
  const code: Part = items.length > 0 ? ['(let { ', listed(items, '; '), ' } in ', whole, ')'] : ['(', whole, ')'];
  return leftToMiniZinc(machine, node.type, code, false, { predicate: node.type.kind === 'bool', acts }) as Node;
}
