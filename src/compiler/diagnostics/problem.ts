/** What the catalogues build their diagnostics from. */
import type { Span } from '../source.ts';
import { isKeyword, quoteName } from '../syntax/names.ts';
import type { Diagnostic, Fix } from './diagnostic.ts';

/** A diagnostic that has no place yet. */
export type Problem = Omit<Diagnostic, 'span'>;
export type Details = Pick<Diagnostic, 'label' | 'help' | 'related' | 'fixes'>;

/** Drops the rest of a syntax node, so that diagnostics stay small plain data. */
export const spanOf = ({ file, start, end }: Span): Span => ({ file, start, end });

export function place(span: Span, problem: Problem): Diagnostic {
  return { ...problem, span: spanOf(span) };
}

export const error = (code: string, message: string, details?: Details): Problem => ({
  code,
  severity: 'error',
  message,
  ...details,
});
export const warning = (code: string, message: string, details?: Details): Problem => ({
  ...error(code, message, details),
  severity: 'warning',
});
export const related = (span: Span, label: string): Details['related'] => [{ span: spanOf(span), label }];
export const edit = (title: string, span: Span, text: string): Fix => ({
  title,
  edits: [{ span: spanOf(span), text }],
});
export const listed = (items: string[]): string => items.map((item) => `\`${item}\``).join(', ');
export const count = (value: number): string => (value < 1e18 ? value.toLocaleString('en') : 'more than 10^18');
export const plural = (amount: number, word: string): string => `${amount} ${word}${amount === 1 ? '' : 's'}`;

export function spelling(span: Span, suggestion: string | undefined, otherwise?: string): Details {
  if (!suggestion) return { label: 'not found', help: otherwise };
  const fixes = [edit(`Change to \`${suggestion}\``, span, isKeyword(suggestion) ? suggestion : quoteName(suggestion))];
  return { label: 'not found', help: `Did you mean \`${suggestion}\`?`, fixes };
}
