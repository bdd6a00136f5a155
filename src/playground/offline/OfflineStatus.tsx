import { CloudAlert, CloudCheck, CloudDownload, CloudOff, type LucideIcon } from 'lucide-react';
import { useSyncExternalStore, type ReactElement } from 'react';
import shared from '../project/project.module.css';
import { Button, Notice, Popover } from '../ui/index.ts';
import styles from './offline.module.css';
import { retryNow, useReadiness, type Readiness } from './readiness.ts';

const WORDS: Record<Readiness, { icon: LucideIcon; label: string; detail: string }> = {
  preparing: {
    icon: CloudDownload,
    label: 'Not ready offline',
    detail: 'Spelter is still being copied to this browser. Until that ends, it needs a connection to open.',
  },
  interrupted: {
    icon: CloudAlert,
    label: 'Not ready offline',
    detail: 'A part of Spelter could not be fetched or stored, so it needs a connection to open. It will try again.',
  },
  ready: {
    icon: CloudCheck,
    label: 'Ready offline',
    detail: 'This browser holds all of Spelter, solvers included. It opens and solves here without a connection.',
  },
  unavailable: {
    icon: CloudOff,
    label: 'Online only',
    detail:
      'Spelter needs a connection to open here. Offline use takes HTTPS, and a browser that lets sites keep data.',
  },
};

/** Says in the top bar whether the page would open without a connection. */
export function OfflineStatus(): ReactElement | null {
  const { readiness } = useReadiness();
  if (!readiness) return null;
  const { icon, label, detail } = WORDS[readiness];
  return (
    <Popover
      label="Offline use"
      align="end"
      trigger={
        <Button variant="ghost" size="small" icon={icon} collapsible className={styles.status}>
          {label}
        </Button>
      }
    >
      <div className={styles.detail}>
        <strong>{label}</strong>
        {detail}
        {readiness === 'interrupted' && (
          <Button size="small" onClick={retryNow}>
            Try now
          </Button>
        )}
      </div>
    </Popover>
  );
}

function onConnectionChange(listener: () => void): () => void {
  const events = ['online', 'offline'];
  for (const event of events) addEventListener(event, listener);
  return () => events.forEach((event) => removeEventListener(event, listener));
}

/** Warns when the connection goes before the site is kept. */
export function OfflineNotice(): ReactElement | null {
  const { readiness = 'ready' } = useReadiness();
  const online = useSyncExternalStore(onConnectionChange, () => navigator.onLine);
  if (online || readiness === 'ready') return null;
  return (
    <Notice tone="warning" className={shared.banner}>
      You are offline, and Spelter is not ready for that. Keep this tab open: it may not load again until you are back
      online.
    </Notice>
  );
}
