import { clsx } from 'clsx';
import { CircleAlert, CircleCheck, CirclePause, LoaderCircle, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { updateSettings } from '../project/store.ts';
import { run as runAgain, useChangesSinceRun, useLoadState, useRunStore, type Run } from '../run/index.ts';
import { Button, Prose, Switch } from '../ui/index.ts';
import { StopDeepening } from './BoundsOffer.tsx';
import styles from './ResultsPanel.module.css';
import { summarise } from './status.ts';

const ICONS = {
  busy: LoaderCircle,
  success: CircleCheck,
  info: CirclePause,
  warning: TriangleAlert,
  danger: CircleAlert,
};
const MEGABYTE = 1_000_000;

function Clock({ since }: { since: number }): ReactElement {
  const [now, setNow] = useState(since);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 250);
    return () => clearInterval(timer);
  }, []);
  return <span>{Math.max(0, Math.floor((now - since) / 1000))} s</span>;
}

function Download(): ReactElement | null {
  const state = useLoadState();
  if (state.phase !== 'loading') return null;
  return (
    <span className={styles.download}>
      <progress aria-label="Solver download" value={state.loaded} max={state.total} />
      {(state.loaded / MEGABYTE).toFixed(1)} of {(state.total / MEGABYTE).toFixed(1)} MB
    </span>
  );
}

/** Offered where it makes a difference. It stays through the run that it starts, so that it keeps the focus. */
function MergeSwitch({ run }: { run: Run }): ReactElement | null {
  const [started, setStarted] = useState<number>();
  if (run.alike === 0 && started !== run.id) return null;
  const solveAgain = (merge: boolean): void => {
    updateSettings({ listAlike: !merge || undefined });
    void runAgain();
    setStarted(useRunStore.getState().run?.id);
  };
  return (
    <Switch checked={!run.options.listAlike} onChange={solveAgain}>
      Merge like outputs
    </Switch>
  );
}

/** How the run stands. It stays in view above every tab. */
export function StatusLine({ run }: { run: Run }): ReactElement {
  const { tone, headline, explanation, gloss, facts } = summarise(run);
  const changes = useChangesSinceRun();
  const Icon = ICONS[tone];
  return (
    <div className={clsx(styles.status, styles[tone])} data-testid="run-status">
      <Icon aria-hidden />
      <div className={styles.words} role="status">
        <strong>
          <Prose text={headline} />
        </strong>{' '}
        {explanation && (
          <span className={clsx(gloss && styles.gloss)}>
            <Prose text={explanation} />
          </span>
        )}
      </div>
      <div className={styles.facts}>
        {run.phase === 'loading' && <Download />}
        <MergeSwitch run={run} />
        <StopDeepening run={run} />
        {changes.map((change) => (
          <span key={change} className={styles.stale}>
            {change}
          </span>
        ))}
        {facts.map((fact) => (
          <span key={fact}>{fact}</span>
        ))}
        {tone === 'busy' && <Clock since={run.startedAt} />}
        {(run.failure?.kind === 'download' || run.failure?.kind === 'crash') && (
          <Button size="small" onClick={() => void runAgain()}>
            Try again
          </Button>
        )}
      </div>
    </div>
  );
}
