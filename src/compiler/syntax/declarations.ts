/** Variables, constraints and functions. */
import * as report from '../diagnostics/syntax.ts';
import type { Span } from '../source.ts';
import { withInverse } from './calls.ts';
import type { Cursor } from './cursor.ts';
import { parseAnnotations, parseExpression, parseString } from './expressions.ts';
import { isOperator } from './operators.ts';
import type { Constraint, Declaration, Expr, FunctionItem, Name, Parameter, TypeExpr } from './tree.ts';
import { parseType } from './types.ts';

export function parseValue(cursor: Cursor): Expr | undefined {
  return cursor.accept('=') ? parseExpression(cursor) : undefined;
}

function parseColon(cursor: Cursor): void {
  const help = 'A declaration is a type, a colon and a name: `var 1..9: x`.';
  if (cursor.atName()) cursor.note(report.missingToken(cursor.previous, ':', 'between the type and the name', help));
  else cursor.expect(':', help);
}

/** Reads what follows a declaration's type. */
export function parseDeclaration(cursor: Cursor, type: TypeExpr): Declaration {
  parseColon(cursor);
  const name = cursor.name();
  const annotations = parseAnnotations(cursor);
  return { kind: 'declaration', type, name, annotations, value: parseValue(cursor), ...cursor.from(type) };
}

export function parseConstraint(cursor: Cursor): Constraint {
  const first = cursor.next();
  const label = cursor.accept('::') ? parseString(cursor) : undefined;
  return { kind: 'constraint', label, condition: parseExpression(cursor), ...cursor.from(first) };
}

function parseParameter(cursor: Cursor): Parameter {
  const type = parseType(cursor);
  if (!cursor.at(':') && !cursor.atName()) return { kind: 'parameter', type, annotations: [], ...cursor.from(type) };
  return { ...parseDeclaration(cursor, type), kind: 'parameter' };
}

function parseFunctionName(cursor: Cursor): Name {
  if (isOperator(cursor.token.kind) && cursor.peek().kind === '(') return cursor.take();
  return withInverse(cursor, cursor.name());
}

/** Reads a function from its keyword or, where the word `function` is left out, from after its `result` type. */
export function parseFunction(cursor: Cursor, given?: TypeExpr): FunctionItem {
  const first: Span = given ?? cursor.token;
  const keyword = given ? 'function' : (cursor.next().kind as FunctionItem['keyword']);
  const result = keyword === 'function' ? (given ?? parseType(cursor)) : undefined;
  if (result) {
    const help = 'A function starts with the type of its result: `function var int: double(var int: x) = 2 * x`.';
    if (cursor.atName()) parseColon(cursor);
    else cursor.expect(':', help);
  }
  const name = parseFunctionName(cursor);
  const parameters = cursor.accept('(') ? cursor.list(')', parseParameter) : [];
  const capturedAnnotations = cursor.accept('ann') && cursor.expect(':') ? cursor.name() : undefined;
  const annotations = parseAnnotations(cursor);
  const body = parseValue(cursor);
  const span = cursor.from(first);
  return { kind: 'function', keyword, result, name, parameters, capturedAnnotations, annotations, body, ...span };
}
