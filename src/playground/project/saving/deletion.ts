/** Deleting whole projects. One that is deleted stays in storage, marked, so that it can be brought back as last saved. */
import { hasExpired } from '../../../project/deleted-files.ts';
import type { StoredProject } from '../../../project/stored.ts';
import { reviseProject } from './database.ts';
import { announceChange } from './news.ts';
import { failureOf, listStored, queueSave, saveNow, takeUnsaved, useSaveStore } from './queue.ts';

/** Resolves to the record as it was; `undefined` if there was none, or if storage failed, which the page then shows. */
async function revise(id: string, change: Parameters<typeof reviseProject>[1]): Promise<StoredProject | undefined> {
  try {
    const found = await reviseProject(id, change);
    announceChange(id);
    return found;
  } catch (error) {
    useSaveStore.setState({ failure: failureOf(error) });
    return undefined;
  }
}

/**
 * When storage is failing, a deletion must make room, and a mark would not. It then resolves to the project as it last
 * was, which only the caller still has.
 */
export async function deleteProject(id: string): Promise<StoredProject | undefined> {
  if ((await saveNow()) && (await revise(id, (found) => ({ ...found, deleted: Date.now() })))) return undefined;
  const unsaved = takeUnsaved(id);
  await saveNow();
  useSaveStore.setState({ failure: undefined });
  const erased = await revise(id, () => undefined);
  await saveNow();
  if (unsaved) announceChange(id);
  return unsaved ?? erased;
}

export async function restoreProject(id: string): Promise<void> {
  await revise(id, (found) => ({ ...found, deleted: undefined }));
}

/** Undoes a deletion that left nothing in storage. */
export async function saveAgain(erased: StoredProject): Promise<void> {
  queueSave({ ...erased, deleted: undefined });
  if (!(await saveNow())) announceChange(erased.id);
}

/** Spares a project that has been brought back meanwhile. Also tries again to save what had no room. */
export async function eraseDeleted(id: string): Promise<void> {
  await revise(id, (found) => (found.deleted === undefined ? found : undefined));
  await saveNow();
}

export async function eraseExpired(): Promise<void> {
  const expired = (await listStored()).filter(({ deleted }) => deleted && hasExpired(deleted, Date.now()));
  await Promise.all(expired.map(({ id }) => eraseDeleted(id)));
}
