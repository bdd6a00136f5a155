/** Makes a project of what a `#url=` link names: a model, a data file, a zip, or either kind of project file. */
import * as v from 'valibot';
import { readDesktopProject } from '../archive/desktop-project.ts';
import { isZip, readZip } from '../archive/read-zip.ts';
import { decodeText } from '../decode-text.ts';
import { baseName, fileKind, splitExtension } from '../file-kind.ts';
import { checkFileCount, checkSize } from '../limits.ts';
import { orRefuse, ProjectError } from '../project-error.ts';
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
  const wanted = desktop.files.filter((path) => fileKind(path));
  checkFileCount(SUBJECT, wanted.length);
  const files = [];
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
  const { project } = importProject({ name, files, open: desktop.open, settings: desktop.settings }, SUBJECT);
  return { project, notes: skippedNotes(desktop.files.filter((path) => !fileKind(path))) };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
