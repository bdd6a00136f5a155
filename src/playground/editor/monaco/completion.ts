/** The list of completions. */
import type { Completion, CompletionList } from '../../../language/api.ts';
import { askLanguage } from '../../compiler/language.ts';
import { proseToMarkdown } from '../markdown.ts';
import { monaco } from './api.ts';
import { documentAt, PROJECT_FILES, type TextDocument } from './documents.ts';
import { completionKind } from './kinds.ts';

const { languages } = monaco;

/** What a character opens the list for. Elsewhere, as at a string's end, Enter would take a completion unasked. */
const TRIGGERS: Record<string, Completion['kind'][]> = { '.': ['field', 'file'], '"': ['file'] };

function suggestionOf(document: TextDocument, range: monaco.IRange, item: Completion): monaco.languages.CompletionItem {
  return {
    label: item.label,
    kind: completionKind(item.kind),
    detail: item.detail,
    documentation: item.documentation ? { value: proseToMarkdown(item.documentation) } : undefined,
    insertText: item.insert,
    insertTextRules: item.snippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
    sortText: `${item.rank}${item.label}`,
    range,
    additionalTextEdits: item.edits
      ?.filter(({ span }) => span.file === document.name)
      .map(({ span, text }) => ({ range: document.rangeOf(span), text })),
  };
}

function isStillInWord({ model }: TextDocument, position: monaco.Position): boolean {
  const caret = monaco.editor
    .getEditors()
    .find((editor) => editor.getModel() === model)
    ?.getPosition();
  return !!caret && /^\w*$/.test(model.getValueInRange(monaco.Range.fromPositions(position, caret)));
}

/** Monaco asks once for each word, so an answer that further letters have made stale must be asked for again here. */
async function listAt(
  document: TextDocument,
  position: monaco.Position,
  token: monaco.CancellationToken,
): Promise<CompletionList | undefined> {
  const { model, name } = document;
  const version = model.getVersionId();
  const list = await askLanguage('completions', name, document.offsetAt(position));
  if (list || token.isCancellationRequested || model.isDisposed() || model.getVersionId() === version) return list;
  return isStillInWord(document, position) ? listAt(document, position, token) : undefined;
}

export function registerCompletion(): void {
  languages.registerCompletionItemProvider(PROJECT_FILES, {
    triggerCharacters: Object.keys(TRIGGERS),
    async provideCompletionItems(model, position, { triggerCharacter }, token) {
      const document = documentAt(model.uri);
      const list = document && (await listAt(document, position, token));
      if (!list) return undefined;
      const range = document.rangeOf(list.span);
      const items = list.items.filter(({ kind }) => !triggerCharacter || TRIGGERS[triggerCharacter].includes(kind));
      return { suggestions: items.map((item) => suggestionOf(document, range, item)) };
    },
  });
}
