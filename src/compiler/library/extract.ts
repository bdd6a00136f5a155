/** Turns the text of MiniZinc's library into signatures and documentation. It runs at build time. */
import type { SourceFile, Span } from '../source.ts';
import { descendants } from '../syntax/children.ts';
import { quoteName } from '../syntax/names.ts';
import { parse } from '../syntax/parse.ts';
import type { EnumItem, FunctionItem, Item } from '../syntax/tree.ts';
import type { Library, LibraryDocs } from './library.ts';

type TextOf = (span: Span) => string;

function functionSignature(item: FunctionItem, textOf: TextOf): string {
  const parameters = item.parameters.map(
    ({ type, name, value }) =>
      textOf(type) + (name ? `: ${quoteName(name.text)}` : '') + (value ? ` = ${textOf(value)}` : ''),
  );
  const head = item.result ? `function ${textOf(item.result)}:` : item.keyword;
  const atom = item.keyword === 'annotation' && parameters.length === 0;
  return `${head} ${textOf(item.name)}${atom ? '' : `(${parameters.join(', ')})`}`;
}

function membersOf({ value }: EnumItem): string[] {
  return [...descendants(value ? [value] : [])].flatMap((node) => (node.kind === 'identifier' ? [node.name] : []));
}

function declared(item: Item, textOf: TextOf): { names: string[]; signature: string; doc?: string } | undefined {
  switch (item.kind) {
    case 'function':
      return { names: [item.name.text], signature: functionSignature(item, textOf), doc: item.doc };
    case 'declaration':
      return { names: [item.name.text], signature: `${textOf(item.type)}: ${textOf(item.name)}`, doc: item.doc };
    case 'enum':
      return { names: [item.name.text, ...membersOf(item)], signature: textOf(item), doc: item.doc };
    case 'alias':
      return { names: [item.name.text], signature: textOf(item), doc: item.doc };
    default:
      return undefined;
  }
}

/** Converts a documentation comment from MiniZinc's own markup, which mixes Doxygen and reStructuredText. */
export function docToMarkdown(doc: string): string {
  return doc
    .replace(/^[ \t]*(\* ?(?=\s|$))?[ \t]*/gm, '')
    .replace(/@group\s+\S+\s*/g, '')
    .replace(/@param\s+(\w+):?/g, '- `$1`:')
    .replace(/\\[ap]\s+(\w+)/g, '`$1`')
    .replace(/\\\((.*?)\\\)/gs, (_, formula: string) => `\`${formula.replaceAll('`', '').trim()}\``)
    .replace(/:\w+:`/g, '`')
    .replace(/``([^`]+)``/g, '`$1`')
    .replace(/^\.\. .*$/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/**
 * `files` are named by include path. Several solvers may each have a file of one name: the standard library's
 * comes first, and a signature that repeats is kept once.
 */
export function extractLibrary(files: SourceFile[]): { library: Library; docs: LibraryDocs } {
  const parsed = files.map((file) => {
    const { tree, diagnostics } = parse(file);
    if (diagnostics.length > 0) throw new Error(`MiniZinc's ${file.name} does not parse: ${diagnostics[0].message}`);
    return { file, items: tree.items };
  });
  const includes: Record<string, string[]> = {};
  for (const { file, items } of parsed) {
    const paths = items.flatMap((item) => (item.kind === 'include' ? [item.path] : []));
    includes[file.name] ??= paths;
  }
  const implicitFiles = new Set(['stdlib.mzn', 'solver_redefinitions.mzn']);
  for (const name of implicitFiles) for (const path of includes[name] ?? []) implicitFiles.add(path);

  const library: Library = { files: Object.keys(includes).toSorted(), entries: Object.create(null) };
  const docs: LibraryDocs = Object.create(null);
  for (const { file, items } of parsed) {
    const textOf: TextOf = ({ start, end }) =>
      file.text
        .slice(start, end)
        .replace(/\s+/g, ' ')
        .replace(/^array \[/, 'array[');
    const implicit = implicitFiles.has(file.name);
    for (const item of items) {
      const { names = [], signature = '', doc = '' } = declared(item, textOf) ?? {};
      for (const name of names) {
        const entries = (library.entries[name] ??= []);
        let index = entries.findIndex((entry) => entry.signature === signature);
        if (index < 0) index = entries.length;
        if (!entries[index]?.implicit && (implicit || !entries[index]))
          entries[index] = { signature, file: file.name, implicit };
        (docs[name] ??= [])[index] ||= docToMarkdown(doc);
      }
    }
  }
  return { library, docs };
}
