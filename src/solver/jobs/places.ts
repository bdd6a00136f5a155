/** Finds the user's own file for a trace, and for a fault in a checker that was put together from several. */
import { LineIndex, sourceSpanAt, type CompiledModel, type Diagnostic, type Span } from '../../compiler/index.ts';
import type { Checker } from '../api.ts';
import { MODEL_PATH } from './command.ts';
import type { Location } from './messages.ts';

/** Remembers its answers, since a trace in a loop asks again and again. */
export function traceLocator(model: CompiledModel): (location: Location) => Span | undefined {
  const known = new Map<number, Span | undefined>();
  let lines: LineIndex | undefined;
  return ({ filename, firstLine: line, firstColumn: column }) => {
    if (filename !== MODEL_PATH) return undefined;
    const offset = (lines ??= new LineIndex(model.text)).offsetAt({ line, column });
    if (!known.has(offset)) known.set(offset, sourceSpanAt(model, offset));
    return known.get(offset);
  };
}

export function inCheckerFiles(diagnostic: Diagnostic, checker: Checker | undefined): Diagnostic {
  if (!checker?.mappings) return diagnostic;
  const { name, mappings } = checker;
  const original = (span: Span): Span => {
    const part = span.file === name && mappings.find(({ start, end }) => start <= span.start && span.start < end);
    if (!part) return span;
    if (!part.verbatim) return part.source;
    const [start, end] = [span.start, span.end].map((offset) => Math.min(offset - part.start, part.source.end));
    return { file: part.source.file, start, end };
  };
  const related = diagnostic.related?.map((other) => ({ ...other, span: original(other.span) }));
  const fixes = diagnostic.fixes?.map((fix) => ({
    ...fix,
    edits: fix.edits.map((edit) => ({ ...edit, span: original(edit.span) })),
  }));
  return { ...diagnostic, span: original(diagnostic.span), ...(related && { related }), ...(fixes && { fixes }) };
}
