import { Editor } from '@monaco-editor/react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { openFileOf } from '../../../project/project.ts';
import { currentProject, openFile, useProjectStore } from '../../project/store.ts';
import { useRevealStore } from '../reveal.ts';
import { monaco, type CodeEditor, type TextModel } from './api.ts';
import { documentAt, documentNamed } from './documents.ts';
import { indentAsTyped } from './indenting.ts';
import { formatProblemHovers } from './markers.ts';
import { leaveByEscapeThenTab, useEditorOptions } from './options.ts';
import { THEME } from './theme.ts';

/** The editor of the project's files, while it is mounted. */
export const useSourceEditor = create<{ editor?: CodeEditor }>(() => ({}));

const viewStates = new WeakMap<TextModel, monaco.editor.ICodeEditorViewState | null>();

function rememberView(editor: CodeEditor): void {
  const model = editor.getModel();
  if (model) viewStates.set(model, editor.saveViewState());
}

function showOpenFile(editor: CodeEditor): void {
  const model = documentNamed(currentProject().open)?.model;
  if (!model || model === editor.getModel()) return;
  rememberView(editor);
  editor.setModel(model);
  editor.restoreViewState(viewStates.get(model) ?? null);
}

function goTo(editor: CodeEditor, range: monaco.IRange): void {
  // The pane may have been hidden until now.
  editor.layout();
  editor.setSelection(range);
  editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
  editor.focus();
}

/** Ties the editor to the project store, outside React, so that a change of tab takes effect at once. */
function attach(editor: CodeEditor): void {
  showOpenFile(editor);
  leaveByEscapeThenTab(editor);
  indentAsTyped(editor);
  formatProblemHovers(editor);
  const unsubscribe = useProjectStore.subscribe(() => showOpenFile(editor));
  const opener = monaco.editor.registerEditorOpener({
    openCodeEditor(_from, uri, place) {
      const document = documentAt(uri);
      if (!document) return false;
      openFile(document.name);
      if (place) goTo(editor, monaco.Range.isIRange(place) ? place : monaco.Range.fromPositions(place));
      return true;
    },
  });
  // The list of problems takes its room from the editor, and must not cover the line being typed.
  editor.onDidLayoutChange(() => {
    const position = editor.getPosition();
    if (position && editor.hasTextFocus()) editor.revealPosition(position);
  });
  editor.onDidDispose(() => {
    unsubscribe();
    opener.dispose();
    if (useSourceEditor.getState().editor === editor) useSourceEditor.setState({ editor: undefined });
  });
  useSourceEditor.setState({ editor });
}

export function SourceMonaco({ loading }: { loading: ReactNode }): ReactElement {
  const name = useProjectStore(({ project }) => project.open);
  const readOnly = useProjectStore(({ project }) => openFileOf(project).readOnly ?? false);
  const options = useEditorOptions(name, readOnly);
  const { editor } = useSourceEditor();
  const { span } = useRevealStore();

  useEffect(() => {
    if (!editor || !span) return;
    useRevealStore.setState({ span: undefined });
    const document = documentNamed(span.file);
    if (document) goTo(editor, document.rangeOf(span));
  }, [editor, span]);

  // The wrapper starts on an empty model of its own, which `attach` replaces.
  return (
    <Editor
      defaultPath="blank:/"
      keepCurrentModel
      saveViewState={false}
      theme={THEME}
      options={options}
      loading={loading}
      onMount={attach}
    />
  );
}
