/** Items that declare a type: enums, unions, extended types and aliases. */
import * as report from '../diagnostics/syntax.ts';
import type { Cursor } from './cursor.ts';
import { parseValue } from './declarations.ts';
import { parseAnnotations } from './expressions.ts';
import type { Token } from './lexer.ts';
import { precedenceOf } from './operators.ts';
import type { AliasItem, ConstructorDeclaration, EnumItem, ExtendedItem, Name, TypeExpr, UnionItem } from './tree.ts';
import { parseBaseType, parseType } from './types.ts';

export function parseAlias(cursor: Cursor): AliasItem {
  const first = cursor.next();
  const name = cursor.name();
  const annotations = parseAnnotations(cursor);
  cursor.expect('=', 'Write `type Point = tuple(int, int)`.');
  return { kind: 'alias', name, annotations, type: parseType(cursor), ...cursor.from(first) };
}

/** True at `= { a, b(`: the braces of a MiniZinc enum hold only names. */
function atConstructors(cursor: Cursor): boolean {
  if (!cursor.at('=') || cursor.peek().kind !== '{') return false;
  for (let ahead = 2; ; ahead++) {
    const { kind } = cursor.peek(ahead);
    if (kind === '(') return true;
    if (kind === '}' || kind === ';' || kind === 'end' || kind === 'enum') return false;
  }
}

/** Finds what only a union's declaration could hold, in an enum that does not start as one: `= leaf(int) | empty`. */
function strayConstructor(cursor: Cursor): Token | undefined {
  for (let ahead = 1; ![';', 'end', 'let'].includes(cursor.peek(ahead).kind); ahead++) {
    const typed = cursor.peek(ahead + 1).kind === '(' && ['int', 'bool', 'float'].includes(cursor.peek(ahead + 2).kind);
    if (typed && cursor.atName(cursor.peek(ahead))) return cursor.peek(ahead);
  }
  return undefined;
}

function parseField(cursor: Cursor): { type: TypeExpr; label?: Name } {
  const [first, colon] = [cursor.token, cursor.peek()];
  const type = parseType(cursor);
  if (!cursor.accept(':')) return { type };
  if (cursor.previous !== colon || !cursor.atName(first) || (cursor.atName() && cursor.peek().kind !== '..'))
    return { type, label: cursor.name("a field's name") };
  const { file, start, end, text } = first;
  const meant = parseType(cursor);
  cursor.note(report.fieldNameFirst(first, meant));
  return { type: meant, label: { file, start, end, text } };
}

function parseConstructor(cursor: Cursor): ConstructorDeclaration {
  const name = cursor.name('a constructor');
  const opener = cursor.token;
  const fields = cursor.accept('(') ? cursor.list(')', parseField) : undefined;
  if (fields?.length === 0) cursor.note(report.emptyFields(cursor.from(opener), name.text));
  return {
    name,
    fields: fields?.map(({ type }) => type) ?? [],
    labels: fields?.map(({ label }) => label) ?? [],
    ...cursor.from(name),
  };
}

const GENERIC = 'Write `enum maybe($T) = { nothing, just($T) }`.';

function parseTypeParameter(cursor: Cursor): Name[] {
  if (cursor.at('generic') && !cursor.token.text.startsWith('$$')) return [cursor.take()];
  cursor.expected('a name such as `$T`', GENERIC);
  return [];
}

export function parseEnum(cursor: Cursor): EnumItem | UnionItem {
  const first = cursor.next();
  const name = cursor.name();
  const generic = cursor.at('(') && cursor.peek().kind === 'generic' && cursor.accept('(');
  const parameters = generic ? cursor.list(')', parseTypeParameter).flat() : [];
  const annotations = parseAnnotations(cursor);
  if (!atConstructors(cursor)) {
    if (generic) cursor.expected('constructors with fields', GENERIC);
    if (cursor.at('{')) cursor.expected('`=`', 'Write `enum Colour = { red, green }`.');
    const stray = cursor.at('=') && strayConstructor(cursor);
    if (stray) cursor.fail(report.unionExtra(stray, 'be written like this'));
    return { kind: 'enum', name, annotations, value: parseValue(cursor), ...cursor.from(first) };
  }
  if (annotations.length > 0) cursor.note(report.unionExtra(annotations[0], 'carry annotations'));
  cursor.moveTo(cursor.index + 2);
  const constructors = cursor.list('}', () => {
    const constructor = parseConstructor(cursor);
    if (cursor.at('|')) cursor.fail(report.foreignSpelling(cursor.token, '|', ','));
    return constructor;
  });
  if (cursor.at('++')) cursor.fail(report.unionExtra(cursor.token, 'be joined with `++`'));
  return { kind: 'union', name, parameters, constructors, ...cursor.from(first) };
}

const EXTENDED = 'Write `extended intInf = [negInf] ++ int ++ [posInf]`. Either list may be left out.';

function parseConstant(cursor: Cursor): Name {
  const name = cursor.name("a new constant's name");
  if (cursor.at('('))
    cursor.expected('`,` or `]`', 'A constant has no fields. For those, declare a union type with `enum`.');
  return name;
}

function parseConstants(cursor: Cursor): Name[] {
  if (cursor.accept('[')) return cursor.list(']', parseConstant);
  cursor.expected('a list of new constants in square brackets', EXTENDED);
  return [];
}

export function parseExtended(cursor: Cursor): ExtendedItem {
  const first = cursor.next();
  const name = cursor.name();
  cursor.expect('=', EXTENDED);
  let left: Name[] = [];
  if (cursor.at('[')) {
    left = parseConstants(cursor);
    cursor.expect('++', EXTENDED);
    if (cursor.at('[')) cursor.expected('a base type', EXTENDED);
  }
  let base = parseBaseType(cursor);
  if ((base.kind !== 'primitive-type' && base.kind !== 'domain-type') || base.inst || base.optional) {
    cursor.fail(report.invalidBase(base));
    const span = cursor.from(base);
    base = { kind: 'domain-type', domain: { kind: 'missing', ...span }, optional: false, ...span };
  }
  const right = cursor.accept('++') ? parseConstants(cursor) : [];
  if (precedenceOf(cursor.token.kind) > 0) cursor.expected(right.length > 0 ? '`;`' : '`++`', EXTENDED);
  return { kind: 'extended', name, left, base, right, ...cursor.from(first) };
}
