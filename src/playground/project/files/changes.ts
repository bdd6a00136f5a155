/** Renames, deletes, replaces and restores the open project's files, and says what that does to its runs. */
import { holdsDeleted, withoutFile, withReplacedFile, withRestoredFile } from '../../../project/deleted-files.ts';
import { withRenamedFile } from '../../../project/edits.ts';
import { listNames } from '../../../project/project-error.ts';
import type { DeletedFile, Project } from '../../../project/project.ts';
import { chosenData, chosenModel } from '../../../project/selection.ts';
import { toast } from '../../ui/toast.ts';
import { reportingFailure } from '../notes.ts';
import { listStored } from '../saving/queue.ts';
import { currentProject, openProject, openStoredProject, updateProject } from '../store.ts';

/** Takes away the toast that offers to undo each deletion, by the time of that. */
const undoToasts = new Map<number, () => void>();

/** Makes a change to the files. If other files run because of it, the user is told. */
export function changeFiles(after: Project): void {
  const before = currentProject();
  updateProject(after);
  const [model, data] = [chosenModel(after), chosenData(after)];
  if (model !== undefined && model !== chosenModel(before)) toast(`The model that runs is now ${model}.`);
  if (data.join('\n') === chosenData(before).join('\n')) return;
  toast(data.length > 0 ? `Runs now take their data from ${listNames(data)}.` : 'Runs now use no data file.');
}

export function renameFile(from: string, to: string): void {
  const before = currentProject();
  const after = withRenamedFile(before, from, to);
  const [model, data] = [chosenModel(before), chosenData(before)];
  const sameRun = model === from ? chosenModel(after) === to : data.includes(from) && chosenData(after).includes(to);
  if (sameRun) updateProject(after);
  else changeFiles(after);
  const rewritten = after.files.filter(({ text }, at) => text !== before.files[at].text).map(({ name }) => name);
  if (rewritten.length > 0) toast(`The includes in ${listNames(rewritten)} follow the new name.`);
  const checker = after.files.find(({ name }, at) => name !== to && name !== before.files[at].name);
  if (checker) toast(`Its checker is now ${checker.name}.`);
}

export function deleteFile(name: string): void {
  changeUndoably(withoutFile(currentProject(), name), `Deleted ${name}.`);
}

export function replaceFile(name: string, revised: string): void {
  changeUndoably(withReplacedFile(currentProject(), name, revised), `Replaced ${name}.`);
}

function changeUndoably(after: Project, message: string): void {
  const before = currentProject();
  const entry = after.deleted!.at(-1)!;
  changeFiles(after);
  const onSelect = (): void => void reportingFailure(() => undo(entry, before));
  undoToasts.set(entry.time, toast(message, { action: { label: 'Undo', onSelect }, sticky: true }));
}

/** The toast outlasts the opening of another project, and even the deletion of its own. */
async function undo(entry: DeletedFile, before: Project): Promise<void> {
  if (!holdsDeleted(currentProject(), entry)) {
    const home = (await listStored()).find(({ project }) => holdsDeleted(project, entry));
    if (!home) return openProject({ ...before, name: `${before.name} (restored)`, open: entry.file.name });
    openStoredProject(home);
  }
  restoreFile(entry);
}

export function restoreFile(entry: DeletedFile): void {
  const { project, name } = withRestoredFile(currentProject(), entry);
  withdrawUndo(entry);
  changeFiles(project);
  if (name !== entry.file.name) toast(`Another file is named ${entry.file.name}, so this one is back as ${name}.`);
}

export function forgetDeletedFiles(): void {
  currentProject().deleted?.forEach(withdrawUndo);
  updateProject({ deleted: undefined });
}

function withdrawUndo({ time }: DeletedFile): void {
  undoToasts.get(time)?.();
  undoToasts.delete(time);
}
