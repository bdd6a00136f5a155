/** Top-level items. */
import * as report from '../diagnostics/syntax.ts';
import { parseBracketed } from './collections.ts';
import { CLOSERS, type Cursor } from './cursor.ts';
import { parseConstraint, parseDeclaration, parseFunction } from './declarations.ts';
import { parseAnnotations, parseExpression, parseString } from './expressions.ts';
import { precedenceOf } from './operators.ts';
import type { Expr, Include, Item, Output, Solve } from './tree.ts';
import { parseAlias, parseEnum, parseExtended } from './type-items.ts';
import { atType, parseType } from './types.ts';

function parseInclude(cursor: Cursor): Include | undefined {
  const first = cursor.next();
  if (cursor.at('string-literal')) return { kind: 'include', path: cursor.next().text, ...cursor.from(first) };
  cursor.expected("a file's name in double quotes", 'Write `include "globals.mzn";`.');
  return undefined;
}

const BRITISH = new Map<string, Solve['method']>([
  ['minimise', 'minimize'],
  ['maximise', 'maximize'],
]);

function parseSolve(cursor: Cursor): Solve {
  const first = cursor.token;
  if (!cursor.accept('solve')) cursor.note(report.missingKeyword(first, 'solve'));
  const annotations = parseAnnotations(cursor);
  const { kind, text } = cursor.token;
  const method = kind === 'satisfy' || kind === 'minimize' || kind === 'maximize' ? kind : BRITISH.get(text);
  if (!method) cursor.expected('`satisfy`, `minimize` or `maximize`');
  else if (method !== kind) cursor.note(report.foreignSpelling(cursor.next(), text, method));
  else cursor.next();
  const objective = method && method !== 'satisfy' ? parseExpression(cursor) : undefined;
  return { kind: 'solve', annotations, method: method ?? 'satisfy', objective, ...cursor.from(first) };
}

/** The output's own expression follows at once, so a section takes no index and no second bracket. */
function parseSection(cursor: Cursor): Expr {
  if (cursor.at('(')) return parseBracketed(cursor);
  if (!cursor.atName() || cursor.peek().kind !== '(') return parseString(cursor);
  const callee = cursor.take();
  cursor.next();
  const args = cursor.list(')', parseExpression).map((value) => ({ value }));
  return { kind: 'call', callee, predefined: false, args, ...cursor.from(callee) };
}

function parseOutput(cursor: Cursor): Output {
  const first = cursor.next();
  const section = cursor.accept('::') ? parseSection(cursor) : undefined;
  return { kind: 'output', section, value: parseExpression(cursor), ...cursor.from(first) };
}

/** An item that starts with a type, or an expression that lacks its `constraint`. */
function parseTyped(cursor: Cursor): Item {
  const { index, token } = cursor;
  const type = parseType(cursor);
  if (cursor.at(':') && cursor.peek(2).kind === '(') return parseFunction(cursor, type);
  const bare = type.kind === 'domain-type' && !type.inst && !type.optional;
  const continues = cursor.at(';') || cursor.at('end') || precedenceOf(cursor.token.kind) > 0;
  if (!bare || !continues || cursor.failed) return parseDeclaration(cursor, type);
  cursor.moveTo(index);
  const condition = parseExpression(cursor);
  cursor.fail(report.missingKeyword(condition, 'constraint'));
  return { kind: 'constraint', condition, ...cursor.from(token) };
}

export function parseItem(cursor: Cursor): Item | undefined {
  const { kind } = cursor.token;
  switch (kind) {
    case 'include':
      return parseInclude(cursor);
    case 'constraint':
      return parseConstraint(cursor);
    case 'solve':
    case 'satisfy':
    case 'minimize':
    case 'maximize':
      return parseSolve(cursor);
    case 'output':
      return parseOutput(cursor);
    case 'function':
    case 'predicate':
    case 'test':
    case 'annotation':
      return parseFunction(cursor);
    case 'enum':
      return parseEnum(cursor);
    case 'type':
      return parseAlias(cursor);
  }
  const following = cursor.peek();
  if (cursor.atWord('extended') && (following.kind === 'name' || following.kind === 'list'))
    return parseExtended(cursor);
  const misspelt = kind === 'name' && /^extend(s|ed)?$/i.test(cursor.token.text);
  if (misspelt && following.kind === 'name' && cursor.peek(2).kind === '=') {
    cursor.note(report.misspeltWord(cursor.token, 'extended'));
    return parseExtended(cursor);
  }
  if (cursor.atName() && following.kind === '=') {
    const name = cursor.take();
    cursor.next();
    return { kind: 'assignment', name, value: parseExpression(cursor), ...cursor.from(name) };
  }
  if (atType(cursor)) return parseTyped(cursor);
  if (kind === ';' || CLOSERS.has(kind))
    cursor.fail(report.unopened(cursor.token, kind.startsWith('string') ? ')' : kind));
  else cursor.expected('a declaration, a constraint or another item');
  return undefined;
}
