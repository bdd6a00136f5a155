import type { ReactElement } from 'react';
import { fileNames, withFiles, withRenamedFile } from '../../../project/edits.ts';
import { fileKind, splitExtension } from '../../../project/file-kind.ts';
import { nameProblem } from '../../../project/file-names.ts';
import { NameDialog } from '../NameDialog.tsx';
import { messageOf } from '../notes.ts';
import { currentProject, updateProject } from '../store.ts';

export interface Naming {
  /** With `new`, `name` is a suggestion. With `rename`, it is the file's present name. */
  purpose: 'new' | 'rename';
  name: string;
}

export function FileNameDialog({ purpose, name, onClose }: Naming & { onClose: () => void }): ReactElement {
  const [stem, extension] = splitExtension(name);
  const renaming = purpose === 'rename';

  function onName(typed: string): string | undefined {
    const project = currentProject();
    const wanted = typed === '' || typed.includes('.') ? typed : typed + extension;
    const others = fileNames(project).filter((other) => !renaming || other !== name);
    const problem = nameProblem(wanted, others);
    if (problem) return problem;
    try {
      if (renaming) updateProject(withRenamedFile(project, name, wanted));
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
          : undefined
      }
      action={renaming ? 'Rename' : 'Create'}
      initial={name}
      selected={stem.length}
      onName={onName}
      onClose={onClose}
    />
  );
}
