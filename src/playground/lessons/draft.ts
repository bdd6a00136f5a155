import type { ProjectDraft } from '../../project/project.ts';
import type { Lesson } from './lesson.ts';

/** The project holds the exercise itself, so that a student's shared link or zip can still be checked. */
export function lessonDraft({ id, starter, ...exercise }: Lesson): ProjectDraft {
  return {
    name: exercise.title,
    files: [{ name: `${id}.mzn`, text: starter }],
    settings: { allSolutions: true },
    exercise,
  };
}
