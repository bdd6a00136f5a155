import { expect, test } from 'vitest';
import { LONG_LINK } from '../../project/link/snippets.ts';
import { createProject } from '../../project/project.ts';
import { exampleDraft } from '../examples/draft.ts';
import { EXAMPLES } from '../examples/index.ts';
import { lessonDraft } from '../lessons/draft.ts';
import { LESSONS } from '../lessons/index.ts';
import { fragmentFor } from './address.ts';

const ROOM_FOR_THE_SITE = 100;

test.each([
  ...EXAMPLES.map((example) => [`example=${example.id}`, exampleDraft(example)]),
  ...LESSONS.map((lesson) => [`lesson=${lesson.id}`, lessonDraft(lesson)]),
])('%s keeps its short link until changed, and then fits in 2,000 characters', (origin, draft) => {
  expect(fragmentFor(createProject(draft), origin)).toBe(origin);
  const changed = fragmentFor(createProject({ ...draft, name: 'Mine' }), origin);
  expect(changed).toMatch(/^share=/);
  expect(changed.length + ROOM_FOR_THE_SITE).toBeLessThan(LONG_LINK);
});
