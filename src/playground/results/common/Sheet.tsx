/** The pieces that every tab is laid out from. */
import { clsx } from 'clsx';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../ui/index.ts';
import styles from './common.module.css';

export function Sheet({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.sheet}>{children}</div>;
}

export interface CardProps {
  title: ReactNode;
  /** Controls at the end of the title's row. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, actions, className, children }: CardProps): ReactElement {
  return (
    <div className={clsx(styles.card, className)}>
      <div className={styles.cardBar}>
        <h2>{title}</h2>
        {actions}
      </div>
      {children}
    </div>
  );
}

export function Note({ children }: { children: ReactNode }): ReactElement {
  return <p className={styles.note}>{children}</p>;
}

/** Says why a tab has nothing to show yet. */
export function Placeholder({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className={styles.placeholder}>
      <svg viewBox="0 0 132 92" aria-hidden>
        <path d="M66 22C66 30 38 28 38 36M66 22C66 30 100 28 100 36M38 56C38 64 18 62 18 70M38 56C38 64 58 62 58 70" />
        <rect x="50" y="2" width="32" height="20" rx="7" />
        <rect x="22" y="36" width="32" height="20" rx="7" />
        <rect x="82" y="36" width="36" height="20" rx="10" strokeDasharray="4 4" />
        <rect x="2" y="70" width="32" height="20" rx="7" strokeDasharray="4 4" />
        <rect x="42" y="70" width="32" height="20" rx="7" strokeDasharray="4 4" />
      </svg>
      {children}
    </div>
  );
}

export interface SegmentsProps<T extends string> {
  label: string;
  value: T;
  onChange: (value: T) => void;
  choices: readonly { value: T; label: string }[];
}

/** A few buttons of which one is pressed. */
export function Segments<T extends string>({ label, value, onChange, choices }: SegmentsProps<T>): ReactElement {
  return (
    <div role="group" aria-label={label} className={styles.segments}>
      {choices.map((choice) => (
        <Button
          key={choice.value}
          size="small"
          variant="ghost"
          aria-pressed={choice.value === value}
          onClick={() => onChange(choice.value)}
        >
          {choice.label}
        </Button>
      ))}
    </div>
  );
}
