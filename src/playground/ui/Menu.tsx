import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './Overlay.module.css';

export interface MenuProps {
  /** A `Button` or an `IconButton`. */
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactElement {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className={styles.menu} align={align} sideOffset={6} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export interface MenuItemProps {
  icon?: LucideIcon;
  /** A second, quieter line. */
  hint?: string;
  disabled?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, hint, children, ...rest }: MenuItemProps): ReactElement {
  return (
    <Radix.Item className={styles.item} {...rest}>
      <span className={styles.mark}>{Icon && <Icon aria-hidden />}</span>
      <ItemText hint={hint}>{children}</ItemText>
    </Radix.Item>
  );
}

export interface MenuChoicesProps<T extends string> {
  value: T;
  onChange: (value: T) => void;
  choices: readonly { value: T; label: string; hint?: string }[];
}

/** A group of items of which one is ticked. */
export function MenuChoices<T extends string>({ value, onChange, choices }: MenuChoicesProps<T>): ReactElement {
  return (
    <Radix.RadioGroup value={value}>
      {choices.map((choice) => (
        <Radix.RadioItem
          key={choice.value}
          value={choice.value}
          className={styles.item}
          onSelect={() => onChange(choice.value)}
        >
          <span className={styles.mark}>
            <Radix.ItemIndicator asChild>
              <Check aria-hidden />
            </Radix.ItemIndicator>
          </span>
          <ItemText hint={choice.hint}>{choice.label}</ItemText>
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactElement {
  return <Radix.Label className={styles.label}>{children}</Radix.Label>;
}

export function MenuSeparator(): ReactElement {
  return <Radix.Separator className={styles.separator} />;
}

function ItemText({ hint, children }: { hint?: string; children: ReactNode }): ReactElement {
  return (
    <span className={styles.itemText}>
      {children}
      {hint && <small>{hint}</small>}
    </span>
  );
}
