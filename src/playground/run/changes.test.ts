import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.ts';
import { changesSince } from './changes.ts';

const TEXTS = {
  'a.mzn': 'include "empty.mzn";\nint: n;',
  'empty.mzn': '',
  'b.mzn': 'var bool: b;',
  'one.dzn': 'n = 1;',
  'two.dzn': 'n = 2;',
  'a.mzc': '',
};

function project({ model = 'a.mzn', data = ['one.dzn'], edited = '' } = {}) {
  const files = Object.entries(TEXTS).map(([name, text]) => ({ name, text: name === edited ? `${text} ` : text }));
  return { files, model, data };
}

const ran = { input: project(), model: compile(project()).output, checker: 'a.mzc' };

test.each([
  [{}, []],
  [{ edited: 'b.mzn' }, []],
  [{ edited: 'two.dzn' }, []],
  [{ model: 'b.mzn' }, ['Run of a.mzn']],
  [{ data: ['two.dzn'] }, ['Run with one.dzn']],
  [{ edited: 'empty.mzn' }, ['Edited since this run']],
  [{ edited: 'one.dzn' }, ['Edited since this run']],
  [{ edited: 'a.mzc' }, ['Edited since this run']],
  [{ model: 'b.mzn', edited: 'a.mzn' }, ['Run of a.mzn', 'Edited since this run']],
])('after %j, the run is marked %j', (change, expected) => {
  expect(changesSince(ran, project(change))).toEqual(expected);
});

test('any edit may bear on a run that did not compile', () => {
  expect(changesSince({ input: project() }, project({ edited: 'b.mzn' }))).toEqual(['Edited since this run']);
});
