/** The JSON form of a project, which links, zips and storage share. See docs/formats.md. */
import * as v from 'valibot';
import { isRange } from '../solver/deepening.ts';
import { findSolver } from '../solver/solvers.ts';
import { ExerciseSchema } from './exercise.ts';
import { fileKind } from './file-kind.ts';
import { safeFileName, unusedName } from './file-names.ts';
import { checkFileCount, MAX_NAME_LENGTH } from './limits.ts';
import { listNames, ProjectError } from './project-error.ts';
import { createProject, type Project, type ProjectDraft, type ProjectFile } from './project.ts';
import { DEFAULT_SETTINGS, inRange, SETTING_RANGES, type NumberRange } from './settings.ts';

/** A setting that makes no sense is no reason to refuse someone's files. */
const flag = (fallback: boolean) => v.fallback(v.boolean(), fallback);
const number = (range: NumberRange) =>
  v.fallback(
    v.optional(
      v.pipe(
        v.number(),
        v.check((value) => inRange(value, range)),
      ),
    ),
    undefined,
  );

const DeepeningSchema = v.pipe(
  v.object({ name: v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_NAME_LENGTH)), from: v.number(), to: v.number() }),
  v.check(({ from, to }) => isRange(from, to)),
);

const SettingsSchema = v.object({
  solver: v.pipe(
    v.optional(v.fallback(v.string(), ''), ''),
    v.transform((name) => findSolver(name) ?? DEFAULT_SETTINGS.solver),
  ),
  allSolutions: flag(DEFAULT_SETTINGS.allSolutions),
  listAlike: v.fallback(v.optional(v.literal(true)), undefined),
  solutionLimit: number(SETTING_RANGES.solutionLimit),
  timeLimit: number(SETTING_RANGES.timeLimit),
  freeSearch: flag(DEFAULT_SETTINGS.freeSearch),
  seed: number(SETTING_RANGES.seed),
  statistics: flag(DEFAULT_SETTINGS.statistics),
  deepen: v.fallback(v.optional(DeepeningSchema), undefined),
});

export const ProjectSchema = v.object({
  name: v.optional(v.string()),
  files: v.array(
    v.object({
      name: v.string(),
      text: v.string(),
      hidden: v.optional(v.boolean()),
      readOnly: v.optional(v.boolean()),
    }),
  ),
  open: v.optional(v.string()),
  model: v.optional(v.string()),
  lastModel: v.optional(v.string()),
  data: v.optional(v.array(v.string())),
  parameters: v.optional(v.array(v.object({ name: v.string(), value: v.string() }))),
  settings: v.fallback(v.optional(SettingsSchema), undefined),
  exercise: v.optional(ExerciseSchema),
});

/** A project from outside, and what the user should know about how it was read. */
export interface Imported {
  project: Project;
  notes: string[];
}

/** Leaves out whatever `createProject` would fill in again. */
export function toJson(project: Project): ProjectDraft {
  const defaults: Record<string, unknown> = { ...DEFAULT_SETTINGS };
  const settings = Object.entries(project.settings).filter(([key, value]) => value !== defaults[key]);
  const { name, files, open, model, lastModel, data, parameters, exercise } = project;
  return {
    name,
    files: files.map((file) => ({
      name: file.name,
      text: file.text,
      hidden: file.hidden || undefined,
      readOnly: file.readOnly || undefined,
    })),
    open: open === files[0].name ? undefined : open,
    model,
    lastModel,
    data,
    parameters,
    settings: settings.length > 0 ? Object.fromEntries(settings) : undefined,
    exercise,
  };
}

/** Checks JSON from a stranger, and makes its names safe. `subject` starts the sentence of a refusal. */
export function importProject(json: unknown, subject: string): Imported {
  const parsed = v.safeParse(ProjectSchema, json, { abortEarly: true });
  if (!parsed.success) throw new ProjectError(`${subject} does not hold a project.`);
  const draft = parsed.output;
  checkFileCount(subject, draft.files.length);

  const files: ProjectFile[] = [];
  const renamed = new Map<string | undefined, string>();
  const skipped: string[] = [];
  for (const file of draft.files) {
    const taken = files.map(({ name }) => name);
    const name = unusedName(safeFileName(file.name), taken);
    if (!fileKind(name)) {
      skipped.push(file.name);
      continue;
    }
    files.push({ ...file, name });
    if (!renamed.has(file.name)) renamed.set(file.name, name);
  }
  if (files.length === 0) throw new ProjectError(`${subject} holds no .mzn, .dzn or .json file.`);

  const model = renamed.get(draft.model);
  const project = createProject({
    ...draft,
    name: draft.name?.slice(0, MAX_NAME_LENGTH),
    files,
    open: renamed.get(draft.open),
    model: model && fileKind(model) === 'model' ? model : undefined,
    lastModel: renamed.get(draft.lastModel),
    data: draft.data && [...new Set(draft.data)].flatMap((name) => renamed.get(name) ?? []),
  });
  return { project, notes: skippedNotes(skipped) };
}

export function skippedNotes(names: string[]): string[] {
  return names.length > 0 ? [`Left out ${listNames(names)}: a project holds .mzn, .dzn and .json files.`] : [];
}
