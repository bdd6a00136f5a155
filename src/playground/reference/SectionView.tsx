import { SquarePen } from 'lucide-react';
import Markdown, { RuleType, type MarkdownToJSX } from 'markdown-to-jsx/react';
import type { ReactElement, ReactNode } from 'react';
import { Code } from '../editor/Code.tsx';
import { Button, Prose } from '../ui/index.ts';
import styles from './Reference.module.css';
import type { Section } from './sections.ts';

export interface SectionViewProps {
  section: Section;
  onOpenModel: (text: string, section: Section) => void;
  onGoTo: (id: string) => void;
}

export function SectionView({ section, onOpenModel, onGoTo }: SectionViewProps): ReactElement {
  const renderRule: MarkdownToJSX.Options['renderRule'] = (next, node, renderChildren, state) => {
    switch (node.type) {
      case RuleType.codeBlock:
        return node.lang === 'minizinc' ? (
          <Model key={state.key} text={node.text} onOpen={() => onOpenModel(`${node.text.trimEnd()}\n`, section)} />
        ) : (
          <pre key={state.key} className={styles.output}>
            {node.text}
          </pre>
        );
      case RuleType.link:
        return (
          <Link key={state.key} target={node.target ?? ''} onGoTo={onGoTo}>
            {renderChildren(node.children, state)}
          </Link>
        );
      default:
        return next();
    }
  };
  // The dialog's title is the level above.
  const Heading = section.depth === 3 ? 'h4' : 'h3';
  return (
    <>
      <Heading data-section={section.id} tabIndex={-1}>
        <Prose text={section.title} />
      </Heading>
      <Markdown options={{ renderRule, disableParsingRawHTML: true, forceBlock: true }}>{section.body}</Markdown>
    </>
  );
}

function Model({ text, onOpen }: { text: string; onOpen: () => void }): ReactElement {
  return (
    <figure className={styles.model}>
      <pre>
        <Code text={text} />
      </pre>
      <Button size="small" icon={SquarePen} onClick={onOpen}>
        Open in the editor
      </Button>
    </figure>
  );
}

/** The page's own fragment names the open project, so an anchor must not change it. The site has no other docs. */
function Link(props: { target: string; onGoTo: (id: string) => void; children: ReactNode }): ReactNode {
  const { target, onGoTo, children } = props;
  if (target.startsWith('#')) {
    return (
      <button type="button" className={styles.anchor} onClick={() => onGoTo(target.slice(1))}>
        {children}
      </button>
    );
  }
  return target.startsWith('https:') ? (
    <a href={target} target="_blank" rel="noreferrer">
      {children}
    </a>
  ) : (
    children
  );
}
