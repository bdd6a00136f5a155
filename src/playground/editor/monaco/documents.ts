/** Keeps one Monaco model for each of the project's tabs, and converts between their places and spans. */
import { LineIndex, type Span } from '../../../compiler/source.ts';
import { askLanguage, type Answer } from '../../compiler/language.ts';
import { setFileText, useProjectStore, type ProjectState } from '../../project/store.ts';
import type { Stretch } from '../counterpart.ts';
import { monaco, type TextModel } from './api.ts';
import { MINIZINC } from './syntax.ts';

/** A text and the model that shows it. Monaco makes line endings uniform, so their offsets may differ. */
export class TextDocument {
  readonly name: string;
  readonly model: TextModel;
  private current: string;
  private lines?: LineIndex;
  private replacing = false;

  constructor(name: string, text: string, uri: monaco.Uri, onEdit?: (text: string) => void) {
    this.name = name;
    this.current = text;
    this.model = monaco.editor.createModel(text, MINIZINC, uri);
    this.model.updateOptions({
      tabSize: 2,
      indentSize: 2,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.model.onDidChangeContent(() => {
      if (this.replacing) return;
      this.current = this.model.getValue();
      this.lines = undefined;
      onEdit?.(this.current);
    });
  }

  /** Replaces only the part that differs, so that the cursor and the scroll position stay. */
  setText(text: string, undoable: boolean): void {
    if (text === this.current) return;
    const { model } = this;
    const [before, after] = [model.getValue(), text.replace(/\r\n?|\n/g, model.getEOL())];
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head]) head++;
    if (splitsPair(before, head)) head--;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    if (splitsPair(before, before.length - tail)) tail--;
    const range = monaco.Range.fromPositions(model.getPositionAt(head), model.getPositionAt(before.length - tail));
    const edits = [{ range, text: after.slice(head, after.length - tail) }];
    this.current = text;
    this.lines = undefined;
    this.replacing = true;
    model.pushStackElement();
    if (undoable) model.pushEditOperations(null, edits, () => null);
    else model.applyEdits(edits);
    model.pushStackElement();
    this.replacing = false;
  }

  rangeOf({ start, end }: Stretch): monaco.Range {
    return monaco.Range.fromPositions(this.positionAt(start), this.positionAt(end));
  }

  offsetAt(position: monaco.IPosition): number {
    const lines = this.unevenLines();
    if (!lines) return this.model.getOffsetAt(position);
    return lines.offsetAt({ line: position.lineNumber, column: 1 }) + position.column - 1;
  }

  private positionAt(offset: number): monaco.IPosition {
    const lines = this.unevenLines();
    if (!lines) return this.model.getPositionAt(offset);
    const { line } = lines.positionAt(offset);
    return { lineNumber: line, column: offset - lines.offsetAt({ line, column: 1 }) + 1 };
  }

  private unevenLines(): LineIndex | undefined {
    if (this.model.getValueLength() === this.current.length) return undefined;
    return (this.lines ??= new LineIndex(this.current));
  }
}

/** True when the offset lies inside a CRLF or a surrogate pair. */
function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && /^(\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(offset - 1, offset + 1));
}

const FILE_SCHEME = 'project';

/** Selects the project's files for a provider, and leaves out the generated text. */
export const PROJECT_FILES = { language: MINIZINC, scheme: FILE_SCHEME };

const documents = new Map<string, TextDocument>();

export function allDocuments(): TextDocument[] {
  return [...documents.values()];
}

export function documentNamed(name: string): TextDocument | undefined {
  return documents.get(name);
}

export function documentAt(uri: monaco.Uri | undefined): TextDocument | undefined {
  return allDocuments().find(({ model }) => model.uri.toString() === uri?.toString());
}

/** `undefined` for a span in a file without a tab. */
export function locationOf(span: Span): { uri: monaco.Uri; range: monaco.Range } | undefined {
  const document = documents.get(span.file);
  return document && { uri: document.model.uri, range: document.rangeOf(span) };
}

type PlaceQuestion = 'hover' | 'completions' | 'signatureHelp' | 'definition' | 'references' | 'prepareRename';

/** Makes a provider's method from a question about a place and the way to put its answer to Monaco. */
export function askAt<K extends PlaceQuestion, T>(
  question: K,
  convert: (answer: NonNullable<Answer<K>>, document: TextDocument) => T,
): (model: TextModel, position: monaco.Position) => Promise<T | undefined> {
  return async (model, position) => {
    const document = documentAt(model.uri);
    const answer = document && (await askLanguage<PlaceQuestion>(question, document.name, document.offsetAt(position)));
    return answer && convert(answer as NonNullable<Answer<K>>, document);
  };
}

function follow({ project, opening }: ProjectState, before?: ProjectState): void {
  const tabs = project.files.filter(({ hidden }) => !hidden);
  for (const { name, model } of allDocuments()) {
    if (opening === before?.opening && tabs.some((file) => file.name === name)) continue;
    documents.delete(name);
    model.dispose();
  }
  for (const { name, text } of tabs) {
    const known = documents.get(name);
    if (known) known.setText(text, true);
    else {
      const uri = monaco.Uri.from({ scheme: FILE_SCHEME, path: `/${name}`, query: String(opening) });
      documents.set(name, new TextDocument(name, text, uri, (edited) => setFileText(name, edited)));
    }
  }
}

export function followProject(): void {
  follow(useProjectStore.getState());
  useProjectStore.subscribe(follow);
}
