import { IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createProject } from '../../../project/project.ts';

let queue;
let database;

beforeEach(async () => {
  vi.resetModules();
  vi.stubGlobal('indexedDB', new IDBFactory());
  queue = await import('./queue.ts');
  database = await import('./database.ts');
});

afterEach(() => void vi.restoreAllMocks());

let clock = 0;

function change(writer, count, text, base?, id = 'p') {
  const project = createProject({ name: 'Work', files: [{ name: 'a.mzn', text }] });
  return { version: 1, id, changed: ++clock, revision: { writer, count }, base, project };
}

async function save(...records) {
  for (const record of records) await database.writeProject(record);
}

const listed = async () =>
  (await queue.listProjects()).map(({ project }) => `${project.name}: ${project.files[0].text}`);

test('a writer carries on from the revision that it read', async () => {
  await save(change('a', 1, 'one'), change('b', 1, 'two', { writer: 'a', count: 1 }), change('b', 2, 'three'));
  expect(await listed()).toEqual(['Work: three']);
});

test('a writer that read an older revision gets one copy, however often it saves', async () => {
  const base = { writer: 'a', count: 1 };
  await save(change('a', 1, 'one'), change('a', 2, 'of a'), change('b', 1, 'of', base), change('b', 2, 'of b', base));
  expect(await listed()).toEqual(['Work (copy): of b', 'Work: of a']);
});

test('a change that arrives late does not undo a later one', async () => {
  await save(change('a', 2, 'later'), change('a', 1, 'earlier'));
  expect(await listed()).toEqual(['Work: later']);
});

test('a record of a later version is neither listed nor overwritten', async () => {
  await save({ ...change('a', 1, 'future'), version: 2 }, change('a', 2, 'present'));
  expect(await listed()).toEqual(['Work (copy): present']);
});

test('what does not fit stays listed, holds up nothing, and is saved when there is room', async () => {
  const { put } = IDBObjectStore.prototype;
  const full = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (record) {
    if (record.id === 'large') throw new DOMException('', 'QuotaExceededError');
    return put.call(this, record);
  });
  queue.queueSave(change('a', 1, 'large', undefined, 'large'));
  queue.queueSave(change('b', 1, 'small'));
  expect(await queue.saveNow()).toBe(false);
  expect(queue.useSaveStore.getState()).toMatchObject({ failure: 'full', unsaved: [{ id: 'large' }] });
  expect(await listed()).toEqual(['Work: small', 'Work: large']);

  full.mockRestore();
  expect(await queue.saveNow()).toBe(true);
  expect(queue.useSaveStore.getState()).toMatchObject({ failure: undefined, unsaved: [] });
  expect(await database.readProjects()).toHaveLength(2);
});

test('a change made during a write is not taken for saved', async () => {
  queue.queueSave(change('a', 1, 'one'));
  const writing = queue.saveNow();
  await Promise.resolve();
  queue.queueSave(change('a', 2, 'two'));
  await writing;
  expect(queue.useSaveStore.getState().unsaved).toHaveLength(1);
  expect(await listed()).toEqual(['Work: two']);
});
