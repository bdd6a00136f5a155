/** Expressions, by precedence climbing. A chain of operators is read in a loop, however long it is. */
import * as report from '../diagnostics/syntax.ts';
import type { Span } from '../source.ts';
import { parseCall, parsePredefined, predefinedOperator } from './calls.ts';
import { parseCase } from './case.ts';
import { parseArray, parseBracketed, parseMatrix, parseSet } from './collections.ts';
import type { Cursor } from './cursor.ts';
import { parseConstraint, parseDeclaration } from './declarations.ts';
import { numberValue } from './lexer.ts';
import { associates, BACKQUOTED, MEMBERSHIP, NEGATION, precedenceOf, PRODUCT, RANGE } from './operators.ts';
import { isAlternative, parsePattern } from './patterns.ts';
import type { Conditional, Expr, Let, Literal, Range } from './tree.ts';
import { atType, parseType } from './types.ts';

/**
 * Reads operators that bind more tightly than `floor`. A `domain` is an expression in a type's place, which stops
 * before comparisons, connectives and `++`.
 */
export function parseExpression(cursor: Cursor, floor = 0, domain = false): Expr {
  cursor.enter();
  let left = precedenceOf(cursor.token.kind) && !cursor.atName() ? parsePrefixed(cursor, domain) : parseAtom(cursor);
  if (cursor.at('::')) {
    const annotations = parseAnnotations(cursor);
    left = { kind: 'annotated', inner: left, annotations, ...cursor.from(left) };
  }
  left = parseOperators(cursor, left, floor, domain);
  cursor.depth--;
  return left;
}

/** Some models name the type before a redefined operator, as in `p wire:xor q`. */
function skipTypeOfOperator(cursor: Cursor): void {
  if (!cursor.at('name') || cursor.peek().kind !== ':') return;
  const { token } = cursor;
  const operator = cursor.peek(2);
  if (!precedenceOf(operator.kind) || operator.kind === 'not') return;
  cursor.note(report.typedOperator({ ...token, end: operator.start }, token.text, operator.text));
  cursor.moveTo(cursor.index + 2);
}

function parseOperators(cursor: Cursor, first: Expr, floor: number, domain: boolean): Expr {
  let left = first;
  let last = '';
  for (;;) {
    if (!domain) skipTypeOfOperator(cursor);
    if (cursor.atWord('is') && !domain && floor < MEMBERSHIP) {
      if (precedenceOf(last) === MEMBERSHIP) cursor.fail(report.chainedOperators(cursor.token, last, 'is'));
      last = 'in';
      const word = cursor.take();
      left = { kind: 'is', subject: left, word, pattern: parsePattern(cursor, isAlternative), ...cursor.from(left) };
      continue;
    }
    const predefined = predefinedOperator(cursor);
    const { kind, text } = predefined ?? cursor.token;
    const precedence = predefined ? precedenceOf(text) || BACKQUOTED : precedenceOf(kind);
    if (precedence <= floor || kind === 'not') return left;
    if (domain && (kind === '++' || (precedence <= MEMBERSHIP && kind[0] !== '~'))) return left;
    if (!associates(precedence) && precedenceOf(last) === precedence) {
      cursor.fail(report.chainedOperators(predefined ?? cursor.token, last, text));
    }
    last = text;
    if (predefined) cursor.moveTo(cursor.index + 2);
    const operator = cursor.take();
    if (predefined) cursor.next();
    if (precedence === RANGE && !predefined) {
      const high = cursor.atExpression() ? parseExpression(cursor, RANGE, domain) : undefined;
      left = { kind: 'range', operator: kind as Range['operator'], low: left, high, ...cursor.from(left) };
    } else {
      const right = parseExpression(cursor, precedence, domain);
      const { file, start } = left;
      left = { kind: 'binary', operator, predefined: !!predefined, left, right, file, start, end: cursor.previous.end };
    }
  }
}

function parsePrefixed(cursor: Cursor, domain: boolean): Expr {
  const { kind } = cursor.token;
  if (!cursor.atExpression()) return parseAtom(cursor);
  const operator = cursor.take();
  if (precedenceOf(kind) === RANGE) {
    const bare = cursor.at(',') || cursor.at(']');
    const high = bare ? undefined : parseExpression(cursor, RANGE, domain);
    return { kind: 'range', operator: kind as Range['operator'], high, ...cursor.from(operator) };
  }
  const operand = parseExpression(cursor, kind === 'not' || domain ? NEGATION : PRODUCT, domain);
  return { kind: 'unary', operator, operand, ...cursor.from(operator) };
}

export function parseAnnotations(cursor: Cursor): Expr[] {
  const annotations: Expr[] = [];
  while (cursor.accept('::')) annotations.push(cursor.at('output') ? parseIdentifier(cursor) : parseAtom(cursor));
  return annotations;
}

function parseIdentifier(cursor: Cursor): Expr {
  const { text, file, start, end } = cursor.next();
  return { kind: 'identifier', name: text, file, start, end };
}

function literal(cursor: Cursor, type: Literal['type'], value?: Literal['value']): Literal {
  const { file, start, end } = cursor.next();
  return { kind: 'literal', type, value, file, start, end };
}

function parseAtom(cursor: Cursor): Expr {
  const { kind, text } = cursor.token;
  switch (kind) {
    case 'int-literal':
      return parseInverse(cursor, literal(cursor, 'int', Number(text)));
    case 'float-literal':
      return parseInverse(cursor, literal(cursor, 'float', numberValue(text)));
    case 'infinity':
      return parseInverse(cursor, literal(cursor, 'int', Infinity));
    case 'true':
    case 'false':
      return parseInverse(cursor, literal(cursor, 'bool', kind === 'true'));
    case '<>':
      return parseInverse(cursor, literal(cursor, 'absent'));
    case 'string-literal':
    case 'string-start':
      return parseString(cursor);
    case '_':
      return parseAccess(cursor, cursor.peek().kind === '(' ? parseCall(cursor) : literal(cursor, 'anonymous'));
    case '(':
      return parseAccess(cursor, parseBracketed(cursor));
    case '{':
      return parseAccess(cursor, parseSet(cursor));
    case '[':
      return parseAccess(cursor, parseArray(cursor));
    case '[|':
      return parseAccess(cursor, parseMatrix(cursor));
    case 'if':
      return parseAccess(cursor, parseConditional(cursor));
    case 'case':
      return parseAccess(cursor, parseCase(cursor));
    case 'let':
      return parseLet(cursor);
  }
  if (!cursor.atName() || !cursor.atExpression()) {
    cursor.expected('an expression');
    return cursor.missing();
  }
  const following = cursor.peek().kind;
  const called = following === '(' || (following === '^-1' && cursor.peek(2).kind === '(');
  return parseAccess(cursor, called ? (parsePredefined(cursor) ?? parseCall(cursor)) : parseIdentifier(cursor));
}

function parseInverse(cursor: Cursor, operand: Expr): Expr {
  if (!cursor.at('^-1')) return operand;
  return { kind: 'unary', operator: cursor.take(), operand, ...cursor.from(operand) };
}

function parseAccess(cursor: Cursor, first: Expr): Expr {
  const { depth } = cursor;
  let target = first;
  for (; ; cursor.enter()) {
    if (cursor.accept('[')) {
      if (cursor.at(']')) cursor.expected('an index');
      target = { kind: 'index', target, indices: cursor.list(']', parseExpression), ...cursor.from(target) };
    } else if (cursor.accept('.')) {
      const field = cursor.at('int-literal') ? cursor.take() : cursor.name("a field's name or number");
      target = { kind: 'field', target, field, ...cursor.from(target) };
    } else break;
  }
  cursor.depth = depth;
  return parseInverse(cursor, target);
}

export function parseString(cursor: Cursor): Expr {
  if (cursor.at('string-literal')) return literal(cursor, 'string', cursor.token.text);
  const opener = cursor.token;
  if (!cursor.accept('string-start')) {
    cursor.expected('a string');
    return cursor.missing();
  }
  const parts: Expr[] = [];
  do parts.push(parseExpression(cursor));
  while (cursor.accept('string-middle'));
  cursor.close(opener, 'string-end');
  return { kind: 'interpolation', parts, ...cursor.from(opener) };
}

function parseConditional(cursor: Cursor): Conditional {
  const opener = cursor.next();
  const branches: Conditional['branches'] = [];
  do {
    const condition = parseExpression(cursor);
    cursor.expect('then', 'Write `if … then … else … endif`.');
    branches.push({ condition, value: parseExpression(cursor) });
  } while (cursor.accept('elseif'));
  const otherwise = cursor.accept('else') ? parseExpression(cursor) : undefined;
  cursor.close(opener, 'endif');
  return { kind: 'if', branches, otherwise, ...cursor.from(opener) };
}

function parseLet(cursor: Cursor): Let {
  const first: Span = cursor.next();
  const help = 'Write `let { var int: y = x + 1; } in …`.';
  const opener = cursor.token;
  const items: Let['items'] = [];
  if (cursor.expect('{', help)) {
    while (cursor.at('constraint') || atType(cursor)) {
      items.push(cursor.at('constraint') ? parseConstraint(cursor) : parseDeclaration(cursor, parseType(cursor)));
      if (cursor.accept(';') || cursor.accept(',')) continue;
      if (cursor.failed || !cursor.atLineStart() || !(cursor.at('constraint') || atType(cursor))) break;
      cursor.note(report.missingToken(cursor.previous, ';', 'between the items of this `let`'));
    }
    cursor.close(opener, '}');
    cursor.expect('in', help);
  }
  return { kind: 'let', items, body: parseExpression(cursor), ...cursor.from(first) };
}
