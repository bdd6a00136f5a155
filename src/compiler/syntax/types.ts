/** Type-inst expressions. */
import * as report from '../diagnostics/syntax.ts';
import type { Cursor } from './cursor.ts';
import { parseAnnotations, parseExpression } from './expressions.ts';
import type { ArrayType, Expr, RecordType, TypeExpr } from './tree.ts';

const TYPE_STARTS = new Set('var par opt any array set tuple record int bool float string ann generic'.split(' '));

export function atType(cursor: Cursor): boolean {
  return TYPE_STARTS.has(cursor.token.kind) || cursor.atExpression();
}

function atArrayType(cursor: Cursor): boolean {
  return cursor.at('array') || (cursor.at('list') && cursor.peek().kind === 'of');
}

export function parseType(cursor: Cursor): TypeExpr {
  const { depth } = cursor;
  cursor.enter();
  let left = atArrayType(cursor) ? parseArrayType(cursor) : parseBaseType(cursor);
  for (; cursor.accept('++'); cursor.enter()) {
    left = { kind: 'concatenated-type', left, right: parseBaseType(cursor), ...cursor.from(left) };
  }
  cursor.depth = depth;
  return left;
}

function parseArrayIndex(cursor: Cursor): ArrayType['indices'][number] {
  if (!cursor.atName() || cursor.peek().kind !== 'in') return { type: parseType(cursor) };
  const binder = cursor.take();
  cursor.next();
  return { binder, type: parseBaseType(cursor) };
}

function parseArrayType(cursor: Cursor): ArrayType {
  const first = cursor.next();
  const help = 'Write `array[1..n] of var int`.';
  const indexed = first.kind === 'array' && cursor.expect('[', help);
  if (indexed && cursor.at(']')) cursor.expected('an index set', help);
  const indices = indexed ? cursor.list(']', parseArrayIndex) : [];
  cursor.expect('of', help);
  return { kind: 'array-type', indices, element: parseType(cursor), ...cursor.from(first) };
}

function parseRecordField(cursor: Cursor): RecordType['fields'][number] {
  const type = parseType(cursor);
  cursor.expect(':', 'Write `record(int: x, bool: y)`.');
  const name = cursor.name("a field's name");
  // MiniZinc allows annotations on a field, and gives them no meaning.
  parseAnnotations(cursor);
  return { name, type };
}

function parseTypeArgument(cursor: Cursor): Expr | undefined {
  const { kind } = cursor.token;
  const isWord =
    ['int', 'bool', 'float', 'string', 'generic'].includes(kind) && [',', ')'].includes(cursor.peek().kind);
  if (!isWord && !['set', 'tuple', 'record'].includes(kind)) return undefined;
  const type = parseType(cursor);
  return { kind: 'type-argument', type, ...cursor.from(type) };
}

/** A type without `array` or `++` at its top. */
export function parseBaseType(cursor: Cursor): TypeExpr {
  const first = cursor.token;
  if (cursor.accept('any')) {
    if (!cursor.at('generic')) return { kind: 'any-type', ...cursor.from(first) };
    return { kind: 'generic-type', name: cursor.next().text, any: true, optional: false, ...cursor.from(first) };
  }
  const inst = cursor.accept('var') ? ('var' as const) : cursor.accept('par') ? ('par' as const) : undefined;
  const qualifiers = { inst, optional: cursor.accept('opt') };
  const { kind } = cursor.token;
  if (atArrayType(cursor) && (inst || qualifiers.optional)) {
    cursor.fail(report.qualifiedArray(first, inst ?? 'opt'));
    return parseType(cursor);
  }
  switch (kind) {
    case 'int':
    case 'bool':
    case 'float':
    case 'string':
    case 'ann':
      cursor.next();
      return { kind: 'primitive-type', name: kind, ...qualifiers, ...cursor.from(first) };
    case 'generic':
      return { kind: 'generic-type', name: cursor.next().text, any: false, ...qualifiers, ...cursor.from(first) };
    case 'set': {
      cursor.next();
      const opener = cursor.token;
      const cardinality = cursor.accept('(') ? parseExpression(cursor) : undefined;
      if (cardinality) cursor.close(opener, ')');
      cursor.expect('of', 'Write `set of int`.');
      cursor.enter();
      const element = parseBaseType(cursor);
      cursor.depth--;
      return { kind: 'set-type', cardinality, element, ...qualifiers, ...cursor.from(first) };
    }
    case 'tuple': {
      cursor.next();
      const fields = cursor.expect('(') ? cursor.list(')', parseType) : [];
      return { kind: 'tuple-type', fields, ...qualifiers, ...cursor.from(first) };
    }
    case 'record': {
      cursor.next();
      const fields = cursor.expect('(') ? cursor.list(')', parseRecordField) : [];
      return { kind: 'record-type', fields, ...qualifiers, ...cursor.from(first) };
    }
  }
  if (!cursor.atExpression()) cursor.expected('a type');
  const { typeArgument } = cursor;
  cursor.typeArgument = parseTypeArgument;
  const domain = cursor.atExpression() ? parseExpression(cursor, 0, true) : cursor.missing();
  cursor.typeArgument = typeArgument;
  return { kind: 'domain-type', domain, ...qualifiers, ...cursor.from(first) };
}
