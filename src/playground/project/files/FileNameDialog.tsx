import type { ReactElement } from 'react';
import { fileNames, withFiles, withIncludedFile } from '../../../project/edits.ts';
import { fileKind, splitExtension } from '../../../project/file-kind.ts';
import { nameProblem } from '../../../project/file-names.ts';
import { chosenModel } from '../../../project/selection.ts';
import { NameDialog } from '../NameDialog.tsx';
import { messageOf } from '../notes.ts';
import { currentProject, updateProject } from '../store.ts';
import { renameFile } from './changes.ts';

export interface Naming {
  /** With `rename`, `name` is the file's present name. Otherwise it is a suggestion. */
  purpose: 'new' | 'include' | 'rename';
  name: string;
}

export function FileNameDialog({ purpose, name, onClose }: Naming & { onClose: () => void }): ReactElement {
  const [stem, extension] = splitExtension(name);
  const renaming = purpose === 'rename';
  const includer = purpose === 'include' ? chosenModel(currentProject()) : undefined;

  function onName(typed: string): string | undefined {
    const project = currentProject();
    const wanted = typed === '' || typed.includes('.') ? typed : typed + extension;
    const others = fileNames(project).filter((other) => !renaming || other !== name);
    const problem = nameProblem(wanted, others);
    if (problem) return problem;
    if (includer !== undefined && fileKind(wanted) !== 'model') return 'End the name with .mzn.';
    try {
      if (renaming) renameFile(name, wanted);
      else if (includer !== undefined) updateProject(withIncludedFile(project, includer, wanted));
      else updateProject(withFiles(project, [{ name: wanted, text: '' }]).project);
    } catch (error) {
      return messageOf(error);
    }
    return undefined;
  }

  return (
    <NameDialog
      title={renaming ? `Rename ${name}` : 'New file'}
      description={
        !renaming && fileKind(name) === 'checker'
          ? 'A checker reports on each solution of the plain MiniZinc model that has the same name.'
          : includer && `${includer} gets an item that includes it, and stays the model that runs.`
      }
      action={renaming ? 'Rename' : 'Create'}
      initial={name}
      selected={stem.length}
      onName={onName}
      onClose={onClose}
    />
  );
}
