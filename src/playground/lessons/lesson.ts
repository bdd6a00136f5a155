import type { Exercise } from '../../project/exercise.ts';

/** What the list of lessons says. The text and the models are `tour/ID.txt`, `.starter.mzn` and `.mzn`. */
export interface LessonEntry {
  /** Stands in `#lesson=` links and in saved projects, so it never changes. */
  id: string;
  title: string;
  summary: string;
  hints: string[];
}

/** A step of the guided tour: an exercise like any lecturer's, with a short link of its own. */
export interface Lesson extends Exercise, LessonEntry {
  hints: string[];
  /** The model that the student begins with. */
  starter: string;
}
