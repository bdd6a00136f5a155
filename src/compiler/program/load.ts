/** Parses a model together with its local includes and its data. */
import { type CompileInput, definitionFile } from '../compilation.ts';
import { place, problems } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import { library } from '../library/standard.ts';
import type { SourceFile } from '../source.ts';
import { descendants, parse } from '../syntax/index.ts';
import type { Include } from '../syntax/tree.ts';
import { addJsonData } from './json-data.ts';
import { Program } from './program.ts';

const LIBRARY_FILES = new Set(library.files);

export function resolvePath(from: string, path: string): string {
  const parts = path.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

function hasExtensionSyntax(file: SourceFile): boolean {
  const nodes = [...descendants(parse(file).tree.items)];
  return nodes.some(({ kind }) => kind === 'union' || kind === 'extended' || kind === 'case');
}

class Loader {
  readonly program = new Program();
  readonly diagnostics: Diagnostic[] = [];
  private readonly files: Map<string, SourceFile>;

  constructor(files: SourceFile[]) {
    this.files = new Map(files.map((file) => [file.name, file]));
  }

  find(name: string): SourceFile | undefined {
    const file = this.files.get(name);
    if (!file) this.diagnostics.push(place({ file: name, start: 0, end: 0 }, problems.fileNotFound(name)));
    return file;
  }

  /** Each file is read once, so a cycle of includes is harmless, as in MiniZinc. */
  add(first: SourceFile, isData: boolean): void {
    const pending = [first];
    for (let file = pending.pop(); file; file = pending.pop()) {
      if (this.program.file(file.name)) continue;
      const { tree, diagnostics } = parse(file);
      this.program.add({ name: file.name, text: file.text, tree });
      this.diagnostics.push(...diagnostics);
      const stray = isData ? tree.items.find(({ kind }) => kind !== 'assignment') : undefined;
      if (stray) this.diagnostics.push(place(stray, problems.notAnAssignment()));
      const includes = tree.items.filter((item) => item.kind === 'include');
      pending.push(...includes.flatMap((include) => this.included(include) ?? []).toReversed());
    }
  }

  /** Windows and macOS ignore case and the form of accents, so a folder from there may rely on that. */
  private spelledAlike(wanted: string): SourceFile | undefined {
    const fold = (name: string): string => name.normalize().toLowerCase();
    const alike = [...this.files.values()].filter(({ name }) => fold(name) === fold(wanted));
    return alike.length === 1 ? alike[0] : undefined;
  }

  /** As in MiniZinc, the library's file wins; but not over one that MiniZinc could not read anyway. */
  private included(include: Include): SourceFile | undefined {
    const { path, file } = include;
    const wanted = resolvePath(file, path);
    const local = this.files.get(wanted) ?? (LIBRARY_FILES.has(path) ? undefined : this.spelledAlike(wanted));
    if (LIBRARY_FILES.has(path) && (!local || local.name === file || !hasExtensionSyntax(local))) {
      if (local && local.name !== file) this.diagnostics.push(place(include, problems.hiddenByLibrary(path)));
      return undefined;
    }
    if (local) this.program.localIncludes.add(include);
    else {
      const folder = file.replace(/[^/]*$/, '');
      const beside = [...this.files.keys()].filter((name) => name !== file && name.startsWith(folder));
      const suggestion = nearestName(path, [...beside.map((name) => name.slice(folder.length)), ...LIBRARY_FILES]);
      this.diagnostics.push(place(include, problems.fileNotFound(path, suggestion, include)));
    }
    return local;
  }
}

export function load({ files, model, data = [], definitions = [] }: CompileInput): {
  program: Program;
  diagnostics: Diagnostic[];
} {
  const loader = new Loader(files);
  const json: SourceFile[] = [];
  for (const name of [model, ...data]) {
    const file = loader.find(name);
    if (file && name !== model && /\.json$/i.test(name)) json.push(file);
    else if (file) loader.add(file, name !== model && /\.dzn$/i.test(name));
  }
  definitions.forEach((text, at) => loader.add({ name: definitionFile(at), text }, true));
  const { program, diagnostics } = loader;
  if (json.length > 0) diagnostics.push(...addJsonData(program, json));
  return { program, diagnostics };
}
