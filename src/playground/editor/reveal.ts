/** Lets any part of the page point at the source, without loading the editor's code. */
import { create } from 'zustand';
import type { Span } from '../../compiler/source.ts';
import { findFile } from '../../project/project.ts';
import { currentProject, openFile } from '../project/store.ts';

/** The place that the editor should go to next. The editor clears it on arrival. */
export const useRevealStore = create<{ span?: Span }>(() => ({}));

/** False for a place that has no tab: a library file, a hidden file or an answer from the parameter form. */
export function canReveal(span: Span): boolean {
  const file = findFile(currentProject(), span.file);
  return file !== undefined && !file.hidden;
}

/** Opens the span's file, selects the span and moves the focus there. */
export function revealSpan(span: Span): void {
  if (!canReveal(span)) return;
  openFile(span.file);
  useRevealStore.setState({ span: { ...span } });
}
