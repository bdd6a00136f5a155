import type { SourceFile, Span } from '../source.ts';
import { parse } from '../syntax/index.ts';
import type { Include, Item, SyntaxTree } from '../syntax/tree.ts';
import { type Origin, OriginIndex } from './origins.ts';

export interface ParsedFile extends SourceFile {
  tree: SyntaxTree;
  /** Set on the MiniZinc text that stands for a JSON file: where in that file each piece of it came from. */
  origins?: Origin[];
}

/** A model with its local includes and its data, in the order in which MiniZinc would visit them. */
export class Program {
  readonly files: ParsedFile[] = [];
  readonly items: Item[] = [];
  /** The includes that name a file of the project. */
  readonly localIncludes = new Set<Include>();
  /** By their text. */
  readonly supplied = new Map<string, ParsedFile>();
  private readonly byName = new Map<string, ParsedFile>();
  private readonly originIndexes = new Map<string, OriginIndex>();

  add(file: ParsedFile): void {
    this.files.push(file);
    this.byName.set(file.name, file);
    if (file.origins) this.originIndexes.set(file.name, new OriginIndex(file.origins));
    for (const item of file.tree.items) this.items.push(item);
  }

  /** Parses a definition that the language supplies. It is none of the `files`, and messages about it go to `use`. */
  supply(text: string, use: Span): ParsedFile {
    if (!this.supplied.has(text)) {
      const source = { name: `(built in ${this.supplied.size + 1})`, text };
      const file = { ...source, tree: parse(source).tree };
      const { file: name, start, end } = this.original(use);
      this.supplied.set(text, file);
      this.byName.set(file.name, file);
      this.originIndexes.set(
        file.name,
        new OriginIndex([{ start: 0, end: text.length, span: { file: name, start, end } }]),
      );
    }
    return this.supplied.get(text)!;
  }

  file(name: string): ParsedFile | undefined {
    return this.byName.get(name);
  }

  textOf({ file, start, end }: Span): string {
    return this.byName.get(file)!.text.slice(start, end);
  }

  /** The text between the start of the line and the span. */
  lineBefore({ file, start }: Span): string {
    const { text } = this.byName.get(file)!;
    return text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
  }

  /** The empty span after an item's semicolon, or after the item when it has none. */
  afterItem({ file, end }: Span): Span {
    const terminator = /(?:\s|%[^\r\n]*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*;/y;
    terminator.lastIndex = end;
    const at = terminator.test(this.byName.get(file)!.text) ? terminator.lastIndex : end;
    return { file, start: at, end: at };
  }

  /** The place in the user's own file. It differs only for data that was given as JSON. */
  original(span: Span): Span {
    return this.originIndexes.get(span.file)?.find(span) ?? span;
  }
}
