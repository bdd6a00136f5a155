import { expect, test } from 'vitest';
import { resolveFragment } from './resolve.ts';

/** Links that have been given out. This list only grows. */
const RELEASED = {
  example: `bands adder sql-nulls time numbers tree-max stacks sql-board hierarchy paths stuck-at synthesis red-black
    search-trees prefix-code cards queens timetable`,
  lesson: 'constraints arrays optimising extended operators unions lists trees together',
};

test.each(Object.entries(RELEASED))('every released %s link opens', (kind, ids) => {
  const links = ids.split(/\s+/).map((id) => `${kind}=${id}`);
  expect(links.map(resolveFragment)).toMatchObject(links.map((origin) => ({ kind: 'project', origin })));
});

test('a short link opens with the punctuation of its sentence, and in capitals', () => {
  expect(resolveFragment('#example=Adder).')).toMatchObject({ kind: 'project', origin: 'example=adder' });
});
