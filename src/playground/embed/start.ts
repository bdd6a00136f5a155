/** Opens an embed's project. Nothing here reads or writes the visitor's storage. */
import { create } from 'zustand';
import { withOpenFile } from '../../project/edits.ts';
import type { EmbedOptions } from '../../project/link/embed-options.ts';
import { createProject, findFile, type Project, type ProjectDraft } from '../../project/project.ts';
import { chosenModel } from '../../project/selection.ts';
import { resolveFragment } from '../project/links/resolve.ts';
import { showNotes } from '../project/notes.ts';
import { skipFormOnce } from '../project/parameters/ask.ts';
import { openProject, useProjectStore } from '../project/store.ts';
import { run } from '../run/index.ts';
import { bringToFront, followActivity } from '../shell/layout.ts';
import { useAppearance, type Theme } from '../ui/appearance.ts';

export interface EmbedState {
  /** The project as its link has it, and as the embed's options made it. */
  opened?: { original: Project; shown: Project };
  /** What a `#url=` link wants fetched. */
  remote?: URL;
  problem?: string;
  /** The parameters for want of which it could not run by itself. */
  lacking?: string[];
}

export const useEmbedStore = create<EmbedState>(() => ({}));

/** Returns the function that stops following the address. */
export function startEmbed(options: EmbedOptions): () => void {
  if (options.theme) keepTheme(options.theme);
  followActivity();
  useProjectStore.subscribe(({ project }, before) => {
    if (project.open !== before.project.open) bringToFront('source');
  });
  const openFromAddress = (): void => {
    const resolved = resolveFragment(location.hash);
    if (resolved?.kind === 'project') openEmbedded(options, resolved.draft, resolved.notes);
    else if (resolved?.kind === 'url') useEmbedStore.setState({ remote: resolved.url }, true);
    else useEmbedStore.setState({ problem: resolved?.message ?? 'This embed’s address names no project.' }, true);
  };
  openFromAddress();
  addEventListener('hashchange', openFromAddress);
  return () => removeEventListener('hashchange', openFromAddress);
}

export function openEmbedded({ readOnly, autorun }: EmbedOptions, draft: ProjectDraft, notes: string[]): void {
  const original = createProject(draft);
  const { files, settings } = original;
  openProject({
    ...withModelOpen(original),
    files: readOnly ? files.map((file) => ({ ...file, readOnly })) : files,
    settings: autorun ? { ...settings, timeLimit: Math.min(autorun, settings.timeLimit ?? autorun) } : settings,
  });
  useEmbedStore.setState({ opened: { original, shown: useProjectStore.getState().project } }, true);
  showNotes(notes);
  if (autorun) runWhenSeen();
}

/** A reader starts from the model, whichever tab its author had open last. */
function withModelOpen(project: Project): Project {
  const model = findFile(project, chosenModel(project) ?? '');
  return model && !model.hidden ? withOpenFile(project, model.name) : project;
}

/** A deck of slides may hold many embeds, and only the one on show should work. */
function runWhenSeen(): void {
  const { opening } = useProjectStore.getState();
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    if (opening !== useProjectStore.getState().opening) return;
    // A form that opened by itself would take the focus from the page around the embed.
    skipFormOnce((lacking) => useEmbedStore.setState({ lacking }));
    void run();
  });
  observer.observe(document.body);
}

/** Unlike `setTheme`, leaves the visitor's own choice as it is. */
function keepTheme(theme: Theme): void {
  const enforce = (): void => {
    document.documentElement.dataset.theme = theme;
    if (useAppearance.getState().theme !== theme) useAppearance.setState({ theme });
  };
  enforce();
  useAppearance.subscribe(enforce);
}
