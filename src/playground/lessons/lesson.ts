/** A step of the guided tour. */
export interface Lesson {
  /** Stands in `#lesson=` links and in saved projects, so it never changes. */
  id: string;
  title: string;
  prose: string;
  hint: string;
  starter: string;
  solution: string;
}
