/** Calls, generator calls and `prdf`. */
import * as report from '../diagnostics/syntax.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression } from './expressions.ts';
import type { Token } from './lexer.ts';
import { isOperator, NEGATION, PRODUCT } from './operators.ts';
import type { Argument, Call, Comprehension, Expr, Generator, Name } from './tree.ts';

/** Only the bracket after the list tells arguments from generators, so both are first read as this. */
interface Entry extends Argument {
  where?: Expr;
}

/** The `op` of a `prdf(op)` at the cursor. */
export function predefinedOperator(cursor: Cursor): Token | undefined {
  if (!cursor.atWord('prdf') || cursor.peek().kind !== '(' || cursor.peek(3).kind !== ')') return undefined;
  const operator = cursor.peek(2);
  return operator.kind === 'name' || isOperator(operator.kind) ? operator : undefined;
}

/** Reads `prdf(f)(a, …)` or `prdf(-) a`. Anything else is a call of the modeller's own `prdf`. */
export function parsePredefined(cursor: Cursor): Call | undefined {
  const operator = predefinedOperator(cursor);
  const bracketed = cursor.peek(4).kind === '(';
  if (!operator || (operator.kind === 'name' && !bracketed)) return undefined;
  const first = cursor.token;
  cursor.moveTo(cursor.index + 2);
  const callee = cursor.take();
  cursor.next();
  const args = bracketed
    ? parseArguments(cursor, callee)
    : [{ value: parseExpression(cursor, operator.kind === 'not' ? NEGATION : PRODUCT) }];
  return { kind: 'call', callee, predefined: true, args, ...cursor.from(first) };
}

/** Reads a function's name, which may end in `⁻¹`. */
export function withInverse(cursor: Cursor, name: Name): Name {
  return cursor.accept('^-1') ? { text: `${name.text}⁻¹`, ...cursor.from(name) } : name;
}

export function parseCall(cursor: Cursor): Call {
  const callee = withInverse(cursor, cursor.take());
  return { kind: 'call', callee, predefined: false, args: parseArguments(cursor, callee), ...cursor.from(callee) };
}

const LOOPS = new Set(['forall', 'exists', 'sum', 'product']);

function parseArguments(cursor: Cursor, callee: Name): Argument[] {
  const opener = cursor.next();
  const entries: Entry[] = [];
  // Written out, rather than through `list`, to spend less stack on each level of a long term.
  if (!cursor.at(')')) {
    do {
      const name = cursor.atName() && cursor.peek().kind === ':' ? cursor.take() : undefined;
      if (name) cursor.next();
      const value = cursor.typeArgument?.(cursor) ?? parseExpression(cursor);
      const entry: Entry = name ? { name, value } : { value };
      if (cursor.accept('where')) entry.where = parseExpression(cursor);
      entries.push(entry);
    } while (cursor.more(')'));
  }
  cursor.close(opener, ')');
  const last = entries.at(-1)?.value;
  const loops = LOOPS.has(callee.text) && last?.kind === 'binary' && last.operator.text === 'in';
  if ((last && cursor.at('(')) || loops) return [{ value: parseGeneratorCall(cursor, callee, opener, entries) }];
  for (const { where } of entries) if (where) cursor.fail(report.misplacedWhere(where));
  return entries;
}

function parseGeneratorCall(cursor: Cursor, callee: Name, opener: Token, entries: Entry[]): Comprehension {
  const generators = toGenerators(cursor, entries);
  const bracket = cursor.token;
  let body: Expr;
  if (cursor.accept('(')) {
    body = parseExpression(cursor);
    cursor.close(bracket, ')');
  } else {
    body = parseExpression(cursor);
    cursor.fail(report.bodyNeedsBrackets(body, callee.text));
  }
  return { kind: 'comprehension', form: 'call', body, generators, ...cursor.from(opener) };
}

function binderOf(expr: Expr): Name | undefined {
  const { file, start, end } = expr;
  if (expr.kind === 'identifier') return { text: expr.name, file, start, end };
  return expr.kind === 'literal' && expr.type === 'anonymous' ? { text: '_', file, start, end } : undefined;
}

function toGenerators(cursor: Cursor, entries: Entry[]): Generator[] {
  const generators: Generator[] = [];
  let names: Name[] = [];
  for (const { name, value, where } of entries) {
    const binder = name ? undefined : binderOf(value.kind === 'binary' && !value.predefined ? value.left : value);
    const operator = value.kind === 'binary' ? value.operator.text : undefined;
    if (binder && value.kind !== 'binary' && !where) names.push(binder);
    else if (binder && value.kind === 'binary' && (operator === 'in' || (operator === '=' && names.length === 0))) {
      names.push(binder);
      const span = { file: value.file, start: names[0].start, end: (where ?? value).end };
      generators.push({ names, assignment: operator === '=', source: value.right, where, ...span });
      names = [];
    } else cursor.fail(report.invalidGenerator(value));
  }
  if (names.length > 0) cursor.fail(report.invalidGenerator(names[0]));
  return generators;
}
