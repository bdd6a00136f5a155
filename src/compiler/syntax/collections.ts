/** Everything in brackets: tuples, records, sets, arrays and comprehensions. */
import type { Cursor } from './cursor.ts';
import { parseExpression } from './expressions.ts';
import type { Token } from './lexer.ts';
import type { ArrayLiteral, Comprehension, Expr, Generator, Name, RecordLiteral } from './tree.ts';

function parseRecordField(cursor: Cursor): RecordLiteral['fields'][number] {
  const name = cursor.name("a field's name");
  cursor.expect(':', 'Every field of a record has a name, as in `(x: 1, y: 2)`.');
  return { name, value: parseExpression(cursor) };
}

export function parseBracketed(cursor: Cursor): Expr {
  const opener = cursor.next();
  if (cursor.atName() && cursor.peek().kind === ':') {
    return { kind: 'record', fields: cursor.list(')', parseRecordField), ...cursor.from(opener) };
  }
  const elements = [parseExpression(cursor)];
  const tuple = cursor.at(',');
  if (tuple) while (cursor.more(')')) elements.push(parseExpression(cursor));
  cursor.close(opener, ')');
  const span = cursor.from(opener);
  return tuple ? { kind: 'tuple', elements, ...span } : { kind: 'parenthesised', inner: elements[0], ...span };
}

function parseGenerator(cursor: Cursor): Generator {
  const names: Name[] = [];
  do names.push(cursor.at('_') ? cursor.take() : cursor.name('a generator such as `i in 1..n`'));
  while (cursor.accept(',') && !cursor.at('in'));
  const assignment = names.length === 1 && cursor.accept('=');
  if (!assignment) cursor.expect('in', 'A generator is `i in 1..n`. A filter follows it after `where`.');
  const source = parseExpression(cursor);
  const where = cursor.accept('where') ? parseExpression(cursor) : undefined;
  return { names, assignment, source, where, ...cursor.from(names[0]) };
}

function parseComprehension(cursor: Cursor, opener: Token, body: Expr, index?: Expr): Comprehension {
  const [form, closer] = opener.kind === '{' ? (['set', '}'] as const) : (['array', ']'] as const);
  const generators: Generator[] = [];
  do generators.push(parseGenerator(cursor));
  while (cursor.more(closer));
  cursor.close(opener, closer);
  return { kind: 'comprehension', form, index, body, generators, ...cursor.from(opener) };
}

export function parseSet(cursor: Cursor): Expr {
  const opener = cursor.next();
  const elements: Expr[] = [];
  if (!cursor.at('}')) {
    elements.push(parseExpression(cursor));
    if (cursor.accept('|')) return parseComprehension(cursor, opener, elements[0]);
    while (cursor.more('}')) elements.push(parseExpression(cursor));
  }
  cursor.close(opener, '}');
  return { kind: 'set', elements, ...cursor.from(opener) };
}

export function parseArray(cursor: Cursor): Expr {
  const opener = cursor.next();
  const elements: Expr[] = [];
  const indices: Expr[] = [];
  if (!cursor.at(']')) {
    do {
      let element = parseExpression(cursor);
      if (cursor.accept(':')) {
        indices.push(element);
        element = parseExpression(cursor);
      }
      if (elements.length === 0 && cursor.accept('|')) return parseComprehension(cursor, opener, element, indices[0]);
      elements.push(element);
    } while (cursor.more(']'));
  }
  cursor.close(opener, ']');
  return { kind: 'array', dimensions: 1, elements, indices, ...cursor.from(opener) };
}

/** `[| a, b | c, d |]`, perhaps with indices, or `[| |a, b|c, d|, |e, f|g, h| |]`. MiniZinc checks the rows' lengths. */
export function parseMatrix(cursor: Cursor): ArrayLiteral {
  const opener = cursor.next();
  const dimensions = cursor.at('|') ? 3 : 2;
  const elements: Expr[] = [];
  const indices: Expr[] = [];
  const planes: number[][] = [];
  const readRows = (): void => {
    const rows: number[] = [];
    planes.push(rows);
    for (let opens = true; cursor.atExpression();) {
      const entry = parseExpression(cursor);
      const index = cursor.accept(':');
      (index ? indices : elements).push(entry);
      if (!index) rows.push(opens ? 1 : rows.pop()! + 1);
      const separated = index || cursor.more('|]');
      const closes = cursor.accept('|');
      if (!closes && !separated) return;
      opens = closes || (opens && index);
    }
  };
  if (dimensions === 2) readRows();
  else {
    do {
      cursor.expect('|');
      if (!cursor.accept('|')) readRows();
    } while (cursor.accept(','));
  }
  cursor.close(opener, '|]');
  return { kind: 'array', dimensions, elements, indices, planes, ...cursor.from(opener) };
}
