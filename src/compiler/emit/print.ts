/** Turns `Code` into text and a source map. */
import type { Mapping } from '../compilation.ts';
import type { Span } from '../source.ts';
import type { Code, Respelling } from './code.ts';

export interface PrintSources {
  textOf(span: Span): string;
  respellings: Respelling[];
  /** Where a span is in the user's own file, and the name that a helper's local gets. */
  original(span: Span): Span;
  local(name: string): string;
}

function* respellingsIn(all: Respelling[], span: Span): Generator<Respelling> {
  let [low, high] = [0, all.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (all[middle].start < span.start) low = middle + 1;
    else high = middle;
  }
  for (; low < all.length && all[low].end <= span.end; low++) yield all[low];
}

export function print(root: Code, sources: PrintSources): { text: string; mappings: Mapping[] } {
  const respellings = new Map<string, Respelling[]>();
  const respell = (more: Respelling[]): void => {
    for (const one of more) {
      if (!respellings.has(one.file)) respellings.set(one.file, []);
      respellings.get(one.file)!.push(one);
    }
    for (const all of respellings.values()) all.sort((a, b) => a.start - b.start);
  };
  respell(sources.respellings);
  const chunks: string[] = [];
  const mappings: Mapping[] = [];
  let length = 0;
  let indentation = '';
  let inMargin = true;

  const write = (text: string): void => {
    chunks.push(text);
    length += text.length;
    const lineStart = text.lastIndexOf('\n') + 1;
    if (lineStart > 0) [indentation, inMargin] = ['', true];
    if (!inMargin) return;
    const [margin] = /^[ \t]*/.exec(text.slice(lineStart))!;
    indentation += margin;
    inMargin = lineStart + margin.length === text.length;
  };
  const map = (start: number, given: Span, copied: boolean): void => {
    const { file, start: from, end: to } = sources.original(given);
    const verbatim = copied && from === given.start && to === given.end;
    const last = mappings.at(-1);
    if (verbatim && last?.verbatim && last.end === start && last.source.file === file && last.source.end === from) {
      [last.end, last.source.end] = [length, to];
    } else if (length > start) mappings.push({ start, end: length, source: { file, start: from, end: to }, verbatim });
  };
  const put = (span: Span, text?: string): void => {
    const start = length;
    write(text ?? sources.textOf(span));
    map(start, span, text === undefined);
  };
  const copy = (span: Span): void => {
    const { file } = span;
    let from = span.start;
    for (const { start, end, text } of respellingsIn(respellings.get(file) ?? [], span)) {
      put({ file, start: from, end: start });
      put({ file, start, end }, text);
      from = end;
    }
    put({ file, start: from, end: span.end });
  };

  // An explicit stack, since a rope is several times as deep as the source that it stands for.
  const pending: ([Code, string] | (() => void))[] = [[root, '']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next === 'function') {
      next();
      continue;
    }
    const [code, margin] = next;
    const start = length;
    if (typeof code === 'string') write(margin ? code.replaceAll('\n', `\n${margin}`) : code);
    else if (Array.isArray(code)) for (let at = code.length - 1; at >= 0; at--) pending.push([code[at], margin]);
    else if (code.kind === 'local') write(sources.local(code.name));
    else if (code.kind === 'later') pending.push([code.get(), margin]);
    else if (code.kind === 'operation') pending.push([code.code, margin]);
    else if (code.kind === 'respell') respell(code.respellings);
    else if (code.kind === 'copy') copy(code.span);
    else {
      const { span } = code;
      if (span) pending.push(() => map(start, span, false));
      pending.push([code.code, indentation]);
    }
  }
  return { text: chunks.join(''), mappings };
}
