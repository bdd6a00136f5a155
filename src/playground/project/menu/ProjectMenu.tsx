import {
  ChevronDown,
  Copy,
  Download,
  ExternalLink,
  FileArchive,
  FilePlus,
  FolderOpen,
  History,
  PackageOpen,
  Pencil,
} from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { MAX_NAME_LENGTH } from '../../../project/limits.ts';
import { NEW_PROJECT_SETTINGS } from '../../../project/settings.ts';
import { copyName } from '../../../project/stored.ts';
import { Button, Menu, MenuItem, MenuLabel, MenuSeparator } from '../../ui/index.ts';
import { chooseFiles } from '../files/file-actions.ts';
import { NameDialog } from '../NameDialog.tsx';
import { useSaveStore, type SaveState } from '../saving/queue.ts';
import { currentProject, openProject, openStoredProject, updateProject, useProjectStore } from '../store.ts';
import { downloadProject, exportCompiled, openInOfficialPlayground } from './exports.ts';
import styles from './menu.module.css';
import { showProjects } from './ProjectsDialog.tsx';
import { describeStored, useStoredProjects } from './recent.ts';

const RECENT_IN_MENU = 4;

export function ProjectMenu(): ReactElement {
  const name = useProjectStore(({ project, ready }) => (ready ? project.name : ''));
  const status = useSaveStore(saveStatus);
  const [renaming, setRenaming] = useState(false);
  return (
    <div className={styles.project}>
      <Menu
        trigger={
          <Button variant="ghost" className={styles.trigger} aria-label={`Project: ${name}`} disabled={name === ''}>
            <span>{name}</span>
            <ChevronDown aria-hidden />
          </Button>
        }
      >
        <MenuItem icon={FilePlus} onSelect={() => openProject({ settings: NEW_PROJECT_SETTINGS })}>
          New project
        </MenuItem>
        <MenuItem icon={Pencil} onSelect={() => setRenaming(true)}>
          Rename…
        </MenuItem>
        <MenuItem
          icon={Copy}
          onSelect={() => openProject({ ...currentProject(), name: copyName(name), deleted: undefined })}
        >
          Make a copy
        </MenuItem>
        <MenuItem icon={FileArchive} onSelect={() => chooseFiles('.zip')}>
          Open a zip…
        </MenuItem>
        <MenuItem icon={FolderOpen} onSelect={showProjects}>
          All projects…
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Download} onSelect={() => downloadProject(currentProject())}>
          Download as a zip
        </MenuItem>
        <MenuItem icon={PackageOpen} hint="Plain MiniZinc, for the desktop IDE" onSelect={exportCompiled}>
          Export the compiled model
        </MenuItem>
        <MenuItem icon={ExternalLink} onSelect={openInOfficialPlayground}>
          Open in the MiniZinc playground
        </MenuItem>
        <RecentItems />
      </Menu>
      <span className={styles.status} data-testid="save-status" data-failed={['Not saved', 'Deleted'].includes(status)}>
        {status}
      </span>
      {renaming && (
        <NameDialog
          title="Rename project"
          action="Rename"
          initial={name}
          onName={renameProject}
          onClose={() => setRenaming(false)}
        />
      )}
    </div>
  );
}

/** Comes last in the menu, since it loads late and would move the items below it. */
function RecentItems(): ReactElement | null {
  const projects = useStoredProjects();
  const openId = useSaveStore((state) => state.openId);
  const recent =
    projects?.filter(({ id, deleted }) => id !== openId && deleted === undefined).slice(0, RECENT_IN_MENU) ?? [];
  if (recent.length === 0) return null;
  return (
    <>
      <MenuSeparator />
      <MenuLabel>Recent</MenuLabel>
      {recent.map((stored) => (
        <MenuItem
          key={stored.id}
          icon={History}
          hint={describeStored(stored)}
          onSelect={() => openStoredProject(stored)}
        >
          {stored.project.name}
        </MenuItem>
      ))}
    </>
  );
}

function saveStatus({ openId, openDeleted, unsaved, failure }: SaveState): string {
  if (openId === undefined) return '';
  if (!unsaved.some(({ id }) => id === openId)) return openDeleted ? 'Deleted' : 'Saved';
  return failure ? 'Not saved' : 'Saving…';
}

function renameProject(name: string): string | undefined {
  if (name === '') return 'Give the project a name.';
  if (name.length > MAX_NAME_LENGTH) return `A name can have ${MAX_NAME_LENGTH} characters at most.`;
  updateProject({ name });
  return undefined;
}
