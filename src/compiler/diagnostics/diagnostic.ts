import type { Span } from '../source.ts';

export interface TextEdit {
  span: Span;
  text: string;
}

/** A change that resolves a diagnostic; the editor offers it as a quick fix. */
export interface Fix {
  title: string;
  edits: TextEdit[];
}

export interface Diagnostic {
  /** Stable across releases, such as `missing-level`. */
  code: string;
  severity: 'error' | 'warning';
  /** One sentence that stands on its own. */
  message: string;
  span: Span;
  /** A few words to print under the span. */
  label?: string;
  /** The explanation and the way out. May hold several lines, and code in backticks. */
  help?: string;
  /** Other places that the message refers to. */
  related?: { span: Span; label: string }[];
  fixes?: Fix[];
}

/** An error that the checker suspects in plain MiniZinc, perhaps with the declaration that is its `cause`. */
export type Doubt = Diagnostic & { cause?: Diagnostic };

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
