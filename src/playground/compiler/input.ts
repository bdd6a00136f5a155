import type { CompiledModel, CompileInput } from '../../compiler/compilation.ts';

export function sameItems<T>(a: T[] = [], b: T[] = [], same: (x: T, y: T) => boolean = Object.is): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

/** True when both name the same model and data, with the same text in every file. Ignores `definitions`. */
export function sameSources(a: CompileInput | undefined, b: CompileInput | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    a.model === b.model &&
    sameItems(a.data, b.data) &&
    sameItems(a.files, b.files, (x, y) => x.name === y.name && x.text === y.text)
  );
}

export function sameInput(a: CompileInput, b: CompileInput): boolean {
  const sameOverride = a.override?.name === b.override?.name && a.override?.value === b.override?.value;
  return sameOverride && sameSources(a, b) && sameItems(a.definitions, b.definitions) && a.outputMode === b.outputMode;
}

/** The names of the files that went into `model`. */
export function filesRead(input: CompileInput, model: CompiledModel): string[] {
  return [input.model, ...(input.data ?? []), ...(model.sources ?? input.files.map(({ name }) => name))];
}
