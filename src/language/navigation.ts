/** Definitions, references and semantic tokens. */
import type { ModelSymbol } from '../compiler/check/symbols.ts';
import type { Span } from '../compiler/index.ts';
import { resolvePath } from '../compiler/program/load.ts';
import { isOperator } from '../compiler/syntax/index.ts';
import type { Reference, SemanticToken } from './api.ts';
import { type Document, sourceOf } from './document.ts';
import { kindOfLibraryName } from './library-names.ts';
import { identityOf, kindOf, occurrenceAt } from './occurrences.ts';
import { spanOf, touches } from './text.ts';

/** What the name at a place may stand for: several functions, where the checker left the choice to MiniZinc. */
function symbolsAt({ analysis, occurrences }: Document, offset: number): ModelSymbol[] {
  const { symbol, application, text = '' } = occurrenceAt(occurrences, offset) ?? {};
  if (symbol) return [symbol];
  const resolution = application && analysis.facts.resolutions.get(application);
  if (resolution?.kind === 'fold') return [resolution.operator];
  return resolution?.kind === 'library' && !resolution.signature ? (analysis.globals.functions.get(text) ?? []) : [];
}

export function definition(document: Document, offset: number): Span[] {
  const { program } = document.analysis;
  const item = document.file.tree.items.find((one) => touches(one, offset));
  if (item?.kind !== 'include') return symbolsAt(document, offset).map(({ name }) => spanOf(program.original(name)));
  return program.localIncludes.has(item) && !program.bundled.has(item.path)
    ? [{ file: resolvePath(item.file, item.path), start: 0, end: 0 }]
    : [];
}

export function references(program: Document[], document: Document, offset: number): Reference[] {
  const wanted = new Set(symbolsAt(document, offset).map(identityOf));
  if (wanted.size === 0) return [];
  return program
    .filter(({ file }) => document.input.files.some(({ name }) => name === sourceOf(file)))
    .flatMap(({ occurrences }) => occurrences)
    .filter(({ symbol }) => symbol && wanted.has(identityOf(symbol)))
    .map(({ span, declaration }) => ({ span: spanOf(document.analysis.program.original(span)), declaration }));
}

/** MiniZinc's own operators get no token, so that the redefined ones stand out. */
export function semanticTokens({ analysis, occurrences, file }: Document): SemanticToken[] {
  return occurrences.flatMap(({ text, span: { start, end }, symbol, declaration, field }) => {
    const kind = symbol ? kindOf(symbol) : field ? 'field' : isOperator(text) ? undefined : kindOfLibraryName(text);
    if (!kind || /[\r\n]/.test(file.text.slice(start, end))) return [];
    const library = symbol ? analysis.program.bundled.has(symbol.name.file) : !field;
    return [{ start, end, kind, declaration, library }];
  });
}
