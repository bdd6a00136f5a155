/** Lights up a piece of the source and its translation together. */
import type { CompiledModel } from '../../../compiler/compilation.ts';
import { useCompilerStore } from '../../compiler/store.ts';
import { openFile } from '../../project/store.ts';
import { counterpartOfGenerated, counterpartOfSource, type Counterpart } from '../counterpart.ts';
import { monaco, type CodeEditor } from './api.ts';
import { documentAt, documentNamed, type TextDocument } from './documents.ts';

/** Above the marks on other uses of the word under the cursor. */
const LIT = { className: 'counterpart', zIndex: 1 };

/** The mappings hold only for the text that was compiled. */
function currentOutput(): CompiledModel | undefined {
  const { compilation, pending } = useCompilerStore.getState();
  return pending ? undefined : compilation?.output;
}

/** The cursor lights up both sides and scrolls the other; the pointer only lights up. Returns the way to end it. */
export function lightTogether(source: CodeEditor, generated: CodeEditor, output: TextDocument): () => void {
  const sourceLights = source.createDecorationsCollection();
  const generatedLights = generated.createDecorationsCollection();

  const find = (editor: CodeEditor, position: monaco.Position | null): Counterpart | undefined => {
    const model = currentOutput();
    if (!model || !position) return undefined;
    if (editor === generated) return counterpartOfGenerated(model, output.offsetAt(position));
    const document = documentAt(source.getModel()?.uri);
    return document && counterpartOfSource(model, document.name, document.offsetAt(position));
  };

  const light = (found: Counterpart | undefined, scrolled?: CodeEditor): void => {
    const document = found && documentNamed(found.source.file);
    const inSource = found && document?.model === source.getModel() ? [document.rangeOf(found.source)] : [];
    const inGenerated = found?.generated.map((stretch) => output.rangeOf(stretch)) ?? [];
    sourceLights.set(inSource.map((range) => ({ range, options: LIT })));
    generatedLights.set(inGenerated.map((range) => ({ range, options: LIT })));
    const [target] = scrolled === source ? inSource : inGenerated;
    if (target) scrolled?.revealRangeInCenterIfOutsideViewport(target);
  };

  let leader = source;
  const followCursor = (): void => {
    const found = find(leader, leader.getPosition());
    if (found && leader === generated) openFile(found.source.file);
    light(found, leader === source ? generated : source);
  };

  const listeners = [source, generated].flatMap((editor) => [
    editor.onDidChangeCursorPosition(() => {
      if (!editor.hasTextFocus()) return;
      leader = editor;
      followCursor();
    }),
    editor.onMouseMove(({ target }) => {
      if (target.type === monaco.editor.MouseTargetType.CONTENT_TEXT) light(find(editor, target.position));
    }),
    editor.onMouseLeave(() => light(find(leader, leader.getPosition()))),
  ]);
  const unsubscribe = useCompilerStore.subscribe(() => {
    leader = source;
    followCursor();
  });
  followCursor();

  return () => {
    unsubscribe();
    for (const listener of listeners) listener.dispose();
    sourceLights.clear();
    generatedLights.clear();
  };
}
