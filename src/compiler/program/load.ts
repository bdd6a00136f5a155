/** Parses a model together with its local includes and its data. */
import { type CompileInput, definitionFile, type LocatedInclude } from '../compilation.ts';
import { place, problems } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import { BUNDLED } from '../bundled/index.ts';
import { library } from '../library/standard.ts';
import type { SourceFile } from '../source.ts';
import { descendants, parse } from '../syntax/index.ts';
import type { Include } from '../syntax/tree.ts';
import { addJsonData } from './json-data.ts';
import { addOverride, parseWithout } from './override.ts';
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

export function isInLibrary(path: string): boolean {
  return LIBRARY_FILES.has(resolvePath('', path));
}

function hasExtensionSyntax(file: SourceFile): boolean {
  const nodes = [...descendants(parse(file).tree.items)];
  return nodes.some(({ kind }) => ['union', 'extended', 'case', 'is'].includes(kind));
}

class Loader {
  readonly program = new Program();
  readonly diagnostics: Diagnostic[] = [];
  private readonly files: Map<string, SourceFile>;
  private readonly located: Map<string, LocatedInclude>;
  private readonly seen = new Set<string>();

  /** The parameter whose values are left out of the files. */
  private readonly overridden?: string;

  constructor(files: SourceFile[], located: LocatedInclude[], overridden?: string) {
    this.overridden = overridden;
    this.located = new Map(located.map((one) => [`${one.from}\n${one.path}`, one]));
    this.files = new Map(files.map((file) => [file.name, file]));
  }

  find(name: string): SourceFile | undefined {
    const file = this.files.get(name);
    if (!file) this.diagnostics.push(place({ file: name, start: 0, end: 0 }, problems.fileNotFound(name)));
    return file;
  }

  /**
   * Each file is read once, so a cycle of includes is harmless. The order decides that of the output and of the default
   * search. As in MiniZinc, a file takes its turn where it is first named, and `further` models count as named first.
   */
  add(first: SourceFile, isData: boolean, further: SourceFile[] = []): void {
    const unseen = (files: SourceFile[]): SourceFile[] =>
      files.filter(({ name }) => !this.seen.has(name) && this.seen.add(name));
    const pending = unseen([first]);
    for (let file = pending.pop(); file; file = pending.pop()) {
      const { text, tree, diagnostics } = parseWithout(file, this.overridden);
      this.program.add({ name: file.name, text, tree });
      this.diagnostics.push(...diagnostics);
      const stray = isData ? tree.items.find(({ kind }) => kind !== 'assignment') : undefined;
      if (stray) this.diagnostics.push(place(stray, problems.notAnAssignment()));
      const includes = tree.items.filter((item) => item.kind === 'include');
      const named = includes.flatMap((include) => this.included(include) ?? []);
      pending.push(...unseen(file === first ? [...further, ...named] : named).toReversed());
    }
  }

  /** Windows and macOS ignore case and the form of accents, so a folder from there may rely on that. */
  private spelledAlike(wanted: string): SourceFile | undefined {
    const fold = (name: string): string => name.normalize().toLowerCase();
    const alike = [...this.files.values()].filter(({ name }) => fold(name) === fold(wanted));
    return alike.length === 1 ? alike[0] : undefined;
  }

  private bundled(include: Include): SourceFile {
    const source = { name: include.path, text: BUNDLED.get(include.path)! };
    if (!this.program.bundled.has(source.name)) this.program.placeAt(source, include);
    this.program.bundled.add(source.name);
    this.program.localIncludes.add(include);
    return source;
  }

  /** As in MiniZinc, the library's file beats one beside the model; but not one that MiniZinc could not read anyway. */
  private included(include: Include): SourceFile | undefined {
    const { path, file } = include;
    const located = this.located.get(`${file}\n${path}`);
    const wanted = located?.name ?? resolvePath(file, path);
    if (BUNDLED.has(path) && !this.files.has(wanted)) return this.bundled(include);
    const inLibrary = isInLibrary(path);
    const local = this.files.get(wanted) ?? (inLibrary ? undefined : this.spelledAlike(wanted));
    if (inLibrary && (!local || local.name === file)) return undefined;
    const rivalsLibrary = inLibrary && !hasExtensionSyntax(local!);
    if (rivalsLibrary && !located?.searched) {
      this.diagnostics.push(place(include, problems.hiddenByLibrary(resolvePath('', path))));
      return undefined;
    }
    if (located && (rivalsLibrary || located.passedOver)) {
      this.diagnostics.push(place(include, problems.ambiguousInclude(located.shown, located.passedOver)));
    }
    if (local) this.program.localIncludes.add(include);
    else {
      const folder = file.replace(/[^/]*$/, '');
      const beside = [...this.files.keys()].filter((name) => name !== file && name.startsWith(folder));
      const suggestion = nearestName(path, [
        ...beside.map((name) => name.slice(folder.length)),
        ...BUNDLED.keys(),
        ...LIBRARY_FILES,
      ]);
      this.diagnostics.push(place(include, problems.fileNotFound(path, suggestion, include)));
    }
    return local;
  }
}

export function load({ files, model, data = [], definitions = [], located = [], override }: CompileInput): {
  program: Program;
  diagnostics: Diagnostic[];
} {
  const loader = new Loader(files, located, override?.name);
  const main = loader.find(model);
  const others = [...new Set(data)].flatMap((name) => (name === model ? [] : (loader.find(name) ?? [])));
  const [json, dzn] = [/\.json$/i, /\.dzn$/i].map((ending) => others.filter(({ name }) => ending.test(name)));
  const further = others.filter((file) => !json.includes(file) && !dzn.includes(file));
  if (main) loader.add(main, false, further);
  for (const file of dzn) loader.add(file, true);
  definitions.forEach((text, at) => loader.add({ name: definitionFile(at), text }, true));
  const { program, diagnostics } = loader;
  if (json.length > 0) diagnostics.push(...addJsonData(program, json, override?.name));
  if (override) addOverride(program, override);
  return { program, diagnostics };
}
