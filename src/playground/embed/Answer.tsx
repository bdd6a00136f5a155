import type { ReactElement } from 'react';
import { SolutionTab } from '../results/solutions/SolutionTab.tsx';
import { StatusLine } from '../results/StatusLine.tsx';
import { useRunStore } from '../run/store.ts';
import styles from './Embed.module.css';

/** The status and the solutions. The other views of a run are left to the full page, for want of room. */
export function Answer(): ReactElement {
  const run = useRunStore((state) => state.run);
  return (
    <section aria-label="Results" className={styles.answer}>
      {run && <StatusLine run={run} />}
      {/* It scrolls, so the keyboard must be able to reach it. */}
      <div role="group" aria-label="Solution" tabIndex={0} className={styles.solution}>
        <SolutionTab run={run} />
      </div>
    </section>
  );
}
