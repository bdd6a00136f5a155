import { ProjectError } from '../../project/project-error.ts';
import type { Imported } from '../../project/schema.ts';
import { toast } from '../ui/toast.ts';
import { openProject } from './store.ts';

/** Tells the user what was left out of, or changed in, something that they opened. */
export function showNotes(notes: string[]): void {
  for (const note of notes) toast(note, { tone: 'warning', sticky: true });
}

export function openImported({ project, notes }: Imported): void {
  openProject(project);
  showNotes(notes);
}

export function messageOf(error: unknown): string {
  if (error instanceof ProjectError) return error.message;
  return `That did not work: ${error instanceof Error ? error.message : String(error)}`;
}

/** Does something that the user asked for, and says why if it is refused. */
export async function reportingFailure(action: () => void | Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    toast(messageOf(error), { tone: 'danger', sticky: true });
  }
}
