import type { ReactElement } from 'react';
import { openFileOf } from '../../project/project.ts';
import { setFileText, useProjectStore } from '../project/store.ts';
import { Button, Notice } from '../ui/index.ts';
import { Code } from './Code.tsx';
import styles from './Editor.module.css';
import { useEditors } from './load.ts';

const PREVIEW_LENGTH = 4000;

/** The open file of the project. Fills its parent. */
export function SourceEditor(): ReactElement {
  const { editors, failed } = useEditors();
  const ready = useProjectStore((state) => state.ready);
  return (
    <div className={styles.editor} data-testid="source-editor">
      {ready && (editors ? <editors.SourceMonaco loading={<Preview />} /> : failed ? <PlainEditor /> : <Preview />)}
    </div>
  );
}

/** Stands where the text will be while Monaco loads. */
function Preview(): ReactElement {
  const text = useProjectStore(({ project }) => openFileOf(project).text);
  return (
    <pre className={styles.preview} aria-busy>
      <Code text={text.slice(0, PREVIEW_LENGTH)} />
    </pre>
  );
}

function PlainEditor(): ReactElement {
  const file = useProjectStore(({ project }) => openFileOf(project));
  return (
    <div className={styles.plain}>
      <Notice
        tone="warning"
        actions={
          <Button size="small" onClick={() => location.reload()}>
            Reload
          </Button>
        }
      >
        The full editor could not be loaded. You can still edit and run the model here.
      </Notice>
      <textarea
        aria-label={file.name}
        spellCheck={false}
        readOnly={file.readOnly}
        value={file.text}
        onChange={(event) => setFileText(file.name, event.target.value)}
      />
    </div>
  );
}
