import { Download, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, IconButton, Notice } from '../ui/index.ts';
import { DropZone } from './files/DropZone.tsx';
import { openFetched, useLinkStore } from './links/navigation.ts';
import { RemoteDialog } from './links/RemoteDialog.tsx';
import { downloadProject } from './menu/exports.ts';
import { ProjectsDialog, showProjects } from './menu/ProjectsDialog.tsx';
import { ParameterDialog } from './parameters/ParameterDialog.tsx';
import styles from './project.module.css';
import { saveOpenProject } from './saving/autosave.ts';
import { latestVersions, saveNow, useSaveStore } from './saving/queue.ts';
import { currentProject } from './store.ts';

const clearLink = (): void => useLinkStore.setState({}, true);

/** The banners under the top bar, and the dialogs that no one button owns. */
export function ProjectNotices(): ReactElement {
  const { problem, remote } = useLinkStore();
  return (
    <>
      <StorageNotice />
      <DeletedNotice />
      {problem && (
        <Notice
          tone="danger"
          className={styles.banner}
          actions={<IconButton size="small" icon={X} label="Dismiss" onClick={clearLink} />}
        >
          {problem} Your own work is untouched.
        </Notice>
      )}
      {remote && (
        <RemoteDialog
          key={remote.href}
          url={remote}
          onFetched={(imported) => openFetched(remote, imported)}
          onClose={clearLink}
        />
      )}
      <ParameterDialog />
      <ProjectsDialog />
      <DropZone />
    </>
  );
}

function DeletedNotice(): ReactElement | null {
  const deleted = useSaveStore(({ openDeleted }) => openDeleted);
  if (!deleted) return null;
  return (
    <Notice
      tone="warning"
      className={styles.banner}
      actions={
        <Button size="small" onClick={saveOpenProject}>
          Keep it
        </Button>
      }
    >
      This project has been deleted from your projects. Any change to it brings it back.
    </Notice>
  );
}

function StorageNotice(): ReactElement | null {
  const { failure, unsaved, openId } = useSaveStore();
  if (!failure) return null;
  const others = latestVersions(unsaved).filter(({ id }) => id !== openId).length;
  return (
    <Notice
      tone={unsaved.length > 0 ? 'danger' : 'warning'}
      className={styles.banner}
      actions={
        <>
          <Button size="small" icon={Download} onClick={() => downloadProject(currentProject())}>
            Download project
          </Button>
          {(failure === 'full' || others > 0) && (
            <Button size="small" onClick={showProjects}>
              All projects
            </Button>
          )}
          {unsaved.length > 0 && (
            <Button size="small" onClick={saveNow}>
              Try again
            </Button>
          )}
        </>
      }
    >
      {failure === 'full'
        ? 'This browser’s storage is full, so your changes are not saved. Download your work, or delete old projects.'
        : 'This browser blocks storage, so your changes are not saved. Download your work before you close the tab.'}
      {others > 0 && ` That also goes for ${others === 1 ? 'another project' : `${others} other projects`} of yours.`}
    </Notice>
  );
}
