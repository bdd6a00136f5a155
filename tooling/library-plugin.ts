/** Serves `virtual:minizinc-library` and `virtual:minizinc-docs`, read from the installed `minizinc` package. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { extractLibrary } from '../src/compiler/library/extract.ts';
import { PACKAGE_DATA, readShippedLibrary } from './shipped-library.ts';

const LIBRARY = 'virtual:minizinc-library';
const DOCS = 'virtual:minizinc-docs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

type Extracted = ReturnType<typeof extractLibrary>;

/** Named after all that the result depends on: the package's data, and the code that reads it. */
function cacheFile(): string {
  const hash = createHash('sha256').update(readFileSync(PACKAGE_DATA));
  for (const folder of ['src/compiler/library', 'src/compiler/syntax']) {
    for (const name of readdirSync(join(ROOT, folder)).toSorted()) hash.update(readFileSync(join(ROOT, folder, name)));
  }
  hash.update(readFileSync(join(ROOT, 'tooling/shipped-library.ts')));
  return join(ROOT, 'node_modules/.cache/spelter', `library-${hash.digest('hex').slice(0, 16)}.json`);
}

function extractCached(): Extracted {
  const file = cacheFile();
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const result = extractLibrary(readShippedLibrary());
  // Renamed into place, so that a build running beside this one never reads half a file.
  const draft = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, JSON.stringify(result));
  renameSync(draft, file);
  return result;
}

let extracted: Extracted | undefined;

/** Engines read JSON faster than the same data as code. */
const literal = (value: unknown): string => `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;

export function libraryPlugin(): Plugin {
  return {
    name: 'minizinc-library',
    resolveId: (id) => (id === LIBRARY || id === DOCS ? `\0${id}` : undefined),
    load(id) {
      if (id !== `\0${LIBRARY}` && id !== `\0${DOCS}`) return undefined;
      const { library, docs } = (extracted ??= extractCached());
      if (id === `\0${DOCS}`) return `export default Object.setPrototypeOf(${literal(docs)}, null);`;
      return `const library = ${literal(library)};\nObject.setPrototypeOf(library.entries, null);\nexport default library;`;
    },
  };
}
