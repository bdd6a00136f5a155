import { ChevronDown, ChevronUp, CircleAlert, CircleCheck, CircleDashed, TriangleAlert, Wand } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { LineIndex, type SourceFile, type Span } from '../../compiler/source.ts';
import { useProblems } from '../compiler/problems.ts';
import { compileNow, useCompilerStore } from '../compiler/store.ts';
import { applyFix, canApply } from '../editor/fixes.ts';
import { canReveal, revealSpan } from '../editor/reveal.ts';
import { useProjectStore } from '../project/store.ts';
import { Button, Notice, Prose } from '../ui/index.ts';
import { verdictOn } from './problem-verdict.ts';
import styles from './Problems.module.css';

const MAX_LISTED = 100;

/** Says where a span is, as `model.mzn:3:14`. */
function placeNamer(files: SourceFile[]): (span: Span) => string {
  const indexes = new Map<string, LineIndex>();
  return ({ file, start }) => {
    const text = files.find(({ name }) => name === file)?.text;
    if (text === undefined) return file.startsWith('-D#') ? 'parameter form' : file;
    if (!indexes.has(file)) indexes.set(file, new LineIndex(text));
    const { line, column } = indexes.get(file)!.positionAt(start);
    return `${file}:${line}:${column}`;
  };
}

/** The strip under the editor. It opens into a list when something is wrong. */
export function Problems(): ReactElement {
  const { diagnostics, files, pending, checked } = useProblems();
  const { failure, input, compilation } = useCompilerStore();
  const openFile = useProjectStore(({ project }) => project.open);
  const [open, setOpen] = useState(true);
  const placeOf = useMemo(() => placeNamer(files), [files]);
  const { text, clean } = verdictOn({ diagnostics, pending, checked }, { input, model: compilation?.output, openFile });
  const worst = diagnostics[0]?.severity;
  const Icon = worst ? ICONS[worst] : clean ? CircleCheck : CircleDashed;

  return (
    <section className={styles.problems} aria-label="Problems" aria-busy={pending} data-checked={checked && !pending}>
      <header>
        <Icon aria-hidden className={worst ? styles[worst] : clean ? styles.fine : undefined} />
        <span role="status">{text}</span>
        {worst && (
          <Button variant="ghost" size="small" icon={open ? ChevronDown : ChevronUp} onClick={() => setOpen(!open)}>
            {open ? 'Hide list' : 'Show list'}
          </Button>
        )}
      </header>
      {failure && (
        <Notice
          tone="danger"
          className={styles.failure}
          actions={
            <Button size="small" onClick={compileNow}>
              Check again
            </Button>
          }
        >
          {failure.message}
        </Notice>
      )}
      {worst && open && (
        <ul>
          {diagnostics.slice(0, MAX_LISTED).map((diagnostic, index) => (
            <Problem key={index} diagnostic={diagnostic} placeOf={placeOf} />
          ))}
          {diagnostics.length > MAX_LISTED && (
            <li className={styles.more}>and {diagnostics.length - MAX_LISTED} more</li>
          )}
        </ul>
      )}
    </section>
  );
}

const ICONS = { error: CircleAlert, warning: TriangleAlert };

function Problem({ diagnostic, placeOf }: { diagnostic: Diagnostic; placeOf: (span: Span) => string }): ReactElement {
  const { severity, message, help, span, related = [], fixes = [] } = diagnostic;
  const Icon = ICONS[severity];
  return (
    <li>
      <button
        type="button"
        className={styles.headline}
        aria-disabled={!canReveal(span)}
        onClick={() => revealSpan(span)}
      >
        <Icon role="img" aria-label={severity} className={styles[severity]} />
        <span>
          <Prose text={message} />
        </span>
        <span className={styles.place}>{placeOf(span)}</span>
      </button>
      <div className={styles.details}>
        {help && (
          <p>
            <Prose text={help} />
          </p>
        )}
        {fixes.filter(canApply).map((fix) => (
          // A fix for an earlier text would land in the wrong place.
          <Button
            key={fix.title}
            size="small"
            icon={Wand}
            onClick={() => useProblems.getState().pending || applyFix(fix)}
          >
            <span>
              <Prose text={fix.title} />
            </span>
          </Button>
        ))}
        {related.map(({ span: other, label }, index) => (
          <Button
            key={index}
            variant="ghost"
            size="small"
            disabled={!canReveal(other)}
            onClick={() => revealSpan(other)}
          >
            <span>
              <Prose text={label} />
            </span>
            <span className={styles.place}>{placeOf(other)}</span>
          </Button>
        ))}
      </div>
    </li>
  );
}
