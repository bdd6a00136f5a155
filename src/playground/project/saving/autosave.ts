/** Watches the open project, and queues each change for storage. */
import { textChecksum } from '../../../project/crc32.ts';
import { createProject, type Project } from '../../../project/project.ts';
import {
  asCopy,
  sameRevision,
  STORAGE_VERSION,
  unusedProjectName,
  type StoredProject,
} from '../../../project/stored.ts';
import { toast } from '../../ui/toast.ts';
import { currentProject, updateProject, useProjectStore, type ProjectState } from '../store.ts';
import { claimProject, type Claim } from './claim.ts';
import { readProject } from './database.ts';
import { restoreProject } from './deletion.ts';
import { readRescues, writeLastProjectId } from './local.ts';
import { listenToOtherTabs, onStoredChange } from './news.ts';
import { listProjects, queueSave, rescueUnsaved, saveNow, useSaveStore } from './queue.ts';

/** The open project's latest record, whether or not it has been queued yet. */
let record: StoredProject | undefined;
let claim: Claim | undefined;

export function startAutosave(): void {
  for (const rescued of readRescues()) queueSave(rescued);

  useProjectStore.subscribe((state, before) => {
    if (state.opening !== before.opening) onOpened(state);
    else if (record && differsBeyondTab(state.project, record.project)) onChanged(record);
  });

  useSaveStore.subscribe(({ written }, before) => {
    if (!written || written === before.written) return;
    if (written.revision.writer === record?.revision.writer && written.id !== record.id) continueAsCopy(written);
  });

  listenToOtherTabs();
  onStoredChange((id, elsewhere) => {
    if (id === record?.id && (elsewhere || useSaveStore.getState().openDeleted)) void compareWithStorage();
  });
  // A tab that the browser had put to sleep has missed the news.
  document.addEventListener('visibilitychange', () => document.hidden || void compareWithStorage());
  addEventListener('pageshow', ({ persisted }) => persisted && void compareWithStorage());

  saveBeforeLeaving();
}

/** Resolves to true once the open project, as it stands, is in storage, even if it was a mere link or was deleted. */
export async function saveOpenProject(): Promise<boolean> {
  await compareWithStorage();
  const { openId, openDeleted } = useSaveStore.getState();
  if (record && openId === undefined) save(record);
  else if (openId !== undefined && openDeleted) await restoreProject(openId);
  await compareWithStorage();
  return (await saveNow()) && !useSaveStore.getState().openDeleted;
}

/** Keeps "Saved" true of the text on show, whatever other tabs have done to its record. */
async function compareWithStorage(): Promise<void> {
  const mine = record;
  if (!mine || useSaveStore.getState().openId === undefined) return;
  await saveNow();
  if (useSaveStore.getState().unsaved.some(({ id }) => id === mine.id)) return;
  const found = await readProject(mine.id).catch(() => 'unknown' as const);
  // A change that was made meanwhile meets the record when it is written.
  if (found === 'unknown' || record !== mine) return;
  const changedHere = mine.revision.count > 0;
  if (found && sameRevision(found.revision, changedHere ? mine.revision : mine.base)) showDeletion(found);
  else if (found && !changedHere) follow(mine, found);
  // The record is gone, or another tab has written over this one's work, in which case this makes a copy.
  else save(mine);
}

/** A tab that has changed nothing shows what the others change. */
function follow(mine: StoredProject, found: StoredProject): void {
  const { open, lastModel } = currentProject();
  const project = createProject({ ...found.project, open, lastModel: lastModel ?? found.project.lastModel });
  record = { ...mine, base: found.revision, project };
  useProjectStore.setState({ project });
  showDeletion(found);
}

function showDeletion(stored: StoredProject | undefined): void {
  useSaveStore.setState({ openDeleted: stored?.deleted !== undefined });
}

function saveBeforeLeaving(): void {
  const onHidden = (): void => {
    rescueUnsaved();
    void saveNow();
  };
  addEventListener('pagehide', onHidden);
  document.addEventListener('visibilitychange', () => document.hidden && onHidden());
  addEventListener('beforeunload', (event) => {
    const { unsaved, failure } = useSaveStore.getState();
    if (!rescueUnsaved() || (failure && unsaved.length > 0)) event.preventDefault();
  });
}

function onOpened({ project, origin, arrival: { link, source = link, stored, supersedes } }: ProjectState): void {
  const writer = newId();
  record = {
    version: STORAGE_VERSION,
    id: stored?.id ?? writer,
    changed: Date.now(),
    revision: { writer, count: 0 },
    base: stored?.revision,
    origin,
    source: source === undefined ? stored?.source : textChecksum(source),
    project,
  };
  claim?.release();
  claim = claimProject(record.id);
  showDeletion(stored);
  if (stored) {
    setOpenId(stored.id);
    // What was opened may have been read a while ago.
    void compareWithStorage();
  } else if (link === undefined || supersedes) save(record);
  else setOpenId(undefined);
}

function onChanged(last: StoredProject): void {
  if (claim?.heldElsewhere) continueAsCopy(asCopy({ ...last, project: currentProject() }));
  else save(last);
}

function save(last: StoredProject): void {
  const revision = { ...last.revision, count: last.revision.count + 1 };
  record = { ...last, revision, changed: Date.now(), project: currentProject() };
  queueSave(record);
  showDeletion(undefined);
  setOpenId(record.id);
  const { stored, supersedes } = useProjectStore.getState().arrival;
  if (revision.count === 1 && !stored && !supersedes) void nameApart(record);
}

/** A new project does not keep a name that another has. */
async function nameApart({ id, revision, project: { name } }: StoredProject): Promise<void> {
  const taken = (await listProjects()).filter((other) => other.id !== id).map(({ project }) => project.name);
  if (record?.revision.writer !== revision.writer || currentProject().name !== name) return;
  updateProject({ name: unusedProjectName(name, taken) });
}

function continueAsCopy({ id, project: { name } }: StoredProject): void {
  if (!record) return;
  claim?.release();
  claim = claimProject(id);
  const copy = { ...record, id, base: undefined };
  record = undefined;
  updateProject({ name });
  save(copy);
  toast(`This project is also in use in another tab. To keep both versions, this one is now “${name}”.`, {
    sticky: true,
  });
}

function setOpenId(openId: string | undefined): void {
  if (useSaveStore.getState().openId === openId) return;
  useSaveStore.setState({ openId });
  if (openId) writeLastProjectId(openId);
}

/** Looking at another file is not work: it neither saves an example nor clashes with another tab. */
function differsBeyondTab(one: Project, other: Project): boolean {
  const keys = Object.keys({ ...one, ...other }) as (keyof Project)[];
  return keys.some((key) => key !== 'open' && key !== 'lastModel' && one[key] !== other[key]);
}

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36).padStart(7, '0')).join('');
}
