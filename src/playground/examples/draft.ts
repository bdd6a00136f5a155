import type { ProjectDraft } from '../../project/project.ts';
import type { Example } from './example.ts';

export function exampleDraft({ id, title, source, solver, allSolutions }: Example): ProjectDraft {
  return { name: title, files: [{ name: `${id}.mzn`, text: source }], settings: { solver, allSolutions } };
}
