import { clsx } from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import styles from './Notice.module.css';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

export type Tone = keyof typeof ICONS;

export interface NoticeProps {
  tone?: Tone;
  /** Buttons at the end. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A message in the flow of the page. */
export function Notice({ tone = 'info', actions, className, children }: NoticeProps): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div role={tone === 'danger' ? 'alert' : 'status'} className={clsx(styles.notice, styles[tone], className)}>
      <Icon aria-hidden className={styles.icon} />
      <div className={styles.message}>{children}</div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}
