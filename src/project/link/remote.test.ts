import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { writeZip } from '../archive/write-zip.ts';
import sample from '../samples/project.json';
import { importRemote } from './remote.ts';

const SITE = 'https://course.example';

/** Opens `path` on a pretended site, and notes what is asked for. */
function open(path, files, asked = []) {
  return importRemote(new URL(path, SITE), async (url) => {
    asked.push(url);
    const content = files[url.pathname] ?? '';
    return typeof content === 'string' ? strToU8(content) : content;
  });
}

test('a model keeps its name', async () => {
  const { project } = await open('/week%201/n%20queens.mzn?v=2', { '/week%201/n%20queens.mzn': 'int: n;' });
  expect(project).toMatchObject({ name: 'n queens', files: [{ name: 'n queens.mzn', text: 'int: n;' }] });
});

test('a zip opens as its project', async () => {
  expect((await open('/a.zip', { '/a.zip': writeZip(sample) })).project).toEqual(sample);
});

test('JSON is a project of the official playground, or else data', async () => {
  const files = { '/p.json': '{"files": [{"name": "a.mzn", "contents": "x"}]}', '/d.json': '{"files": 3}' };
  expect((await open('/p.json', files)).project.open).toBe('a.mzn');
  expect((await open('/d.json', files)).project.open).toBe('d.json');
});

test('a desktop project brings its files, solver and tab', async () => {
  const desktop = {
    projectFiles: ['a.mzn', 'data/a.dzn', 'fast.mpc'],
    openFiles: ['data/a.dzn'],
    selectedBuiltinConfigId: 'org.chuffed.chuffed',
  };
  const { project, notes } = await open('/w/p.mzp', {
    '/w/p.mzp': JSON.stringify(desktop),
    '/w/a.mzn': 'int: n;',
    '/w/data/a.dzn': 'n = 1;',
  });
  expect(project).toMatchObject({
    files: [{ text: 'int: n;' }, { text: 'n = 1;' }],
    open: 'a.dzn',
    settings: { solver: 'chuffed' },
  });
  expect(notes).toEqual([expect.stringContaining('fast.mpc')]);
});

/** The files of a desktop project that lists all of `texts`. */
async function desktopFiles(texts) {
  const site = Object.entries(texts).map(([path, text]) => [new URL(path, `${SITE}/w/`).pathname, text]);
  const desktop = JSON.stringify({ projectFiles: Object.keys(texts) });
  const { project, notes } = await open('/w/p.mzp', { '/w/p.mzp': desktop, ...Object.fromEntries(site) });
  return [Object.fromEntries(project.files.map(({ name, text }) => [name, text])), notes];
}

test('the files of a desktop project find each other by their base names', async () => {
  const texts = { 'm/a.mzn': 'include "b.mzn";', '../shared/b.mzn': '% b', 'x/d.dzn': '% x', 'y/d.dzn': '% y' };
  expect(await desktopFiles(texts)).toEqual([
    { 'a.mzn': 'include "b.mzn";', 'b.mzn': '% b', 'd.dzn': '% x', 'd-2.dzn': '% y' },
    [],
  ]);
});

test('a desktop project whose includes name folders keeps them', async () => {
  const texts = { 'a.mzn': 'include "lib/table.mzn";', 'lib/table.mzn': '% lib' };
  expect(await desktopFiles(texts)).toEqual([texts, []]);
  expect(await desktopFiles({ 'a.mzn': 'include "../x/up.mzn";', '../x/up.mzn': '% up' })).toEqual([
    { 'a.mzn': 'include "x/up.mzn";', 'x/up.mzn': '% up' },
    [expect.stringContaining('includes in a.mzn')],
  ]);
});

test('a desktop project cannot lead to another host', async () => {
  const projectFiles = [
    'https://other.example/a.mzn',
    '//other.example/b.mzn',
    '\\\\other.example\\c.mzn',
    '../../d.mzn',
  ];
  const asked = [];
  await open('/p.mzp', { '/p.mzp': JSON.stringify({ projectFiles }) }, asked);
  expect(asked.map(({ origin }) => origin)).toEqual(Array(5).fill(SITE));
});

test('a web page is refused, and another kind of file is not even fetched', async () => {
  await expect(open('/a.mzn', { '/a.mzn': '\n<!DOCTYPE html>' })).rejects.toThrow('raw file');
  const asked = [];
  await expect(open('/logout', {}, asked)).rejects.toThrow('does not name');
  expect(asked).toEqual([]);
});
