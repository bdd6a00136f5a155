import { Editor } from '@monaco-editor/react';
import { useEffect, useState, type ReactElement } from 'react';
import { useCompilerStore } from '../../compiler/store.ts';
import { monaco, type CodeEditor } from './api.ts';
import { TextDocument } from './documents.ts';
import { lightTogether } from './lighting.ts';
import { useEditorOptions } from './options.ts';
import { useSourceEditor } from './SourceMonaco.tsx';
import { THEME } from './theme.ts';

const PATH = 'generated:/model.mzn';

const output = new TextDocument('', '', monaco.Uri.parse(PATH));

export function GeneratedMonaco(): ReactElement {
  const [editor, setEditor] = useState<CodeEditor>();
  const { editor: source } = useSourceEditor();
  const options = useEditorOptions('Generated MiniZinc', true);

  // Subscribes before the lighting does, which needs the new text in place.
  useEffect(() => {
    const show = (): void => output.setText(useCompilerStore.getState().lastOutput?.text ?? '', false);
    show();
    return useCompilerStore.subscribe(show);
  }, []);
  useEffect(() => source && editor && lightTogether(source, editor, output), [source, editor]);

  return <Editor path={PATH} keepCurrentModel theme={THEME} options={options} loading={null} onMount={setEditor} />;
}
