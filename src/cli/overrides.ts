/** A search folder may hold its own versions of the files through which the library maps constraints to a solver. */
import { basename } from 'node:path';
import type { Diagnostic, SourceFile } from '../compiler/index.ts';
import { load } from '../compiler/program/load.ts';
import type { Inputs } from './inputs.ts';

/** The files to put before the library, with those that they include, and a warning that they are there. */
export function overridesOf(
  { input, overrides, origins }: Inputs,
  fate: 'used' | 'left out',
): { files: SourceFile[]; warnings: Diagnostic[] } {
  if (overrides.length === 0) return { files: [], warnings: [] };
  const { program } = load(input);
  const wanted = new Map(overrides.map((name) => [basename(origins.get(name)!.path), name]));
  // The loop also visits the entries that it adds.
  for (const name of wanted.values()) {
    const located = input.located?.filter(({ from, path }) => from === name && path === basename(path)) ?? [];
    for (const { path, name: other } of located) if (!wanted.has(path)) wanted.set(path, other);
  }
  // MiniZinc reads a file once, and what the model includes is in the compiled text already.
  const files = [...wanted].map(([path, name]) => ({
    name: path,
    text: program.file(name) ? '' : origins.get(name)!.text,
  }));
  const [first, ...others] = overrides.filter((name) => !program.file(name));
  if (first === undefined) return { files, warnings: [] };
  const more = others.length > 0 ? ` The same goes for ${others.length} more in the search folders.` : '';
  const warning: Diagnostic = {
    code: 'library-override',
    severity: 'warning',
    span: { file: first, start: 0, end: 0 },
    ...(fate === 'used'
      ? { message: `This file is used in place of the library's, unless the solver has its own.${more}` }
      : {
          message: `This file replaces one of the library's, and is not part of the compiled model.${more}`,
          help: 'Give MiniZinc the same `-I` flags.',
        }),
  };
  return { files, warnings: [warning] };
}
