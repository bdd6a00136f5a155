/** Deleting a file, and bringing it back. The project keeps what was deleted, so that this outlasts a reload. */
import { checkRoom, fileNames, tabsOf, withData, withFiles, withQuietTab, withText } from './edits.ts';
import { fileKind } from './file-kind.ts';
import { unusedName } from './file-names.ts';
import { createProject, findFile, type DeletedFile, type Project, type ProjectFile } from './project.ts';
import { chosenData, chosenModel, filesOfKind } from './selection.ts';

/** How long deleted files and projects are kept, at least. */
export const KEEP_DELETED_DAYS = 30;

export function hasExpired(deletedAt: number, now: number): boolean {
  return now - deletedAt > KEEP_DELETED_DAYS * 24 * 60 * 60_000;
}

export function holdsDeleted(project: Project, { time, file }: DeletedFile): boolean {
  return project.deleted?.some((other) => other.time === time && other.file.name === file.name) ?? false;
}

function withEntry(project: Project, name: string, now: number, replaced?: true): Project {
  const kept = project.deleted?.filter(({ time }) => !hasExpired(time, now)) ?? [];
  const entry: DeletedFile = {
    file: findFile(project, name)!,
    time: Math.max(now, (kept.at(-1)?.time ?? 0) + 1),
    index: fileNames(project).indexOf(name),
    model: chosenModel(project) !== name ? undefined : project.model === name ? 'chosen' : 'default',
    data: chosenData(project),
    onlyTab: tabsOf(project).length === 1 || undefined,
    replaced,
  };
  return { ...project, deleted: [...kept, entry] };
}

function dropFile(project: Project, name: string): Project {
  const tabs = tabsOf(project).map((file) => file.name);
  const index = tabs.indexOf(name);
  const nearest = [...tabs.slice(index + 1), ...tabs.slice(0, index).toReversed()];
  const files = project.files.filter((file) => file.name !== name);
  const rest = { ...project, files, lastModel: chosenModel(project) };
  const shown = nearest.length === 0 ? withFiles(rest, createProject().files).project : rest;
  const moved = shown.open === name ? withQuietTab(shown, nearest) : shown;
  return withData(createProject(moved), chosenData(project));
}

/** The file becomes the last of `deleted`. Removing the last tab leaves an empty model in its place. */
export function withoutFile(project: Project, name: string, now = Date.now()): Project {
  return dropFile(withEntry(project, name, now), name);
}

/** Moves the text of the file `revised` into `name`, whose own text becomes the last of `deleted`. */
export function withReplacedFile(project: Project, name: string, revised: string, now = Date.now()): Project {
  const follow = (other: string): string => (other === revised ? name : other);
  const model = chosenModel(project);
  const replaced = withText(withEntry(project, name, now, true), name, findFile(project, revised)!.text);
  const followed = {
    ...replaced,
    files: replaced.files.filter((file) => file.name !== revised),
    open: follow(project.open),
    model: project.model && follow(project.model),
    lastModel: model && follow(model),
  };
  return withData(createProject(followed), [...new Set(chosenData(project).map(follow))]);
}

/**
 * Brings a file back into a project that may have been edited since. It takes its part in the run again, unless the user
 * has chosen otherwise meanwhile. `name` has a number if another file has taken the old one.
 */
export function withRestoredFile(
  project: Project,
  entry: DeletedFile,
  now = Date.now(),
): { project: Project; name: string } {
  const { file, index } = entry;
  const left = project.deleted?.filter((other) => !holdsDeleted({ ...project, deleted: [other] }, entry));
  const rest = { ...project, deleted: left?.length ? left : undefined, lastModel: chosenModel(project) };
  if (entry.replaced && findFile(project, file.name)) {
    return { project: withText(withEntry(rest, file.name, now, true), file.name, file.text), name: file.name };
  }

  const isStandIn = (other: ProjectFile): boolean =>
    entry.onlyTab === true && !other.hidden && other.text === '' && other.name === createProject().open;
  const others = project.files.filter((other) => !isStandIn(other));
  const name = unusedName(file.name, fileNames({ ...project, files: others }));
  const files = others.toSpliced(index, 0, { ...file, name });
  checkRoom(`With ${name} the project`, files);
  const grown = withData({ ...rest, files }, dataAfterRestoring(project, entry, name));
  const model = project.model ?? (entry.model === 'chosen' ? name : undefined);
  const shown = entry.model ? { ...grown, model, open: name, lastModel: name } : withQuietTab(grown, [name]);
  return { project: createProject(shown), name };
}

function dataAfterRestoring(project: Project, { file, data: then }: DeletedFile, name: string): string[] {
  const now = chosenData(project);
  if (fileKind(name) !== 'data' || !then.includes(file.name)) return now;
  // A file that is in use only for being the only one was never chosen.
  if (project.data === undefined && filesOfKind(project, 'data').length === 1 && !then.includes(now[0])) return [name];
  if (now.some((other) => other === file.name || !then.includes(other))) return now;
  return now.toSpliced(then.indexOf(file.name), 0, name);
}
