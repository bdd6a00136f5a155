import type { ReactElement } from 'react';
import { Dialog } from '../ui/index.ts';
import type { DialogProps } from '../ui/Dialog.tsx';
import { MODIFIER_KEY } from '../ui/keys.ts';
import styles from './Shell.module.css';

const SHORTCUTS = [
  ['Run', `${MODIFIER_KEY} Enter`],
  ['Stop', `${MODIFIER_KEY} Shift Enter`],
  ['Leave the editor', 'Esc Tab'],
  ['Complete a name', 'Ctrl Space'],
  ['Fix a problem', `${MODIFIER_KEY} .`],
  ['Next problem', 'F8'],
  ['Go to the definition', 'F12'],
  ['Find every use', 'Shift F12'],
  ['Rename', 'F2'],
  ['Outline', `${MODIFIER_KEY} Shift O`],
  ['Comment or uncomment', `${MODIFIER_KEY} /`],
  ['Find and replace', `${MODIFIER_KEY} F`],
  ['Every editor command', 'F1'],
];

const CREDITS = (
  <p className={styles.credits}>
    Spelter runs MiniZinc and its solvers in your browser.{' '}
    <a href="./licences/THIRD-PARTY-NOTICES.md" download>
      Licences
    </a>
  </p>
);

export function ShortcutsDialog(props: Pick<DialogProps, 'open' | 'onOpenChange'>): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" footer={CREDITS} {...props}>
      <dl className={styles.shortcuts} tabIndex={0}>
        {SHORTCUTS.map(([action, keys]) => (
          <div key={action}>
            <dt>{action}</dt>
            <dd>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
