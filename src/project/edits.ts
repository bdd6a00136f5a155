/** Changes to a project's set of files. Each returns a new project, in which the same files run if they still can. */
import type { SourceFile } from '../compiler/source.ts';
import { fileKind, splitExtension } from './file-kind.ts';
import { nameProblem, sameName, unusedName } from './file-names.ts';
import { includePath, movedFiles } from './includes.ts';
import { checkFileCount, checkSize } from './limits.ts';
import { createProject, type Project, type ProjectFile } from './project.ts';
import { chosenChecker, chosenData, chosenModel, filesOfKind } from './selection.ts';

export function fileNames(project: Project): string[] {
  return project.files.map(({ name }) => name);
}

export function tabsOf(project: Project): ProjectFile[] {
  return project.files.filter(({ hidden }) => !hidden);
}

export function withOpenFile(project: Project, open: string): Project {
  return { ...project, open, lastModel: chosenModel(project) };
}

/** Opens the first of these tabs that leaves the same model running. */
export function withQuietTab(project: Project, names: string[]): Project {
  const model = chosenModel(project);
  const open = names.find((name) => chosenModel(withOpenFile(project, name)) === model);
  return open === undefined ? project : withOpenFile(project, open);
}

/** The model stays the one that runs while it is being rewritten, even from nothing. */
export function withText(project: Project, name: string, text: string): Project {
  const files = project.files.map((file) => (file.name === name ? { ...file, text } : file));
  return { ...project, files, lastModel: filesOfKind(project, 'model').length > 1 ? chosenModel(project) : undefined };
}

/** Uses just these data files. The choice is written down only where the default would differ. */
export function withData(project: Project, wanted: string[]): Project {
  const present = filesOfKind(project, 'data').map(({ name }) => name);
  if (present.length === 0) return { ...project, data: undefined };
  const data = wanted.filter((name) => present.includes(name));
  const now = chosenData(project);
  return now.length === data.length && now.every((name, at) => name === data[at]) ? project : { ...project, data };
}

/** Only a project's very first data file is used without being asked for. */
function withSameData(after: Project, before: Project, follow = (name: string): string => name): Project {
  return filesOfKind(before, 'data').length === 0 ? after : withData(after, chosenData(before).map(follow));
}

export function checkRoom(subject: string, files: SourceFile[]): void {
  checkFileCount(subject, files.length);
  checkSize(
    subject,
    files.reduce((sum, { text }) => sum + text.length, 0),
  );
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
  checkRoom('With these files the project', files);
  const open = names.find((name) => fileKind(name) === 'model') ?? names[0] ?? project.open;
  return { project: withSameData({ ...withOpenFile(project, open), files }, project), names };
}

function isReplaceable(file: ProjectFile, text: string): boolean {
  return !file.hidden && (file.text === text || (!file.readOnly && file.text.trim() === ''));
}

/** Adds an empty file, and to the model an item that includes it. */
export function withIncludedFile(project: Project, model: string, name: string): Project {
  const { text } = project.files.find((file) => file.name === model)!;
  const heading = /^(?:%[^\n\r]*(?:\r\n?|\n))*/.exec(text)![0];
  const item = `include "${includePath(model, name)}";${/\r\n?|\n/.exec(text)?.[0] ?? '\n'}`;
  const including = withText(project, model, heading + item + text.slice(heading.length));
  return withFiles(including, [{ name, text: '' }]).project;
}

/** Include items follow the file, and so does a model's checker. */
export function withRenamedFile(project: Project, from: string, to: string): Project {
  const renamed = new Map([[from, to]]);
  const checker = fileKind(from) === 'model' && fileKind(to) === 'model' && chosenChecker({ ...project, model: from });
  if (checker) {
    const name = splitExtension(to)[0] + splitExtension(checker.name)[1];
    if (!nameProblem(name, fileNames(project))) renamed.set(checker.name, name);
  }
  const follow = (name: string): string => renamed.get(name) ?? name;
  const asModel = (name?: string): string | undefined =>
    name !== undefined && fileKind(follow(name)) === 'model' ? follow(name) : undefined;
  const after = {
    ...project,
    files: movedFiles(project.files, follow),
    open: follow(project.open),
    model: asModel(project.model),
    lastModel: asModel(chosenModel(project)),
  };
  return createProject(withSameData(after, project, follow));
}
