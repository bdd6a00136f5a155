/** Tries an edit on the source, to see what would be wrong with it then. */
import type { Analysis } from '../check/check.ts';
import type { CompileInput } from '../compilation.ts';
import type { Diagnostic, TextEdit } from '../diagnostics/diagnostic.ts';
import type { SourceFile, Span } from '../source.ts';

/** An analysis as the phases gave it. `withheld` has the checker's errors that a syntax error may have caused. */
export type Draft = Analysis & { withheld: Diagnostic[]; parses: boolean };

/** Advice is worked out as the modeller types, so all trials together read no more than this. */
const MAX_TRIALS = 48;
const MAX_CHARACTERS = 150_000;

export const errorsIn = (diagnostics: Diagnostic[]): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error');

/** Everything that is or may be an error. */
export const faultsOf = ({ diagnostics, withheld, doubts }: Draft): Diagnostic[] => [
  ...errorsIn([...diagnostics, ...withheld]),
  ...doubts,
];

function edited({ name, text }: SourceFile, edits: TextEdit[]): SourceFile {
  const own = edits.filter(({ span }) => span.file === name).toSorted((a, b) => a.span.start - b.span.start);
  const parts = own.map(({ span, text: inserted }, at) => text.slice(own[at - 1]?.span.end, span.start) + inserted);
  return { name, text: parts.join('') + text.slice(own.at(-1)?.span.end) };
}

/** Where a place lies once the edits are made. */
export function movedBy(edits: TextEdit[], { file, start }: Span): number {
  const earlier = edits.filter(({ span }) => span.file === file && span.end <= start);
  return earlier.reduce((at, { span, text }) => at + text.length - (span.end - span.start), start);
}

export class Trials {
  private readonly input: CompileInput;
  private readonly draftOf: (input: CompileInput) => Draft;
  private readonly known = new Map<string, Draft>();
  private readonly limit: number;

  constructor(input: CompileInput, draft: Draft, draftOf: (input: CompileInput) => Draft) {
    this.input = input;
    this.draftOf = draftOf;
    const size = draft.program.files.reduce((sum, { text }) => sum + text.length, 1);
    this.limit = Math.min(MAX_TRIALS, Math.floor(MAX_CHARACTERS / size));
  }

  get isSpent(): boolean {
    return this.known.size >= this.limit;
  }

  /** Nothing when too much has been tried already, or when the edit is in no file, as with `-D`. */
  after(edits: TextEdit[]): Draft | undefined {
    const { files } = this.input;
    const key = edits.map(({ span, text }) => `${span.file}:${span.start}:${span.end}:${text}`).join('\n');
    const possible = edits.every(({ span }) => files.some(({ name }) => name === span.file));
    if (possible && !this.known.has(key) && !this.isSpent)
      this.known.set(key, this.draftOf({ ...this.input, files: files.map((file) => edited(file, edits)) }));
    return this.known.get(key);
  }
}
