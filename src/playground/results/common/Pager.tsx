import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from '../../ui/index.ts';
import styles from './common.module.css';
import type { Page } from './paging.ts';
import { formatCount } from './words.ts';

interface StepsProps {
  /** What one step passes, as in "Next solution". */
  noun: string;
  index: number;
  count: number;
  onStep: (index: number) => void;
  children: ReactNode;
}

/** First, previous, next and last. At an end they are only marked as disabled, so that they keep the focus. */
export function Steps({ noun, index, count, onStep, children }: StepsProps): ReactElement {
  const to = (target: number) => {
    const idle = target === index || target < 0 || target >= count;
    return { size: 'small' as const, 'aria-disabled': idle, onClick: () => idle || onStep(target) };
  };
  return (
    <div className={styles.steps}>
      <IconButton icon={ChevronFirst} label={`First ${noun}`} {...to(0)} />
      <IconButton icon={ChevronLeft} label={`Previous ${noun}`} {...to(index - 1)} />
      {children}
      <IconButton icon={ChevronRight} label={`Next ${noun}`} {...to(index + 1)} />
      <IconButton icon={ChevronLast} label={`Last ${noun}`} {...to(count - 1)} />
    </div>
  );
}

/** Turns the pages of something long; nothing when all of it fits. `things` is a plural, such as "rows". */
export function Pager({ page, things }: { page: Page; things: string }): ReactElement | null {
  if (page.count === 1) return null;
  return (
    <Steps noun={things} index={page.index} count={page.count} onStep={page.turnTo}>
      <span aria-live="polite">
        {formatCount(page.start + 1)}–{formatCount(page.end)} of {formatCount(page.total)} {things}
      </span>
    </Steps>
  );
}
