import { strToU8, zipSync } from 'fflate';
import type { Project } from '../project.ts';
import { DESKTOP_PROJECT_FILE, writeDesktopProject } from './desktop-project.ts';
import { MANIFEST_FILE, writeManifest } from './manifest.ts';

/** The project's files, with one project file for Spelter and one for the desktop IDE. */
export function writeZip(project: Project): Uint8Array<ArrayBuffer> {
  const files = [
    ...project.files,
    { name: MANIFEST_FILE, text: writeManifest(project) },
    { name: DESKTOP_PROJECT_FILE, text: writeDesktopProject(project) },
  ];
  return new Uint8Array(zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)]))));
}
