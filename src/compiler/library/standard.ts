import signatures from 'virtual:minizinc-library';
import type { Library, LibraryDocs } from './library.ts';

/** The library of the bundled MiniZinc. `entries` has no prototype, so any name is safe to look up. */
export const library: Library = signatures;

/** Loads the library's documentation, which only the editor needs. */
export async function loadLibraryDocs(): Promise<LibraryDocs> {
  return (await import('virtual:minizinc-docs')).default;
}
