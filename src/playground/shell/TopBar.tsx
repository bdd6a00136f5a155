import { BookOpen, Ellipsis, GraduationCap, Keyboard, LayoutGrid, Moon, Presentation, Sun } from 'lucide-react';
import { lazy, useState, type ReactElement } from 'react';
import { OfflineStatus } from '../offline/index.ts';
import { ProjectMenu } from '../project/index.ts';
import { ShareButton } from '../share/index.ts';
import { setPresentation, setTheme, useAppearance } from '../ui/appearance.ts';
import { Button, IconButton, Menu, MenuItem, MenuSeparator } from '../ui/index.ts';
import { Boundary } from './Boundary.tsx';
import styles from './Shell.module.css';
import { ShortcutsDialog } from './ShortcutsDialog.tsx';

const DIALOGS = {
  Examples: lazy(async () => ({ default: (await import('../examples/GalleryDialog.tsx')).GalleryDialog })),
  Lessons: lazy(async () => ({ default: (await import('../lessons/LessonsDialog.tsx')).LessonsDialog })),
  Reference: lazy(async () => ({ default: (await import('../reference/ReferenceDialog.tsx')).ReferenceDialog })),
  Shortcuts: ShortcutsDialog,
};

type DialogName = keyof typeof DIALOGS;

const LEARNING = [
  { name: 'Examples', icon: LayoutGrid },
  { name: 'Lessons', icon: GraduationCap },
  { name: 'Reference', icon: BookOpen },
] as const;

export function TopBar({ narrow }: { narrow: boolean }): ReactElement {
  const { theme, presentation } = useAppearance();
  // A dialog is loaded when first opened, and then stays mounted so that it keeps its place.
  const [dialogs, setDialogs] = useState<Partial<Record<DialogName, boolean>>>({});
  const setOpen = (name: DialogName, open: boolean): void => setDialogs((others) => ({ ...others, [name]: open }));

  const other = theme === 'dark' ? 'light' : 'dark';
  const view = [
    { label: `Switch to the ${other} theme`, icon: other === 'dark' ? Moon : Sun, act: () => setTheme(other) },
    { label: 'Presentation size', icon: Presentation, act: () => setPresentation(!presentation), on: presentation },
    { label: 'Keyboard shortcuts', icon: Keyboard, act: () => setOpen('Shortcuts', true) },
  ];

  return (
    <>
      <header className={styles.topBar}>
        <h1 className={styles.brand}>
          <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" />
          <span className={narrow ? 'visually-hidden' : undefined}>Spelter</span>
        </h1>
        <div className={styles.project}>
          <ProjectMenu />
        </div>
        <OfflineStatus />
        {!narrow && (
          <nav className={styles.group} aria-label="Learn">
            {LEARNING.map(({ name, icon }) => (
              <Button key={name} variant="ghost" icon={icon} onClick={() => setOpen(name, true)}>
                {name}
              </Button>
            ))}
          </nav>
        )}
        <ShareButton />
        {narrow ? (
          <Menu align="end" trigger={<IconButton icon={Ellipsis} label="More" />}>
            {LEARNING.map(({ name, icon }) => (
              <MenuItem key={name} icon={icon} onSelect={() => setOpen(name, true)}>
                {name}
              </MenuItem>
            ))}
            <MenuSeparator />
            {view.map(({ label, icon, act, on }) => (
              <MenuItem key={label} icon={icon} onSelect={act}>
                {on ? 'Normal size' : label}
              </MenuItem>
            ))}
          </Menu>
        ) : (
          <div className={styles.group}>
            {view.map(({ label, icon, act, on }, index) => (
              <IconButton key={index} icon={icon} label={label} aria-pressed={on} onClick={act} />
            ))}
          </div>
        )}
      </header>
      {(Object.keys(dialogs) as DialogName[]).map((name) => {
        const NamedDialog = DIALOGS[name];
        return (
          <Boundary key={name} what={`The ${name.toLowerCase()}`}>
            <NamedDialog open={dialogs[name] === true} onOpenChange={(open) => setOpen(name, open)} />
          </Boundary>
        );
      })}
    </>
  );
}
