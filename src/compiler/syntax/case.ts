/** `case` expressions and their patterns. */
import * as report from '../diagnostics/syntax.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression } from './expressions.ts';
import { numberValue } from './lexer.ts';
import type { Branch, Case, Pattern } from './tree.ts';

const FORM = 'Write `case t of leaf(x) => …, node(l, r) => … endcase`.';
const PATTERNS =
  'A pattern is `_`, a name, a number, `true`, `false`, a constructor with patterns, or a tuple of them.';
const ARROWS = new Set(['=>', '-->', '->', '=', ':', 'then']);

function parsePattern(cursor: Cursor): Pattern {
  cursor.enter();
  const pattern = cursor.atName() ? parseNamed(cursor) : cursor.at('(') ? parseTuple(cursor) : parseSimple(cursor);
  cursor.depth--;
  return pattern;
}

function parseNamed(cursor: Cursor): Pattern {
  const name = cursor.take();
  if (!cursor.accept('(')) return { kind: 'name', name, ...cursor.from(name) };
  return { kind: 'constructor', name, args: cursor.list(')', parsePattern), ...cursor.from(name) };
}

function parseTuple(cursor: Cursor): Pattern {
  const opener = cursor.next();
  if (cursor.at(')')) cursor.expected('a pattern', PATTERNS);
  const elements = cursor.list(')', parsePattern);
  const bracketed = elements.length === 1 && cursor.tokens[cursor.index - 2].kind !== ',';
  return { ...(bracketed ? elements[0] : { kind: 'tuple', elements }), ...cursor.from(opener) };
}

function parseSimple(cursor: Cursor): Pattern {
  const first = cursor.token;
  if (cursor.accept('_')) return { kind: 'wildcard', ...cursor.from(first) };
  if (cursor.accept('true') || cursor.accept('false')) {
    return { kind: 'literal', type: 'bool', value: first.kind === 'true', ...cursor.from(first) };
  }
  const signed = first.kind === '-' || first.kind === '+';
  const { kind, text } = cursor.peek(signed ? 1 : 0);
  if (kind !== 'int-literal' && kind !== 'float-literal') {
    cursor.expected('a pattern', PATTERNS);
    return { kind: 'wildcard', ...cursor.gap() };
  }
  cursor.moveTo(cursor.index + (signed ? 2 : 1));
  const value = first.kind === '-' ? 0 - numberValue(text) : numberValue(text);
  return { kind: 'literal', type: kind === 'int-literal' ? 'int' : 'float', value, ...cursor.from(first) };
}

function parseBranch(cursor: Cursor): Branch {
  const pattern = parsePattern(cursor);
  const { kind } = cursor.token;
  const arrow = kind === '-->' || kind === '->' ? '-->' : '=>';
  if (!ARROWS.has(kind)) cursor.expected('`=>` or `-->`', PATTERNS);
  else if (kind !== arrow) cursor.note(report.wrongArrow(cursor.next(), kind, arrow));
  else cursor.next();
  return { pattern, arrow, body: parseExpression(cursor), ...cursor.from(pattern) };
}

/** True when a pattern and an arrow come next. This tells a further branch from the item after a forgotten `endcase`. */
function atBranch(cursor: Cursor): boolean {
  for (let ahead = 0; ; ahead++) {
    const token = cursor.peek(ahead);
    if (token.kind === '=>' || token.kind === '-->' || token.kind === '->') return true;
    if (cursor.atWord('endcase', token))
      return ahead > 0 || cursor.peek().kind === '=>' || cursor.peek().kind === '-->';
    if (token.kind === ';') return ahead > 0 && cursor.atWord('endcase', cursor.peek(ahead + 1));
    if (['end', 'constraint', 'solve', 'var', 'output', 'function', 'predicate'].includes(token.kind)) return false;
  }
}

export function parseCase(cursor: Cursor): Case {
  const opener = cursor.next();
  const subject = parseExpression(cursor);
  const branches: Branch[] = [];
  cursor.openCases++;
  if (cursor.expect('of', FORM)) {
    if (cursor.atWord('endcase') && !atBranch(cursor)) cursor.expected('a branch', FORM);
    while (atBranch(cursor) || (branches.length === 0 && !cursor.failed)) {
      const { index } = cursor;
      branches.push(parseBranch(cursor));
      if (cursor.accept(';') || cursor.accept(',')) continue;
      if (cursor.index === index || cursor.failed || !cursor.atLineStart() || !atBranch(cursor)) break;
      cursor.note(report.missingToken(cursor.previous, ';', 'between these branches'));
    }
  }
  cursor.openCases--;
  if (cursor.atWord('endcase')) cursor.next();
  else {
    // The last `;` was the item's own.
    if (cursor.previous.kind === ';') cursor.moveTo(cursor.index - 1);
    cursor.unclosed(opener, 'endcase');
  }
  return { kind: 'case', subject, branches, ...cursor.from(opener) };
}
