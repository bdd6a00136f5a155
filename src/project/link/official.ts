/** The project format of the official MiniZinc playground. */
import * as v from 'valibot';
import { SOLVERS } from '../../solver/solvers.ts';
import { baseName, splitExtension } from '../file-kind.ts';
import { ProjectError } from '../project-error.ts';
import type { Project } from '../project.ts';
import { importProject, type Imported } from '../schema.ts';

const OFFICIAL_PLAYGROUND = 'https://play.minizinc.dev/';

export const OfficialProjectSchema = v.object({
  files: v.array(
    v.object({
      name: v.string(),
      contents: v.string(),
      hidden: v.optional(v.boolean()),
      readOnly: v.optional(v.boolean()),
    }),
  ),
  tab: v.fallback(v.number(), 0),
  solverId: v.fallback(v.string(), ''),
  solverConfig: v.fallback(v.record(v.string(), v.unknown()), {}),
});

export function importOfficialProject(json: unknown, subject: string): Imported {
  const parsed = v.safeParse(OfficialProjectSchema, json, { abortEarly: true });
  if (!parsed.success) throw new ProjectError(`${subject} does not hold a project.`);
  const { files, tab, solverId, solverConfig } = parsed.output;
  const draft = {
    name: splitExtension(baseName(files[0]?.name ?? ''))[0],
    files: files.map(({ contents, ...file }) => ({ ...file, text: contents })),
    open: files[tab]?.name,
    settings: {
      solver: solverId,
      allSolutions: solverConfig.allSolutions,
      freeSearch: solverConfig.freeSearch,
      timeLimit: solverConfig.enableTimeLimit ? Number(solverConfig.timeLimit) : undefined,
    },
  };
  return importProject(draft, subject);
}

/** A link that opens a plain MiniZinc project in the official playground. */
export function officialLink({ files, open, settings }: Project): string {
  const project = {
    files: files.map(({ name, text }) => ({ name, contents: text })),
    tab: files.findIndex(({ name }) => name === open),
    solverId: SOLVERS[settings.solver].minizincId,
    minizincVersion: 'latest',
    solverConfig: {
      enableTimeLimit: settings.timeLimit !== undefined,
      timeLimit: settings.timeLimit ?? 1,
      allSolutions: settings.allSolutions,
      freeSearch: settings.freeSearch,
      verboseCompilation: false,
      verboseSolving: false,
      compilerStatistics: false,
      solvingStatistics: false,
      outputTime: false,
    },
  };
  return `${OFFICIAL_PLAYGROUND}#project=${encodeURIComponent(JSON.stringify(project))}`;
}
