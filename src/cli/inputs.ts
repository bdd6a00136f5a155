/** Reads the files named on the command line, and those that they include. */
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { LocatedInclude } from '../compiler/compilation.ts';
import { definitionFile, type CompileInput, type SourceFile } from '../compiler/index.ts';
import { library } from '../compiler/library/standard.ts';
import { isInLibrary } from '../compiler/program/load.ts';
import { parse } from '../compiler/syntax/index.ts';
import { MAX_SOURCE_LENGTH } from '../compiler/syntax/limits.ts';
import { decodeText } from '../project/decode-text.ts';
import { fileKind } from '../project/file-kind.ts';
import { sameName } from '../project/file-names.ts';
import { systemError, UsageError } from './exit.ts';

/** No encoding takes more bytes for the longest text that the compiler accepts. */
const MAX_FILE_BYTES = MAX_SOURCE_LENGTH * 4;

export interface InputFlags {
  model?: string[];
  checker?: string[];
  data?: string[];
  cmdlineJsonData?: string[];
  cmdlineData?: string[];
  searchDir?: string[];
  outputMode?: CompileInput['outputMode'];
}

/** A text, and the path under which messages show it. */
export interface Origin {
  path: string;
  text: string;
}

export interface Inputs {
  input: CompileInput;
  checker?: SourceFile;
  /** The files in the search folders that replace parts of MiniZinc's library. */
  overrides: string[];
  /** By the name that spans use. */
  origins: Map<string, Origin>;
}

export function readInputs(paths: string[], flags: InputFlags): Inputs {
  const named = [paths, flags.model, flags.data, flags.checker].flatMap((some) => some ?? []);
  const unknown = named.find((path) => !fileKind(path));
  if (unknown !== undefined) {
    throw new UsageError(`cannot tell what ${unknown} is: a model's name ends in .mzn, and data's in .dzn or .json`);
  }
  const main = named.find((path) => fileKind(path) === 'model');
  if (main === undefined) throw new UsageError('no model is given: name a .mzn file');
  const [checkerPath, secondChecker] = named.filter((path) => fileKind(path) === 'checker');
  if (secondChecker !== undefined) throw new UsageError('only one solution checker can be given');

  const reader = new Reader(flags.searchDir ?? []);
  const model = reader.add(main);
  const others = named.filter((path) => fileKind(path) !== 'checker').map((path) => reader.add(path));
  const data = [...new Set(others)].filter((name) => name !== model);
  const checkerName = checkerPath === undefined ? undefined : reader.add(checkerPath);
  const overrides = reader.addOverrides();
  reader.addIncludes();
  const files = [...reader.origins].map(([name, { text }]) => ({ name, text }));

  const origins = new Map(reader.origins);
  const definitions = flags.cmdlineData ?? [];
  for (const [index, text] of definitions.entries()) {
    origins.set(definitionFile(index), { path: definitionFile(index), text });
  }
  for (const [index, text] of (flags.cmdlineJsonData ?? []).entries()) {
    const name = `--cmdline-json-data#${index + 1}.json`;
    files.push({ name, text });
    data.push(name);
    origins.set(name, { path: name.replace(/\.json$/, ''), text });
  }
  const input = { files, model, data, definitions, outputMode: flags.outputMode, located: reader.located };
  return { input, checker: files.find(({ name }) => name === checkerName), overrides, origins };
}

function readText(path: string): string {
  let bytes: Buffer | undefined;
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) bytes = readFileSync(path);
  } catch (error) {
    throw systemError(`read ${path}`, error);
  }
  if (!bytes) throw new UsageError(`cannot read ${path}: it is larger than ${MAX_FILE_BYTES / 1e6} MB`);
  // Stock MiniZinc would run a comment on past a lone CR, and the compiled model is for it too.
  return decodeText(bytes).replace(/\r(?!\n)/g, '\n');
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that Windows and macOS would open for `path`, if there is just one. */
function nearFile(path: string): string | undefined {
  try {
    const names = readdirSync(dirname(path)).filter((name) => sameName(name, basename(path)));
    return names.length === 1 ? [join(dirname(path), names[0])].find(isFile) : undefined;
  } catch {
    return undefined;
  }
}

/** After a link to a folder, `..` leads out of the real one, which `join` does not know. */
function within(folder: string, path: string): string {
  const [plain, exact] = [join(folder, path), `${folder}${sep}${path}`];
  const differs = isFile(exact) && (!isFile(plain) || realpathSync.native(exact) !== realpathSync.native(plain));
  return differs ? realpathSync.native(exact) : plain;
}

class Reader {
  readonly located: LocatedInclude[] = [];
  readonly origins = new Map<string, Origin>();
  private readonly searchFolders: string[];
  /** The name of each file, by its real path. */
  private readonly names = new Map<string, string>();

  constructor(searchFolders: string[]) {
    this.searchFolders = searchFolders;
  }

  /** Returns the file's name. A file that is named twice, by whatever path, counts once. */
  add(path: string): string {
    const known = isFile(path) ? this.names.get(realpathSync(path)) : undefined;
    if (known !== undefined) return known;
    const text = readText(path);
    const real = realpathSync(path);
    const name = resolve(path).replaceAll(sep, '/');
    this.names.set(real, name);
    this.origins.set(name, { path, text });
    return name;
  }

  /** The library includes these itself, so no `include` of the model's need name them. */
  addOverrides(): string[] {
    if (this.searchFolders.length === 0) return [];
    return library.files
      .filter((name) => /^(fzn_|redefinitions)[^/]*$/.test(name))
      .flatMap((name) => this.searchFolders.map((folder) => join(folder, name)).find(isFile) ?? [])
      .map((path) => this.add(path));
  }

  /** What is not found is left to the compiler, which knows the standard library. */
  addIncludes(): void {
    // The loop also visits the entries that it adds.
    for (const [name, { path, text }] of this.origins) {
      if (fileKind(name) === 'data' || !text.includes('include')) continue;
      for (const item of parse({ name, text }).tree.items) {
        if (item.kind === 'include') this.addInclude(item.path, name, path);
      }
    }
  }

  /** MiniZinc's order, in which a link to a file counts as that file. Two more folders follow, which it does not try. */
  private addInclude(included: string, from: string, includerPath: string): void {
    const [beside, real] = [dirname(includerPath), dirname(realpathSync(includerPath))];
    const folders = [...this.searchFolders, ...(real === realpathSync(beside) ? [] : [real]), beside, '.'];
    const places = isAbsolute(included) ? [included] : folders.map((folder) => within(folder, included));
    const path = places.find(isFile) ?? (isInLibrary(included) ? undefined : places.map(nearFile).find(Boolean));
    if (path === undefined) return;
    const rival = isAbsolute(included) ? path : within(beside, included);
    this.located.push({
      from,
      path: included,
      name: this.add(path),
      shown: path,
      searched: !isAbsolute(included) && places.slice(0, this.searchFolders.length).includes(path),
      passedOver: isFile(rival) && realpathSync(rival) !== realpathSync(path) ? rival : undefined,
    });
  }
}
