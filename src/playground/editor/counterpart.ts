/** Finds what stands for a place of the source in the generated text, and the other way round. */
import type { CompiledModel, Mapping } from '../../compiler/compilation.ts';
import type { Span } from '../../compiler/source.ts';

export interface Stretch {
  start: number;
  end: number;
}

export interface Counterpart {
  source: Span;
  generated: Stretch[];
}

const holds = ({ start, end }: Stretch, offset: number): boolean => start <= offset && offset < end;

/** The mappings whose `side` is the shortest that holds the offset. A cursor just after a stretch counts as in it. */
function innermost(mappings: Mapping[], side: (mapping: Mapping) => Stretch, offset: number): Mapping[] {
  let around = mappings.filter((mapping) => holds(side(mapping), offset));
  if (around.length === 0) around = mappings.filter((mapping) => side(mapping).end === offset);
  const length = (mapping: Mapping): number => side(mapping).end - side(mapping).start;
  const shortest = around.reduce((least, mapping) => Math.min(least, length(mapping)), Infinity);
  return around.filter((mapping) => length(mapping) === shortest);
}

/** A copy may be a whole file long, so only its line at `into` characters lights up. */
function pair(text: string, mapping: Mapping, into: number): Counterpart {
  const { source } = mapping;
  if (!mapping.verbatim) return { source, generated: [{ start: mapping.start, end: mapping.end }] };
  const at = mapping.start + into;
  const start = Math.max(mapping.start, at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
  const lineEnd = text.indexOf('\n', at);
  const end = lineEnd < 0 ? mapping.end : Math.min(mapping.end, lineEnd);
  const shift = source.start - mapping.start;
  return { source: { file: source.file, start: start + shift, end: end + shift }, generated: [{ start, end }] };
}

export function counterpartOfSource(model: CompiledModel, file: string, offset: number): Counterpart | undefined {
  const inFile = model.mappings.filter(({ source }) => source.file === file);
  const pairs = innermost(inFile, ({ source }) => source, offset).map((mapping) =>
    pair(model.text, mapping, offset - mapping.source.start),
  );
  if (pairs.length === 0) return undefined;
  return { source: pairs[0].source, generated: pairs.flatMap(({ generated }) => generated) };
}

export function counterpartOfGenerated(model: CompiledModel, offset: number): Counterpart | undefined {
  const [mapping] = innermost(model.mappings, (stretch) => stretch, offset);
  return mapping && pair(model.text, mapping, offset - mapping.start);
}
