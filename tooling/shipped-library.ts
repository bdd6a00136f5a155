/** Reads MiniZinc's library out of the `minizinc` package, without starting the solver. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { SourceFile } from '../src/compiler/source.ts';

const { resolve } = createRequire(import.meta.url);

export const PACKAGE_DATA = resolve('minizinc/minizinc.data');

/** The bundled solvers' library folders, after the standard one. */
const FOLDERS = ['std', 'gecode_presolver', 'chuffed_internal', 'linear'];

/** Emscripten packs the files end to end, in LZ4 blocks of this size. The worker script holds the tables. */
const BLOCK_SIZE = 2048;

function unpackBlock(block: Uint8Array, output: Uint8Array, start: number): void {
  let from = 0;
  let to = start;
  const length = (nibble: number): number => {
    let total = nibble;
    if (nibble === 15) {
      do total += block[from];
      while (block[from++] === 255);
    }
    return total;
  };
  while (from < block.length) {
    const token = block[from++];
    for (let left = length(token >> 4); left > 0; left--) output[to++] = block[from++];
    if (from >= block.length) return;
    const distance = block[from++] | (block[from++] << 8);
    for (let left = length(token & 15) + 4; left > 0; left--, to++) output[to] = output[to - distance];
  }
}

function table(script: string, name: string): number[] {
  const found = new RegExp(`${name}:(\\[\\d[\\de,]*\\])`).exec(script);
  if (!found) throw new Error(`The minizinc package has changed: its worker script has no table "${name}".`);
  return JSON.parse(found[1]);
}

export interface ShippedFile extends SourceFile {
  /** `std`, or a solver's folder. The name is the include path inside it. */
  folder: string;
}

export function readShippedLibrary(): ShippedFile[] {
  const script = readFileSync(resolve('minizinc/minizinc-worker.js'), 'utf8');
  const packed = readFileSync(PACKAGE_DATA);
  const [offsets, sizes, compressed] = ['offsets', 'sizes', 'successes'].map((name) => table(script, name));
  const bytes = Buffer.alloc(offsets.length * BLOCK_SIZE);
  offsets.forEach((offset, index) => {
    const block = packed.subarray(offset, offset + sizes[index]);
    if (compressed[index]) unpackBlock(block, bytes, index * BLOCK_SIZE);
    else bytes.set(block, index * BLOCK_SIZE);
  });
  const listing = script.matchAll(
    /filename:"\/usr\/share\/minizinc\/(\w+)\/([^"]+\.mzn)",start:([\de]+),end:([\de]+)/g,
  );
  const files = Array.from(listing, ([, folder, name, start, end]) => ({
    folder,
    name,
    text: bytes.toString('utf8', Number(start), Number(end)),
  }));
  if (!files.some(({ name }) => name === 'stdlib.mzn')) throw new Error('The minizinc package has no stdlib.mzn.');
  return FOLDERS.flatMap((folder) => files.filter((file) => file.folder === folder));
}
