/** Rewrites `case` as a choice among tests and projections. */
import type { TypedPattern } from '../check/facts.ts';
import { BOOL, enumType, FLOAT, INT, isBoolean, isVariable, setOf, type Type, withInst } from '../check/types.ts';
import { type Case, descendants, type Pattern } from '../syntax/index.ts';
import {
  builtin,
  conjunction,
  converted,
  disjunction,
  inside,
  letIn,
  literal,
  named,
  nameOf,
  negation,
  primitive,
  temporary,
  truthValue,
  typeOver,
} from './build.ts';
import type { Arm, Core, Define, Let } from './core.ts';
import { operand, type Scope } from './scope.ts';

type Match = Pick<Arm, 'tests' | 'bindings'>;

const isWrittenTuple = (node: Core): node is Core & { kind: 'primitive' } =>
  node.kind === 'primitive' && node.name === '()';

function namesIn(pattern: Pattern): string[] {
  if (pattern.kind === 'name') return [pattern.name.text];
  if (pattern.kind === 'constructor') return pattern.args.flatMap(namesIn);
  return pattern.kind === 'tuple' ? pattern.elements.flatMap(namesIn) : [];
}

function isRebound(node: Case, name: string): boolean {
  for (const inner of descendants([node])) {
    if (inner.kind === 'declaration' && inner.name.text === name) return true;
    if (inner.kind === 'case' && inner.branches.some(({ pattern }) => namesIn(pattern).includes(name))) return true;
    if (inner.kind !== 'comprehension') continue;
    if (inner.generators.some(({ names }) => names.some(({ text }) => text === name))) return true;
  }
  return false;
}

/** A subject that may be mentioned in every branch. A tuple that is written out stays one. */
function subjectOf(node: Case, value: Core, items: Define[]): Core {
  if (isWrittenTuple(value)) {
    const args = value.args.map((part) => subjectOf(node, part, items));
    return { ...value, args, source: undefined, plain: false };
  }
  if (value.kind !== 'name' || !isRebound(node, value.text)) return named(value, 'subject', items);
  const binding = temporary('subject', value.type);
  items.push({ kind: 'define', binding, value });
  return nameOf(binding, value.span);
}

function componentOf(subject: Core, at: number): Core {
  if (isWrittenTuple(subject)) return subject.args[at];
  const { name, type } = (subject.type as Type & { kind: 'tuple' }).fields[at];
  return { kind: 'primitive', name: '.', args: [subject], labels: [name], type, span: subject.span };
}

function equalTo(subject: Core, value: Core): Core {
  const { type, span } = subject;
  if (type.kind === 'extended') return builtin('equal', [subject, converted(value, type)], BOOL, span);
  if (!isBoolean(type) || value.kind !== 'literal') return primitive('=', [subject, value], BOOL, span);
  return value.value ? subject : negation(subject);
}

function collect(scope: Scope, pattern: TypedPattern, subject: Core, found: Match): void {
  const { span } = subject;
  const over = (type: Type): Type => typeOver(type, [subject]);
  switch (pattern.kind) {
    case 'any':
      if (pattern.symbol?.used) found.bindings.push({ kind: 'define', binding: pattern.symbol, value: subject });
      return;
    case 'literal': {
      const { value } = pattern;
      const written = scope.elaborator.analysis.program.textOf(pattern.span);
      const isFloat = !Number.isInteger(value) || /\.|\de/i.test(written.replace(/^-?\s*0x\w*$/i, ''));
      const type = typeof value === 'boolean' ? BOOL : isFloat && Math.abs(value) < Infinity ? FLOAT : INT;
      return void found.tests.push(equalTo(subject, literal(value, type, pattern.span)));
    }
    case 'member': {
      const { symbol } = pattern;
      const member: Core = { kind: 'name', text: symbol.name.text, symbol, type: enumType(symbol.owner), span };
      return void found.tests.push(equalTo(subject, member));
    }
    case 'tuple':
      return pattern.args.forEach((arg, at) => collect(scope, arg, componentOf(subject, at), found));
    case 'enum-constructor': {
      const { symbol } = pattern;
      const type = enumType(symbol.owner);
      if (subject.type.kind === 'extended') found.tests.push(builtin('is-standard', [subject], BOOL, span));
      const standard = converted(subject, type);
      const argument = operand(scope, symbol.argument);
      const made = primitive(symbol.name.text, [argument], setOf(type), span);
      found.tests.push(primitive('in', [standard, made], BOOL, span));
      const element = over(argument.type.kind === 'set' ? argument.type.element : INT);
      const inverse: Core = { kind: 'project', subject: standard, symbol, at: 0, type: element, span };
      return collect(scope, pattern.args[0], inverse, found);
    }
    case 'constant':
      return void found.tests.push({ kind: 'test', subject, symbol: pattern.symbol, type: over(BOOL), span });
    case 'constructor': {
      const { symbol } = pattern;
      found.tests.push({ kind: 'test', subject, symbol, type: over(BOOL), span });
      pattern.args.forEach((arg, at) => {
        const type = over(symbol.fields[at].domain.type);
        collect(scope, arg, { kind: 'project', subject, symbol, at, type, span }, found);
      });
    }
  }
}

/** The extended parts of the subject that a pattern compares with a number. They may lie outside their bases. */
function numberedParts(patterns: TypedPattern[], subject: Core): Core[] {
  const { type } = subject;
  if (type.kind === 'extended') return patterns.some(({ kind }) => kind === 'literal') ? [subject] : [];
  if (type.kind !== 'tuple') return [];
  return type.fields.flatMap((_, at) => {
    const parts = patterns.flatMap((pattern) => (pattern.kind === 'tuple' ? pattern.args[at] : []));
    return numberedParts(parts, componentOf(subject, at));
  });
}

/** The checker saw to it that some branch matches every value of the types. A value outside a base may match none. */
function coverage(node: Case, patterns: TypedPattern[], subject: Core, arms: Arm[]): Let['items'] {
  const parts = numberedParts(patterns, subject).map((part) => inside(part, { kind: 'scalar', type: part.type }));
  const matches = arms.map(({ tests }) => conjunction(tests, node));
  const condition = disjunction([conjunction(parts, node), ...matches], node);
  return condition.kind === 'literal' ? [] : [{ kind: 'require', condition }];
}

/** With `-->`, each branch is an implication of its own, and a catch-all yields to the others. */
function everyMatch(node: Case, arms: Arm[]): Core {
  const holds = arms.map(({ tests, overlaps, bindings, body }): Core => {
    const unmatched = overlaps.map((other) => negation(conjunction(arms[other].tests, node)));
    const all = [...tests, ...unmatched];
    if (all.length === 0) return letIn(bindings, body);
    const otherwise: Arm = { tests: [], overlaps: [0], bindings: [], body: truthValue(true, node) };
    const type = typeOver(BOOL, [...all, body]);
    return { kind: 'choice', arms: [{ tests: all, overlaps: [], bindings, body }, otherwise], type, span: body.span };
  });
  return conjunction(holds, node);
}

export function elaborateCase(scope: Scope, node: Case, type: Type): Core {
  const { facts } = scope.elaborator.analysis;
  const definitions: Define[] = [];
  const subject = subjectOf(node, operand(scope, node.subject), definitions);
  const places = new Map(node.branches.map((branch, at) => [branch, at]));
  const typed = node.branches.map((branch) => facts.branches.get(branch)!);
  const arms = node.branches.map(({ body }, at): Arm => {
    const found: Match = { tests: [], bindings: [] };
    collect(scope, typed[at].pattern, subject, found);
    const overlaps = typed[at].yieldsTo.map((other) => places.get(other)!);
    return { ...found, overlaps, body: scope.elaborator.expression(scope, body) };
  });
  if (node.branches[0].arrow === '-->' && (isBoolean(type) || type.kind === 'unknown')) {
    return { ...letIn(definitions, everyMatch(node, arms)), type: withInst(BOOL, isVariable(type)), span: node };
  }
  const patterns = typed.map(({ pattern }) => pattern);
  const choice: Core = { kind: 'choice', arms, type, span: node, source: node };
  return { ...letIn([...definitions, ...coverage(node, patterns, subject, arms)], choice), type };
}
