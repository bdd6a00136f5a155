import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readZip } from './archive/read-zip.ts';
import { writeZip } from './archive/write-zip.ts';
import { withoutFile, withReplacedFile, withRestoredFile } from './deleted-files.ts';
import { fileNames, withFiles, withOpenFile } from './edits.ts';
import { readFragment, shareFragment } from './link/fragment.ts';
import { createProject } from './project.ts';
import { chosenData, chosenModel } from './selection.ts';
import { readStored } from './stored.ts';

const MODEL = 'var 1..3: x;';
const DAY = 24 * 60 * 60_000;

const projectOf = (texts, rest?) =>
  createProject({ files: Object.entries(texts).map(([name, text]) => ({ name, text })), ...rest });
const add = (project, name, text = '') => withFiles(project, [{ name, text }]).project;
const undo = (project) => withRestoredFile(project, project.deleted.at(-1)).project;
const run = (project) => [chosenModel(project), ...chosenData(project)];

test('a deletion puts no other data in use, and undoing it brings back the place and the part in the run', () => {
  const before = projectOf({ 'a.mzn': '', 'a.dzn': 'n = 1;', 'b.dzn': '' }, { open: 'a.dzn', data: ['a.dzn'] });
  const after = withoutFile(before, 'a.dzn');
  expect([after.open, chosenData(after)]).toEqual(['b.dzn', []]);
  expect(undo(after)).toMatchObject({ ...before, lastModel: 'a.mzn', deleted: undefined });
});

test('undoing replaces the empty model that stood in, but keeps one that was typed in', () => {
  const after = withoutFile(projectOf({ 'model.mzn': 'old' }), 'model.mzn');
  expect(after.files).toEqual([{ name: 'model.mzn', text: '' }]);
  expect(undo(after).files).toEqual([{ name: 'model.mzn', text: 'old' }]);
  expect(fileNames(undo(add(after, 'model.mzn', 'new')))).toEqual(['model-2.mzn', 'model.mzn']);
  expect(fileNames(undo(add(after, 'new.dzn')))).toEqual(['model.mzn', 'new.dzn']);
});

test('data that is deleted and brought back is in use again, unless other data has been chosen since', () => {
  const two = projectOf({ 'm.mzn': MODEL, 'a.dzn': '', 'b.dzn': '' }, { data: ['a.dzn', 'b.dzn'] });
  const changed = add(withoutFile(two, 'a.dzn'), 'c.dzn');
  expect(chosenData(changed)).toEqual(['b.dzn']);
  expect(chosenData(undo(changed))).toEqual(['a.dzn', 'b.dzn']);
  expect(chosenData(undo({ ...changed, data: ['c.dzn'] }))).toEqual(['c.dzn']);
  const one = projectOf({ 'm.mzn': MODEL, 'a.dzn': '' });
  expect(chosenData(undo(add(withoutFile(one, 'a.dzn'), 'c.dzn')))).toEqual(['a.dzn']);
});

test('deleting any file that does not run changes nothing that does, and nor does any deletion with its undoing', () => {
  const names = ['a.mzn', 'b.mzn', 'lib.mzn', 'a.dzn', 'b.dzn', 'c.json'];
  const projects = fc.record({
    order: fc.shuffledSubarray(names, { minLength: 2 }),
    looks: fc.array(fc.nat(), { maxLength: 3 }),
    model: fc.constantFrom(undefined, 'a.mzn'),
    data: fc.option(fc.shuffledSubarray(names.slice(3)), { nil: undefined }),
  });
  const property = fc.property(projects, ({ order, looks, model, data }) => {
    const texts = Object.fromEntries(order.map((name) => [name, /^[ab]\.mzn/.test(name) ? MODEL : '% text']));
    const start = projectOf(texts, { model, data });
    const before = looks.reduce((project, at) => withOpenFile(project, order[at % order.length]), start);
    for (const name of order) {
      const after = withoutFile(before, name);
      const unused = !run(before).includes(name);
      expect(unused ? run(after) : chosenData(after)).toEqual(
        unused ? run(before) : chosenData(before).filter((other) => other !== name),
      );
      expect([undo(after).files, run(undo(after))]).toEqual([before.files, run(before)]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a replaced text comes back, and the one that replaced it is kept in turn', () => {
  const before = projectOf({ 'a.mzn': MODEL, 'a.dzn': 'old', 'a-2.dzn': 'new' }, { data: ['a-2.dzn'] });
  const replaced = withReplacedFile(before, 'a.dzn', 'a-2.dzn');
  expect([replaced.files.slice(1), chosenData(replaced)]).toEqual([[{ name: 'a.dzn', text: 'new' }], ['a.dzn']]);
  expect([undo(replaced), undo(undo(replaced))].map(({ files }) => files[1].text)).toEqual(['old', 'new']);
});

test('deleted files are stored for a month, and go into no link or zip', () => {
  const first = withoutFile(projectOf({ 'a.mzn': '', 'a.dzn': 'secret', 'b.dzn': '', 'c.dzn': '' }), 'a.dzn', DAY);
  const record = { version: 1, id: 'p', changed: 1, revision: { writer: 'w', count: 1 }, project: first };
  expect(readStored(structuredClone(record)).project.deleted).toEqual(first.deleted);
  expect(JSON.stringify([readFragment(shareFragment(first)), readZip(writeZip(first), 'zip')])).not.toContain('secret');
  const later = withoutFile(withoutFile(first, 'b.dzn', 31 * DAY), 'c.dzn', 32 * DAY);
  expect(later.deleted.map(({ file }) => file.name)).toEqual(['b.dzn', 'c.dzn']);
});
