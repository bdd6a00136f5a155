/** Makes a project of what a `#url=` link names: a model, a data file, a zip, or either kind of project file. */
import * as v from 'valibot';
import type { SourceFile } from '../../compiler/source.ts';
import { readDesktopProject } from '../archive/desktop-project.ts';
import { isZip, readZip } from '../archive/read-zip.ts';
import { decodeText } from '../decode-text.ts';
import { baseName, fileKind, splitExtension } from '../file-kind.ts';
import { safeFileName, unusedName } from '../file-names.ts';
import { movedFiles } from '../includes.ts';
import { checkFileCount, checkSize } from '../limits.ts';
import { listNames, orRefuse, ProjectError } from '../project-error.ts';
import { importProject, skippedNotes, type Imported } from '../schema.ts';
import { importOfficialProject, OfficialProjectSchema } from './official.ts';

export type Load = (url: URL) => Promise<Uint8Array>;

const SUBJECT = 'That address';

export async function importRemote(url: URL, load: Load): Promise<Imported> {
  const name = orRefuse('That address is damaged.', () => baseName(decodeURIComponent(url.pathname)));
  const [stem, extension] = splitExtension(name);
  if (!fileKind(name) && !/^\.(zip|mzp)$/i.test(extension)) {
    throw new ProjectError('That address does not name a .mzn, .dzn, .json, .mzp or .zip file.');
  }
  const bytes = await load(url);
  if (isZip(name, bytes)) return readZip(bytes, stem);
  checkSize(SUBJECT, bytes.length);
  const text = decodeText(bytes);
  if (/^\s*<(!doctype|html)/i.test(text)) {
    throw new ProjectError('That address leads to a web page. Link to the raw file instead.');
  }
  if (extension.toLowerCase() === '.mzp') return importDesktopProject(url, stem, text, load);
  const json = parseJson(text);
  if (v.is(OfficialProjectSchema, json)) return importOfficialProject(json, SUBJECT);
  return importProject({ name: stem, files: [{ name, text }] }, SUBJECT);
}

async function importDesktopProject(url: URL, name: string, text: string, load: Load): Promise<Imported> {
  const desktop = readDesktopProject(text);
  if (!desktop) throw new ProjectError(`${SUBJECT} does not hold a project.`);
  const wanted = [...new Set(desktop.files)].filter((path) => fileKind(path));
  checkFileCount(SUBJECT, wanted.length);
  const files: SourceFile[] = [];
  let size = 0;
  for (const path of wanted) {
    // The user agreed to one host. Escaping makes every entry a path on it, whatever the entry looks like.
    const escaped = orRefuse('That project file is damaged.', () => path.split('/').map(encodeURIComponent).join('/'));
    // oxlint-disable-next-line no-await-in-loop -- one at a time, so that the size limit can stop the rest
    const bytes = await load(new URL(`./${escaped}`, url));
    size += bytes.length;
    checkSize(SUBJECT, size);
    files.push({ name: path, text: decodeText(bytes) });
  }
  // Projects written for the official playground include files from other folders by base name, as it drops folders.
  // One whose includes need the folders keeps them.
  const flat = laidOut(files, (path) => baseName(safeFileName(path)));
  const { moved, adjusted } = flat.adjusted.length === 0 ? flat : laidOut(files, safeFileName);
  const open = moved[wanted.indexOf(desktop.open ?? '')]?.name;
  const { project } = importProject({ name, files: moved, open, settings: desktop.settings }, SUBJECT);
  const notes = skippedNotes(desktop.files.filter((path) => !fileKind(path)));
  if (adjusted.length > 0) notes.push(`Adjusted the includes in ${listNames(adjusted)}, which led out of the project.`);
  return { project, notes };
}

/** `adjusted` names the files whose include items had to change. */
function laidOut(files: SourceFile[], nameOf: (path: string) => string): { moved: SourceFile[]; adjusted: string[] } {
  const names = new Map<string, string>();
  for (const { name } of files) names.set(name, unusedName(nameOf(name), [...names.values()]));
  const moved = movedFiles(files, (path) => names.get(path)!);
  return { moved, adjusted: moved.filter(({ text }, at) => text !== files[at].text).map(({ name }) => name) };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
