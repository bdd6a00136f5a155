import type { ReactElement } from 'react';
import { OfflineNotice, UpdateNotice } from '../offline/index.ts';
import { ProjectNotices } from '../project/index.ts';
import { useNarrow } from './layout.ts';
import styles from './Shell.module.css';
import { TopBar } from './TopBar.tsx';
import { NarrowWorkspace, WideWorkspace } from './Workspace.tsx';

/** The full page. */
export function Shell(): ReactElement {
  const narrow = useNarrow();
  return (
    <div className={styles.shell}>
      <TopBar narrow={narrow} />
      <div className={styles.notices}>
        <ProjectNotices />
        <UpdateNotice />
        <OfflineNotice />
      </div>
      {narrow ? <NarrowWorkspace /> : <WideWorkspace />}
    </div>
  );
}
