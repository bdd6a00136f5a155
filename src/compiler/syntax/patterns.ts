/** Patterns, as they stand in a `case` and after `is`. */
import { CLOSERS, type Cursor, OPENERS } from './cursor.ts';
import { numberValue } from './lexer.ts';
import type { Name, Pattern } from './tree.ts';

export const PATTERNS =
  'A pattern is `_`, a name, a number, a range, `true`, `false`, a constructor with patterns, or a tuple of them.';

/** `continues` tells whether the `|` at the cursor is the pattern's own. */
export function parsePattern(cursor: Cursor, continues: (at: Cursor) => boolean = () => true): Pattern {
  cursor.enter();
  const first = cursor.token;
  const options = [parseOption(cursor)];
  while (cursor.at('|') && continues(cursor) && cursor.accept('|')) options.push(parseOption(cursor));
  cursor.depth--;
  return options.length === 1 ? options[0] : { kind: 'alternatives', options, ...cursor.from(first) };
}

const atNamedEnd = (cursor: Cursor): boolean => cursor.atName() && !cursor.atWord('endcase');

function parseOption(cursor: Cursor): Pattern {
  const first = cursor.token;
  if (cursor.atName() && cursor.peek().kind === '@') {
    const name = cursor.take();
    cursor.next();
    cursor.enter();
    const inner = parseOption(cursor);
    cursor.depth--;
    return { kind: 'named', name, inner, ...cursor.from(first) };
  }
  if (cursor.at('(')) return parseTuple(cursor);
  const low = cursor.at('..') ? undefined : parseSingle(cursor);
  if (!cursor.accept('..')) return low!;
  const isOpen = low && !/^([-+]|(int|float)-literal)$/.test(cursor.token.kind) && !atNamedEnd(cursor);
  return { kind: 'range', low, high: isOpen ? undefined : parseSingle(cursor), ...cursor.from(first) };
}

function parseSingle(cursor: Cursor): Pattern {
  if (!cursor.atName()) return parseSimple(cursor);
  const name = cursor.take();
  if (!cursor.accept('(')) return { kind: 'name', name, ...cursor.from(name) };
  const labels: (Name | undefined)[] = [];
  const args = cursor.list(')', () => {
    labels.push(cursor.atName() && cursor.peek().kind === ':' ? cursor.take() : undefined);
    if (labels.at(-1)) cursor.next();
    return parsePattern(cursor);
  });
  return { kind: 'constructor', name, args, ...(labels.some(Boolean) && { labels }), ...cursor.from(name) };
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

/** True when `a, b in` or `a =` follows the token at this index. */
function opensGenerators({ tokens }: Cursor, bar: number): boolean {
  let at = bar + 1;
  const isBinder = (): boolean => ['name', '_', 'list'].includes(tokens[at].kind);
  while (isBinder() && tokens[at + 1].kind === ',') at += 2;
  return isBinder() && ['in', '='].includes(tokens[at + 1].kind);
}

/** After `is`, a `|` may instead start a comprehension's generators, or end a row of a matrix. */
export function isAlternative(cursor: Cursor): boolean {
  const { tokens, index } = cursor;
  for (let [at, depth] = [index - 1, 0]; at >= 0; at--) {
    const { kind } = tokens[at];
    if (CLOSERS.has(kind)) depth++;
    else if (OPENERS.has(kind) && depth-- === 0)
      return kind === '[' || kind === '{' ? !opensGenerators(cursor, index) : kind !== '[|';
    else if (depth === 0 && (kind === ';' || (kind === '|' && opensGenerators(cursor, at)))) break;
  }
  return true;
}
