/** Changes to a project's set of files. Each returns a new project. */
import type { SourceFile } from '../compiler/source.ts';
import { fileKind } from './file-kind.ts';
import { sameName, unusedName } from './file-names.ts';
import { checkFileCount, checkSize } from './limits.ts';
import { createProject, type Project, type ProjectFile } from './project.ts';
import { chosenData, chosenModel } from './selection.ts';

export function fileNames(project: Project): string[] {
  return project.files.map(({ name }) => name);
}

export function tabsOf(project: Project): ProjectFile[] {
  return project.files.filter(({ hidden }) => !hidden);
}

export function withOpenFile(project: Project, open: string): Project {
  return { ...project, open, lastModel: chosenModel(project) };
}

/**
 * Adds files and opens the first model among them. Nothing is overwritten: a name in use gets a number, unless the
 * file that has it is blank or the same. `names` are those that the files ended up with.
 */
export function withFiles(project: Project, added: SourceFile[]): { project: Project; names: string[] } {
  const files = [...project.files];
  const names = added.map(({ name, text }) => {
    const index = files.findIndex((file) => sameName(file.name, name) && isReplaceable(file, text));
    if (index >= 0) {
      files[index] = { ...files[index], text };
      return files[index].name;
    }
    const unused = unusedName(name, fileNames({ ...project, files }));
    files.push({ name: unused, text });
    return unused;
  });
  checkFileCount('With these files the project', files.length);
  checkSize(
    'With these files the project',
    files.reduce((sum, { text }) => sum + text.length, 0),
  );
  const open = names.find((name) => fileKind(name) === 'model') ?? names[0] ?? project.open;
  const grown = { ...withOpenFile(project, open), files };
  // A second data file must not silently put the first out of use.
  const inUse = chosenData(project);
  return { project: inUse.length > 0 && chosenData(grown).length === 0 ? { ...grown, data: inUse } : grown, names };
}

function isReplaceable(file: ProjectFile, text: string): boolean {
  return !file.hidden && (file.text === text || (!file.readOnly && file.text.trim() === ''));
}

export function withRenamedFile(project: Project, from: string, to: string): Project {
  const sameKind = fileKind(from) === fileKind(to);
  const follow = (name: string | undefined): string | undefined => (name === from && sameKind ? to : name);
  return withValidChoices({
    ...project,
    files: project.files.map((file) => (file.name === from ? { ...file, name: to } : file)),
    open: project.open === from ? to : project.open,
    model: follow(project.model),
    lastModel: follow(project.lastModel),
    data: project.data?.map((name) => follow(name) ?? name),
  });
}

/** Removing the last tab leaves an empty model in its place. */
export function withoutFile(project: Project, name: string): Project {
  const tabs = tabsOf(project);
  const index = tabs.findIndex((file) => file.name === name);
  const neighbour = tabs[index + 1] ?? tabs[index - 1];
  const rest = { ...project, files: project.files.filter((file) => file.name !== name) };
  if (!neighbour) return withValidChoices(withFiles(rest, createProject().files).project);
  return withValidChoices({ ...rest, open: project.open === name ? neighbour.name : project.open });
}

/** Undoes `withoutFile(before, name)` in a project that may have been edited since. */
export function withRestoredFile(project: Project, before: Project, name: string): Project {
  const index = before.files.findIndex((file) => file.name === name);
  const isStandIn = (file: ProjectFile): boolean => tabsOf(before).length === 1 && !file.hidden && file.text === '';
  const files = project.files.filter((file) => !isStandIn(file));
  const restored = { ...before.files[index], name: unusedName(name, fileNames({ ...project, files })) };
  const follow = (other: string): string => (other === name ? restored.name : other);
  return withValidChoices({
    ...project,
    files: files.toSpliced(index, 0, restored),
    open: restored.name,
    model: before.model === name ? restored.name : project.model,
    data: before.data?.includes(name) ? before.data.map(follow) : project.data,
  });
}

/** When the last chosen data file goes, the choice goes too, so that a single remaining one is used. */
function withValidChoices(project: Project): Project {
  const valid = createProject(project);
  return project.data?.length && !valid.data?.length ? { ...valid, data: undefined } : valid;
}
