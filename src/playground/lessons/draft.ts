import type { ProjectDraft } from '../../project/project.ts';
import type { Lesson } from './lesson.ts';

/** The project holds the exercise itself, so that a student's shared link or zip can still be checked. */
export function lessonDraft({ id, title, prompt, reference, hints, starter }: Lesson): ProjectDraft {
  return {
    name: title,
    files: [{ name: `${id}.mzn`, text: starter }],
    settings: { allSolutions: true },
    exercise: { title, prompt, reference, hints },
  };
}
