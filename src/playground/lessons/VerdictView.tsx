import type { ReactElement } from 'react';
import type { Diagnostic } from '../../compiler/index.ts';
import { canReveal, revealSpan } from '../editor/reveal.ts';
import { SolutionView } from '../results/index.ts';
import { Button, Notice, Prose } from '../ui/index.ts';
import type { Verdict } from './check/check.ts';
import { wordVerdict } from './check/wording.ts';
import styles from './ExercisePanel.module.css';

const ERRORS_SHOWN = 3;

/** With `stale`, the model has changed since. A counterexample stays in sight while it is mended; praise does not. */
export function VerdictView({ verdict, stale }: { verdict: Verdict; stale: boolean }): ReactElement {
  if (stale && verdict.kind !== 'admits' && verdict.kind !== 'misses') {
    return <Notice>You have edited the model since it was checked.</Notice>;
  }
  const { tone, headline, detail } = wordVerdict(verdict);
  return (
    <>
      <Notice tone={stale ? 'info' : tone}>
        <strong>{headline}</strong> <Prose text={detail} />
        {stale && ' That was before your last edit.'}
      </Notice>
      {(verdict.kind === 'admits' || verdict.kind === 'misses') && (
        <figure aria-label={verdict.kind === 'admits' ? 'Wrongly admitted solution' : 'Missed solution'}>
          <SolutionView values={verdict.values} types={verdict.types} />
        </figure>
      )}
      {verdict.kind === 'undecided' && verdict.obstacle.kind === 'failed' && (
        <Errors diagnostics={verdict.obstacle.diagnostics} own={verdict.model === 'attempt'} />
      )}
    </>
  );
}

/** The reference's errors lie in a text that the editor does not show, so only one's `own` have a place. */
function Errors({ diagnostics, own }: { diagnostics: Diagnostic[]; own: boolean }): ReactElement {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').slice(0, ERRORS_SHOWN);
  return (
    <ul className={styles.errors}>
      {errors.map(({ message, span }, index) => (
        <li key={index}>
          <span>
            <Prose text={message} />
          </span>
          {own && canReveal(span) && (
            <Button size="small" onClick={() => revealSpan(span)}>
              Show me
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}
