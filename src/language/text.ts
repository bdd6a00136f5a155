/** Small helpers for spans and source text. */
import type { SourceFile, Span, TextEdit } from '../compiler/index.ts';

/** Only the place, without the rest of the node that it came from. */
export function spanOf({ file, start, end }: Span): Span {
  return { file, start, end };
}

/** True also at either edge, where a caret touches a word. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** A span's text on one line, without its line comments, and cut to `limit` characters. */
export function excerpt(text: string, { start, end }: Span, limit = 400): string {
  const line = text
    .slice(start, Math.min(end, start + limit * 10))
    .replace(/("(?:\\.|[^"\\\n])*"|'[^'\n]*')|(?:\s|%.*)+/g, (_, quoted?: string) => quoted ?? ' ')
    .trim();
  return line.length > limit ? `${line.slice(0, limit - 1)}…` : line;
}

/** The file's text after those of the edits that lie in it. They must not overlap. */
export function applyEdits({ name, text }: SourceFile, edits: TextEdit[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.filter(({ span }) => span.file === name).toSorted((a, b) => a.span.start - b.span.start)) {
    result += text.slice(at, edit.span.start) + edit.text;
    at = edit.span.end;
  }
  return result + text.slice(at);
}
