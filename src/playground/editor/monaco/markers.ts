/** Underlines the problems, and offers their fixes. */
import type { Diagnostic, TextEdit } from '../../../compiler/diagnostics/diagnostic.ts';
import { useProblems } from '../../compiler/problems.ts';
import { canApply } from '../fixes.ts';
import { monaco } from './api.ts';
import { allDocuments, documentAt, documentNamed, locationOf, type TextDocument } from './documents.ts';
import { MINIZINC } from './syntax.ts';

function markerOf(document: TextDocument, diagnostic: Diagnostic): monaco.editor.IMarkerData {
  const { severity, message, help, code, span, related = [] } = diagnostic;
  return {
    ...document.rangeOf(span),
    severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    // Monaco shows a marker's message as plain text.
    message: help ? `${message}\n${help}` : message,
    code,
    relatedInformation: related.flatMap(({ span: other, label }) => {
      const location = locationOf(other);
      return location ? [{ ...location.range, resource: location.uri, message: label }] : [];
    }),
  };
}

/** While an answer is pending, the old underlines stay and move with the text. */
function underline(): void {
  const { diagnostics, pending } = useProblems.getState();
  if (pending) return;
  for (const document of allDocuments()) {
    const own = diagnostics.filter(({ span }) => span.file === document.name);
    monaco.editor.setModelMarkers(
      document.model,
      MINIZINC,
      own.map((diagnostic) => markerOf(document, diagnostic)),
    );
  }
}

/** Monaco refuses the edit if a file has changed since. */
export function workspaceEdit(edits: TextEdit[]): monaco.languages.WorkspaceEdit {
  return {
    edits: edits.flatMap(({ span, text }) => {
      const document = documentNamed(span.file);
      if (!document) return [];
      const { uri: resource } = document.model;
      return [
        { resource, versionId: document.model.getVersionId(), textEdit: { range: document.rangeOf(span), text } },
      ];
    }),
  };
}

function fixesAt(document: TextDocument | undefined, range: monaco.Range): monaco.languages.CodeAction[] {
  const { diagnostics, pending } = useProblems.getState();
  if (!document || pending) return [];
  const onTheseLines = ({ span }: Diagnostic): boolean => {
    const { startLineNumber, endLineNumber } = document.rangeOf(span);
    return (
      span.file === document.name && startLineNumber <= range.endLineNumber && range.startLineNumber <= endLineNumber
    );
  };
  return diagnostics.filter(onTheseLines).flatMap((diagnostic) =>
    (diagnostic.fixes ?? []).filter(canApply).map(({ title, edits }) => ({
      title,
      kind: 'quickfix',
      diagnostics: [markerOf(document, diagnostic)],
      edit: workspaceEdit(edits),
    })),
  );
}

export function followProblems(): void {
  underline();
  useProblems.subscribe(underline);
  monaco.languages.registerCodeActionProvider(MINIZINC, {
    provideCodeActions: (model, range) => ({ actions: fixesAt(documentAt(model.uri), range), dispose: () => {} }),
  });
}
