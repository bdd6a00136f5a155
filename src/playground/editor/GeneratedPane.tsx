import { Copy, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { whyOutgrown } from '../../compiler/compilation.ts';
import { useCompilerStore, type CompilerState } from '../compiler/store.ts';
import { copyText, IconButton } from '../ui/index.ts';
import { Code } from './Code.tsx';
import styles from './Editor.module.css';
import { useEditors } from './load.ts';

function noteOn({ compilation, lastOutput, pending }: CompilerState): string {
  if (!lastOutput) return pending ? 'Translating…' : 'The translation appears here once the model has no errors.';
  if (!compilation?.output) return 'The model has errors. This is its last good translation.';
  if (lastOutput.plain) return 'The model uses no extension, so there is nothing to translate.';
  if (whyOutgrown(lastOutput)) return 'This form lays a size out by level. A run or an export takes the unfolded one.';
  return 'Move through either text to see its counterpart light up.';
}

/** The open translation, kept in step with the source. */
export function GeneratedPane({ onClose }: { onClose?: () => void }): ReactElement {
  const { editors, failed } = useEditors();
  const text = useCompilerStore(({ lastOutput }) => lastOutput?.text);
  const note = useCompilerStore(noteOn);
  return (
    <section className={styles.generated} aria-label="Generated MiniZinc">
      <header>
        <h2>Generated MiniZinc</h2>
        <IconButton
          icon={Copy}
          label="Copy the generated MiniZinc"
          disabled={text === undefined}
          onClick={() => copyText(text ?? '', 'Generated MiniZinc')}
        />
        {onClose && <IconButton icon={X} label="Close the generated MiniZinc" onClick={onClose} />}
      </header>
      <div className={styles.editor} data-testid="generated-editor">
        {editors && <editors.GeneratedMonaco />}
        {failed && (
          <pre className={styles.preview} tabIndex={0}>
            <Code text={text ?? ''} />
          </pre>
        )}
      </div>
      <footer>{note}</footer>
    </section>
  );
}
