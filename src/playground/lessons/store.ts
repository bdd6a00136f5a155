/** The check of the open project's exercise. */
import { create } from 'zustand';
import type { Project } from '../../project/project.ts';
import { compileInWorker } from '../compiler/index.ts';
import { compileForRun } from '../project/index.ts';
import { currentProject, useProjectStore } from '../project/store.ts';
import { checkAttempt, type Verdict } from './check/check.ts';
import { pageTools } from './check/page-tools.ts';
import { lessonOf } from './index.ts';
import { markPassed } from './progress.ts';

interface CheckState {
  checking: boolean;
  /** The latest verdict, and the project as it was judged. */
  outcome?: { verdict: Verdict; project: Project };
}

export const useCheckStore = create<CheckState>(() => ({ checking: false }));

let active: AbortController | undefined;

export async function check(): Promise<void> {
  active?.abort();
  active = new AbortController();
  const { signal } = active;
  useCheckStore.setState({ checking: true, outcome: undefined });
  const outcome = await judge(signal);
  if (signal.aborted) return;
  useCheckStore.setState({ checking: false, outcome });
  const lesson = outcome?.project.exercise && lessonOf(outcome.project.exercise);
  if (lesson && outcome.verdict.kind === 'right') markPassed(lesson.id);
}

export function stopCheck(): void {
  active?.abort();
  useCheckStore.setState({ checking: false, outcome: undefined });
}

useProjectStore.subscribe((state, before) => {
  if (state.opening !== before.opening) stopCheck();
});

async function judge(signal: AbortSignal): Promise<CheckState['outcome']> {
  let project = currentProject();
  try {
    const input = (await compileForRun(compileInWorker, 'Check'))?.input;
    if (!input || !project.exercise) return undefined;
    // The parameter form may have been filled in meanwhile. Text typed meanwhile must still count as an edit.
    project = { ...project, parameters: currentProject().parameters };
    return { project, verdict: await checkAttempt(input, project.exercise!, pageTools(project, signal)) };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const obstacle = { kind: 'failed' as const, message, diagnostics: [] };
    return { project, verdict: { kind: 'undecided', model: 'attempt', obstacle } };
  }
}
