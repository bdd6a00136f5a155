/** Decides which project to open: at start-up, on Back and Forward, and when a link is followed. */
import { create } from 'zustand';
import { textChecksum } from '../../../project/crc32.ts';
import type { ProjectDraft } from '../../../project/project.ts';
import type { Imported } from '../../../project/schema.ts';
import type { StoredProject } from '../../../project/stored.ts';
import { exampleDraft } from '../../examples/draft.ts';
import { FIRST_EXAMPLE } from '../../examples/index.ts';
import { toast } from '../../ui/toast.ts';
import { showNotes } from '../notes.ts';
import { readLastProjectId } from '../saving/local.ts';
import { listProjects, listStored } from '../saving/queue.ts';
import { openProject, openStoredProject, useProjectStore } from '../store.ts';
import { currentHistoryEntry, readHistoryEntry, writeHistoryEntry, type HistoryEntry } from './history.ts';
import { resolveFragment, type Resolved } from './resolve.ts';

export interface LinkState {
  /** Why the last link could not be opened. */
  problem?: string;
  /** What a `#url=` link wants fetched, until the user has answered. */
  remote?: URL;
}

export const useLinkStore = create<LinkState>(() => ({}));

type View = Pick<HistoryEntry, 'open' | 'lastModel'>;

/** Counts navigations, so that one that had to wait for storage gives way to a later one. */
let navigations = 0;
let withdrawOffer: (() => void) | undefined;

/** Opens a short link such as `example=adder`, as if it had been followed. */
export function openLink(fragment: string): void {
  navigations++;
  const resolved = resolveFragment(fragment);
  if (resolved?.kind === 'project') void openResolved(resolved, fragment, false, {});
  else if (resolved) report(resolved);
}

export function followAddress(): void {
  useProjectStore.subscribe((state, before) => {
    if (state.opening === before.opening) return;
    withdrawOffer?.();
    if (before.ready) useLinkStore.setState({}, true);
  });
  addEventListener('popstate', () => void openFromAddress());
  void openFromAddress();
}

async function openFromAddress(): Promise<void> {
  const navigation = ++navigations;
  const { project: id, link, ...view } = readHistoryEntry();
  const { ready } = useProjectStore.getState();
  const current = currentHistoryEntry();
  if (ready && (id ?? link) !== undefined && id === current.project && link === current.link) return;

  if (id !== undefined) {
    const stored = (await listStored()).find((record) => record.id === id);
    if (navigation !== navigations) return;
    if (stored) return openStoredProject(withView(stored, view), true);
  }

  const fragment = link ?? location.hash.slice(1);
  const resolved = resolveFragment(fragment);
  if (resolved?.kind === 'project') return openResolved(resolved, fragment, true, view);
  if (resolved) report(resolved);
  if (!ready) await openLastProject(navigation);
  if (navigation === navigations) writeHistoryEntry(resolved ? '' : fragment);
}

function report(resolved: Exclude<Resolved, { kind: 'project' }>): void {
  useLinkStore.setState(resolved.kind === 'url' ? { remote: resolved.url } : { problem: resolved.message }, true);
}

async function openLastProject(navigation: number): Promise<void> {
  const projects = await listProjects();
  if (navigation !== navigations) return;
  const lastId = readLastProjectId();
  const last = projects.find(({ id }) => id === lastId) ?? projects[0];
  if (last) return openStoredProject(last, true);
  const link = `example=${FIRST_EXAMPLE.id}`;
  openProject(exampleDraft(FIRST_EXAMPLE), link, { link, navigated: true });
}

/** A lesson carries on where the student left it. Any other link opens as it is, and offers the user's version. */
async function openResolved(
  { draft, origin, notes }: Resolved & { kind: 'project' },
  fragment: string,
  navigated: boolean,
  view: View,
): Promise<void> {
  const navigation = navigations;
  const link = origin ?? fragment;
  const earlier = versionsOf(link);
  if (origin?.startsWith('lesson=')) {
    const [attempt] = await earlier;
    if (navigation !== navigations) return;
    if (attempt) return openStoredProject(attempt, navigated);
  }

  openProject({ ...draft, ...(view.open && view) }, origin, { link, navigated });
  showNotes(notes);
  await offerOwnVersion(draft, earlier);
}

/** Opens what a `#url=` link has fetched. */
export function openFetched(url: URL, { project, notes }: Imported): void {
  const source = `url=${url.href}`;
  const earlier = versionsOf(source);
  openProject(project, undefined, { source });
  showNotes(notes);
  void offerOwnVersion(project, earlier);
}

/** The projects that began as this link, the most recently changed first. */
async function versionsOf(link: string): Promise<StoredProject[]> {
  const source = textChecksum(link);
  return (await listProjects()).filter((stored) => stored.source === source);
}

/** A later version in which only a setting was changed must not hide the one with the user's text. */
async function offerOwnVersion(draft: ProjectDraft, versions: Promise<StoredProject[]>): Promise<void> {
  const { opening } = useProjectStore.getState();
  const written = ({ files }: ProjectDraft): string => JSON.stringify(files?.map(({ name, text }) => [name, text]));
  const asLinked = written(draft);
  const own = (await versions).find(({ project }) => written(project) !== asLinked);
  if (!own || opening !== useProjectStore.getState().opening) return;
  withdrawOffer = toast('This is a fresh copy. The one that you changed is still saved.', {
    action: { label: 'Open my version', onSelect: () => openStoredProject(own) },
  });
}

function withView(stored: StoredProject, view: View): StoredProject {
  return view.open ? { ...stored, project: { ...stored.project, ...view } } : stored;
}
