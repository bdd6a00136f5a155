import { Download, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { KEEP_DELETED_DAYS } from '../../../project/deleted-files.ts';
import type { StoredProject } from '../../../project/stored.ts';
import { Button, Dialog, IconButton, Input } from '../../ui/index.ts';
import shared from '../project.module.css';
import { isClaimed } from '../saving/claim.ts';
import { deleteProject, eraseDeleted, restoreProject, saveAgain } from '../saving/deletion.ts';
import { latestVersions, useSaveStore } from '../saving/queue.ts';
import { openStoredProject } from '../store.ts';
import { downloadProject } from './exports.ts';
import styles from './menu.module.css';
import { describeStored, describeTime, firstLine, useStoredProjects } from './recent.ts';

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

/** What became of a project that was deleted while the list has been on show. */
interface Deletion {
  /** The project itself, if storage had no room to keep it. */
  erased?: StoredProject;
  openElsewhere: boolean;
}

/** A project that is deleted here keeps its row, with the way back, until the dialog closes. */
function ProjectList(): ReactElement {
  const stored = useStoredProjects();
  const [deletions, setDeletions] = useState<Record<string, Deletion | undefined>>({});
  const [search, setSearch] = useState('');
  const wanted = search.trim().toLowerCase();
  const erased = Object.values(deletions).flatMap((deletion) => deletion?.erased ?? []);
  const found = latestVersions([...erased, ...(stored ?? [])]).filter(({ project }) =>
    [project.name, ...project.files.flatMap(({ name, text }) => [name, text])].some((text) =>
      text.toLowerCase().includes(wanted),
    ),
  );
  const listed = found.filter(({ id, deleted }) => deleted === undefined || id in deletions);
  const earlier = found.filter((record) => !listed.includes(record));

  async function remove(id: string): Promise<void> {
    const openElsewhere = await isClaimed(id);
    setDeletions((others) => ({ ...others, [id]: { openElsewhere } }));
    const gone = await deleteProject(id);
    if (!gone) return;
    setDeletions((others) => ({ ...others, [id]: { openElsewhere, erased: { ...gone, deleted: Date.now() } } }));
  }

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
        {listed.map((record) => (
          <ProjectRow key={record.id} stored={record} deletion={deletions[record.id]} onDelete={remove} />
        ))}
      </ul>
      {stored && listed.length === 0 && (
        <p className={shared.quiet}>
          {wanted ? 'No project matches.' : 'Nothing yet. A project appears here as soon as you change it.'}
        </p>
      )}
      {earlier.length > 0 && (
        <details className={styles.deleted}>
          <summary>Recently deleted ({earlier.length})</summary>
          <p className={shared.quiet}>Each is kept for {KEEP_DELETED_DAYS} days.</p>
          <ul className={styles.list}>
            {earlier.map((record) => (
              <DeletedRow key={record.id} stored={record} />
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}

interface ProjectRowProps {
  stored: StoredProject;
  deletion: Deletion | undefined;
  onDelete: (id: string) => void;
}

function ProjectRow({ stored, deletion, onDelete }: ProjectRowProps): ReactElement {
  const { name } = stored.project;
  const isOpen = useSaveStore(({ openId }) => openId === stored.id);
  const deleted = stored.deleted !== undefined;
  const erased = deletion?.erased === stored;

  function open(): void {
    if (!isOpen) openStoredProject(stored);
    useShown.setState(false);
  }

  function toggleDeleted(): void {
    if (!deleted) onDelete(stored.id);
    else if (erased) void saveAgain(stored);
    else void restoreProject(stored.id);
  }

  return (
    <li>
      <button type="button" className={styles.entry} disabled={deleted} onClick={open}>
        <strong>{name}</strong>
        <span className={shared.quiet}>
          {deleted ? 'Deleted' : `${isOpen ? 'Open now · ' : ''}${describeStored(stored)}`}
          {erased && ', and gone for good once you close this list'}
        </span>
        {!deleted && <code className={shared.quiet}>{firstLine(stored)}</code>}
        {deleted && deletion?.openElsewhere && (
          <span className={shared.problem}>Another tab has it open. A change there brings it back.</span>
        )}
      </button>
      <IconButton icon={Download} label={`Download ${name}`} onClick={() => downloadProject(stored.project)} />
      <Button
        variant={deleted ? 'outline' : 'ghost'}
        icon={deleted ? undefined : Trash2}
        className={deleted ? undefined : styles.delete}
        aria-label={deleted ? `Undo deleting ${name}` : `Delete ${name}`}
        title={isOpen && !deleted ? 'Open another project to delete this one' : undefined}
        disabled={isOpen && !deleted}
        onClick={toggleDeleted}
      >
        {deleted && 'Undo'}
      </Button>
    </li>
  );
}

function DeletedRow({ stored }: { stored: StoredProject }): ReactElement {
  const { id, project, deleted = 0 } = stored;
  return (
    <li>
      <div className={styles.entry}>
        <strong>{project.name}</strong>
        <span className={shared.quiet}>Deleted {describeTime(deleted)}</span>
        <code className={shared.quiet}>{firstLine(stored)}</code>
      </div>
      <Button aria-label={`Bring back ${project.name}`} onClick={() => restoreProject(id)}>
        Bring back
      </Button>
      {/* The second click of a double click would land on the next row. */}
      <IconButton
        icon={Trash2}
        label={`Erase ${project.name} for good`}
        onClick={({ detail }) => detail < 2 && eraseDeleted(id)}
      />
    </li>
  );
}
