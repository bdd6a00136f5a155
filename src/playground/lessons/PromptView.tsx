import type { ReactElement } from 'react';
import { Code } from '../editor/Code.tsx';
import { Prose } from '../ui/index.ts';
import styles from './ExercisePanel.module.css';
import { parsePrompt, type Block } from './prompt.ts';

export function PromptView({ prompt }: { prompt: string }): ReactElement {
  return (
    <div className={styles.prompt}>
      {parsePrompt(prompt).map((block, index) => (
        <BlockView key={index} block={block} />
      ))}
    </div>
  );
}

export function CodeBlock({ text }: { text: string }): ReactElement {
  return (
    <pre className={styles.code}>
      <Code text={text} />
    </pre>
  );
}

function BlockView({ block }: { block: Block }): ReactElement {
  switch (block.kind) {
    case 'code':
      return <CodeBlock text={block.text} />;
    case 'heading':
      return <h3>{block.text}</h3>;
    case 'list':
      return (
        <ul>
          {block.items.map((item, index) => (
            <li key={index}>
              <Prose text={item} />
            </li>
          ))}
        </ul>
      );
    case 'paragraph':
      return (
        <p>
          <Prose text={block.text} />
        </p>
      );
  }
}
