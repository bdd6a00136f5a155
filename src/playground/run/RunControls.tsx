import { ChevronDown, LoaderCircle, Play, Square } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { SOLVERS } from '../../solver/solvers.ts';
import { updateSettings, useProjectStore } from '../project/store.ts';
import { Button, Menu, MenuChoices, Switch, Tooltip } from '../ui/index.ts';
import { MODIFIER_KEY } from '../ui/keys.ts';
import { useLoadState } from './engine.ts';
import { run, stop } from './run.ts';
import styles from './RunControls.module.css';
import { isRunning, useRunStore } from './store.ts';

const { auto, ...others } = SOLVERS;
const SOLVER_CHOICES = [auto, ...Object.values(others)].map(({ id, name, description }) => ({
  value: id,
  label: name,
  hint: description,
}));

function onShortcut(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (event.target instanceof Element && event.target.closest('[role=dialog]')) return;
  // Monaco would insert a line.
  event.preventDefault();
  event.stopPropagation();
  if (event.shiftKey) stop();
  else if (!event.repeat && useProjectStore.getState().ready) void run();
}

/** Run and Stop, and their shortcuts. */
export function RunButtons(): ReactElement {
  const ready = useProjectStore((state) => state.ready);
  const phase = useRunStore((state) => state.run?.phase ?? 'idle');
  const running = useRunStore(isRunning);
  const runButton = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    addEventListener('keydown', onShortcut, true);
    return () => removeEventListener('keydown', onShortcut, true);
  }, []);

  return (
    <div className={styles.buttons} data-run-phase={phase}>
      <Tooltip text={`${MODIFIER_KEY}+Enter`}>
        <Button
          ref={runButton}
          variant="primary"
          icon={running ? LoaderCircle : Play}
          className={running ? styles.running : styles.run}
          aria-keyshortcuts="Control+Enter Meta+Enter"
          disabled={!ready}
          onClick={() => run()}
        >
          Run
        </Button>
      </Tooltip>
      <Button
        variant={running ? 'danger' : 'outline'}
        icon={Square}
        collapsible
        className={styles.stop}
        aria-keyshortcuts="Control+Shift+Enter Meta+Shift+Enter"
        disabled={!running}
        onClick={() => {
          stop();
          runButton.current?.focus();
        }}
      >
        Stop
      </Button>
    </div>
  );
}

export function SolverChoice(): ReactElement {
  const { solver: chosen, allSolutions } = useProjectStore(({ project }) => project.settings);
  const { id, name, supports } = SOLVERS[chosen];
  return (
    <>
      <Menu
        trigger={
          <Button aria-label={`Solver: ${name}`}>
            {name}
            <ChevronDown aria-hidden />
          </Button>
        }
      >
        <MenuChoices value={id} choices={SOLVER_CHOICES} onChange={(solver) => updateSettings({ solver })} />
      </Menu>
      <Switch
        checked={allSolutions && supports.allSolutions}
        disabled={!supports.allSolutions}
        onChange={(on) => updateSettings({ allSolutions: on })}
      >
        All solutions
      </Switch>
    </>
  );
}

/** A thin line that fills as the solver arrives, whether or not a run is waiting for it. */
export function SolverDownload(): ReactElement | null {
  const state = useLoadState();
  if (state.phase !== 'loading') return null;
  return (
    <progress className={styles.download} aria-label="Downloading the solver" value={state.loaded} max={state.total} />
  );
}
