/** Which of a project's files include which, and keeping that so when files get other names. */
import type { SourceFile } from '../compiler/source.ts';
import { fileKind } from './file-kind.ts';
import { sameName } from './file-names.ts';
import { outlineOf, type IncludePath } from './outline.ts';

const foldersOf = (name: string): string[] => name.split('/').slice(0, -1);

function joinPath(folders: string[], path: string): string {
  const parts: string[] = [];
  for (const part of [...folders, ...path.split('/')]) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** How the file `from` names the file `to` in an include item. */
export function includePath(from: string, to: string): string {
  const [here, there] = [foldersOf(from), to.split('/')];
  let shared = 0;
  while (shared < here.length && shared < there.length - 1 && here[shared] === there[shared]) shared++;
  return [...here.slice(shared).map(() => '..'), ...there.slice(shared)].join('/').replaceAll('"', '\\"');
}

function target<T extends SourceFile>(files: T[], from: string, { path }: IncludePath): T | undefined {
  const named = (wanted: string): T | undefined =>
    files.find(({ name }) => name === wanted) ?? files.find(({ name }) => sameName(name, wanted));
  const unescaped = path.replaceAll('\\"', '"');
  return named(joinPath(foldersOf(from), unescaped)) ?? named(joinPath([], unescaped));
}

function localIncludes<T extends SourceFile>(files: T[], file: T): (IncludePath & { included: T })[] {
  if (fileKind(file.name) === 'data') return [];
  return outlineOf(file).includes.flatMap((include) => {
    const included = target(files, file.name, include);
    // A `circuit.mzn` that includes "circuit.mzn" shows that the name is that of a file in MiniZinc's library.
    const isNamesake = included && outlineOf(included).includes.some((own) => target([included], included.name, own));
    return included && !isNamesake ? [{ ...include, included }] : [];
  });
}

/** The files among `files` that `file` itself includes. */
export function includedBy<T extends SourceFile>(files: T[], file: T): T[] {
  return localIncludes(files, file).map(({ included }) => included);
}

/** Gives each file its new name, and rewrites those include items that would no longer lead to the same file. */
export function movedFiles<T extends SourceFile>(files: T[], newName: (name: string) => string): T[] {
  return files.map((file) => {
    const name = newName(file.name);
    let { text } = file;
    for (const { path, start, included } of localIncludes(files, file).toReversed()) {
      const to = newName(included.name);
      const unmoved = name === file.name && to === included.name;
      if (unmoved || joinPath(foldersOf(name), path) === to) continue;
      text = text.slice(0, start) + includePath(name, to) + text.slice(start + path.length);
    }
    return name === file.name && text === file.text ? file : { ...file, name, text };
  });
}
