/** An edit of several files that is undone and redone as one, from any of them. Monaco keeps a history for each. */
import type { TextEdit } from '../../../compiler/diagnostics/diagnostic.ts';
import { useProjectStore } from '../../project/store.ts';
import { toast } from '../../ui/toast.ts';
import { monaco, type TextModel } from './api.ts';
import { allDocuments, documentNamed, type TextDocument } from './documents.ts';

/** One replacement. `range` is lost when the user writes over it. */
interface Piece {
  before: string;
  after: string;
  range?: monaco.Range;
}

/** A file's text at one point in its history, next to a step that makes or reverses the edit. */
interface Point {
  version: number;
  applied: boolean;
  pieces: Piece[];
}

const EDGES_STAY = { stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges };

/** One file's part in the edit. */
class Share {
  name: string;
  applied = false;
  private model!: TextModel;
  private pieces: Piece[];
  /** The decorations that follow the pieces as the text changes. */
  private marks: (string | undefined)[] = [];
  private steps: [from: Point, to: Point][] = [];
  private version = 0;
  /** The steps that have been undone and can still be redone. */
  private readonly undone = new Set<[Point, Point]>();
  /** The text when the model was disposed of, by which a renamed or restored file is known again. */
  private lastText?: string;
  private readonly onCrossed: (applied: boolean) => void;

  constructor(document: TextDocument, edits: TextEdit[], onCrossed: (applied: boolean) => void) {
    this.name = document.name;
    this.onCrossed = onCrossed;
    this.pieces = edits
      .toSorted((a, b) => a.span.start - b.span.start)
      .map(({ span, text }) => {
        const range = document.rangeOf(span);
        return { range, before: document.model.getValueInRange(range), after: text };
      });
    this.attach(document.model);
  }

  private attach(model: TextModel): void {
    this.model = model;
    this.version = model.getAlternativeVersionId();
    [this.steps, this.marks] = [[], []];
    this.mark(this.pieces);
    model.onDidChangeContent((event) => this.follow(event));
    model.onWillDispose(() => {
      this.pieces = this.here().pieces;
      this.lastText = model.getValue();
    });
  }

  private mark(pieces: Piece[]): void {
    this.pieces = pieces;
    const old = this.marks.filter((mark) => mark !== undefined);
    const wanted = pieces.flatMap(({ range }) => (range ? [{ range, options: EDGES_STAY }] : []));
    const made = this.model.deltaDecorations(old, wanted).reverse();
    this.marks = pieces.map(({ range }) => range && made.pop());
  }

  private here(): Point {
    const { model, applied } = this;
    const pieces = this.pieces.map((piece, at) => {
      const range = model.getDecorationRange(this.marks[at] ?? '');
      const isIntact = range && model.getValueInRange(range) === (applied ? piece.after : piece.before);
      return { ...piece, range: isIntact ? range : undefined };
    });
    return { version: model.getAlternativeVersionId(), applied, pieces };
  }

  private follow({ isUndoing, isRedoing }: monaco.editor.IModelContentChangedEvent): void {
    const [left, reached] = [this.version, this.model.getAlternativeVersionId()];
    this.version = reached;
    if (!isUndoing && !isRedoing) return this.undone.clear();
    const [earlier, later] = isUndoing ? [reached, left] : [left, reached];
    const step = this.steps.find(([from, to]) => from.version === earlier && to.version === later);
    if (!step) return;
    if (isUndoing) this.undone.add(step);
    else this.undone.delete(step);
    const { applied, pieces } = step[isUndoing ? 0 : 1];
    this.applied = applied;
    this.mark(pieces);
    this.onCrossed(applied);
  }

  /** A new step, for a file that has moved on. What was typed since stays. */
  private rewrite(applied: boolean): void {
    const { model } = this;
    const from = this.here();
    const textOf = (piece: Piece): string => (applied ? piece.after : piece.before);
    let shift = 0;
    const starts = from.pieces.map((piece) => {
      if (!piece.range) return undefined;
      const start = model.getOffsetAt(piece.range.getStartPosition()) + shift;
      shift += textOf(piece).length - model.getValueLengthInRange(piece.range);
      return start;
    });
    const edits = from.pieces.flatMap((piece) => (piece.range ? [{ range: piece.range, text: textOf(piece) }] : []));
    this.applied = applied;
    if (edits.length === 0) return;
    model.pushStackElement();
    model.pushEditOperations(null, edits, () => null);
    model.pushStackElement();
    const rangeFrom = (start: number, { length }: string): monaco.Range =>
      monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length));
    this.mark(
      from.pieces.map((piece, at) => ({
        ...piece,
        range: starts[at] === undefined ? undefined : rangeFrom(starts[at], textOf(piece)),
      })),
    );
    this.steps.push([from, this.here()]);
  }

  /** False when the file is gone, or was replaced by another text. */
  bringTo(applied: boolean): boolean {
    if (applied === this.applied) return true;
    if (this.model.isDisposed()) {
      const heir = allDocuments().find(({ model }) => model.getValue() === this.lastText);
      if (!heir) return false;
      this.name = heir.name;
      this.attach(heir.model);
    }
    if (this.steps.some(([, to]) => to.version === this.version)) void this.model.undo();
    else if ([...this.undone].some(([from]) => from.version === this.version)) void this.model.redo();
    else this.rewrite(applied);
    return true;
  }
}

/** Makes the edits, which must all lie in files with tabs. `onChange` hears of that, and of each undo and redo. */
export function editJointly(edits: TextEdit[], onChange: (applied: boolean) => void): void {
  const { opening } = useProjectStore.getState();
  let state = false;
  function bringAllTo(applied: boolean): void {
    if (applied === state || opening !== useProjectStore.getState().opening) return;
    state = applied;
    const lost = shares.filter((share) => !share.bringTo(applied)).map(({ name }) => name);
    if (lost.length > 0) {
      toast(`This step also changed ${lost.join(', ')}, since renamed or deleted, and leaves that as it is.`, {
        tone: 'warning',
      });
    }
    onChange(applied);
  }
  const shares = [...new Set(edits.map(({ span }) => span.file))].map((name) => {
    const own = edits.filter(({ span }) => span.file === name);
    return new Share(documentNamed(name)!, own, bringAllTo);
  });
  bringAllTo(true);
}
