import { useEffect, useRef, useState, type ReactElement } from 'react';
import language from '../../../docs/language.md?raw';
import { BUNDLED } from '../../compiler/bundled/index.ts';
import { NEW_PROJECT_SETTINGS } from '../../project/settings.ts';
import { openProject } from '../project/store.ts';
import { Dialog, Input, Prose } from '../ui/index.ts';
import styles from './Reference.module.css';
import { searchSections, splitSections, type Section } from './sections.ts';
import { SectionView } from './SectionView.tsx';

const sources = [...BUNDLED].map(([path, text]) => `### ${path}\n\n\`\`\`minizinc\n${text}\`\`\`\n`);
const SECTIONS = splitSections(
  [language, '## Source of the library\n\nEach file, as `include` reads it.\n', ...sources].join('\n'),
);

export interface ReferenceDialogProps {
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

export function ReferenceDialog({ open, onOpenChange }: ReferenceDialogProps): ReactElement {
  const openModel = (text: string, { title }: Section): void => {
    onOpenChange(false);
    const name = `Reference: ${title.replaceAll('`', '')}`;
    openProject({
      name,
      files: [{ name: 'model.mzn', text }],
      settings: { ...NEW_PROJECT_SETTINGS, allSolutions: true },
    });
  };
  return (
    <Dialog open={open} onOpenChange={onOpenChange} size="wide" title="Language reference">
      <Reader onOpenModel={openModel} />
    </Dialog>
  );
}

/** Where the reader last was. They come back to it after trying an example. */
let bookmark = 0;

function Reader({ onOpenModel }: { onOpenModel: (text: string, section: Section) => void }): ReactElement {
  const [query, setQuery] = useState('');
  const [target, setTarget] = useState<{ id: string }>();
  const article = useRef<HTMLElement>(null);
  const found = searchSections(SECTIONS, query);

  useEffect(() => {
    article.current?.scrollTo(0, query ? 0 : bookmark);
  }, [query]);
  useEffect(() => {
    const heading = target && article.current?.querySelector<HTMLElement>(`[data-section="${target.id}"]`);
    heading?.scrollIntoView({ block: 'start' });
    heading?.focus({ preventScroll: true });
  }, [target]);

  const goTo = (id: string): void => {
    if (!found.some((section) => section.id === id)) setQuery('');
    setTarget({ id });
  };

  return (
    <div className={styles.reader}>
      <Input
        type="search"
        className={styles.search}
        aria-label="Search the reference"
        placeholder="Search: prdf, level…"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <nav className={styles.contents} aria-label="Contents">
        {found
          .filter(({ depth }) => depth > 1)
          .map(({ id, title, depth }) => (
            <button key={id} type="button" data-depth={depth} onClick={() => goTo(id)}>
              <Prose text={title} />
            </button>
          ))}
      </nav>
      <article
        ref={article}
        className={styles.article}
        tabIndex={0}
        aria-label="Text of the reference"
        onScroll={({ currentTarget }) => {
          if (!query) bookmark = currentTarget.scrollTop;
        }}
      >
        {found.length === 0 && <p role="status">Nothing in the reference matches.</p>}
        {found.map((section) => (
          <SectionView key={section.id} section={section} onOpenModel={onOpenModel} onGoTo={goTo} />
        ))}
      </article>
    </div>
  );
}
