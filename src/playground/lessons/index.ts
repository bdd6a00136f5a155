import type { Exercise } from '../../project/exercise.ts';
import { CATALOGUE } from './catalogue.ts';
import type { Lesson } from './lesson.ts';

export type { Lesson } from './lesson.ts';

const texts = import.meta.glob<string>('./tour/*', { query: '?raw', import: 'default', eager: true });

export const LESSONS: Lesson[] = CATALOGUE.map((entry) => ({
  ...entry,
  prompt: texts[`./tour/${entry.id}.txt`],
  starter: texts[`./tour/${entry.id}.starter.mzn`],
  reference: texts[`./tour/${entry.id}.mzn`],
}));

export function findLesson(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id);
}

/** The lesson that an exercise is, however its project arrived: by a short link, a shared one or a zip. */
export function lessonOf({ title, reference }: Exercise): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.title === title && lesson.reference === reference);
}
