import type { Lesson } from './lesson.ts';

export type { Lesson } from './lesson.ts';

export const LESSONS: Lesson[] = [];

export function findLesson(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id);
}
