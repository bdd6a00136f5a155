/** Whatever a link or zip holds, the outcome is a sound project or a `ProjectError`. */
import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { readZip } from './archive/read-zip.ts';
import { writeZip } from './archive/write-zip.ts';
import { textChecksum } from './crc32.ts';
import { fileKind } from './file-kind.ts';
import { readFragment, shareFragment } from './link/fragment.ts';
import { ProjectError } from './project-error.ts';
import sample from './samples/project.json';
import { importProject } from './schema.ts';
import { toCompileInput, toSolveOptions } from './selection.ts';

const RUNS = {
  numRuns: Number(process.env.SPELTER_FUZZ_RUNS ?? 300),
  seed: Number(process.env.SPELTER_FUZZ_SEED ?? 1),
};

/** What is wrong with the outcome of `decode`. */
function faultsOf(decode) {
  let project;
  try {
    project = decode()?.project;
  } catch (error) {
    return error instanceof ProjectError ? [] : [error];
  }
  if (!project) return [];
  toCompileInput(project);
  toSolveOptions(project);
  const names = project.files.map(({ name }) => name);
  const faults = names.filter((name) => !fileKind(name) || /^\/|[\\:\p{Cc}]|(^|\/)\.\.?\//u.test(name));
  if (new Set(names.map((name) => name.toLowerCase())).size < names.length) faults.push('names repeat');
  if (!project.files.some(({ name, hidden }) => name === project.open && !hidden)) faults.push('no open tab');
  return faults;
}

/** Overwrites, drops and inserts bytes. */
const mutationsOf = (bytes) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.constantFrom(1, 1, 1, 0, 9), fc.uint8Array({ maxLength: 2 })), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      Uint8Array.from(edits.reduce((all, [at, count, added]) => all.toSpliced(at, count, ...added), [...bytes])),
    );

/** With a checksum that fits, so that the damage reaches the inflater and the JSON reader. */
function readPacked(bytes) {
  const data = Buffer.from(bytes).toString('base64url');
  return readFragment(`#share=1.${data}.${textChecksum(data)}`);
}

const json = strToU8(JSON.stringify(sample));
const text = fc.string({ unit: 'binary' });
const name = fc
  .tuple(
    fc.array(fc.oneof(fc.constantFrom('..', '.', '/', '\\', ' ', 'C:', 'a', 'A', '__proto__', 'x'.repeat(190)), text), {
      maxLength: 6,
    }),
    fc.constantFrom('.mzn', '.DZN', '.json', '.mzc.mzn', ''),
  )
  .map(([parts, extension]) => parts.join('') + extension);
const draft = fc.record({
  name: text,
  files: fc.array(fc.record({ name, text: fc.string({ unit: 'grapheme' }), hidden: fc.constantFrom(true, undefined) })),
  open: name,
  settings: fc.dictionary(fc.constantFrom('solver', 'seed', 'timeLimit', 'allSolutions'), fc.jsonValue()),
});

test.each([
  ['compressed bytes', mutationsOf(deflateSync(json)), readPacked],
  ['JSON text', mutationsOf(json), (bytes) => readPacked(deflateSync(bytes))],
  [
    'fields',
    fc.tuple(fc.constantFrom(...Object.keys(sample)), fc.jsonValue()),
    ([key, value]) => importProject({ ...sample, [key]: value }, 'It'),
  ],
  ['file names', draft, (value) => importProject(value, 'It')],
  [
    'fragments',
    fc.tuple(fc.constantFrom('share', 'code', 'project', 'url', 'example'), text),
    (parts) => readFragment(parts.join('=')),
  ],
  [
    'official projects',
    fc.dictionary(fc.constantFrom('files', 'tab', 'solverId', 'solverConfig'), fc.jsonValue()),
    (value) =>
      readFragment(
        `project=${encodeURIComponent(JSON.stringify({ files: [{ name: 'a.mzn', contents: '' }], ...value }))}`,
      ),
  ],
  ['zips', mutationsOf(writeZip(sample)), (bytes) => readZip(bytes, 'zip')],
])('mutated %s', (_, arbitrary, decode) => {
  const property = fc.property(arbitrary, (input) => void expect(faultsOf(() => decode(input))).toEqual([]));
  fc.assert(property, RUNS);
});

test('any project comes back from its link and from its zip', () => {
  const projects = draft.map(
    (value) => importProject({ ...value, files: [...value.files, sample.files[0]] }, 'It').project,
  );
  const contents = ({ name: title, files, open, settings }) => ({
    title,
    open,
    settings,
    files: files.map((file) => [file.name, file.text, !file.hidden]),
  });
  const property = fc.property(projects, (project) => {
    expect(contents(readFragment(shareFragment(project)).project)).toEqual(contents(project));
    expect(contents(readZip(writeZip(project), 'zip').project)).toEqual(contents(project));
  });
  fc.assert(property, RUNS);
});
