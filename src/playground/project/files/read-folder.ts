/* oxlint-disable no-await-in-loop -- one entry at a time, so that a limit can stop the rest */
import type { SourceFile } from '../../../compiler/source.ts';
import { FolderIntake, importFolder, isLitter } from '../../../project/archive/folder.ts';
import { decodeText } from '../../../project/decode-text.ts';
import { safeFileName } from '../../../project/file-names.ts';
import type { Imported } from '../../../project/schema.ts';

const SUBJECT = 'This folder';

/** Reads a dropped folder as its zip would be read. */
export async function readFolder(root: FileSystemDirectoryEntry): Promise<Imported> {
  const intake = new FolderIntake(SUBJECT);
  const files: SourceFile[] = [];
  const visit = async (folder: FileSystemDirectoryEntry, prefix: string): Promise<void> => {
    for (const entry of await entriesOf(folder)) {
      const path = prefix + entry.name + (entry.isDirectory ? '/' : '');
      const file = entry.isFile ? await fileOf(entry as FileSystemFileEntry) : undefined;
      if (intake.admits(path, file?.size ?? 0) && file) {
        files.push({ name: safeFileName(path), text: decodeText(new Uint8Array(await file.arrayBuffer())) });
      } else if (entry.isDirectory && !isLitter(path)) await visit(entry as FileSystemDirectoryEntry, path);
    }
  };
  await visit(root, '');
  return importFolder(files, intake.skipped, root.name, SUBJECT);
}

/** In the order of their names. The browser hands them over in batches, in no order. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries.toSorted((one, other) => one.name.localeCompare(other.name, 'en'));
    entries.push(...batch);
  }
}

function fileOf(entry: FileSystemFileEntry): Promise<File> {
  return new Promise((resolve, reject) => entry.file(resolve, reject));
}
