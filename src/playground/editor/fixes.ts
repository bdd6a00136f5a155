import type { Fix } from '../../compiler/diagnostics/diagnostic.ts';
import { findFile } from '../../project/project.ts';
import { currentProject, setFileText } from '../project/store.ts';
import { canReveal, revealSpan } from './reveal.ts';

export function canApply({ edits }: Pick<Fix, 'edits'>): boolean {
  return edits.every(({ span }) => canReveal(span) && !findFile(currentProject(), span.file)?.readOnly);
}

/** Changes the project's files, and selects the first change. The editor's undo takes it back. */
export function applyFix({ edits }: Fix): void {
  const lastFirst = edits.toSorted((a, b) => a.span.start - b.span.start).reverse();
  for (const { name, text } of currentProject().files) {
    const own = lastFirst.filter(({ span }) => span.file === name);
    const changed = own.reduce(
      (all, edit) => all.slice(0, edit.span.start) + edit.text + all.slice(edit.span.end),
      text,
    );
    setFileText(name, changed);
  }
  const first = lastFirst.at(-1);
  if (first) revealSpan({ ...first.span, end: first.span.start + first.text.length });
}
