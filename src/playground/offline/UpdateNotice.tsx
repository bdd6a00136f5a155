import { RefreshCw } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import shared from '../project/project.module.css';
import { saveNow } from '../project/saving/queue.ts';
import { Button, Notice } from '../ui/index.ts';
import { applyUpdate, useUpdateStore } from './service-worker.ts';

export function UpdateNotice(): ReactElement | null {
  const { waiting, outdated } = useUpdateStore();
  const [unsaved, setUnsaved] = useState(false);
  if (!waiting && !outdated) return null;

  async function update(): Promise<void> {
    const saved = await saveNow();
    setUnsaved(!saved);
    if (saved) applyUpdate();
  }

  return (
    <Notice
      tone={outdated || unsaved ? 'warning' : 'info'}
      className={shared.banner}
      actions={
        <>
          <Button size="small" icon={RefreshCw} onClick={update}>
            Update now
          </Button>
          {!outdated && (
            <Button size="small" variant="ghost" onClick={() => useUpdateStore.setState({}, true)}>
              Later
            </Button>
          )}
        </>
      }
    >
      {outdated
        ? 'Spelter was updated in another tab, and this one needs to follow.'
        : 'A new version of Spelter is ready.'}{' '}
      {unsaved ? 'The update waits, because your changes could not be saved.' : 'Your work is saved first.'}
    </Notice>
  );
}
