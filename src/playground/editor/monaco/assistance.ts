/** Help while reading and typing: hovers, signatures, colours and hints. */
import type { SemanticToken, SymbolKind } from '../../../language/api.ts';
import { askLanguage } from '../../compiler/language.ts';
import { useCompilerStore } from '../../compiler/store.ts';
import { codeToMarkdown, proseToMarkdown } from '../markdown.ts';
import { monaco, type TextModel } from './api.ts';
import { askAt, documentAt, PROJECT_FILES, type TextDocument } from './documents.ts';
import { MINIZINC } from './syntax.ts';

const { languages } = monaco;

/** The theme's colour for each kind of name that has one. */
const COLOURS = new Map<SymbolKind, string>([
  ['type', 'type'],
  ['constructor', 'constructor'],
  ['constant', 'constant'],
  ['enum-member', 'constant'],
]);
const LEGEND = [...new Set(COLOURS.values())];

const prose = (text: string | undefined): monaco.IMarkdownString | undefined =>
  text ? { value: proseToMarkdown(text) } : undefined;

/** Five numbers a token, each place relative to the token before. */
function encodeTokens(document: TextDocument, tokens: SemanticToken[]): Uint32Array {
  const data: number[] = [];
  let [line, column] = [1, 1];
  for (const token of tokens) {
    const colour = COLOURS.get(token.kind);
    if (!colour) continue;
    const { startLineNumber, startColumn } = document.rangeOf(token);
    const across = startColumn - (startLineNumber === line ? column : 1);
    data.push(startLineNumber - line, across, token.end - token.start, LEGEND.indexOf(colour), 0);
    [line, column] = [startLineNumber, startColumn];
  }
  return Uint32Array.from(data);
}

/** A hint that has its line to itself moves to the end of it, where it interrupts nothing. */
function hintPosition(model: TextModel, places: monaco.Position[], index: number): monaco.IPosition {
  const { lineNumber } = places[index];
  const shared = [places[index - 1], places[index + 1]].some((other) => other?.lineNumber === lineNumber);
  return shared ? places[index] : { lineNumber, column: model.getLineMaxColumn(lineNumber) };
}

/** A file's colours and hints may change with any other file. */
function onCompiled(listener: (event: void) => unknown): monaco.IDisposable {
  const dispose = useCompilerStore.subscribe(({ compilation }, before) => {
    if (compilation !== before.compilation) listener();
  });
  return { dispose };
}

export function registerAssistance(): void {
  languages.registerHoverProvider(PROJECT_FILES, {
    provideHover: askAt('hover', ({ span, code, notes }, document) => ({
      range: document.rangeOf(span),
      contents: [codeToMarkdown(code, MINIZINC), notes.map(proseToMarkdown).join('\n\n')].map((value) => ({ value })),
    })),
  });

  languages.registerSignatureHelpProvider(PROJECT_FILES, {
    signatureHelpTriggerCharacters: ['(', ','],
    provideSignatureHelp: askAt('signatureHelp', (help) => {
      const signatures = help.signatures.map(({ label, parameters, documentation }) => ({
        label,
        parameters: parameters.map((place) => ({ label: place })),
        documentation: prose(documentation),
      }));
      return { value: { ...help, signatures }, dispose: () => {} };
    }),
  });

  languages.registerDocumentSemanticTokensProvider(PROJECT_FILES, {
    onDidChange: onCompiled,
    getLegend: () => ({ tokenTypes: LEGEND, tokenModifiers: [] }),
    async provideDocumentSemanticTokens(model) {
      const document = documentAt(model.uri);
      const tokens = document && (await askLanguage('semanticTokens', document.name));
      // Monaco keeps the colours that it has after an error with this word in it. After no answer, they would flicker.
      if (!tokens) throw new Error('busy');
      return { data: encodeTokens(document, tokens) };
    },
    releaseDocumentSemanticTokens: () => {},
  });

  languages.registerInlayHintsProvider(PROJECT_FILES, {
    onDidChangeInlayHints: onCompiled,
    async provideInlayHints(model, range) {
      const document = documentAt(model.uri);
      const answer = document && (await askLanguage('inlayHints', document.name));
      if (!answer) return undefined;
      const places = answer.map(({ offset }) => document.rangeOf({ start: offset, end: offset }).getStartPosition());
      const hints = answer.map(({ label, tooltip }, index) => ({
        position: hintPosition(model, places, index),
        label,
        tooltip: prose(tooltip),
        paddingLeft: true,
      }));
      return { hints: hints.filter(({ position }) => range.containsPosition(position)), dispose: () => {} };
    },
  });
}
