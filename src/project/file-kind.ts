export type FileKind = 'model' | 'checker' | 'data';

/** What a file is for, by its extension in any case; `undefined` for a file that a project cannot hold. */
export function fileKind(name: string): FileKind | undefined {
  if (/\.mzc(\.mzn)?$/i.test(name)) return 'checker';
  if (/\.mzn$/i.test(name)) return 'model';
  return /\.(dzn|json)$/i.test(name) ? 'data' : undefined;
}

/** Splits `dir/a.mzc.mzn` into `dir/a` and `.mzc.mzn`. */
export function splitExtension(name: string): [stem: string, extension: string] {
  const extension = /(\.mzc)?\.[^./]*$/i.exec(name)?.[0] ?? '';
  return [name.slice(0, name.length - extension.length), extension];
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
