import { clsx } from 'clsx';
import { Tabs as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './Tabs.module.css';

export interface TabsProps<T extends string> {
  /** The name of the row of tabs. */
  label: string;
  value: T;
  onChange: (value: T) => void;
  /** Only the chosen tab's content is mounted. */
  tabs: readonly { value: T; label: ReactNode; content: ReactNode }[];
  /** Controls at the end of the row. */
  actions?: ReactNode;
  className?: string;
}

/** Fills its parent's height; the content scrolls. */
export function Tabs<T extends string>({
  label,
  value,
  onChange,
  tabs,
  actions,
  className,
}: TabsProps<T>): ReactElement {
  return (
    <Radix.Root className={clsx(styles.root, className)} value={value} onValueChange={(next) => onChange(next as T)}>
      <div className={styles.bar}>
        <Radix.List className={styles.list} aria-label={label}>
          {tabs.map((tab) => (
            <Radix.Trigger key={tab.value} value={tab.value} className={styles.tab}>
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      {tabs.map((tab) => (
        <Radix.Content key={tab.value} value={tab.value} className={styles.content}>
          {tab.content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
