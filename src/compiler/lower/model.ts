/** Puts the whole model together: each file's text with its translated items replaced, then the helpers. */
import type { FunctionSymbol } from '../check/symbols.ts';
import type { CompileInput } from '../compilation.ts';
import { block, type Code, copy, joined, later, quoted } from '../emit/code.ts';
import type { ParsedFile } from '../program/program.ts';
import type { Span } from '../source.ts';
import type { Item } from '../syntax/index.ts';
import { defineInstance, instanceOf } from './functions.ts';
import { lowerItem } from './items.ts';
import { lateCalls } from './late-calls.ts';
import type { Lowering } from './lowering.ts';
import { defaultOutput, isTextOutput, needsOwnOutput } from './output.ts';
import { defaultSearch } from './search.ts';

/** The copies of a function, which are known only when all else is lowered. */
function functionItems(lowering: Lowering, item: Item & { kind: 'function' }): Code {
  const written = lowering.analysis.traits.translated.has(item) ? [] : [copy(item)];
  return later(() => joined([...written, ...lowering.instances.of(item).map(({ code }) => code!)], ';\n'));
}

/** A file's text between two items. Stock MiniZinc takes neither a byte-order mark nor a lone CR. */
function gap(lowering: Lowering, span: Span, next: Item | undefined): Code {
  const text = lowering.analysis.program.textOf(span);
  const documented = !!next && lowering.analysis.traits.translated.has(next) && text.includes('/**');
  const clean = text.replace(/^\uFEFF/, '').replace(/\r(?!\n)/g, '\n');
  // A documentation comment may not precede every kind of item that a translated one can start with.
  const safe = documented ? clean.replace(/\/\*\*(?![*/])/g, '/* ') : clean;
  return safe === text ? copy(span) : safe;
}

function lowerFile(
  lowering: Lowering,
  { name, text, tree }: ParsedFile,
  dropped: (item: Item) => boolean,
  last: boolean,
): Code {
  const { program, traits } = lowering.analysis;
  const parts: Code[] = [];
  let start = 0;
  for (const item of tree.items) {
    parts.push(gap(lowering, { file: name, start, end: item.start }, item));
    start = item.end;
    const after = program.afterItem(item).end;
    if (dropped(item)) {
      start = after;
      continue;
    }
    if (item.kind === 'function') parts.push(functionItems(lowering, item));
    else if (!traits.translated.has(item) && (item.kind !== 'solve' || traits.translated.size === 0))
      parts.push(copy(item));
    else
      parts.push(
        block(
          lowering.names.inItem(() => lowerItem(lowering.top, item)),
          item,
        ),
      );
    if (after === item.end && !last) parts.push(';');
  }
  parts.push(gap(lowering, { file: name, start, end: text.length }, undefined));
  return last || text.endsWith('\n') ? parts : [parts, '\n'];
}

function defineFunctions(lowering: Lowering): void {
  const { instances, names, top, analysis } = lowering;
  let done = 0;
  const drain = (): void => {
    for (; done < instances.all.length; done++) {
      const instance = instances.all[done];
      instance.code = names.inItem(() => defineInstance(top, instance));
    }
  };
  drain();
  // An unused function is still written, so that MiniZinc checks it. The library may call one on standard types.
  for (const symbol of [...analysis.globals.functions.values()].flat()) {
    if (analysis.traits.translated.has(symbol.item) && isWanted(lowering, symbol)) instanceOf(top, symbol, 'declared');
    drain();
  }
}

function isWanted({ instances }: Lowering, { item, name }: FunctionSymbol): boolean {
  return instances.of(item).length === 0 || /^(fzn|mzn)_/.test(name.text);
}

export function lowerModel(lowering: Lowering, outputMode: CompileInput['outputMode'] = 'item'): Code {
  const { analysis, top, helpers, includes, names } = lowering;
  const { program, traits } = analysis;
  const replacesOutput = (item: Item): boolean => item.kind === 'output' && outputMode !== 'item';
  const dropped = (item: Item): boolean =>
    (item.kind === 'include' && program.localIncludes.has(item)) || replacesOutput(item);
  const hasText = program.items.some((item) => item.kind === 'output' && isTextOutput(item) && !dropped(item));
  const ownOutput = outputMode === 'json' || (!hasText && needsOwnOutput(analysis));
  const alone = program.files.length === 1 && traits.translated.size === 0 && !ownOutput;

  const files = program.files.map((file, at): Code => {
    const heading = at > 0 ? `\n% From ${file.name.replace(/^.*[/\\]/s, '').replace(/[\r\n]/g, ' ')}\n` : '';
    return [heading, lowerFile(lowering, file, dropped, alone)];
  });
  const format = outputMode === 'json' ? 'json' : 'dzn';
  const output = ownOutput ? ['\n', names.inItem(() => defaultOutput({ ...top, fixed: true }, format)), ';\n'] : '';
  const search = program.items.some(({ kind }) => kind === 'solve') ? undefined : defaultSearch(top);
  const solve = search ? ['solve :: ', search, ' satisfy;\n'] : '';
  defineFunctions(lowering);
  const generated = [
    ...[...includes].map((file) => `include ${quoted(file)}`),
    ...[...helpers.values()].map(({ code }) => code),
    ...(traits.translated.size > 0 ? lateCalls(analysis) : []),
  ];
  const appendix = generated.map((code) => [block(code), ';\n']);
  return [files, solve, output, appendix.length > 0 ? ['\n% Generated for the types above.\n', appendix] : ''];
}
