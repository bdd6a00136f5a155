/** Adds uploaded files to a project, and says what the user may have meant by each. */
import type { SourceFile } from '../compiler/source.ts';
import { withFiles, withOpenFile, withQuietTab } from './edits.ts';
import { baseName, fileKind } from './file-kind.ts';
import { sameName } from './file-names.ts';
import { includedBy } from './includes.ts';
import type { Project } from './project.ts';
import { chosenData, chosenModel, wholeModels } from './selection.ts';

export interface Uploaded {
  /** The name that it has in the project. */
  name: string;
  /** The file that had its name already, in whichever folder, and of which it may be a newer version. */
  revises?: string;
}

/** A whole model is opened, and so runs unless one is pinned. No other upload changes which model runs. */
export function withUploads(before: Project, added: SourceFile[]): { project: Project; uploads: Uploaded[] } {
  const { project, names } = withFiles(before, added);
  const uploads = names.map((name, at) => ({ name, revises: namesake(before, added[at].name, name) }));
  const included = before.files.flatMap((file) => includedBy(before.files, file)).map(({ name }) => name);
  const whole = wholeModels(project).map(({ name }) => name);
  const model = uploads.find(({ name, revises }) => whole.includes(name) && !included.includes(revises ?? ''));
  const unmoved = { ...project, open: before.open };
  return { project: model ? withOpenFile(unmoved, model.name) : withQuietTab(unmoved, names), uploads };
}

function namesake({ files }: Project, uploadedAs: string, name: string): string | undefined {
  if (files.some((file) => file.name === name)) return undefined;
  const exact = files.find((file) => sameName(file.name, uploadedAs));
  const inFolders = files.filter((file) => sameName(baseName(file.name), uploadedAs));
  return (exact ?? (inFolders.length === 1 ? inFolders[0] : undefined))?.name;
}

/** True for a whole model or a data file that is in the project, but not in its runs. */
export function couldRun(project: Project, name: string): boolean {
  if (fileKind(name) === 'data') return !chosenData(project).includes(name);
  return name !== chosenModel(project) && wholeModels(project).some((file) => file.name === name);
}
