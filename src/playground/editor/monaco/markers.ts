/** Underlines the problems. */
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.ts';
import { useProblems } from '../../compiler/problems.ts';
import { monaco } from './api.ts';
import { allDocuments, locationOf, type TextDocument } from './documents.ts';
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

export function followProblems(): void {
  underline();
  useProblems.subscribe(underline);
}
