import type { CompiledModel } from '../compiler/compilation.ts';
import type { SourceFile } from '../compiler/source.ts';
import { baseName, splitExtension } from './file-kind.ts';
import { createProject, DEFAULT_MODEL_NAME, type Project } from './project.ts';
import { chosenModel } from './selection.ts';

/** The plain MiniZinc project that stands for `project` in other tools. Its one model holds the data too. */
export function compiledProject(project: Project, compiled: CompiledModel, checker?: SourceFile): Project {
  const [stem] = splitExtension(baseName(chosenModel(project) ?? DEFAULT_MODEL_NAME));
  const files = [{ name: `${stem}.mzn`, text: compiled.text }];
  if (checker && compiled.plain) files.push({ name: `${stem}.mzc.mzn`, text: checker.text });
  return createProject({
    name: `${project.name} (compiled)`,
    files,
    settings: { ...project.settings, deepen: undefined },
  });
}
