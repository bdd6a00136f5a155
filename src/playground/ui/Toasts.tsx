import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, IconButton } from './Button.tsx';
import styles from './Notice.module.css';
import { Notice } from './Notice.tsx';
import { dismissToast, useToasts } from './toast.ts';

export function Toasts(): ReactElement {
  const toasts = useToasts();
  return (
    <section className={styles.toasts} aria-label="Notifications" aria-live="polite">
      {toasts.map((toast) => (
        <Notice
          key={toast.id}
          tone={toast.tone}
          className={styles.toast}
          actions={
            <>
              {[toast.action, toast.otherAction].map(
                (action) =>
                  action && (
                    <Button
                      key={action.label}
                      size="small"
                      onClick={() => {
                        dismissToast(toast);
                        action.onSelect();
                      }}
                    >
                      {action.label}
                    </Button>
                  ),
              )}
              <IconButton size="small" icon={X} label="Dismiss" onClick={() => dismissToast(toast)} />
            </>
          }
        >
          {toast.message}
        </Notice>
      ))}
    </section>
  );
}
