/** The ways out: a zip of the project, a zip of its compiled model, and the official playground. */
import { writeZip } from '../../../project/archive/write-zip.ts';
import { compiledProject } from '../../../project/compiled-project.ts';
import { downloadStem } from '../../../project/file-names.ts';
import { officialLink } from '../../../project/link/official.ts';
import { ProjectError } from '../../../project/project-error.ts';
import type { Project } from '../../../project/project.ts';
import { withHead } from '../../../solver/repairs/head.ts';
import { askCompiler, compileInWorker } from '../../compiler/client.ts';
import { download, toast } from '../../ui/index.ts';
import { reportingFailure } from '../notes.ts';
import { compileForRun } from '../parameters/ask.ts';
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

function withCompiledProject(action: string, send: (project: Project) => void): Promise<void> {
  return reportingFailure(async () => {
    const compiled = await compileForRun(compileInWorker, action);
    if (!compiled) return;
    const { output } = compiled.compilation;
    if (!output) throw new ProjectError('The model has errors, so there is no compiled model yet. Correct them first.');
    const project = currentProject();
    const { text, plan } = output;
    const needs = await askCompiler((compiler) => compiler.needsOf({ text, plan }));
    send(compiledProject(project, { ...output, text: withHead(text, needs) }, compiled.checker));
  });
}
