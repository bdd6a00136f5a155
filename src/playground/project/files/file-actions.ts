/** Takes files from the user's machine. */
import type { SourceFile } from '../../../compiler/source.ts';
import { isZip, readZip } from '../../../project/archive/read-zip.ts';
import { decodeText } from '../../../project/decode-text.ts';
import { fileKind, splitExtension } from '../../../project/file-kind.ts';
import { safeFileName } from '../../../project/file-names.ts';
import { checkFileCount, checkSize, MAX_ZIP_BYTES } from '../../../project/limits.ts';
import { ProjectError } from '../../../project/project-error.ts';
import { skippedNotes } from '../../../project/schema.ts';
import { openImported, reportingFailure, showNotes } from '../notes.ts';
import { readFolder } from './read-folder.ts';
import { addUploads } from './uploads.ts';

/**
 * Shows the browser's file chooser. Only `.zip` may be asked for by name: iOS greys out the files of any extension in
 * `accept` that it does not know, as it knows neither `.mzn` nor `.dzn`.
 */
export function chooseFiles(accept?: '.zip'): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, hidden: true });
  if (accept) input.accept = accept;
  input.addEventListener('cancel', () => input.remove());
  input.addEventListener('change', () => {
    input.remove();
    void takeFiles(Array.from(input.files ?? []));
  });
  // Safari may collect an input that is not in the document while its chooser is still open.
  document.body.append(input);
  input.click();
}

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
  addUploads(added);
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
