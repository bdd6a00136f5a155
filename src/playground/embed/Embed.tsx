import { useEffect, useState, type ReactElement } from 'react';
import { listNames } from '../../project/project-error.ts';
import { useProblems } from '../compiler/problems.ts';
import { SourceEditor } from '../editor/SourceEditor.tsx';
import { TabList } from '../project/files/TabList.tsx';
import { RemoteDialog } from '../project/links/RemoteDialog.tsx';
import { ParameterDialog } from '../project/parameters/ParameterDialog.tsx';
import { useProjectStore } from '../project/store.ts';
import { RunButtons, SolverDownload } from '../run/RunControls.tsx';
import { useRunStore } from '../run/store.ts';
import { Boundary } from '../shell/Boundary.tsx';
import { bringToFront, useLayout } from '../shell/layout.ts';
import { Problems } from '../shell/Problems.tsx';
import { Button, Notice } from '../ui/index.ts';
import { Answer } from './Answer.tsx';
import styles from './Embed.module.css';
import { FullPageLink } from './FullPageLink.tsx';
import { EMBED } from './options.ts';
import { openEmbedded, startEmbed, useEmbedStore } from './start.ts';

const OPTIONS = EMBED ?? { readOnly: false };

/** The compact page for slides and course pages. */
export function Embed(): ReactElement {
  useEffect(() => startEmbed(OPTIONS), []);
  const { opened, remote, problem } = useEmbedStore();
  return (
    <main className={styles.embed}>
      <h1 className="visually-hidden">Spelter</h1>
      <div className={styles.bar}>
        {opened && <TabList />}
        <div className={styles.controls}>
          {opened && <RunButtons />}
          <FullPageLink />
        </div>
        <SolverDownload />
      </div>
      <LackingNotice />
      {opened && <Panes />}
      {remote && <RemoteOffer key={remote.href} url={remote} />}
      {problem && (
        <Notice tone="danger" className={styles.notice}>
          {problem}
        </Notice>
      )}
      <ParameterDialog />
    </main>
  );
}

/** The model has all the room until there is a result to show. In a narrow frame, the two then take turns. */
function Panes(): ReactElement {
  const runId = useRunStore(({ run }) => run?.id);
  const hasProblems = useProblems(({ diagnostics }) => diagnostics.length > 0);
  const exercise = useProjectStore(({ project }) => project.exercise?.title);
  const files = useProjectStore(({ project }) => project.files);
  const edited = useEmbedStore(({ opened }) => opened?.shown.files !== files);
  const resultsInFront = useLayout(({ front }) => front === 'results') && runId !== undefined;
  return (
    <>
      <div className={styles.panes}>
        <div className={styles.pane} data-behind={resultsInFront}>
          <Boundary what="The editor">
            <SourceEditor />
            {hasProblems && <Problems />}
          </Boundary>
        </div>
        {runId !== undefined && (
          <div className={styles.pane} data-behind={!resultsInFront}>
            <Boundary what="The results" resetKey={runId}>
              <Answer />
            </Boundary>
          </div>
        )}
      </div>
      {runId !== undefined && (
        <nav className={styles.switcher} aria-label="Panes">
          <Button size="small" variant="ghost" aria-pressed={!resultsInFront} onClick={() => bringToFront('source')}>
            Model
          </Button>
          <Button size="small" variant="ghost" aria-pressed={resultsInFront} onClick={() => bringToFront('results')}>
            Results
          </Button>
        </nav>
      )}
      {(edited || exercise !== undefined) && (
        <p className={styles.footnote}>
          {edited && 'Changes made here are not saved. “Open in Spelter” takes them along. '}
          {exercise !== undefined && `Open in Spelter for the exercise “${exercise}”.`}
        </p>
      )}
    </>
  );
}

function LackingNotice(): ReactElement | null {
  const lacking = useEmbedStore((state) => state.lacking);
  const hasRun = useRunStore(({ run }) => run !== undefined);
  if (!lacking || hasRun) return null;
  return (
    <Notice className={styles.notice}>
      This model needs a value for {listNames(lacking)}. Press Run to give {lacking.length > 1 ? 'them' : 'it'}.
    </Notice>
  );
}

/** A dialog that opened by itself would take the focus from the page around the embed. */
function RemoteOffer({ url }: { url: URL }): ReactElement {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Notice
        className={styles.notice}
        actions={
          <Button size="small" onClick={() => setAsking(true)}>
            Load it…
          </Button>
        }
      >
        This model is kept at {url.host}.
      </Notice>
      {asking && (
        <RemoteDialog
          url={url}
          onFetched={({ project, notes }) => openEmbedded(OPTIONS, project, notes)}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
