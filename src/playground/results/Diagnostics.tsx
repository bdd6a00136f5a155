import { clsx } from 'clsx';
import { useMemo, type ReactElement } from 'react';
import type { CompileInput } from '../../compiler/compilation.ts';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { LineIndex, type Span } from '../../compiler/source.ts';
import { canReveal, revealSpan } from '../editor/reveal.ts';
import { Prose } from '../ui/index.ts';
import { Pager } from './common/Pager.tsx';
import { usePage } from './common/paging.ts';
import styles from './Diagnostics.module.css';
import { excerptOf } from './excerpt.ts';

const PER_PAGE = 20;

function Place({ span, label, lines }: { span: Span; label?: string; lines?: LineIndex }): ReactElement | null {
  if (!lines) return null;
  const { line, column, before, marked, after } = excerptOf(lines, span);
  return (
    <button type="button" className={styles.place} disabled={!canReveal(span)} onClick={() => revealSpan(span)}>
      <span className={styles.where}>
        {span.file}, line {line}, column {column}
      </span>
      <code>
        {before}
        <mark>{marked || ' '}</mark>
        {after}
      </code>
      {label && (
        <span className={styles.label}>
          <Prose text={label} />
        </span>
      )}
    </button>
  );
}

export interface DiagnosticsProps {
  diagnostics: readonly Diagnostic[];
  /** The sources that the diagnostics point into. */
  input?: CompileInput;
}

/** Errors, then warnings, each with the source that it is about. Clicking one goes there. */
export function Diagnostics({ diagnostics, input }: DiagnosticsProps): ReactElement | null {
  const files = useMemo(() => new Map(input?.files.map(({ name, text }) => [name, new LineIndex(text)])), [input]);
  const page = usePage(diagnostics.length, PER_PAGE);
  if (diagnostics.length === 0) return null;
  const sorted = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <>
      <ul className={styles.list} aria-label="Messages">
        {sorted.slice(page.start, page.end).map(({ severity, message, span, label, help, related }, index) => (
          <li key={index} className={clsx(styles.diagnostic, styles[severity])}>
            <p className={styles.message}>
              <strong>{severity === 'error' ? 'Error' : 'Warning'}</strong> <Prose text={message} />
            </p>
            {[{ span, label }, ...(related ?? [])].map((place, at) => (
              <Place key={at} {...place} lines={files.get(place.span.file)} />
            ))}
            {help && (
              <p className={styles.help}>
                <Prose text={help} />
              </p>
            )}
          </li>
        ))}
      </ul>
      <Pager page={page} things="messages" />
    </>
  );
}
