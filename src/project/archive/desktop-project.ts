/** `Project.mzp`, the project file of the desktop MiniZinc IDE. */
import * as v from 'valibot';
import { SOLVERS } from '../../solver/solvers.ts';
import { fileNames, tabsOf } from '../edits.ts';
import type { Project } from '../project.ts';

export const DESKTOP_PROJECT_FILE = 'Project.mzp';

const DesktopProjectSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    projectFiles: v.array(v.string()),
    openFiles: v.fallback(v.array(v.string()), []),
    openTab: v.fallback(v.number(), 0),
    selectedBuiltinConfigId: v.fallback(v.string(), ''),
  }),
);

export interface DesktopProject {
  files: string[];
  open?: string;
  settings: { solver: string };
}

export function readDesktopProject(text: string): DesktopProject | undefined {
  const parsed = v.safeParse(DesktopProjectSchema, text, { abortEarly: true });
  if (!parsed.success) return undefined;
  const { projectFiles, openFiles, openTab, selectedBuiltinConfigId } = parsed.output;
  return { files: projectFiles, open: openFiles[openTab], settings: { solver: selectedBuiltinConfigId } };
}

export function writeDesktopProject(project: Project): string {
  const openFiles = tabsOf(project).map(({ name }) => name);
  const desktop = {
    version: 105,
    projectFiles: fileNames(project),
    openFiles,
    openTab: openFiles.indexOf(project.open),
    selectedBuiltinConfigId: SOLVERS[project.settings.solver].desktopId,
    selectedBuiltinConfigVersion: 'default',
  };
  return JSON.stringify(desktop, null, 2);
}
