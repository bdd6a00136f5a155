/** A model, include or data file. Names use `/` and are relative to the project. */
export interface SourceFile {
  name: string;
  text: string;
}

/** A half-open range of UTF-16 offsets in one file. */
export interface Span {
  file: string;
  start: number;
  end: number;
}

/** A place as people count it: from 1, with columns in characters (code points). */
export interface Position {
  line: number;
  column: number;
}

/** Converts between offsets and positions in one text. Lines end at LF, CRLF or CR. */
export class LineIndex {
  private readonly starts: number[] = [0];
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
    for (const match of text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
  }

  positionAt(offset: number): Position {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Array.from(this.text.slice(this.starts[low], offset)).length + 1 };
  }

  /** Positions past the end of a line, or of the text, give that end. */
  offsetAt({ line, column }: Position): number {
    if (line > this.starts.length) return this.text.length;
    const before = Array.from(this.lineText(line)).slice(0, Math.max(0, column - 1));
    return this.starts[Math.max(0, line - 1)] + before.join('').length;
  }

  /** The text of a line, without its line ending. */
  lineText(line: number): string {
    const index = Math.max(0, line - 1);
    return this.text.slice(this.starts[index] ?? this.text.length, this.starts[index + 1]).replace(/[\r\n]+$/, '');
  }
}
