import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import styles from './Button.module.css';
import { Tooltip } from './Tooltip.tsx';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'outline' | 'ghost' | 'danger';
  size?: 'normal' | 'small';
  icon?: LucideIcon;
  /** On a narrow page, show the icon alone. The text stays as the button's name. */
  collapsible?: boolean;
}

export function Button({
  variant = 'outline',
  size,
  icon: Icon,
  collapsible,
  className,
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={clsx(
        styles.button,
        styles[variant],
        size === 'small' && styles.small,
        collapsible && styles.collapsible,
        className,
      )}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {collapsible ? <span className={styles.text}>{children}</span> : children}
    </button>
  );
}

export interface IconButtonProps extends Omit<ButtonProps, 'children' | 'collapsible'> {
  icon: LucideIcon;
  /** The button's name, and its tooltip. */
  label: string;
}

export function IconButton({ label, className, ...rest }: IconButtonProps): ReactElement {
  return (
    <Tooltip text={label}>
      <Button variant="ghost" aria-label={label} className={clsx(styles.square, className)} {...rest} />
    </Tooltip>
  );
}
