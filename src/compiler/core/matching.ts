/** Rewrites a pattern as tests and projections. */
import { overlap } from '../check/coverage.ts';
import type { LiteralPattern, TypedPattern } from '../check/facts.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import { BOOL, enumType, FLOAT, INT, isBoolean, setOf, type Type } from '../check/types.ts';
import type { Span } from '../source.ts';
import { builtin, conjunction, converted, disjunction, literal, negation, primitive, typeOver } from './build.ts';
import type { Arm, Core } from './core.ts';
import { operand, type Scope } from './scope.ts';

/** One way to match. */
export type Match = Pick<Arm, 'tests' | 'bindings'>;

export const isWrittenTuple = (node: Core): node is Core & { kind: 'primitive' } =>
  node.kind === 'primitive' && node.name === '()';

export function componentOf(subject: Core, at: number): Core {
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

function literalOf(scope: Scope, { value, span }: LiteralPattern): Core {
  const written = scope.elaborator.analysis.program.textOf(span);
  const isFloat = !Number.isInteger(value) || /\.|\de/i.test(written.replace(/^-?\s*0x\w*$/i, ''));
  return literal(value, typeof value === 'boolean' ? BOOL : isFloat && Math.abs(value) < Infinity ? FLOAT : INT, span);
}

function withinRange(scope: Scope, { low, high }: TypedPattern & { kind: 'range' }, subject: Core): Core[] {
  const { type, span } = subject;
  const standard = type.kind === 'extended' ? converted(subject, type.symbol.base.type) : subject;
  return [
    ...(type.kind === 'extended' ? [builtin('is-standard', [subject], BOOL, span)] : []),
    ...(low ? [primitive('>=', [standard, literalOf(scope, low)], BOOL, span)] : []),
    ...(high ? [primitive('<=', [standard, literalOf(scope, high)], BOOL, span)] : []),
  ];
}

export const anyOf = (matches: Match[], span: Span): Core =>
  disjunction(
    matches.map(({ tests }) => conjunction(tests, span)),
    span,
  );

/** Alternatives that bind nothing are one test. Of the others, the first that matches gives the names their values. */
function amongOptions(scope: Scope, options: TypedPattern[], subject: Core): Match[] {
  const { span } = subject;
  const each = options.map((option) => matchesOf(scope, option, subject));
  if (each.flat().every(({ bindings }) => bindings.length === 0))
    return [{ tests: [anyOf(each.flat(), span)], bindings: [] }];
  return each.flatMap((matches, at) => {
    const rivals = each.slice(0, at).filter((_, other) => overlap(options[other], options[at]));
    return matches.map(({ tests, bindings }) => ({
      tests: [...tests, ...rivals.map((rival) => negation(anyOf(rival, span)))],
      bindings,
    }));
  });
}

function allOf(parts: Match[][]): Match[] {
  const both = (a: Match, b: Match): Match => ({
    tests: [...a.tests, ...b.tests],
    bindings: [...a.bindings, ...b.bindings],
  });
  return parts.reduce((all, part) => all.flatMap((a) => part.map((b) => both(a, b))), [{ tests: [], bindings: [] }]);
}

/** The ways in which the subject can match, of which at most one holds. The subject may be mentioned many times. */
export function matchesOf(scope: Scope, pattern: TypedPattern, subject: Core): Match[] {
  const { span } = subject;
  const over = (type: Type): Type => typeOver(type, [subject]);
  const testing = (...tests: Core[]): Match[] => [{ tests, bindings: [] }];
  const binding = (symbol?: VariableSymbol): Match[] => [
    { tests: [], bindings: symbol?.used ? [{ kind: 'define', binding: symbol, value: subject }] : [] },
  ];
  switch (pattern.kind) {
    case 'any':
      return binding(pattern.symbol);
    case 'named':
      return allOf([binding(pattern.symbol), matchesOf(scope, pattern.inner, subject)]);
    case 'alternatives':
      return amongOptions(scope, pattern.options, subject);
    case 'literal':
      return testing(equalTo(subject, literalOf(scope, pattern)));
    case 'range':
      return testing(...withinRange(scope, pattern, subject));
    case 'member': {
      const { symbol } = pattern;
      return testing(
        equalTo(subject, { kind: 'name', text: symbol.name.text, symbol, type: enumType(symbol.owner), span }),
      );
    }
    case 'tuple':
      return allOf(pattern.args.map((arg, at) => matchesOf(scope, arg, componentOf(subject, at))));
    case 'enum-constructor': {
      const { symbol } = pattern;
      const type = enumType(symbol.owner);
      const isStandard = subject.type.kind === 'extended' ? [builtin('is-standard', [subject], BOOL, span)] : [];
      const standard = converted(subject, type);
      const argument = operand(scope, symbol.argument);
      const made = primitive(symbol.name.text, [argument], setOf(type), span);
      const element = over(argument.type.kind === 'set' ? argument.type.element : INT);
      const inverse: Core = { kind: 'project', subject: standard, symbol, at: 0, type: element, span };
      return allOf([
        testing(...isStandard, primitive('in', [standard, made], BOOL, span)),
        matchesOf(scope, pattern.args[0], inverse),
      ]);
    }
    case 'constant':
      return testing({ kind: 'test', subject, symbol: pattern.symbol, type: over(BOOL), span });
    case 'constructor': {
      const { symbol } = pattern;
      const fields = pattern.args.map((arg, at) =>
        matchesOf(scope, arg, {
          kind: 'project',
          subject,
          symbol,
          at,
          type: over(symbol.fields[at].domain.type),
          span,
        }),
      );
      return allOf([testing({ kind: 'test', subject, symbol, type: over(BOOL), span }), ...fields]);
    }
  }
}
