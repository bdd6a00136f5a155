/** Finding and changing names: definition, references, outline, and quick fixes. */
import type { TextEdit } from '../../../compiler/diagnostics/diagnostic.ts';
import type { OutlineEntry } from '../../../language/api.ts';
import { askLanguage } from '../../compiler/language.ts';
import { canApply } from '../fixes.ts';
import { monaco } from './api.ts';
import { askAt, documentAt, documentNamed, locationOf, PROJECT_FILES, type TextDocument } from './documents.ts';
import { outlineKind } from './kinds.ts';

const { languages } = monaco;

/** Monaco refuses the edit if a file has changed since. */
function workspaceEdit(edits: TextEdit[]): monaco.languages.WorkspaceEdit {
  return {
    edits: edits.flatMap(({ span, text }) => {
      const document = documentNamed(span.file);
      if (!document) return [];
      const textEdit = { range: document.rangeOf(span), text };
      return [{ resource: document.model.uri, versionId: document.model.getVersionId(), textEdit }];
    }),
  };
}

function symbolOf(document: TextDocument, entry: OutlineEntry): monaco.languages.DocumentSymbol {
  return {
    name: entry.name,
    detail: entry.detail,
    kind: outlineKind(entry.kind),
    tags: [],
    range: document.rangeOf(entry.span),
    selectionRange: document.rangeOf(entry.nameSpan),
    children: entry.children.map((child) => symbolOf(document, child)),
  };
}

export function registerNavigation(): void {
  languages.registerDefinitionProvider(PROJECT_FILES, {
    provideDefinition: askAt('definition', (spans) => spans.flatMap((span) => locationOf(span) ?? [])),
  });

  languages.registerReferenceProvider(PROJECT_FILES, {
    provideReferences: askAt('references', (uses) => uses.flatMap(({ span }) => locationOf(span) ?? [])),
  });

  languages.registerDocumentSymbolProvider(PROJECT_FILES, {
    async provideDocumentSymbols(model) {
      const document = documentAt(model.uri);
      return document && (await askLanguage('outline', document.name))?.map((entry) => symbolOf(document, entry));
    },
  });

  languages.registerCodeActionProvider(PROJECT_FILES, {
    async provideCodeActions(model, { startLineNumber, endLineNumber }) {
      const document = documentAt(model.uri);
      if (!document) return undefined;
      // The cursor need only be on the problem's line.
      const start = document.offsetAt({ lineNumber: startLineNumber, column: 1 });
      const end = document.offsetAt({ lineNumber: endLineNumber, column: model.getLineMaxColumn(endLineNumber) });
      const fixes = (await askLanguage('quickFixes', { file: document.name, start, end })) ?? [];
      const actions = fixes.filter(canApply).map(({ title, edits }) => ({
        title: title.replaceAll('`', ''),
        kind: 'quickfix',
        edit: workspaceEdit(edits),
      }));
      return { actions, dispose: () => {} };
    },
  });
}
