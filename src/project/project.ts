import type { SourceFile } from '../compiler/source.ts';
import type { Exercise } from './exercise.ts';
import { DEFAULT_SETTINGS, type SolverSettings } from './settings.ts';

export interface ProjectFile extends SourceFile {
  /** Takes part in runs, but has no tab. */
  hidden?: boolean;
  readOnly?: boolean;
}

/** Everything that a link, a zip or the browser's storage holds. Plain data, never changed in place. */
export interface Project {
  name: string;
  /** At least one of them is not hidden. */
  files: ProjectFile[];
  /** The name of the file whose tab is open. */
  open: string;
  /** The model to run. When absent, `chosenModel` picks one. */
  model?: string;
  /** The last model whose tab was open, so that a look at the data does not change which one runs. */
  lastModel?: string;
  /** The data files to use. When absent, `chosenData` picks them. */
  data?: string[];
  /** What was last typed into the parameter form. */
  parameters?: Parameter[];
  settings: SolverSettings;
  exercise?: Exercise;
  /** Oldest first. Only the browser's storage holds these: they never go into a link or a zip. */
  deleted?: DeletedFile[];
}

export interface DeletedFile {
  file: ProjectFile;
  /** In milliseconds since 1970. No two of a project share it. */
  time: number;
  /** Its place among the files. */
  index: number;
  /** Present if it was the model that ran. */
  model?: 'chosen' | 'default';
  /** The data files that were in use. */
  data: string[];
  /** An empty model took its place. */
  onlyTab?: boolean;
  /** The file stayed, and got another text. */
  replaced?: boolean;
}

export interface Parameter {
  name: string;
  /** A MiniZinc expression. */
  value: string;
}

/** A project in which whatever is not given takes its default. */
export type ProjectDraft = Partial<Omit<Project, 'settings'>> & { settings?: Partial<SolverSettings> };

export const DEFAULT_MODEL_NAME = 'model.mzn';
export const DEFAULT_PROJECT_NAME = 'Untitled';

/** Completes a draft, and drops choices that name no file. */
export function createProject(draft: ProjectDraft = {}): Project {
  const files = [...(draft.files ?? [])];
  if (files.length === 0) files.push({ name: DEFAULT_MODEL_NAME, text: '' });
  if (files.every((file) => file.hidden)) files[0] = { ...files[0], hidden: false };
  const tabs = files.filter((file) => !file.hidden);
  const exists = (name: string | undefined): boolean => files.some((file) => file.name === name);
  return {
    ...draft,
    name: draft.name?.trim() || DEFAULT_PROJECT_NAME,
    files,
    open: (tabs.find((file) => file.name === draft.open) ?? tabs[0]).name,
    model: exists(draft.model) ? draft.model : undefined,
    lastModel: exists(draft.lastModel) ? draft.lastModel : undefined,
    data: draft.data?.filter(exists),
    settings: { ...DEFAULT_SETTINGS, ...draft.settings },
  };
}

export function findFile(project: Project, name: string): ProjectFile | undefined {
  return project.files.find((file) => file.name === name);
}

export function openFileOf(project: Project): ProjectFile {
  return findFile(project, project.open) ?? project.files[0];
}
