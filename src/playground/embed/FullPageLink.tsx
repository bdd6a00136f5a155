import { ExternalLink } from 'lucide-react';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { shareFragment } from '../../project/link/fragment.ts';
import type { Project } from '../../project/project.ts';
import { useProjectStore } from '../project/store.ts';
import { addressOf } from '../share/address.ts';
import styles from './Embed.module.css';
import { useEmbedStore, type EmbedState } from './start.ts';

/** The way out. It carries the reader's edits, but not the limits that the embed adds. */
export function FullPageLink(): ReactElement {
  const project = useDeferredValue(useProjectStore((state) => state.project));
  const { opened } = useEmbedStore();
  const href = useMemo(() => addressOf(fragmentOut(project, opened)), [project, opened]);
  return (
    <a className={styles.out} href={href} target="_blank" rel="noopener">
      <ExternalLink aria-hidden />
      <span>Open in Spelter</span>
    </a>
  );
}

function fragmentOut(project: Project, opened: EmbedState['opened']): string {
  const asGiven = location.hash.slice(1);
  if (!opened) return asGiven;
  const { original, shown } = opened;
  const edited = project.files !== shown.files;
  if (!edited && project.parameters === shown.parameters) return asGiven;
  try {
    return shareFragment({ ...project, files: edited ? project.files : original.files, settings: original.settings });
  } catch {
    // It has grown beyond what a link can hold.
    return asGiven;
  }
}
