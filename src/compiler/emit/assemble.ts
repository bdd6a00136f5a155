/** Puts a model together: each file's text with some items replaced, our output item if one is due, then the helpers. */
import type { Analysis } from '../check/check.ts';
import type { CompileInput, Mapping } from '../compilation.ts';
import type { ParsedFile } from '../program/program.ts';
import type { Span } from '../source.ts';
import type { Item } from '../syntax/index.ts';
import { block, type Code, conditional, copy, respell, type Respelling } from './code.ts';
import { defaultOutput, needsOwnOutput, type Speller } from './default-output.ts';
import type { Names } from './names.ts';
import { print } from './print.ts';
import { sectionsOf, unless } from './sections.ts';

/** An item's text without its last semicolon, which may be several items. Messages about it point at the item. */
export type Rewrite = (item: Item) => Code | 'copy' | 'drop';

export interface AssemblyOptions {
  names: Names;
  speller: Speller;
  outputMode?: CompileInput['outputMode'];
  /** True when MiniZinc's default output would not do even for standard types, as when it would list generated variables. */
  hidesVariables?: boolean;
  /** Items to add, without semicolons. Asked for last, once all items are rewritten and the output item is written. */
  generated?: () => Code[];
}

/** Our output item, if one is due, and what must precede the model for its sake. */
function ownOutput(
  analysis: Analysis,
  { names, speller, outputMode = 'item', hidesVariables }: AssemblyOptions,
): { before: Code; item: () => Code } | undefined {
  if (outputMode !== 'json' && !hidesVariables && !needsOwnOutput(analysis)) return undefined;
  const { hasText, hasOthers, textCalls, jsonCalls } = sectionsOf(analysis);
  const lines = (): Code =>
    names.inItem(() => defaultOutput(analysis, names, speller, outputMode === 'json' ? 'json' : 'dzn'));
  const always = (): Code => ['\noutput ', lines(), ';\n'];
  if (outputMode !== 'item') return { before: respell(unless('true', [...textCalls, ...jsonCalls])), item: always };
  if (hasText) return undefined;
  const opening = hasOthers ? 'output []; % The variables are printed before any other section.\n' : '';
  if (textCalls.length === 0) return { before: opening, item: always };
  const silent = names.unique('prints_no_text');
  const calls = `mzn_increment_counter("${silent}")`;
  return {
    before: [respell(unless(`${calls} < 0`, textCalls)), opening],
    item: () => [
      `\nvar bool: ${silent};\nconstraint ${silent} = (${calls} = 0);\noutput `,
      conditional([[`fix(${silent})`, lines()]], '[]'),
      ';\n',
    ],
  };
}

/** A file's text between two items. Stock MiniZinc takes neither a byte-order mark nor a lone CR. */
function gap({ program, traits }: Analysis, span: Span, next: Item | undefined): Code {
  const text = program.textOf(span);
  // Most of a library's items are left out, and so are its comments.
  if (program.bundled.has(span.file)) return text.startsWith(';') ? ';\n' : '';
  const documented = !!next && traits.translated.has(next) && text.includes('/**');
  const clean = text.replace(/^\uFEFF/, '').replace(/\r(?!\n)/g, '\n');
  // A documentation comment may not precede every kind of item that a translated one can start with.
  const safe = documented ? clean.replace(/\/\*\*(?![*/])/g, '/* ') : clean;
  return safe === text ? copy(span) : safe;
}

function fileText(analysis: Analysis, { name, text, tree }: ParsedFile, rewrite: Rewrite, alone: boolean): Code {
  const parts: Code[] = [];
  let start = 0;
  for (const item of tree.items) {
    parts.push(gap(analysis, { file: name, start, end: item.start }, item));
    const after = analysis.program.afterItem(item).end;
    const code = rewrite(item);
    start = code === 'drop' ? after : item.end;
    if (code === 'drop') continue;
    parts.push(code === 'copy' ? copy(item) : block(code, item));
    if (after === item.end && !alone) parts.push(';');
  }
  parts.push(gap(analysis, { file: name, start, end: text.length }, undefined));
  return alone || text.endsWith('\n') ? parts : [parts, '\n'];
}

/** The text of some code. Call it only once all top-level names are chosen. */
export function render(
  { program }: Analysis,
  names: Names,
  code: Code,
  respellings: Respelling[] = [],
): { text: string; mappings: Mapping[] } {
  return print(code, {
    textOf: (span) => program.textOf(span),
    respellings,
    original: (span) => program.original(span),
    local: (name) => names.local(name),
  });
}

/** `rewrite` sees the items in order, but for includes of the model's own files and output items that the mode replaces. */
export function assemble(analysis: Analysis, rewrite: Rewrite, options: AssemblyOptions): Code {
  const { program, traits } = analysis;
  const { outputMode = 'item', generated } = options;
  const dropped = (item: Item): boolean =>
    (item.kind === 'include' && program.localIncludes.has(item)) || (item.kind === 'output' && outputMode !== 'item');
  const own = ownOutput(analysis, options);
  const alone = program.files.length === 1 && traits.translated.size === 0 && !own;

  const files = program.files.map((file, at): Code => {
    const heading = at > 0 ? `\n% From ${file.name.replace(/^.*[/\\]/s, '').replace(/[\r\n]/g, ' ')}\n` : '';
    return [heading, fileText(analysis, file, (item) => (dropped(item) ? 'drop' : rewrite(item)), alone)];
  });
  const output = own?.item() ?? '';
  const appendix = (generated?.() ?? []).map((code) => [block(code), ';\n']);
  return [
    own?.before ?? '',
    files,
    output,
    appendix.length > 0 ? ['\n% Generated for the types above.\n', appendix] : '',
  ];
}
