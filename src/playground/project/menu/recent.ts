import { useEffect, useState } from 'react';
import { tabsOf } from '../../../project/edits.ts';
import type { StoredProject } from '../../../project/stored.ts';
import { onStoredChange } from '../saving/news.ts';
import { listStored } from '../saving/queue.ts';

const UNITS = [
  ['day', 24 * 60 * 60_000],
  ['hour', 60 * 60_000],
  ['minute', 60_000],
] as const;
const MONTH_MS = 30 * UNITS[0][1];

/** The projects as they stand, deleted ones too, newest first; `undefined` while they load. */
export function useStoredProjects(): StoredProject[] | undefined {
  const [projects, setProjects] = useState<StoredProject[]>();
  useEffect(() => {
    let readings = 0;
    const read = (): void => {
      const reading = ++readings;
      void listStored().then((stored) => reading === readings && setProjects(stored));
    };
    read();
    return onStoredChange(read);
  }, []);
  return projects;
}

/** "Changed 5 minutes ago · 2 files". */
export function describeStored({ changed, project }: StoredProject): string {
  const tabs = tabsOf(project);
  return `Changed ${describeTime(changed)} · ${tabs.length === 1 ? tabs[0].name : `${tabs.length} files`}`;
}

/** The first words of a project, which tell one "Untitled" from another. */
export function firstLine({ project }: StoredProject): string {
  return firstWords(tabsOf(project)[0].text);
}

export function firstWords(text: string): string {
  return /\S.{0,120}/.exec(text)?.[0] ?? '';
}

export function describeTime(time: number): string {
  const age = Date.now() - time;
  if (age > MONTH_MS) return new Date(time).toLocaleDateString('en-GB', { dateStyle: 'medium' });
  const unit = UNITS.find(([, length]) => age >= length);
  return unit ? new Intl.RelativeTimeFormat('en').format(-Math.floor(age / unit[1]), unit[0]) : 'just now';
}
