/** `case` expressions. */
import * as report from '../diagnostics/syntax.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression } from './expressions.ts';
import { parsePattern, PATTERNS } from './patterns.ts';
import type { Branch, Case } from './tree.ts';

const FORM = 'Write `case t of leaf(x) => …, node(l, r) => … endcase`.';

const IN_PATTERNS = new Set('( ) , : | @ .. _ + - true false int-literal float-literal'.split(' '));
const ARROWS = new Set(['=>', '-->', '->', '=', ':', 'then']);

function parseBranch(cursor: Cursor): Branch {
  const pattern = parsePattern(cursor);
  const guard = cursor.accept('where') ? parseExpression(cursor) : undefined;
  const { kind } = cursor.token;
  const arrow = kind === '-->' || kind === '->' ? '-->' : '=>';
  if (!ARROWS.has(kind)) cursor.expected('`=>` or `-->`', PATTERNS);
  else if (kind !== arrow) cursor.note(report.wrongArrow(cursor.next(), kind, arrow));
  else cursor.next();
  return { pattern, guard, arrow, body: parseExpression(cursor), ...cursor.from(pattern) };
}

/** True when a pattern and an arrow come next. This tells a further branch from the item after a forgotten `endcase`. */
function atBranch(cursor: Cursor): boolean {
  let mayBePattern = true;
  for (let ahead = 0; ; ahead++) {
    const token = cursor.peek(ahead);
    if (token.kind === '=>' || token.kind === '-->' || token.kind === '->') return true;
    if (token.kind === 'where' && ahead > 0 && mayBePattern) return true;
    mayBePattern &&= cursor.atName(token) || IN_PATTERNS.has(token.kind);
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
