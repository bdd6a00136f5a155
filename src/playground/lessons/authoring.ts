/** Turns what a lecturer types into a project with an exercise, and tries it before any student does. */
import { LineIndex } from '../../compiler/source.ts';
import type { Exercise } from '../../project/exercise.ts';
import { createProject, DEFAULT_MODEL_NAME, findFile, type Project } from '../../project/project.ts';
import { chosenModel, toCompileInput } from '../../project/selection.ts';
import { checkAttempt, type Tools } from './check/check.ts';
import { wordObstacle } from './check/wording.ts';

/** Every field as it is typed. */
export interface ExerciseForm {
  title: string;
  prompt: string;
  /** One to a line. */
  hints: string;
  /** Separated by commas or spaces. */
  compare: string;
  reference: string;
  starter: string;
}

export interface FormFault {
  field: keyof ExerciseForm;
  message: string;
}

/** The open model is the starter and, unless the project has an exercise already, the reference too. */
export function formFrom(project: Project): ExerciseForm {
  const { exercise } = project;
  const text = findFile(project, chosenModel(project) ?? '')?.text ?? '';
  return {
    title: exercise?.title ?? '',
    prompt: exercise?.prompt ?? '',
    hints: exercise?.hints?.join('\n') ?? '',
    compare: exercise?.compare?.join(', ') ?? '',
    reference: exercise?.reference ?? text,
    starter: text,
  };
}

/** The other files of `base`, its data and its settings go along. */
export function projectFrom(base: Project, form: ExerciseForm): Project & { exercise: Exercise } {
  const listed = (text: string, separator: RegExp): string[] | undefined => {
    const items = text.split(separator).flatMap((item) => item.trim() || []);
    return items.length > 0 ? items : undefined;
  };
  const exercise = {
    title: form.title.trim(),
    prompt: form.prompt,
    reference: form.reference,
    hints: listed(form.hints, /\n/),
    compare: listed(form.compare, /[\s,]+/),
  };
  const model = chosenModel(base) ?? DEFAULT_MODEL_NAME;
  const starter = { name: model, text: form.starter };
  const files = findFile(base, model)
    ? base.files.map((file) => (file.name === model ? starter : file))
    : [starter, ...base.files];
  return { ...createProject({ ...base, name: exercise.title, files, open: model }), exercise };
}

/** The reference must pass its own exercise, and the starter must not. */
export async function findFormFault(base: Project, form: ExerciseForm, tools: Tools): Promise<FormFault | undefined> {
  if (form.title.trim() === '') return { field: 'title', message: 'Give the exercise a title.' };
  if (form.prompt.trim() === '') return { field: 'prompt', message: 'Say what the student should do.' };
  const attempt = (starter: string): ReturnType<typeof checkAttempt> => {
    const project = projectFrom(base, { ...form, starter });
    return checkAttempt(toCompileInput(project)!, project.exercise, tools);
  };

  const own = await attempt(form.reference);
  if (own.kind === 'undecided') {
    const { obstacle } = own;
    let message = `The reference model cannot be used. ${wordObstacle(obstacle)}`;
    const error = obstacle.kind === 'failed' && obstacle.diagnostics.find(({ severity }) => severity === 'error');
    if (error) {
      const inReference = error.span.file === (chosenModel(base) ?? DEFAULT_MODEL_NAME);
      const line = new LineIndex(form.reference).positionAt(error.span.start).line;
      message += ` ${inReference ? `Line ${line}` : error.span.file}: ${error.message}`;
    }
    return { field: obstacle.kind === 'lacks-variables' ? 'compare' : 'reference', message };
  }
  if (own.kind !== 'right') {
    return { field: 'reference', message: 'The reference model gave different solutions in two runs.' };
  }
  if (form.starter === form.reference || (await attempt(form.starter)).kind === 'right') {
    return { field: 'starter', message: 'The starter is right as it stands. Take out what the student should write.' };
  }
  return undefined;
}
