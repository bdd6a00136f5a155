import { clsx } from 'clsx';
import { Copy, Download } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { Code } from '../../editor/Code.tsx';
import { copyText, download, IconButton } from '../../ui/index.ts';
import styles from './common.module.css';
import { Steps } from './Pager.tsx';
import { usePage } from './paging.ts';
import { Scroller } from './Scroller.tsx';
import { Card } from './Sheet.tsx';
import { pageBreaks } from './text-pages.ts';
import { formatCount } from './words.ts';

export interface TextCardProps {
  title: string;
  text: string;
  /** Offers the text as a download of this name. */
  fileName?: string;
  /** Colours it as MiniZinc. */
  code?: boolean;
  actions?: ReactNode;
  testId?: string;
  /** Stands above the text. */
  children?: ReactNode;
}

/** A text of any length, a page at a time. Copying and downloading take all of it. */
export function TextCard({ title, text, fileName, code, actions, testId, children }: TextCardProps): ReactElement {
  const breaks = useMemo(() => pageBreaks(text), [text]);
  const page = usePage(breaks.length - 1, 1);
  const shown = text.slice(breaks[page.index], breaks[page.index + 1]);
  // Text that is set out in columns would be spoilt by wrapping.
  const aligned = /\S( {2}|\t)|^ ?\|/m.test(shown);
  const tools = (
    <>
      {page.count > 1 && (
        <Steps noun="page" index={page.index} count={page.count} onStep={page.turnTo}>
          <span aria-live="polite">
            Page {formatCount(page.index + 1)} of {formatCount(page.count)}
          </span>
        </Steps>
      )}
      {actions}
      <IconButton size="small" icon={Copy} label={`Copy: ${title}`} onClick={() => void copyText(text, title)} />
      {fileName && (
        <IconButton
          size="small"
          icon={Download}
          label={`Download: ${title}`}
          onClick={() => download(fileName, text)}
        />
      )}
    </>
  );
  return (
    <Card title={title} actions={tools}>
      {children}
      <Scroller>
        <pre className={clsx(styles.text, !code && !aligned && styles.wrapped)} data-testid={testId}>
          {code ? <Code text={shown} /> : shown}
        </pre>
      </Scroller>
    </Card>
  );
}
