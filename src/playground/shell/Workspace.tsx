import { clsx } from 'clsx';
import { Columns2 } from 'lucide-react';
import { Fragment, lazy, useState, type ReactElement } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { GeneratedPane } from '../editor/GeneratedPane.tsx';
import { SourceEditor } from '../editor/SourceEditor.tsx';
import { FileTabs, SolverSettings } from '../project/index.ts';
import { useProjectStore } from '../project/store.ts';
import { ResultsPanel } from '../results/ResultsPanel.tsx';
import { run } from '../run/index.ts';
import { RunButtons, SolverChoice, SolverDownload } from '../run/RunControls.tsx';
import { useRunStore } from '../run/store.ts';
import { Button } from '../ui/index.ts';
import { preferences } from '../ui/preferences.ts';
import { Boundary } from './Boundary.tsx';
import { bringToFront, showGenerated, useLayout, type PaneId } from './layout.ts';
import { Problems } from './Problems.tsx';
import styles from './Shell.module.css';

const ExercisePanel = lazy(async () => ({ default: (await import('../lessons/ExercisePanel.tsx')).ExercisePanel }));

/** `share` is a pane's part of the width, relative to the others on show. */
const PANES: Record<PaneId, { title: string; share: number }> = {
  exercise: { title: 'Exercise', share: 7 },
  source: { title: 'Model', share: 11 },
  generated: { title: 'MiniZinc', share: 10 },
  results: { title: 'Results', share: 10 },
};

function usePanes(generated: boolean): PaneId[] {
  const exercise = useProjectStore(({ project }) => project.exercise !== undefined);
  const shown = { exercise, source: true, generated, results: true };
  return (Object.keys(PANES) as PaneId[]).filter((id) => shown[id]);
}

/** Panes side by side, with the run controls above the results. */
export function WideWorkspace(): ReactElement {
  const panes = usePanes(useLayout((state) => state.generated));
  const total = panes.reduce((sum, id) => sum + PANES[id].share, 0);
  const saved = useDefaultLayout({
    id: 'spelter.panes',
    panelIds: panes,
    storage: preferences,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <main className={styles.wide}>
      <Group defaultLayout={saved.defaultLayout} onLayoutChanged={saved.onLayoutChanged}>
        {panes.map((id, index) => (
          <Fragment key={id}>
            {index > 0 && (
              <Separator
                className={styles.separator}
                aria-label={`Resize ${PANES[panes[index - 1]].title} and ${PANES[id].title}`}
              />
            )}
            <Panel id={id} minSize="12rem" defaultSize={`${(100 * PANES[id].share) / total}%`}>
              <div className={styles.card}>
                {id === 'results' && <RunBar />}
                <Pane id={id} wide />
              </div>
            </Panel>
          </Fragment>
        ))}
      </Group>
    </main>
  );
}

/** One pane at a time, with the run controls under the thumb. Hidden panes keep their state. */
export function NarrowWorkspace(): ReactElement {
  const panes = usePanes(true);
  const front = useLayout((state) => (panes.includes(state.front) ? state.front : 'source'));
  // It is made when first wanted, and then stays: a line tapped there is lit in the model for as long as it exists.
  const [hasGenerated, setHasGenerated] = useState(false);
  if (front === 'generated' && !hasGenerated) setHasGenerated(true);
  return (
    <main className={styles.narrow}>
      <nav className={styles.switcher} aria-label="Panes">
        {panes.map((id) => (
          <Button key={id} variant="ghost" aria-pressed={id === front} onClick={() => bringToFront(id)}>
            {PANES[id].title}
          </Button>
        ))}
      </nav>
      {panes.map((id) => (
        <div key={id} className={clsx(styles.card, id !== front && styles.behind)}>
          {(hasGenerated || id !== 'generated') && <Pane id={id} />}
        </div>
      ))}
      <RunBar />
    </main>
  );
}

function RunBar(): ReactElement {
  return (
    <div className={styles.runBar} role="group" aria-label="Solving">
      <RunButtons />
      <SolverChoice />
      <SolverSettings onRun={run} />
      <SolverDownload />
    </div>
  );
}

function Pane({ id, wide }: { id: PaneId; wide?: boolean }): ReactElement {
  switch (id) {
    case 'exercise':
      return (
        <Boundary what="The exercise">
          <ExercisePanel />
        </Boundary>
      );
    case 'source':
      return (
        <Boundary what="The editor">
          <FileTabs actions={wide && <GeneratedToggle />} />
          <SourceEditor />
          <Problems />
        </Boundary>
      );
    case 'generated':
      return (
        <Boundary what="The generated MiniZinc">
          <GeneratedPane onClose={wide ? () => showGenerated(false) : undefined} />
        </Boundary>
      );
    case 'results':
      return <Results />;
  }
}

function Results(): ReactElement {
  const runId = useRunStore(({ run }) => run?.id);
  return (
    <div className={styles.results}>
      <Boundary what="The results" resetKey={runId}>
        <ResultsPanel />
      </Boundary>
    </div>
  );
}

function GeneratedToggle(): ReactElement {
  const shown = useLayout((state) => state.generated);
  return (
    <Button
      variant="ghost"
      size="small"
      icon={Columns2}
      aria-label="Generated MiniZinc"
      aria-pressed={shown}
      onClick={() => showGenerated(!shown)}
    >
      {!shown && 'Generated MiniZinc'}
    </Button>
  );
}
