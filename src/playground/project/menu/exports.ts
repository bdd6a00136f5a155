/** The ways out: a zip of the project, a zip of its compiled model, and the official playground. */
import { type CompiledModel, whyOutgrown } from '../../../compiler/compilation.ts';
import { writeZip } from '../../../project/archive/write-zip.ts';
import { compiledProject } from '../../../project/compiled-project.ts';
import { downloadStem } from '../../../project/file-names.ts';
import { officialLink } from '../../../project/link/official.ts';
import { ProjectError } from '../../../project/project-error.ts';
import type { Project } from '../../../project/project.ts';
import { withHead } from '../../../solver/repairs/head.ts';
import { askCompiler, compileInWorker } from '../../compiler/client.ts';
import { unfoldFor } from '../../run/unfold.ts';
import { download, toast } from '../../ui/index.ts';
import { reportingFailure } from '../notes.ts';
import { type Compiled, compileForRun } from '../parameters/ask.ts';
import { currentProject } from '../store.ts';

export function downloadProject(project: Project): void {
  download(`${downloadStem(project.name)}.zip`, writeZip(project), 'application/zip');
}

export function exportCompiled(): Promise<void> {
  return withCompiledProject('Export', downloadProject);
}

export function openInOfficialPlayground(): Promise<void> {
  return withCompiledProject('Open', (project) => {
    const open = (): void => void window.open(officialLink(project), '_blank', 'noopener');
    // After a slow compilation the click no longer counts, and the browser would block the new tab.
    if (navigator.userActivation?.isActive) open();
    else toast('The compiled model is ready.', { action: { label: 'Open the MiniZinc playground', onSelect: open } });
  });
}

/** The open translation, unless a size is too large for it. */
async function usableModel({ input, compilation }: Compiled, { settings }: Project): Promise<CompiledModel> {
  const reason = compilation.output && whyOutgrown(compilation.output);
  const { output, diagnostics } = reason
    ? await unfoldFor(input, settings.solver, new AbortController().signal)
    : compilation;
  if (!output) {
    const error = reason && diagnostics.find(({ severity }) => severity === 'error')?.message;
    throw new ProjectError(error || 'The model has errors, so there is no compiled model yet. Correct them first.');
  }
  if (output.translation === 'unfolded')
    toast(`The model is unfolded for its data, because ${reason}.`.replaceAll('`', ''));
  return output;
}

function withCompiledProject(action: string, send: (project: Project) => void): Promise<void> {
  return reportingFailure(async () => {
    const compiled = await compileForRun(compileInWorker, action);
    if (!compiled) return;
    const project = currentProject();
    const output = await usableModel(compiled, project);
    const { text, plan } = output;
    const needs = await askCompiler((compiler) => compiler.needsOf({ text, plan }));
    send(compiledProject(project, { ...output, text: withHead(text, needs) }, compiled.checker));
  });
}
