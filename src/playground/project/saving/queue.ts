/** Changes on their way to storage. One that cannot be written stays here, also after another project is opened. */
import { create } from 'zustand';
import type { StoredProject } from '../../../project/stored.ts';
import { readProjects, writeProject } from './database.ts';
import { clearRescue, writeRescue } from './local.ts';
import { announceChange } from './news.ts';

/** The longest that a change waits. It is not put off by further typing. */
const SAVE_DELAY_MS = 200;

export interface SaveState {
  /** The latest change of each writer, oldest first. */
  unsaved: StoredProject[];
  failure?: 'full' | 'blocked';
  /** The last record written. It has another id than it was queued with if it had to become a copy. */
  written?: StoredProject;
  /** The id under which the open project is saved; absent while it is an unchanged link or example. */
  openId?: string;
  /** True while the open project is deleted, which another tab may do. */
  openDeleted?: boolean;
}

export const useSaveStore = create<SaveState>(() => ({ unsaved: [] }));

let timer: ReturnType<typeof setTimeout> | undefined;
let writing: Promise<boolean> = Promise.resolve(true);

export function queueSave(record: StoredProject): void {
  useSaveStore.setState(({ unsaved }) => ({
    unsaved: [...unsaved.filter(({ revision }) => revision.writer !== record.revision.writer), record],
  }));
  timer ??= setTimeout(saveNow, SAVE_DELAY_MS);
}

/** Resolves to true when every change made before the call is in storage. Never rejects. */
export function saveNow(): Promise<boolean> {
  clearTimeout(timer);
  timer = undefined;
  writing = writing.then(writeQueued);
  return writing;
}

async function writeQueued(): Promise<boolean> {
  const { unsaved } = useSaveStore.getState();
  if (unsaved.length === 0) return true;
  // One project that is too large must not hold up the others. Transactions run in the order of their opening.
  const outcomes = await Promise.allSettled(unsaved.map(writeOne));
  const rejected = outcomes.find((outcome) => outcome.status === 'rejected');
  useSaveStore.setState({ failure: rejected && failureOf(rejected.reason) });
  return !rejected;
}

async function writeOne(record: StoredProject): Promise<void> {
  const written = await writeProject(record);
  clearRescue(record);
  useSaveStore.setState(({ unsaved }) => ({ unsaved: unsaved.filter((other) => other !== record), written }));
  announceChange(written.id, written.revision.writer);
}

export function failureOf(error: unknown): SaveState['failure'] {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

/** For a page that may be about to close. False if some change could not be set aside. */
export function rescueUnsaved(): boolean {
  return useSaveStore.getState().unsaved.map(writeRescue).every(Boolean);
}

/** The last version of each project among `records`, the most recently changed first. */
export function latestVersions(records: StoredProject[]): StoredProject[] {
  const byId = new Map(records.map((record) => [record.id, record]));
  return [...byId.values()].toSorted((one, other) => other.changed - one.changed);
}

/** Every project, saved or not and deleted or not, the most recently changed first. Never rejects. */
export async function listStored(): Promise<StoredProject[]> {
  await saveNow();
  const stored = await readProjects().catch((error: unknown) => {
    useSaveStore.setState({ failure: failureOf(error) });
    return [];
  });
  return latestVersions([...stored, ...useSaveStore.getState().unsaved]);
}

/** Those of `listStored` that are not deleted. */
export async function listProjects(): Promise<StoredProject[]> {
  return (await listStored()).filter(({ deleted }) => deleted === undefined);
}

/** Gives up saving a project. Returns its latest change, if one was waiting. */
export function takeUnsaved(id: string): StoredProject | undefined {
  const { unsaved } = useSaveStore.getState();
  const taken = unsaved.filter((record) => record.id === id);
  useSaveStore.setState({ unsaved: unsaved.filter((record) => record.id !== id) });
  taken.forEach(clearRescue);
  return taken.at(-1);
}
