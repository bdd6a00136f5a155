/** Parses a model or a `.dzn` file. The result is always a tree, with `missing` nodes where the text is faulty. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import * as report from '../diagnostics/syntax.ts';
import type { SourceFile } from '../source.ts';
import { CLOSERS, Cursor, ITEM_KEYWORDS } from './cursor.ts';
import { parseItem } from './items.ts';
import { lex } from './lexer.ts';
import { isStackOverflow, MAX_ERRORS, MAX_NESTING, MAX_SOURCE_LENGTH } from './limits.ts';
import type { Item, SyntaxTree } from './tree.ts';
import { atType } from './types.ts';

export interface Parsed {
  tree: SyntaxTree;
  diagnostics: Diagnostic[];
}

const DOCUMENTED = new Set<Item['kind']>(['declaration', 'function', 'enum', 'alias', 'union', 'extended']);

export function parse(source: SourceFile): Parsed {
  const file = source.name;
  if (source.text.length > MAX_SOURCE_LENGTH) {
    const refusal = report.sourceTooLarge(
      { file, start: MAX_SOURCE_LENGTH, end: MAX_SOURCE_LENGTH + 1 },
      source.text.length,
      MAX_SOURCE_LENGTH,
    );
    return { tree: { file, items: [], comments: [], identifiers: new Set() }, diagnostics: [refusal] };
  }
  const { tokens, comments, docs, identifiers, diagnostics } = lex(source);
  const cursor = new Cursor(source, tokens);
  const items: Item[] = [];
  while (!cursor.at('end') && cursor.diagnostics.length <= MAX_ERRORS) {
    const item = readItem(cursor);
    if (item) {
      const doc = docs.get(item.start);
      items.push(doc !== undefined && DOCUMENTED.has(item.kind) ? Object.assign(item, { doc }) : item);
    }
  }
  const all = [...diagnostics, ...cursor.diagnostics].toSorted((a, b) => a.span.start - b.span.start);
  if (all.length > MAX_ERRORS) all.splice(MAX_ERRORS, Infinity, report.tooManyErrors(all[MAX_ERRORS].span, MAX_ERRORS));
  return { tree: { file, items, comments, identifiers }, diagnostics: all };
}

/** Reads one item with its `;`. After an error it moves on to the next. */
export function readItem(cursor: Cursor): Item | undefined {
  const first = cursor.index;
  const item = parseItemWithinLimits(cursor);
  finishItem(cursor, first);
  return item;
}

function parseItemWithinLimits(cursor: Cursor): Item | undefined {
  cursor.failed = false;
  cursor.depth = cursor.openCases = 0;
  try {
    return parseItem(cursor);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    cursor.fail(report.nestingTooDeep(cursor.token, MAX_NESTING));
    return undefined;
  }
}

/** Reads the `;` after the item that began at token `first`, or finds the next item without it. */
function finishItem(cursor: Cursor, first: number): void {
  if (!cursor.failed) {
    if (cursor.accept(';') || cursor.at('end')) return;
    const { kind } = cursor.token;
    const startsItem = ITEM_KEYWORDS.has(kind) || kind === 'var' || (cursor.atLineStart() && atType(cursor));
    if (startsItem && !cursor.foreignOperator()) {
      return cursor.note(report.missingToken(cursor.previous, ';', 'at the end of this item'));
    }
    if (CLOSERS.has(kind)) cursor.fail(report.unopened(cursor.token, kind));
    else cursor.expected('an operator or `;`', kind === ',' ? 'Each item stands alone, and ends with `;`.' : undefined);
  }
  cursor.moveTo(nextItem(cursor, first));
}

function indentation({ text, tokens }: Cursor, index: number): number {
  let at = tokens[index].start;
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return tokens[index].start - at;
}

/** Where to go on after an error. Inside `let` and `case` a `;` ends no item, unless the layout says that it does. */
function nextItem(cursor: Cursor, first: number): number {
  const { tokens } = cursor;
  const margin = indentation(cursor, first);
  let open = 0;
  for (let index = first; ; index++) {
    const token = tokens[index];
    if (token.kind === 'end') return index;
    const closes = token.kind === '}' || cursor.atWord('endcase', token);
    if (index > first && index >= cursor.index && !closes) {
      const afterSemicolon = tokens[index - 1].kind === ';';
      if (afterSemicolon && open <= 0) return index;
      const outdented = cursor.atLineStart(index) && indentation(cursor, index) <= margin;
      if (outdented && (afterSemicolon || ITEM_KEYWORDS.has(token.kind) || token.kind === 'var')) return index;
    }
    if (token.kind === '{' || token.kind === 'case') open++;
    else if (closes) open--;
  }
}
