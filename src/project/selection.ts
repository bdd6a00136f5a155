/** Decides which of a project's files take part in a run. */
import type { CompileInput } from '../compiler/compilation.ts';
import type { SolveOptions } from '../solver/api.ts';
import { SOLVERS } from '../solver/solvers.ts';
import { fileKind, splitExtension, type FileKind } from './file-kind.ts';
import { includedBy } from './includes.ts';
import { outlineOf } from './outline.ts';
import type { Project, ProjectFile } from './project.ts';

export function filesOfKind(project: Project, kind: FileKind): ProjectFile[] {
  return project.files.filter(({ name }) => fileKind(name) === kind);
}

/** Each model that no other includes, with all the files that it is made of. */
type Roots = Map<ProjectFile, ProjectFile[]>;

/** Much of the page asks at every keystroke. */
const knownRoots = new WeakMap<ProjectFile[], Roots>();

function rootsOf(project: Project): Roots {
  const known = knownRoots.get(project.files);
  if (known) return known;
  const models = filesOfKind(project, 'model');
  const includes = new Map(models.map((file) => [file, includedBy(models, file)]));
  const included = new Set([...includes.values()].flat());
  const roots: Roots = new Map();
  for (const root of models.filter((file) => !included.has(file))) {
    const parts = new Set([root]);
    for (const part of parts) for (const next of includes.get(part)!) parts.add(next);
    roots.set(root, [...parts]);
  }
  knownRoots.set(project.files, roots);
  return roots;
}

/** The models that no other includes, less those that are only fit to be included. */
export function wholeModels(project: Project): ProjectFile[] {
  return [...rootsOf(project)]
    .filter(([, parts]) => parts.some((part) => outlineOf(part).standsAlone))
    .map(([root]) => root);
}

/** The user's choice, or else the whole model last looked at. Looking at any other file changes nothing. */
export function chosenModel(project: Project): string | undefined {
  if (project.model !== undefined) return project.model;
  const models = filesOfKind(project, 'model');
  if (models.length < 2) return models[0]?.name;
  const parts = rootsOf(project);
  const [roots, whole] = [[...parts.keys()], wholeModels(project)];
  const isOpen = ({ name }: ProjectFile): boolean => name === project.open;
  const wasLast = ({ name }: ProjectFile): boolean => name === project.lastModel;
  const first = (files: ProjectFile[]): ProjectFile | undefined => files.find(({ hidden }) => !hidden) ?? files[0];
  const chosen =
    whole.find(isOpen) ??
    roots.find((root) => parts.get(root)!.some(wasLast)) ??
    first(whole) ??
    roots.find(isOpen) ??
    first(roots) ??
    models.find(wasLast);
  return (chosen ?? models[0]).name;
}

/** The user's choice, or else the only data file. Among several, none is used until the user picks. */
export function chosenData(project: Project): string[] {
  if (project.data !== undefined) return project.data;
  const data = filesOfKind(project, 'data');
  return data.length === 1 ? [data[0].name] : [];
}

/** The solution checker of the chosen model: `a.mzc.mzn` or `a.mzc` for `a.mzn`. */
export function chosenChecker(project: Project): ProjectFile | undefined {
  const [stem] = splitExtension(chosenModel(project) ?? '');
  return filesOfKind(project, 'checker').find(({ name }) => splitExtension(name)[0] === stem);
}

/** `undefined` when the project holds no model. `definitions` are the answers from the parameter form. */
export function toCompileInput(project: Project, definitions: string[] = []): CompileInput | undefined {
  const model = chosenModel(project);
  if (model === undefined) return undefined;
  const files = project.files.map(({ name, text }) => ({ name, text }));
  return { files, model, data: chosenData(project), definitions };
}

/** The settings that the chosen solver has. The project keeps the others, for when the user changes solver again. */
export function toSolveOptions(project: Project): SolveOptions {
  const { solver, allSolutions, solutionLimit, timeLimit, freeSearch, seed, statistics } = project.settings;
  const { supports } = SOLVERS[solver];
  const checker = chosenChecker(project);
  return {
    solver,
    allSolutions: supports.allSolutions && allSolutions,
    listAlike: project.settings.listAlike,
    solutionCount: supports.solutionCount ? solutionLimit : undefined,
    freeSearch: supports.freeSearch && freeSearch,
    seed: supports.seed ? seed : undefined,
    statistics: supports.statistics && statistics,
    timeLimitMs: timeLimit === undefined ? undefined : Math.ceil(timeLimit * 1000),
    checker: checker && { name: checker.name, text: checker.text },
  };
}
