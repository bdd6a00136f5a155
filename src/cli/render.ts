/** Diagnostics for a terminal: the place, the line of source with its span marked, and the way out. */
import { LineIndex, type Diagnostic, type Span } from '../compiler/index.ts';
import type { Failure } from '../solver/index.ts';
import type { Origin } from './inputs.ts';
import { printable, widthOf, type Paint, type Style } from './terminal.ts';

/** A longer line, as in a data file, is cut down to the part round the span. */
const MAX_LINE = 140;
const CONTEXT = 40;

interface Mark {
  span: Span;
  label?: string;
  style: Style;
  pen: string;
}

export class Renderer {
  private readonly origins: Map<string, Origin>;
  private readonly paint: Paint;
  private readonly indexes = new Map<string, LineIndex>();

  constructor(origins: Map<string, Origin>, paint: Paint) {
    this.origins = origins;
    this.paint = paint;
  }

  diagnostic({ severity, code, message, span, label, related = [], help, fixes = [] }: Diagnostic): string {
    const { paint } = this;
    const style = severity === 'error' ? 'red' : 'yellow';
    const marks: Mark[] = [
      { span, label, style, pen: '^' },
      ...related.map((other): Mark => ({ ...other, style: 'cyan', pen: '-' })),
    ];
    const gutter = Math.max(...marks.map((mark) => String(this.positionOf(mark.span).line).length));
    const title = `${paint(style, severity)}: ${paint('bold', printable(message))} ${paint('dim', `[${code}]`)}`;
    const lines = [`${this.place(span)}: ${title}`];
    for (const [index, mark] of marks.entries()) {
      const movesOn = index > 0 && mark.span.file !== marks[index - 1].span.file;
      if (movesOn) lines.push(`${paint('dim', `${' '.repeat(gutter + 2)}┌`)} ${this.place(mark.span)}`);
      lines.push(...this.excerpt(mark, gutter));
    }
    if (help) lines.push(this.note('help', help));
    // A terminal cannot apply a fix, but its title may be the only advice.
    else if (fixes.length > 0) lines.push(this.note('help', fixes.map((fix) => fix.title).join('\n')));
    return `${lines.join('\n')}\n\n`;
  }

  failure({ kind, message, help, detail, span }: Failure, model: string): string {
    const { paint } = this;
    const place = span ? this.place(span) : printable(this.origins.get(model)?.path ?? model);
    const lines = [`${place}: ${paint('red', 'error')}: ${paint('bold', message)} ${paint('dim', `[${kind}]`)}`];
    if (span) lines.push(...this.excerpt({ span, style: 'red', pen: '^' }, String(this.positionOf(span).line).length));
    if (help) lines.push(this.note('help', help));
    if (detail) lines.push(this.note('detail', detail));
    return `${lines.join('\n')}\n\n`;
  }

  private note(title: string, text: string): string {
    const indent = ' '.repeat(title.length + 4);
    return `  ${this.paint('cyan', title)}: ${printable(text).replace(/\n(?=.)/g, `\n${indent}`)}`;
  }

  place(span: Span): string {
    const { line, column } = this.positionOf(span);
    return `${printable(this.origins.get(span.file)?.path ?? span.file)}:${line}:${column}`;
  }

  private positionOf({ file, start }: Span): { line: number; column: number } {
    return this.indexOf(file).positionAt(start);
  }

  private indexOf(file: string): LineIndex {
    const index = this.indexes.get(file) ?? new LineIndex(this.origins.get(file)?.text ?? '');
    this.indexes.set(file, index);
    return index;
  }

  /** Of a span that runs over several lines, the first is shown. */
  private excerpt({ span, label, style, pen }: Mark, gutter: number): string[] {
    // An empty span at the very start stands for the whole file.
    if (span.end === 0 && !label) return [];
    const index = this.indexOf(span.file);
    const [start, end] = [index.positionAt(span.start), index.positionAt(span.end)];
    const characters = Array.from(index.lineText(start.line));
    const from = start.column - 1;
    const to = end.line === start.line ? end.column - 1 : characters.length;
    const first = characters.length > MAX_LINE ? Math.max(0, from - CONTEXT) : 0;
    const last = Math.min(characters.length, first + MAX_LINE);
    const cut = (a: number, b: number): string => printable(characters.slice(a, b).join('')).replaceAll('\t', '    ');

    const before = (first > 0 ? '…' : '') + cut(first, from);
    const marked = cut(from, Math.min(to, last));
    const text = before + cut(from, last) + (last < characters.length ? '…' : '');
    const underline = pen.repeat(Math.max(1, widthOf(marked))) + (label ? ` ${printable(label)}` : '');
    const margin = (number: string): string => this.paint('dim', ` ${number.padStart(gutter)} │`);
    return [
      `${margin(String(start.line))} ${text}`.trimEnd(),
      `${margin('')} ${' '.repeat(widthOf(before))}${this.paint(style, underline)}`,
    ];
  }
}
