import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { compiledProject } from '../compiled-project.ts';
import { MAX_FILES, MAX_PROJECT_BYTES } from '../limits.ts';
import { createProject } from '../project.ts';
import sample from '../samples/project.json';
import { readZip } from './read-zip.ts';
import { writeZip } from './write-zip.ts';

function zipOf(files, options) {
  const entries = Object.entries(files).map(([name, text]) => [name, typeof text === 'string' ? strToU8(text) : text]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

const namesIn = (zip) => readZip(zip, 'zip').project.files.map(({ name }) => name);

test('a zip holds the whole project', () => {
  expect(readZip(writeZip(sample), 'zip')).toEqual({ project: sample, notes: [] });
});

test.each(['__MACOSX/x.dzn', 'a/__MACOSX/x.mzn', 'Project.mzp/x.dzn', 'project.spelter/x.dzn', 'node_modules/x.json'])(
  'a file named %s comes back from its zip',
  (name) => {
    const project = createProject({ files: [{ name, text: '% kept' }] });
    expect(readZip(writeZip(project), 'zip')).toEqual({ project, notes: [] });
  },
);

test('files added and removed by hand count', () => {
  const { 'many.json': _removed, ...rest } = unzipSync(writeZip(sample));
  const zip = zipOf({ 'added.dzn': 'guests = 1;', ...rest });
  expect(namesIn(zip)).toEqual(['seats.mzn', 'lib/types.mzn', 'zwei Gäste.dzn', 'added.dzn']);
  expect(readZip(zip, 'zip').project.exercise).toEqual(sample.exercise);
});

test.each(['{"version": 2}', '{'])('with the manifest %s the files still open', (manifest) => {
  const { project, notes } = readZip(zipOf({ 'a.mzn': 'x', 'project.spelter': manifest }), 'zip');
  expect(project.files).toEqual([{ name: 'a.mzn', text: 'x' }]);
  expect(notes).toEqual([expect.stringContaining('files alone')]);
});

test('a zipped folder loses its name and its litter, and its files are decoded', () => {
  const zip = zipOf({
    'week 1/': '',
    'week 1/A.DZN': Buffer.from('\ufeff% é', 'utf16le'),
    'week 1/a.mzn': Buffer.from('% é', 'latin1'),
    'week 1/.DS_Store': 'x',
    'week 1/slides.pdf': new Uint8Array(MAX_PROJECT_BYTES + 1),
    '__MACOSX/week 1/._a.mzn': 'x',
  });
  const { project, notes } = readZip(zip, 'week 1');
  expect(project.files).toEqual([
    { name: 'A.DZN', text: '% é' },
    { name: 'a.mzn', text: '% é' },
  ]);
  expect(project).toMatchObject({ name: 'week 1', open: 'a.mzn' });
  expect(notes).toEqual([expect.stringContaining('week 1/slides.pdf')]);
});

test.each([
  ['Windows', 'G\x84ste.mzn'],
  ['macOS', 'Ga\xcc\x88ste.mzn'],
])('accents in names from %s are read', (_, bytes) => {
  const standIn = `${'x'.repeat(bytes.length - 4)}.mzn`;
  const zip = zipOf({ [standIn]: '' })
    .toString('latin1')
    .replaceAll(standIn, bytes);
  expect(namesIn(Buffer.from(zip, 'latin1'))).toEqual(['Gäste.mzn']);
});

test('a zip of the official playground gives its tab and solver', () => {
  const desktop = {
    version: 105,
    projectFiles: ['a.mzn', 'b.mzn'],
    openFiles: ['a.mzn', 'b.mzn'],
    openTab: 1,
    selectedBuiltinConfigId: 'org.chuffed.chuffed',
  };
  const { project } = readZip(zipOf({ 'a.mzn': '', 'b.mzn': '', 'Project.mzp': JSON.stringify(desktop) }), 'zip');
  expect(project).toMatchObject({ open: 'b.mzn', settings: { solver: 'chuffed' } });
});

test('names cannot climb out', () => {
  const zip = zipOf({ '../../a.mzn': '', '/b.mzn': '', '..\\..\\c.mzn': '', 'd/../../a.mzn': '', 'a.mzn': '' });
  expect(namesIn(zip)).toEqual(['a.mzn', 'b.mzn', 'c.mzn', 'd/a.mzn', 'a-2.mzn']);
});

test('too much is refused, also when the zip understates it', () => {
  const bomb = zipOf({ 'a.mzn': new Uint8Array(MAX_PROJECT_BYTES + 1).fill(32) });
  expect(() => readZip(bomb, 'zip')).toThrow('more than 16 MB');
  bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24);
  expect(() => readZip(bomb, 'zip')).toThrow('damaged');
  const many = Object.fromEntries(Array.from({ length: MAX_FILES + 1 }, (_, index) => [`${index}.dzn`, '']));
  expect(() => readZip(zipOf(many), 'zip')).toThrow('more than 200 files');
});

test('a changed byte is noticed, and not taken for another model', () => {
  const zip = zipOf({ 'a.dzn': 'n = 1;' }, { level: 0 });
  zip.write('7', zip.indexOf('1;'));
  expect(() => readZip(zip, 'zip')).toThrow('damaged');
});

test('a cut zip, and one without models, say so', () => {
  expect(() => readZip(writeZip(sample).subarray(0, 500), 'zip')).toThrow('cut short');
  expect(() => readZip(zipOf({ 'notes.txt': '' }), 'zip')).toThrow('holds no .mzn');
});

test('an export holds the compiled model, its checker if plain, and a desktop project', () => {
  const files = [
    { name: 'a.mzn', text: 'source' },
    { name: 'a.mzc.mzn', text: 'checker' },
  ];
  const exported = (plain) =>
    unzipSync(writeZip(compiledProject(createProject({ files }), { text: 'compiled', plain }, files[1])));
  expect(strFromU8(exported(true)['a.mzc.mzn'])).toBe('checker');
  expect(strFromU8(exported(false)['a.mzn'])).toBe('compiled');
  expect(JSON.parse(strFromU8(exported(false)['Project.mzp']))).toEqual({
    version: 105,
    projectFiles: ['a.mzn'],
    openFiles: ['a.mzn'],
    openTab: 0,
    selectedBuiltinConfigId: 'org.gecode.gecode',
    selectedBuiltinConfigVersion: 'default',
  });
});
