/** Turns a pattern into tests and bindings. Both are defined whether or not the pattern matches. */
import { type TypedPattern, unparenthesised } from '../check/facts.ts';
import { isVariable, type Type, withInst } from '../check/types.ts';
import { binary, call, type Code, conditional, copy, field, number, operation, tuple } from '../emit/code.ts';
import { type Case, descendants, type Expr, type Pattern, quoteName } from '../syntax/index.ts';
import { NEGATION } from '../syntax/operators.ts';
import { confineNumber } from './confine.ts';
import { lowerOperand } from './expressions.ts';
import { baseOf, flagOf, flagsOf } from './extended/values.ts';
import { flagTest, type Test } from './guards.ts';
import { type Context, fresh, typeOf } from './lowering.ts';
import { binding, quotation } from './types.ts';
import { flagsIn, holdsConstructor, isChild } from './union/family.ts';
import { childOf, familyOf } from './union/layout.ts';

/** A value that may be mentioned several times. A tuple that is written out stays in `parts`. */
export interface Subject {
  code: Code;
  type: Type;
  parts?: Subject[];
}

export interface Match {
  tests: Test[];
  /** Items for a `let`. */
  bindings: Code[];
}

function namesIn(pattern: Pattern): string[] {
  if (pattern.kind === 'name') return [pattern.name.text];
  return pattern.kind === 'constructor'
    ? pattern.args.flatMap(namesIn)
    : pattern.kind === 'tuple'
      ? pattern.elements.flatMap(namesIn)
      : [];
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

/** The subject of a `case`. What needs a name of its own is added to `items`. */
export function subjectOf(cx: Context, node: Case, items: Code[], given: Expr = node.subject): Subject {
  const expr = unparenthesised(given);
  const type = typeOf(cx, expr);
  if (expr.kind === 'tuple') {
    const parts = expr.elements.map((element) => subjectOf(cx, node, items, element));
    return { type, parts, code: tuple(parts.map(({ code }) => code)) };
  }
  const code = lowerOperand(cx, expr);
  if (expr.kind === 'identifier' && !isRebound(node, expr.name)) return { type, code };
  const name = fresh(cx, 'subject');
  items.push(binding(cx, type, name, code));
  return { type, code: name };
}

function standardPart({ code, type }: Subject, tests: Test[]): Subject {
  if (type.kind !== 'extended') return { code, type };
  tests.push(...flagsOf(type.symbol).map((flag) => flagTest(field(code, flag), type.variable, false)));
  return { code: field(code, 'value'), type: baseOf(type) };
}

function collect(cx: Context, pattern: TypedPattern, subject: Subject, found: Match): void {
  const { code, type } = subject;
  const variable = isVariable(type);
  const { tests } = found;
  switch (pattern.kind) {
    case 'any':
      if (pattern.symbol?.used) found.bindings.push(binding(cx, type, copy(pattern.symbol.name), code));
      return;
    case 'constant':
      if (type.kind === 'extended') tests.push(flagTest(field(code, flagOf(type.symbol, pattern.symbol)), variable));
      return;
    case 'literal': {
      const { value } = pattern;
      const standard = standardPart(subject, value === true ? [] : tests).code;
      if (typeof value === 'boolean') tests.push(flagTest(standard, variable, value));
      else
        tests.push({
          code: binary(
            standard,
            '=',
            Number.isInteger(value) && Math.abs(value) < 2 ** 53
              ? number(value)
              : operation(NEGATION, copy(pattern.span)),
          ),
          variable,
        });
      return;
    }
    case 'member':
      tests.push({
        code: binary(standardPart(subject, tests).code, '=', cx.lowering.names.of(pattern.symbol)),
        variable,
      });
      return;
    case 'tuple':
      return pattern.args.forEach((arg, at) => {
        const part = subject.parts?.[at] ?? {
          code: field(code, String(at + 1)),
          type: (type as Type & { kind: 'tuple' }).fields[at].type,
        };
        collect(cx, arg, part, found);
      });
    case 'enum-constructor': {
      const standard = standardPart(subject, tests).code;
      const { name, argument } = pattern.symbol;
      const made = call(quoteName(name.text), quotation(cx, argument, 'enum_argument'));
      const inside = binary(standard, 'in', made);
      tests.push({ code: inside, variable });
      const safe = variable
        ? confineNumber(cx, false, standard, made, 'false')
        : conditional([[inside, standard]], call('min', made));
      const inverse = call(`${quoteName(name.text)}^-1`, safe);
      const argumentType = cx.facts.types.get(argument);
      const element = argumentType?.kind === 'set' ? argumentType.element : type;
      return collect(cx, pattern.args[0], { code: inverse, type: withInst(element, variable) }, found);
    }
    case 'constructor': {
      const family = familyOf(cx, pattern.symbol.owner);
      const root = field(code, 'root');
      tests.push(...holdsConstructor(family, pattern.symbol, flagsIn(root), variable));
      family.slotsOf.get(pattern.symbol)!.forEach((slot, at) => {
        const arg = pattern.args[at];
        if (arg.kind === 'any' && !arg.symbol?.used) return;
        const part = isChild(slot)
          ? childOf(cx, type as Type & { kind: 'union' }, code, slot.name)
          : field(root, slot.name);
        collect(cx, arg, { code: part, type: withInst(slot.domain.type, variable) }, found);
      });
    }
  }
}

export function matchOf(cx: Context, pattern: TypedPattern, subject: Subject): Match {
  const found: Match = { tests: [], bindings: [] };
  collect(cx, pattern, subject, found);
  return found;
}
