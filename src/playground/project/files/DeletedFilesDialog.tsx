import { useState, type ReactElement } from 'react';
import { KEEP_DELETED_DAYS } from '../../../project/deleted-files.ts';
import type { DeletedFile } from '../../../project/project.ts';
import { Button, Dialog, Notice } from '../../ui/index.ts';
import styles from '../menu/menu.module.css';
import { describeTime, firstWords } from '../menu/recent.ts';
import { messageOf } from '../notes.ts';
import shared from '../project.module.css';
import { useProjectStore } from '../store.ts';
import { forgetDeletedFiles, restoreFile } from './changes.ts';

/** The way back to a file once its Undo has gone, as it has after a reload. */
export function DeletedFilesDialog({ onClose }: { onClose: () => void }): ReactElement {
  const deleted = useProjectStore(({ project }) => project.deleted);
  const [problem, setProblem] = useState<string>();

  function restore(entry: DeletedFile): void {
    try {
      restoreFile(entry);
      onClose();
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  function forget(): void {
    forgetDeletedFiles();
    onClose();
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Deleted files"
      description={`They are kept with this project for at least ${KEEP_DELETED_DAYS} days, and are in no link or zip.`}
      footer={
        <Button variant="danger" onClick={forget}>
          Delete them for good
        </Button>
      }
    >
      <ul className={styles.list}>
        {deleted?.toReversed().map((entry) => (
          <li key={entry.time}>
            <div className={styles.entry}>
              <strong>{entry.file.name}</strong>
              <span className={shared.quiet}>
                {entry.replaced ? 'Replaced' : 'Deleted'} {describeTime(entry.time)}
              </span>
              <code className={shared.quiet}>{firstWords(entry.file.text)}</code>
            </div>
            <Button aria-label={`Bring back ${entry.file.name}`} onClick={() => restore(entry)}>
              Bring back
            </Button>
          </li>
        ))}
      </ul>
      {problem && <Notice tone="danger">{problem}</Notice>}
    </Dialog>
  );
}
