import type { LineIndex, Span } from '../../compiler/source.ts';

const CONTEXT = 48;

/** The first line of a span, cut to what is near it, in three parts. */
export interface Excerpt {
  line: number;
  column: number;
  before: string;
  marked: string;
  after: string;
}

export function excerptOf(lines: LineIndex, span: Span): Excerpt {
  const { line, column } = lines.positionAt(span.start);
  const text = lines.lineText(line);
  const start = span.start - lines.offsetAt({ line, column: 1 });
  const end = start + Math.min(span.end - span.start, 2 * CONTEXT);
  return {
    line,
    column,
    before: start > CONTEXT ? `…${text.slice(start - CONTEXT, start)}` : text.slice(0, start).trimStart(),
    marked: text.slice(start, end),
    after: text.length > end + CONTEXT ? `${text.slice(end, end + CONTEXT)}…` : text.slice(end),
  };
}
