/** Finds the models in a folder, each with the files beside it that it needs. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { CompileInput } from '../../src/compiler/index.ts';

function inputAt(path: string): CompileInput {
  const read = (name: string) => ({ name, text: readFileSync(join(dirname(path), name), 'utf8') });
  const siblings = readdirSync(dirname(path)).toSorted();
  const model = basename(path);
  const files = [read(model)];
  for (const { text } of files) {
    for (const [, name] of text.matchAll(/\binclude\s*"([^"]+)"/g)) {
      if (siblings.includes(name) && !files.some((file) => file.name === name)) files.push(read(name));
    }
  }
  // Its data is what its comments name, or what has its name, or the first that lies beside a lone model.
  const candidates = siblings.filter((name) => /\.(dzn|json)$/.test(name));
  const words = new Set(files[0].text.match(/[\w.-]+/g));
  const alone = siblings.filter((name) => name.endsWith('.mzn')).length === 1;
  const data = [
    ...candidates.filter((name) => words.has(name)),
    ...candidates.filter((name) => name.replace(/\.\w+$/, '.mzn') === model),
    ...candidates.filter((name) => alone && name.endsWith('.dzn')),
  ].slice(0, 1);
  return { files: [...files, ...data.map(read)], model, data };
}

export function modelsIn(folder: string): { path: string; input: CompileInput }[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.mzn'))
    .toSorted()
    .map((path) => ({ path, input: inputAt(join(folder, path)) }));
}
