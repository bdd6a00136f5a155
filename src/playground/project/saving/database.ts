/** The projects in IndexedDB. Every function rejects where the browser blocks storage. */
import { openDB, type IDBPDatabase } from 'idb';
import { asCopy, decideSave, readStored, type StoredProject } from '../../../project/stored.ts';

const DATABASE = 'spelter';
const PROJECTS = 'projects';
/** Some browsers never answer, and start-up waits for the answer. */
const OPEN_TIMEOUT_MS = 15_000;

let connection: Promise<IDBPDatabase> | undefined;

function connect(): Promise<IDBPDatabase> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('Storage does not answer.')), OPEN_TIMEOUT_MS);
    const opening = openDB(DATABASE, 1, {
      upgrade: (database) => void database.createObjectStore(PROJECTS, { keyPath: 'id' }),
      blocking: () => {
        void opening.then((database) => database.close());
        connection = undefined;
      },
      terminated: () => (connection = undefined),
    });
    opening.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function withDatabase<T>(work: (database: IDBPDatabase) => Promise<T>): Promise<T> {
  try {
    return await work(await (connection ??= connect()));
  } catch (error) {
    connection = undefined;
    throw error;
  }
}

export async function readProjects(): Promise<StoredProject[]> {
  const records: unknown[] = await withDatabase((database) => database.getAll(PROJECTS));
  return records.flatMap((record) => readStored(record) ?? []);
}

/** Resolves to what was written: `next`, or a copy of it if another tab has changed the project meanwhile. */
export function writeProject(next: StoredProject): Promise<StoredProject> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction(PROJECTS, 'readwrite');
    const write = async (record: StoredProject, isCopy: boolean): Promise<StoredProject> => {
      const decision = decideSave(record, await store.get(record.id));
      if (decision === 'copy') {
        // The copy itself has been taken over when another tab opened and changed it.
        return write(isCopy ? { ...record, id: `${record.id}-copy` } : asCopy(record), true);
      }
      if (decision === 'write') await store.put(record);
      return record;
    };
    const [written] = await Promise.all([write(next, false), done]);
    return written;
  });
}

export async function readProject(id: string): Promise<StoredProject | undefined> {
  return readStored(await withDatabase((database) => database.get(PROJECTS, id)));
}

/** Changes a record as it stands now, or removes it if `change` gives `undefined`. Resolves to it as it was. */
export function reviseProject(
  id: string,
  change: (found: StoredProject) => StoredProject | undefined,
): Promise<StoredProject | undefined> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction(PROJECTS, 'readwrite');
    const revise = async (): Promise<StoredProject | undefined> => {
      const found = readStored(await store.get(id));
      const changed = found && change(found);
      if (changed !== found) await (changed ? store.put(changed) : store.delete(id));
      return found;
    };
    const [found] = await Promise.all([revise(), done]);
    return found;
  });
}
