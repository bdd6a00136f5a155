/** What is kept in `localStorage`, which alone can still be written while a page closes. */
import { readStored, type StoredProject } from '../../../project/stored.ts';

const RESCUE_PREFIX = 'spelter.unsaved.';
const LAST_PROJECT = 'spelter.last';

/** `undefined` where storage is blocked or full, or holds something else. */
function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

function readRescue(key: string): StoredProject | undefined {
  return attempt(() => readStored(JSON.parse(localStorage.getItem(key) ?? '')));
}

/** Sets aside a change that has not reached the database. False if there is no room for it. */
export function writeRescue(record: StoredProject): boolean {
  const written = attempt(() => {
    localStorage.setItem(RESCUE_PREFIX + record.revision.writer, JSON.stringify(record));
    return true;
  });
  return written ?? false;
}

/** Oldest first. */
export function readRescues(): StoredProject[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const records = keys.filter((key) => key.startsWith(RESCUE_PREFIX)).flatMap((key) => readRescue(key) ?? []);
  return records.toSorted((one, other) => one.changed - other.changed);
}

/** Drops what `saved` has made needless. */
export function clearRescue({ revision }: StoredProject): void {
  const key = RESCUE_PREFIX + revision.writer;
  const rescued = readRescue(key);
  if (rescued && rescued.revision.count <= revision.count) localStorage.removeItem(key);
}

export function readLastProjectId(): string | undefined {
  return attempt(() => localStorage.getItem(LAST_PROJECT)) ?? undefined;
}

export function writeLastProjectId(id: string): void {
  attempt(() => localStorage.setItem(LAST_PROJECT, id));
}
