import { useState, type ReactElement } from 'react';
import { openLink } from '../project/index.ts';
import { Button, Dialog, Input } from '../ui/index.ts';
import { TOPICS, type Example, type Topic } from './example.ts';
import styles from './Gallery.module.css';
import { EXAMPLES } from './index.ts';
import { searchExamples } from './search.ts';
import { Sketch } from './Sketch.tsx';

export interface GalleryDialogProps {
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

export function GalleryDialog({ open, onOpenChange }: GalleryDialogProps): ReactElement {
  const choose = ({ id }: Example): void => {
    onOpenChange(false);
    void openLink(`example=${id}`);
  };
  return (
    <Dialog
      open={open}
      onOpenChange={onOpenChange}
      size="wide"
      title="Examples"
      description="Each opens as a new project. Your own work stays among the recent ones."
    >
      <Gallery onChoose={choose} />
    </Dialog>
  );
}

function Gallery({ onChoose }: { onChoose: (example: Example) => void }): ReactElement {
  const [query, setQuery] = useState('');
  const [topic, setTopic] = useState<Topic>();
  const found = searchExamples(EXAMPLES, query, topic);
  return (
    <>
      <form
        role="search"
        className={styles.filters}
        onSubmit={(event) => {
          event.preventDefault();
          if (found.length > 0) onChoose(found[0]);
        }}
      >
        <Input
          type="search"
          aria-label="Search the examples"
          placeholder="Search: tree, NULL, minimize…"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        {TOPICS.map((each) => (
          <Button
            key={each}
            size="small"
            variant={each === topic ? 'primary' : 'outline'}
            aria-pressed={each === topic}
            onClick={() => setTopic(each === topic ? undefined : each)}
          >
            {each}
          </Button>
        ))}
        <output className={styles.count}>
          {found.length} of {EXAMPLES.length}
        </output>
      </form>
      {found.length === 0 && <p className={styles.empty}>No example matches. Try fewer words, or another topic.</p>}
      <ul className={styles.cards}>
        {found.map((example) => (
          <li key={example.id}>
            <button type="button" className={styles.card} onClick={() => onChoose(example)}>
              <Sketch picture={example.picture} />
              <span className={styles.words}>
                <strong>{example.title}</strong> <span>{example.summary}</span>{' '}
                <small>{example.topics.join(' · ')}</small>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
