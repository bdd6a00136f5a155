/** Adds uploaded files to the open project. Whatever else the user may have meant is offered, and not done. */
import type { SourceFile } from '../../../compiler/source.ts';
import { withOpenFile } from '../../../project/edits.ts';
import { fileKind } from '../../../project/file-kind.ts';
import { listNames } from '../../../project/project-error.ts';
import { findFile, type Project } from '../../../project/project.ts';
import { chosenData, chosenModel } from '../../../project/selection.ts';
import { couldRun, withUploads, type Uploaded } from '../../../project/upload.ts';
import { toast, type ToastAction, type ToastOptions } from '../../ui/toast.ts';
import { currentProject, useProjectStore } from '../store.ts';
import { changeFiles, replaceFile } from './changes.ts';

export function addUploads(added: SourceFile[]): void {
  const { project, uploads } = withUploads(currentProject(), added);
  changeFiles(project);
  for (const upload of uploads) offerReplacing(project, upload);
  const idle = uploads.map(({ name }) => name).filter((name) => couldRun(project, name));
  const [models, data] = (['model', 'data'] as const).map((kind) => idle.filter((name) => fileKind(name) === kind));
  if (models.length === 1 && project.model !== undefined) offerModel(project, models[0]);
  if (data.length === 1) offerData(project, data[0]);
  else if (data.length > 1) toast(`${listNames(data)} are not in use. Choose the data at the end of the tab bar.`);
}

/** An offer goes with its project, with any of the files in `names`, or when what it says of the run is out of date. */
function offer(message: string, names: string[], options: ToastOptions, says?: (project: Project) => unknown): void {
  const { opening, project: then } = useProjectStore.getState();
  const withdraw = toast(message, { ...options, sticky: true });
  const unsubscribe = useProjectStore.subscribe((state) => {
    const { project } = state;
    const isTrue = String(says?.(project)) === String(says?.(then));
    if (state.opening === opening && isTrue && names.every((name) => findFile(project, name))) return;
    unsubscribe();
    withdraw();
  });
}

function offerReplacing(project: Project, { name, revises }: Uploaded): void {
  const old = findFile(project, revises ?? '');
  if (!old) return;
  const message = `There was already a ${old.name}, so the new one is ${name}.`;
  if (old.hidden || old.readOnly) return void toast(message);
  const action = { label: 'Replace the old one', onSelect: () => replaceFile(old.name, name) };
  offer(message, [old.name, name], { action });
}

function offerModel(project: Project, name: string): void {
  const onSelect = (): void => changeFiles({ ...withOpenFile(currentProject(), name), model: name });
  const action = { label: 'Switch to it', onSelect };
  offer(`Added ${name}. The model that runs is still ${chosenModel(project)}.`, [name], { action }, chosenModel);
}

function offerData(project: Project, name: string): void {
  const inUse = chosenData(project);
  const taking = (label: string, data: string[]): ToastAction => ({
    label,
    onSelect: () => changeFiles({ ...currentProject(), data }),
  });
  const [state, actions] =
    inUse.length === 0
      ? ['use no data file', { action: taking('Use it', [name]) }]
      : [
          `take their data from ${listNames(inUse)}`,
          { action: taking('Use it instead', [name]), otherAction: taking('Use it too', [...inUse, name]) },
        ];
  offer(`Added ${name}. Runs still ${state}.`, [name], actions, chosenData);
}
