/** Decides which of a project's files take part in a run. */
import type { CompileInput } from '../compiler/compilation.ts';
import type { SolveOptions } from '../solver/api.ts';
import { SOLVERS } from '../solver/solvers.ts';
import { baseName, fileKind, splitExtension, type FileKind } from './file-kind.ts';
import type { Project, ProjectFile } from './project.ts';

export function filesOfKind(project: Project, kind: FileKind): ProjectFile[] {
  return project.files.filter(({ name }) => fileKind(name) === kind);
}

/** The user's choice, or else a model that no other includes: the one last looked at, else the first. */
export function chosenModel(project: Project): string | undefined {
  if (project.model !== undefined) return project.model;
  const models = filesOfKind(project, 'model');
  if (models.length < 2) return models[0]?.name;
  const included = new Set(models.flatMap(includedNames));
  const roots = models.filter(({ name }) => !included.has(baseName(name)));
  const named = (wanted?: string): ProjectFile | undefined => roots.find(({ name }) => name === wanted);
  const root = named(project.open) ?? named(project.lastModel) ?? roots.find(({ hidden }) => !hidden);
  return (root ?? roots[0] ?? models[0]).name;
}

/** Only a guess that sets a default, so it spares the page the parser. */
function includedNames({ name, text }: ProjectFile): string[] {
  const includes = text.matchAll(/(?:^|;)[ \t]*include[ \t]*"([^"\n]*)"/gm);
  return Array.from(includes, (match) => baseName(match[1])).filter((included) => included !== baseName(name));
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
