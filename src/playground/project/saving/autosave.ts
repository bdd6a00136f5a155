/** Watches the open project, and queues each change for storage. */
import { textChecksum } from '../../../project/crc32.ts';
import type { Project } from '../../../project/project.ts';
import { asCopy, STORAGE_VERSION, type StoredProject } from '../../../project/stored.ts';
import { toast } from '../../ui/toast.ts';
import { currentProject, updateProject, useProjectStore, type ProjectState } from '../store.ts';
import { claimProject, type Claim } from './claim.ts';
import { readRescues, writeLastProjectId } from './local.ts';
import { queueSave, rescueUnsaved, saveNow, useSaveStore } from './queue.ts';

/** The open project's latest record, whether or not it has been queued yet. */
let record: StoredProject | undefined;
let claim: Claim | undefined;

export function startAutosave(): void {
  for (const rescued of readRescues()) queueSave(rescued);

  useProjectStore.subscribe((state, before) => {
    if (state.opening !== before.opening) onOpened(state);
    else if (record && differsBeyondTab(state.project, record.project)) onChanged(record);
  });

  const otherTabs = new BroadcastChannel('spelter.saved');
  useSaveStore.subscribe(({ written }, before) => {
    if (!written || written === before.written) return;
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel takes no origin
    otherTabs.postMessage({ id: written.id, writer: written.revision.writer });
    if (written.revision.writer === record?.revision.writer && written.id !== record.id) continueAsCopy(written);
  });
  // Without locks another tab can write over this one's work. Saving it again makes a copy of it.
  otherTabs.addEventListener('message', ({ data }: MessageEvent<{ id: string; writer: string }>) => {
    if (record?.id === data.id && record.revision.writer !== data.writer && record.revision.count > 0) save(record);
  });

  saveBeforeLeaving();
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

function onOpened({ project, origin, arrival: { link, stored, supersedes } }: ProjectState): void {
  const writer = newId();
  record = {
    version: STORAGE_VERSION,
    id: stored?.id ?? writer,
    changed: Date.now(),
    revision: { writer, count: 0 },
    base: stored?.revision,
    origin,
    source: link === undefined ? stored?.source : textChecksum(link),
    project,
  };
  claim?.release();
  claim = claimProject(record.id);
  if (stored) setOpenId(stored.id);
  else if (link === undefined || supersedes) save(record);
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
  setOpenId(record.id);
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
