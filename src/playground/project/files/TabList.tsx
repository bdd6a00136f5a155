import { ChevronsRight, FileCheck, FileCode, FileSpreadsheet, Lock } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { tabsOf } from '../../../project/edits.ts';
import { fileKind } from '../../../project/file-kind.ts';
import { chosenChecker, chosenData, chosenModel } from '../../../project/selection.ts';
import { IconButton, Menu, MenuChoices } from '../../ui/index.ts';
import { openFile, useProjectStore } from '../store.ts';
import styles from './files.module.css';

const ICONS = { model: FileCode, data: FileSpreadsheet, checker: FileCheck };

export interface TabListProps {
  onRename?: (name: string) => void;
  onDelete?: (name: string) => void;
}

/** The files that take part in a run have a coloured icon. When the tabs do not all fit, a menu lists them. */
export function TabList({ onRename, onDelete }: TabListProps): ReactElement {
  const project = useProjectStore((state) => state.project);
  const tabs = tabsOf(project);
  const inRun = [chosenModel(project), chosenChecker(project)?.name, ...chosenData(project)];
  const selected = useRef<HTMLButtonElement>(null);
  const followFocus = useRef(false);
  const strip = useRef<HTMLDivElement>(null);
  const [overflowing, setOverflowing] = useState(false);
  const names = tabs.map(({ name }) => name).join('\n');

  useEffect(() => {
    const list = strip.current!;
    const observer = new ResizeObserver(() => {
      // The menu's own button takes room, so it appears outside the observer's round.
      requestAnimationFrame(() => setOverflowing(list.scrollWidth > list.clientWidth + 1));
    });
    for (const element of [list, ...list.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [names]);

  useEffect(() => {
    const tab = selected.current;
    const list = tab?.parentElement;
    if (!tab || !list || tab.dataset.name !== project.open) return;
    // `scrollIntoView` would also scroll the page that holds an embed.
    list.scrollLeft = Math.min(
      tab.offsetLeft,
      Math.max(list.scrollLeft, tab.offsetLeft + tab.offsetWidth - list.offsetWidth),
    );
    if (followFocus.current) tab.focus();
    followFocus.current = false;
  }, [project.open, overflowing]);

  function onKeyDown(event: KeyboardEvent, index: number): void {
    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    if (event.key in moves) {
      const { name } = tabs.at(moves[event.key])!;
      followFocus.current = name !== project.open;
      openFile(name);
    } else if (event.key === 'F2') onRename?.(tabs[index].name);
    else if (event.key === 'Delete' && onDelete) {
      followFocus.current = true;
      onDelete(tabs[index].name);
    } else return;
    event.preventDefault();
  }

  return (
    <>
      <div ref={strip} role="tablist" aria-label="Files" className={styles.list}>
        {tabs.map(({ name, readOnly }, index) => {
          const Icon = ICONS[fileKind(name) ?? 'model'];
          const isOpen = name === project.open;
          return (
            <button
              key={name}
              ref={isOpen ? selected : undefined}
              type="button"
              role="tab"
              aria-selected={isOpen}
              tabIndex={isOpen ? 0 : -1}
              title={readOnly ? `${name} (read-only)` : name}
              className={styles.tab}
              data-name={name}
              data-in-run={inRun.includes(name)}
              onClick={() => openFile(name)}
              onDoubleClick={() => onRename?.(name)}
              onKeyDown={(event) => onKeyDown(event, index)}
            >
              <Icon aria-hidden className={styles.kind} />
              <span>{name}</span>
              {readOnly && <Lock aria-hidden className={styles.lock} />}
            </button>
          );
        })}
      </div>
      {overflowing && (
        <Menu align="end" trigger={<IconButton size="small" icon={ChevronsRight} label={`All ${tabs.length} files`} />}>
          <MenuChoices
            value={project.open}
            choices={tabs.map(({ name }) => ({ value: name, label: name }))}
            onChange={openFile}
          />
        </Menu>
      )}
    </>
  );
}
