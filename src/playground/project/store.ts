/** The project in this tab. Saving is not done here: `saving/autosave.ts` watches the store. */
import { create } from 'zustand';
import { withOpenFile, withText } from '../../project/edits.ts';
import { createProject, findFile, type Project, type ProjectDraft } from '../../project/project.ts';
import type { SolverSettings } from '../../project/settings.ts';
import type { StoredProject } from '../../project/stored.ts';

/** How the open project got here. */
export interface Arrival {
  /** The fragment that opens it again. Such a project is saved only once it has been changed. */
  link?: string;
  /** Saves it even so, which makes it the version that its link resumes. */
  supersedes?: boolean;
  /** The link that it came by, where that is no `link` since it does not open by itself. */
  source?: string;
  /** The record that it was read from. */
  stored?: StoredProject;
  /** True when the browser's history already has an entry for this opening. */
  navigated?: boolean;
}

export interface ProjectState {
  project: Project;
  /** False until the first project is open, which takes a look at the link and at storage. */
  ready: boolean;
  /** Counts the projects opened. When it changes, results and undo history belong to another project. */
  opening: number;
  /** The short link that the project began as, such as `example=adder`. It stays through edits. */
  origin?: string;
  arrival: Arrival;
}

export const useProjectStore = create<ProjectState>(() => ({
  project: createProject(),
  ready: false,
  opening: 0,
  arrival: {},
}));

export function currentProject(): Project {
  return useProjectStore.getState().project;
}

/** Opens a draft as a new project. The one that was open keeps its place among the recent projects. */
export function openProject(draft: ProjectDraft, origin?: string, arrival: Arrival = { link: origin }): void {
  useProjectStore.setState(({ opening }) => ({
    project: createProject(draft),
    ready: true,
    opening: opening + 1,
    origin,
    arrival,
  }));
}

export function openStoredProject(stored: StoredProject, navigated = false): void {
  openProject(stored.project, stored.origin, { stored, navigated });
}

export function updateProject(change: Partial<Project>): void {
  useProjectStore.setState(({ project }) => ({ project: { ...project, ...change } }));
}

export function setFileText(name: string, text: string): void {
  const project = currentProject();
  const edited = findFile(project, name);
  if (!edited || edited.text === text) return;
  updateProject(withText(project, name, text));
}

/** Opens a file's tab. Does nothing for a name that has none, such as a library file's. */
export function openFile(name: string): void {
  const project = currentProject();
  const file = findFile(project, name);
  if (file && !file.hidden && project.open !== name) updateProject(withOpenFile(project, name));
}

export function updateSettings(change: Partial<SolverSettings>): void {
  updateProject({ settings: { ...currentProject().settings, ...change } });
}
