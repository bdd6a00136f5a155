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
  /** The names of the files that are Spelter's own library. */
  readonly bundled = new Set<string>();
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
      this.supplied.set(text, file);
      this.byName.set(file.name, file);
      this.placeAt(source, use);
    }
    return this.supplied.get(text)!;
  }

  /** Sends messages about a text that the modeller did not write to a place of theirs. */
  placeAt({ name, text }: SourceFile, use: Span): void {
    const { file, start, end } = this.original(use);
    this.originIndexes.set(name, new OriginIndex([{ start: 0, end: text.length, span: { file, start, end } }]));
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

  /** The place in the user's own file. It differs for data that was given as JSON, and for what Spelter supplies. */
  original(span: Span): Span {
    return this.originIndexes.get(span.file)?.find(span) ?? span;
  }
}
