import { Download, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { create } from 'zustand';
import type { StoredProject } from '../../../project/stored.ts';
import { Button, Dialog, IconButton, Input } from '../../ui/index.ts';
import shared from '../project.module.css';
import { queueSave, removeProject, useSaveStore } from '../saving/queue.ts';
import { openStoredProject } from '../store.ts';
import { downloadProject } from './exports.ts';
import styles from './menu.module.css';
import { describeStored, firstLine, useProjectList } from './recent.ts';

const useShown = create(() => false);

export function showProjects(): void {
  useShown.setState(true);
}

export function ProjectsDialog(): ReactElement {
  return (
    <Dialog
      open={useShown()}
      onOpenChange={(open) => useShown.setState(open)}
      title="Your projects"
      description="They are kept in this browser only. Download any that you must keep."
    >
      <ProjectList />
    </Dialog>
  );
}

function ProjectList(): ReactElement {
  const projects = useProjectList();
  const [search, setSearch] = useState('');
  const wanted = search.trim().toLowerCase();
  const found = projects?.filter(({ project }) =>
    [project.name, ...project.files.flatMap(({ name, text }) => [name, text])].some((text) =>
      text.toLowerCase().includes(wanted),
    ),
  );
  return (
    <div className={shared.stack}>
      <Input
        type="search"
        aria-label="Search your projects"
        placeholder="Search names and text"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <ul className={styles.list}>
        {projects?.map((stored) => (
          <ProjectRow key={stored.id} stored={stored} hidden={!found?.includes(stored)} />
        ))}
      </ul>
      {found?.length === 0 && (
        <p className={shared.quiet}>
          {wanted ? 'No project matches.' : 'Nothing yet. A project appears here as soon as you change it.'}
        </p>
      )}
    </div>
  );
}

/** A deleted project keeps its row, with the way back, until the dialog closes. */
function ProjectRow({ stored, hidden }: { stored: StoredProject; hidden: boolean }): ReactElement {
  const { name } = stored.project;
  const isOpen = useSaveStore(({ openId }) => openId === stored.id);
  const [deleted, setDeleted] = useState(false);

  function open(): void {
    if (!isOpen) openStoredProject(stored);
    useShown.setState(false);
  }

  function toggleDeleted(): void {
    if (deleted) queueSave(stored);
    else void removeProject(stored.id);
    setDeleted(!deleted);
  }

  return (
    <li hidden={hidden}>
      <button type="button" className={styles.entry} disabled={deleted} onClick={open}>
        <strong>{name}</strong>
        <span className={shared.quiet}>
          {deleted ? 'Deleted' : `${isOpen ? 'Open now · ' : ''}${describeStored(stored)}`}
        </span>
        {!deleted && <code className={shared.quiet}>{firstLine(stored)}</code>}
      </button>
      <IconButton icon={Download} label={`Download ${name}`} onClick={() => downloadProject(stored.project)} />
      <Button
        variant={deleted ? 'outline' : 'ghost'}
        icon={deleted ? undefined : Trash2}
        className={deleted ? undefined : styles.delete}
        aria-label={deleted ? `Undo deleting ${name}` : `Delete ${name}`}
        title={isOpen ? 'Open another project to delete this one' : undefined}
        disabled={isOpen}
        onClick={toggleDeleted}
      >
        {deleted && 'Undo'}
      </Button>
    </li>
  );
}
