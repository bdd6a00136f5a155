import { expect, test } from 'vitest';
import { createProject } from './project.ts';
import { chosenData, chosenModel } from './selection.ts';
import { withUploads } from './upload.ts';

const MODEL = 'var 1..3: x;';
const filesOf = (texts) => Object.entries(texts).map(([name, text]) => ({ name, text }));
const BASE = { 'a.mzn': 'include "lib/base.mzn";', 'lib/base.mzn': MODEL, 'a.dzn': '% a', 'b.dzn': '% b' };

function upload(texts, rest?) {
  const { project, uploads } = withUploads(createProject({ files: filesOf(BASE), ...rest }), filesOf(texts));
  return { model: chosenModel(project), data: chosenData(project), uploads };
}

test('a whole model runs, unless another is pinned', () => {
  const texts = { 'p.mzn': 'predicate p() = true;', 'b.mzn': MODEL };
  expect([upload(texts).model, upload(texts, { model: 'a.mzn' }).model]).toEqual(['b.mzn', 'a.mzn']);
});

test.each([undefined, 'a.mzn'])('predicates and a revised include do not run, with %s pinned', (model) => {
  expect(upload({ 'p.mzn': 'predicate p() = true;' }, { model }).model).toBe('a.mzn');
  expect(upload({ 'base.mzn': 'var 1..4: x;' }, { model })).toMatchObject({
    model: 'a.mzn',
    uploads: [{ name: 'base.mzn', revises: 'lib/base.mzn' }],
  });
});

test.each([[undefined], [[]], [['b.dzn']], [['a.dzn', 'b.dzn']]])('the choice of data %j stays', (data) => {
  expect(upload({ 'c.dzn': '' }, { data }).data).toEqual(data ?? []);
  expect(upload({ 'a.dzn': '% new' }, { data })).toMatchObject({
    data: data ?? [],
    uploads: [{ name: 'a-2.dzn', revises: 'a.dzn' }],
  });
});
