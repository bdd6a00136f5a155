import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import styles from './Overlay.module.css';

export function Tooltip({ text, children }: { text: string; children: ReactElement }): ReactElement {
  return (
    <Radix.Provider delayDuration={400} disableHoverableContent>
      <Radix.Root>
        <Radix.Trigger asChild>{children}</Radix.Trigger>
        <Radix.Portal>
          <Radix.Content className={styles.tooltip} sideOffset={6} collisionPadding={8}>
            {text}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    </Radix.Provider>
  );
}
