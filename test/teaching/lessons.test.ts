import { expect, test } from 'vitest';
import { checkAttempt } from '../../src/playground/lessons/check/check.ts';
import { lessonDraft } from '../../src/playground/lessons/draft.ts';
import { lessonOf, LESSONS } from '../../src/playground/lessons/index.ts';
import { inputOf } from '../solve.ts';
import { tools } from './tools.ts';

/** How many answers each task has, counted from its wording, and how its starter goes wrong. */
const EXPECTED = {
  // 10+10+5+2 and 10+5+5+5+2 and five 5s with a 2.
  constraints: [3, 'admits'],
  // The Latin squares of order 3.
  arrays: [12, 'admits'],
  // All but the tent.
  optimising: [1, 'admits'],
  // Three of five marks.
  extended: [10, 'admits'],
  // Any two of five values.
  operators: [25, 'misses'],
  // A square; rectangles 1x4, 2x2 and 4x1; triangles 2x4, 3x3 and 4x2.
  unions: [7, 'misses'],
  // 6, 5+1, 4+2 and 3+2+1.
  lists: [4, 'admits'],
  // Each side is one bead of 4, or two of 2.
  trees: [4, 'admits'],
  // 1 empty, 3 of one key, 3 x 2 of two keys and 5 of three.
  together: [15, 'admits'],
  // No side join; one at any of 19 places; or two, of which one is at the last of 18 places.
  sizes: [37, 'misses'],
};

test.each(LESSONS)('$id: the reference passes, and the starter is shown a counterexample', async (lesson) => {
  const [count, fault] = EXPECTED[lesson.id];
  expect(await checkAttempt(inputOf(lesson.reference), lesson, tools)).toMatchObject({ kind: 'right', count });
  expect(await checkAttempt(inputOf(lesson.starter), lesson, tools)).toMatchObject({ kind: fault });
});

test('a lesson is known by the exercise in its project', () => {
  expect(LESSONS.map((lesson) => lessonOf(lessonDraft(lesson).exercise))).toEqual(LESSONS);
  expect(lessonOf({ ...LESSONS[0], reference: 'solve satisfy;' })).toBeUndefined();
});
