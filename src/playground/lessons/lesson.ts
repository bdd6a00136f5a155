import type { Exercise } from '../../project/exercise.ts';

/** A step of the guided tour: an exercise like any lecturer's, with a short link of its own. */
export interface Lesson extends Exercise {
  /** Stands in `#lesson=` links and in saved projects, so it never changes. */
  id: string;
  /** The model that the student begins with. */
  starter: string;
}
