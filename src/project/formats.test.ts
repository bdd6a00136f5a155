/** The files in samples/ were written by released versions. They never change: a new version adds its own. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readZip } from './archive/read-zip.ts';
import { crc32 } from './crc32.ts';
import { DICTIONARY_1 } from './link/dictionary.ts';
import { readFragment } from './link/fragment.ts';
import { readStored } from './stored.ts';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const project = JSON.parse(sample('project.json').toString());

test('a version 1 link opens', () => {
  expect(readFragment(sample('link-1.txt').toString())).toEqual({ kind: 'project', project, notes: [] });
});

test('a link made by the Python in docs/formats.md opens', () => {
  const link = '#share=1.q1ZKy8xJLVayUoiuVspLzE0FspQS9XKr8pR0FJRKUitKQAJliUUKhnp6xlYKFdZKtbG1AA.ac94bbc1';
  expect(readFragment(link)).toMatchObject({ project: { files: [{ name: 'a.mzn', text: 'var 1..3: x;' }] } });
});

test('the dictionary of version 1 links is unchanged', () => {
  expect([DICTIONARY_1.length, crc32(DICTIONARY_1)]).toEqual([2963, 2520982361]);
});

test('a version 1 zip opens', () => {
  expect(readZip(sample('zip-1.zip'), 'another name')).toEqual({ project, notes: [] });
});

test('a version 1 record opens', () => {
  const record = JSON.parse(sample('stored-1.json').toString());
  expect(readStored(record)).toEqual({ ...record, project });
});

test('the checksum is the standard CRC-32', () => {
  expect(crc32(new TextEncoder().encode('123456789'))).toBe(0xcbf43926);
});
