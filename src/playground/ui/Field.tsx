import { clsx } from 'clsx';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import styles from './Field.module.css';

export function Input({ className, ...rest }: ComponentProps<'input'>): ReactElement {
  return <input className={clsx(styles.input, className)} {...rest} />;
}

export function Select({ className, ...rest }: ComponentProps<'select'>): ReactElement {
  return <select className={clsx(styles.input, className)} {...rest} />;
}

export interface SwitchProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
  children: ReactNode;
}

export function Switch({ onChange, children, ...rest }: SwitchProps): ReactElement {
  return (
    <label className={styles.switch}>
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...rest} />
      {children}
    </label>
  );
}
