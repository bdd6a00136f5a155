import type { CompiledModel, Mapping } from '../compilation.ts';
import type { Span } from '../source.ts';

/** The source that the character at `offset` of the generated text stands for. Helpers stand for none. */
export function sourceSpanAt({ mappings }: Pick<CompiledModel, 'mappings'>, offset: number): Span | undefined {
  let best: Mapping | undefined;
  for (const mapping of mappings) {
    const covers = mapping.start <= offset && offset < mapping.end;
    if (covers && (!best || (mapping.verbatim && !best.verbatim) || isInside(mapping, best))) best = mapping;
  }
  if (!best?.verbatim) return best?.source;
  const start = best.source.start + offset - best.start;
  return { file: best.source.file, start, end: start + 1 };
}

function isInside(inner: Mapping, outer: Mapping): boolean {
  return !outer.verbatim && inner.end - inner.start < outer.end - outer.start;
}
