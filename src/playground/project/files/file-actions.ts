/** What the user can do to the open project's files. */
import type { SourceFile } from '../../../compiler/source.ts';
import { isZip, readZip } from '../../../project/archive/read-zip.ts';
import { decodeText } from '../../../project/decode-text.ts';
import { withFiles, withoutFile, withRestoredFile } from '../../../project/edits.ts';
import { fileKind, splitExtension } from '../../../project/file-kind.ts';
import { safeFileName } from '../../../project/file-names.ts';
import { checkFileCount, checkSize, MAX_ZIP_BYTES } from '../../../project/limits.ts';
import { ProjectError } from '../../../project/project-error.ts';
import { skippedNotes } from '../../../project/schema.ts';
import { chosenData } from '../../../project/selection.ts';
import { toast } from '../../ui/toast.ts';
import { openImported, reportingFailure, showNotes } from '../notes.ts';
import { currentProject, openProject, updateProject, useProjectStore } from '../store.ts';
import { readFolder } from './read-folder.ts';

export function deleteFile(name: string): void {
  const { project: before, opening } = useProjectStore.getState();
  updateProject(withoutFile(before, name));
  const undo = (): void => {
    if (useProjectStore.getState().opening === opening) updateProject(withRestoredFile(currentProject(), before, name));
    else openProject({ ...before, name: `${before.name} (restored)`, open: name });
  };
  toast(`Deleted ${name}.`, { action: { label: 'Undo', onSelect: undo }, sticky: true });
}

/** Shows the browser's file chooser. */
export function chooseFiles(accept: string): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, accept });
  input.addEventListener('change', () => void takeFiles(Array.from(input.files ?? [])));
  input.click();
}

export const ANY_UPLOAD = '.mzn,.mzc,.dzn,.json,.zip';

/** Models and data join the open project. Each zip opens as a project of its own. */
export function takeFiles(files: File[]): Promise<void> {
  return reportingFailure(async () => {
    const zips = files.filter(({ name }) => /\.zip$/i.test(name));
    const texts = files.filter(({ name }) => fileKind(name));
    showNotes(
      skippedNotes(files.filter((file) => !zips.includes(file) && !texts.includes(file)).map(({ name }) => name)),
    );
    if (texts.length > 0) await addFiles(texts);
    await Promise.all(zips.map(openZip));
  });
}

/** Must be called during the drop event, after which the browser forgets what was dropped. */
export async function takeDropped({ items }: DataTransfer): Promise<void> {
  const files: File[] = [];
  const folders: FileSystemDirectoryEntry[] = [];
  for (const item of items) {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
    else if (file) files.push(file);
  }
  await takeFiles(files);
  await Promise.all(folders.map((folder) => reportingFailure(async () => openImported(await readFolder(folder)))));
}

async function openZip(file: File): Promise<void> {
  checkSize('This zip', file.size, MAX_ZIP_BYTES);
  openImported(readZip(await bytesOf(file), splitExtension(file.name)[0]));
}

async function addFiles(files: File[]): Promise<void> {
  checkFileCount('This upload', files.length);
  checkSize(
    'This upload',
    files.reduce((sum, { size }) => sum + size, 0),
  );
  const added = await Promise.all(files.map(readText));
  const { project, names } = withFiles(currentProject(), added);
  // Someone who brings one model or one data file means to run it.
  const [model, data] = (['model', 'data'] as const).map((kind) => names.filter((name) => fileKind(name) === kind));
  const unpinned = model.length > 0 ? { ...project, model: undefined } : project;
  const dataReplaced = data.length === 1 && !chosenData(unpinned).includes(data[0]);
  updateProject(dataReplaced ? { ...unpinned, data } : unpinned);
  if (dataReplaced) toast(`Runs now take their data from ${data[0]}.`);
  for (const [index, name] of names.entries()) {
    if (name.toLowerCase() === added[index].name.toLowerCase()) continue;
    toast(`There was already a ${added[index].name}, so the new one is ${name}.`);
  }
}

async function readText(file: File): Promise<SourceFile> {
  const bytes = await bytesOf(file);
  const text = decodeText(bytes);
  if (isZip('', bytes) || text.includes('\0')) throw new ProjectError(`${file.name} is not a text file.`);
  return { name: safeFileName(file.name), text };
}

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new ProjectError(`The browser could not read ${file.name}.`, { cause });
  }
}
