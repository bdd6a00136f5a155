/** Underlines the problems. */
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.ts';
import { useProblems } from '../../compiler/problems.ts';
import { proseToPlain, QUOTED_CODE } from '../markdown.ts';
import { monaco, type CodeEditor } from './api.ts';
import { allDocuments, locationOf, type TextDocument } from './documents.ts';
import { MINIZINC } from './syntax.ts';

function markerOf(document: TextDocument, diagnostic: Diagnostic): monaco.editor.IMarkerData {
  const { severity, message, help, code, span, related = [] } = diagnostic;
  return {
    ...document.rangeOf(span),
    severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    message: proseToPlain(help ? `${message}\n${help}` : message),
    code,
    relatedInformation: related.flatMap(({ span: other, label }) => {
      const location = locationOf(other);
      return location ? [{ ...location.range, resource: location.uri, message: proseToPlain(label) }] : [];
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

const asCode = (text: string): HTMLElement => Object.assign(document.createElement('code'), { textContent: text });

/** Monaco takes a problem's message as plain text alone, so its code is set apart once the hover has been drawn. */
export function formatProblemHovers(editor: CodeEditor): void {
  const container = editor.getContainerDomNode();
  const observer = new MutationObserver(() => {
    for (const span of container.querySelectorAll('.monaco-hover .marker-message span')) {
      for (const node of Array.from(span.childNodes)) {
        const parts = node instanceof Text ? node.data.split(QUOTED_CODE) : [];
        if (parts.length > 1) node.replaceWith(...parts.map((part, index) => (index % 2 ? asCode(part) : part)));
      }
    }
  });
  observer.observe(container, { childList: true, subtree: true });
  editor.onDidDispose(() => observer.disconnect());
}
