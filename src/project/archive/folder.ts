/** Makes a project of a folder's files, whether they come zipped or are dropped on the page. */
import type { SourceFile } from '../../compiler/source.ts';
import { baseName, fileKind } from '../file-kind.ts';
import { safeFileName } from '../file-names.ts';
import { checkFileCount, checkSize, MAX_ENTRIES } from '../limits.ts';
import { importProject, skippedNotes, type Imported } from '../schema.ts';
import { readDesktopProject } from './desktop-project.ts';
import { applyManifest, MANIFEST_FILE } from './manifest.ts';

/** Hidden files and folders. What macOS adds under `__MACOSX` is among them, and no project's file can be. */
const LITTER = /(^|[/\\])\.[^./\\]/;

export function isLitter(path: string): boolean {
  return LITTER.test(path);
}

/** Says which entries are worth reading, and refuses a folder as soon as it passes a limit. */
export class FolderIntake {
  /** The files of other kinds, which the user is told of. */
  readonly skipped: string[] = [];
  private readonly subject: string;
  private entries = 0;
  private files = 0;
  private bytes = 0;

  constructor(subject: string) {
    this.subject = subject;
  }

  /** The path of a folder ends in a slash. */
  admits(path: string, size: number): boolean {
    if (++this.entries > MAX_ENTRIES) checkFileCount(this.subject, this.entries);
    if (/[/\\]$/.test(path) || isLitter(path)) return false;
    if (fileKind(path)) checkFileCount(this.subject, ++this.files);
    else if (!isDesktopProject(path) && baseName(safeFileName(path)) !== MANIFEST_FILE) {
      this.skipped.push(path);
      return false;
    }
    this.bytes += size;
    checkSize(this.subject, this.bytes);
    return true;
  }
}

/** `name` is the project's, unless the folder says otherwise. `subject` starts the sentence of a refusal. */
export function importFolder(entries: SourceFile[], skipped: string[], name: string, subject: string): Imported {
  const files = entries.filter((file) => fileKind(file.name));
  const manifest = entries.find((file) => file.name === MANIFEST_FILE);
  const desktop = readDesktopProject(entries.find((file) => isDesktopProject(file.name))?.text ?? '');
  const described = manifest && applyManifest(manifest.text, files);
  const open = desktop?.open ?? files.find((file) => fileKind(file.name) === 'model')?.name;
  const { project } = importProject(described ?? { name, files, open, settings: desktop?.settings }, subject);
  const notes = skippedNotes(skipped);
  if (manifest && !described) {
    notes.push(`Opened the files alone: ${MANIFEST_FILE} is damaged, or was written by a newer Spelter.`);
  }
  return { project, notes };
}

function isDesktopProject(name: string): boolean {
  return /\.mzp$/i.test(name);
}
