import { useEffect, useRef, useState, type ReactElement } from 'react';
import { importRemote } from '../../../project/link/remote.ts';
import type { Imported } from '../../../project/schema.ts';
import { Button, Dialog, Notice } from '../../ui/index.ts';
import { messageOf } from '../notes.ts';
import styles from '../project.module.css';
import { fetchFile } from './fetch-file.ts';

export interface RemoteDialogProps {
  url: URL;
  onFetched: (imported: Imported) => void;
  onClose: () => void;
}

/** Asks before a `#url=` link makes the page contact another host. */
export function RemoteDialog({ url, onFetched, onClose }: RemoteDialogProps): ReactElement {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const request = useRef<AbortController>(undefined);
  useEffect(() => () => request.current?.abort(), []);

  async function fetchAndOpen(): Promise<void> {
    const { signal } = (request.current = new AbortController());
    setBusy(true);
    setProblem(undefined);
    try {
      const imported = await importRemote(url, (file) => fetchFile(file, signal));
      if (signal.aborted) return;
      onClose();
      onFetched(imported);
    } catch (error) {
      setProblem(messageOf(error));
      setBusy(false);
    }
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={`Fetch a file from ${url.host}?`}
      description="This link names a file on another site, which will see your network address. The file opens as a new project."
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabled={busy} onClick={fetchAndOpen}>
            {busy ? 'Fetching…' : 'Fetch and open'}
          </Button>
        </>
      }
    >
      <div className={styles.stack}>
        <code className={styles.address}>{url.href}</code>
        {problem && <Notice tone="danger">{problem}</Notice>}
      </div>
    </Dialog>
  );
}
