import {
  Download,
  Ellipsis,
  FileCheck,
  FileCode,
  FileInput,
  FileSpreadsheet,
  History,
  Lock,
  LockOpen,
  Pencil,
  Plus,
  Trash2,
  Upload,
} from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { fileNames } from '../../../project/edits.ts';
import { baseName, splitExtension } from '../../../project/file-kind.ts';
import { unusedName } from '../../../project/file-names.ts';
import { DEFAULT_MODEL_NAME, findFile, openFileOf } from '../../../project/project.ts';
import { chosenChecker, chosenModel } from '../../../project/selection.ts';
import { download, IconButton, Menu, MenuItem, MenuSeparator } from '../../ui/index.ts';
import { currentProject, updateProject, useProjectStore } from '../store.ts';
import { deleteFile } from './changes.ts';
import { DeletedFilesDialog } from './DeletedFilesDialog.tsx';
import { chooseFiles } from './file-actions.ts';
import { FileNameDialog, type Naming } from './FileNameDialog.tsx';
import styles from './files.module.css';
import { RunChoice } from './RunChoice.tsx';
import { TabList } from './TabList.tsx';

type Suggest = (name: string, purpose?: 'new' | 'include') => void;

/** The bar above the editor. `actions` stand at its end. */
export function FileTabs({ actions }: { actions?: ReactNode }): ReactElement {
  const ready = useProjectStore((state) => state.ready);
  const [naming, setNaming] = useState<Naming>();
  const [showingDeleted, setShowingDeleted] = useState(false);
  const rename = (name: string): void => setNaming({ purpose: 'rename', name });
  const suggest: Suggest = (name, purpose = 'new') =>
    setNaming({ purpose, name: unusedName(name, fileNames(currentProject())) });

  return (
    <div className={styles.bar}>
      {ready && (
        <div className={styles.start}>
          <TabList onRename={rename} onDelete={deleteFile} />
          <OpenFileMenu onRename={rename} onShowDeleted={() => setShowingDeleted(true)} />
          <AddFileMenu onSuggest={suggest} />
        </div>
      )}
      <div className={styles.end}>
        <RunChoice />
        {actions}
      </div>
      {naming && <FileNameDialog {...naming} onClose={() => setNaming(undefined)} />}
      {showingDeleted && <DeletedFilesDialog onClose={() => setShowingDeleted(false)} />}
    </div>
  );
}

function AddFileMenu({ onSuggest }: { onSuggest: Suggest }): ReactElement {
  const unchecked = useProjectStore(({ project }) => (chosenChecker(project) ? undefined : chosenModel(project)));
  const canInclude = useProjectStore(({ project }) => {
    const model = findFile(project, chosenModel(project) ?? '');
    return model !== undefined && !model.readOnly && !model.hidden;
  });
  return (
    <Menu trigger={<IconButton size="small" icon={Plus} label="Add a file" />}>
      <MenuItem icon={FileCode} onSelect={() => onSuggest(DEFAULT_MODEL_NAME)}>
        New model…
      </MenuItem>
      <MenuItem icon={FileSpreadsheet} onSelect={() => onSuggest('data.dzn')}>
        New data file…
      </MenuItem>
      {canInclude && (
        <MenuItem icon={FileInput} onSelect={() => onSuggest('shared.mzn', 'include')}>
          New file to include…
        </MenuItem>
      )}
      {unchecked && (
        <MenuItem icon={FileCheck} onSelect={() => onSuggest(`${splitExtension(unchecked)[0]}.mzc.mzn`)}>
          New solution checker…
        </MenuItem>
      )}
      <MenuSeparator />
      <MenuItem icon={Upload} hint="Or drop them on the page" onSelect={() => chooseFiles()}>
        Upload files…
      </MenuItem>
    </Menu>
  );
}

function OpenFileMenu(props: { onRename: (name: string) => void; onShowDeleted: () => void }): ReactElement {
  const { onRename, onShowDeleted } = props;
  const hasDeleted = useProjectStore(({ project }) => Boolean(project.deleted?.length));
  const name = useProjectStore(({ project }) => project.open);
  const readOnly = useProjectStore(({ project }) => openFileOf(project).readOnly);
  const toggleLock = (): void =>
    updateProject({
      files: currentProject().files.map((file) => (file.name === name ? { ...file, readOnly: !readOnly } : file)),
    });
  return (
    <Menu trigger={<IconButton size="small" icon={Ellipsis} label="File actions" />}>
      <MenuItem icon={Pencil} onSelect={() => onRename(name)}>
        Rename…
      </MenuItem>
      <MenuItem icon={Download} onSelect={() => download(baseName(name), openFileOf(currentProject()).text)}>
        Download
      </MenuItem>
      <MenuItem icon={readOnly ? LockOpen : Lock} onSelect={toggleLock}>
        {readOnly ? 'Allow editing' : 'Make read-only'}
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Trash2} onSelect={() => deleteFile(name)}>
        Delete
      </MenuItem>
      {hasDeleted && (
        <MenuItem icon={History} onSelect={onShowDeleted}>
          Bring back a file…
        </MenuItem>
      )}
    </Menu>
  );
}
