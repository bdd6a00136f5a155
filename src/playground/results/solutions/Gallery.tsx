import { memo, useLayoutEffect, useRef, type ReactElement } from 'react';
import type { Plan } from '../../../compiler/plan.ts';
import type { Solution } from '../../../solver/index.ts';
import { showValue } from '../../../solver/show.ts';
import type { Run } from '../../run/index.ts';
import { Pager } from '../common/Pager.tsx';
import { indicesOf, usePage } from '../common/paging.ts';
import { useWidth } from '../common/useWidth.ts';
import { formatCount, shorten } from '../common/words.ts';
import { SolutionView } from '../values/SolutionView.tsx';
import { Rank } from './Rank.tsx';
import styles from './solutions.module.css';

const PER_PAGE = 24;
const SMALLEST_ZOOM = 0.3;

const Thumbnail = memo(function Thumbnail({ solution, plan }: { solution: Solution; plan: Plan }): ReactElement {
  const { values, text } = solution;
  const [frame, width] = useWidth();
  const content = useRef<HTMLDivElement>(null);
  // A grid or table that is wider than its card is shrunk to fit.
  useLayoutEffect(() => {
    const { style } = content.current!;
    style.zoom = '1';
    style.zoom = String(Math.max(SMALLEST_ZOOM, Math.min(1, width / content.current!.scrollWidth)));
  }, [width, solution]);
  return (
    <div ref={frame} className={styles.thumbnail}>
      <div ref={content}>
        {values?.variables.length ? (
          <SolutionView values={values} types={plan.types} declarations={plan.variables} compact />
        ) : (
          <pre>{shorten(text, 400)}</pre>
        )}
      </div>
    </div>
  );
});

export interface GalleryProps {
  run: Run;
  plan: Plan;
  current: number;
  onOpen: (index: number) => void;
}

/** Small pictures of the solutions, a page at a time, and the best first. It opens at the page of the current one. */
export function Gallery({ run, plan, current, onOpen }: GalleryProps): ReactElement {
  const { solutions } = run;
  /** Turns an index into a place in the gallery, and back. */
  const ordered = (at: number): number => (plan.method === 'satisfy' ? at : solutions.length - 1 - at);
  const page = usePage(solutions.length, PER_PAGE, Math.floor(ordered(current) / PER_PAGE));
  return (
    <>
      <Pager page={page} things="solutions" />
      <ul className={styles.gallery} aria-label="Solutions">
        {indicesOf(page)
          .map(ordered)
          .map((index) => {
            const { number, values } = solutions[index];
            return (
              <li key={index} aria-current={index === current || undefined}>
                <button type="button" onClick={() => onOpen(index)}>
                  Solution {formatCount(number)}{' '}
                  {values?.objective && <span>objective {showValue(values.objective)}</span>}
                </button>
                <Rank run={run} solution={solutions[index]} />
                <Thumbnail solution={solutions[index]} plan={plan} />
              </li>
            );
          })}
      </ul>
    </>
  );
}
