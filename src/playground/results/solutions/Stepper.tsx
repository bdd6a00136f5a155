import type { ReactElement } from 'react';
import type { Run } from '../../run/index.ts';
import { Steps } from '../common/Pager.tsx';
import { formatCount } from '../common/words.ts';
import { chooseSolution } from './selection.ts';
import styles from './solutions.module.css';

/** Moves through a run's solutions, by steps or with a slider. */
export function Stepper({ run, current }: { run: Run; current: number }): ReactElement {
  const { solutions, count } = run;
  const place = `Solution ${formatCount(solutions[current].number)} of ${formatCount(count)}`;
  return (
    <>
      <Steps noun="solution" index={current} count={solutions.length} onStep={(index) => chooseSolution(run, index)}>
        <span className={styles.place} aria-live={run.phase === 'done' ? 'polite' : 'off'}>
          {place}
        </span>
      </Steps>
      <input
        type="range"
        className={styles.slider}
        aria-label="Solution shown"
        aria-valuetext={place}
        min={0}
        max={solutions.length - 1}
        value={current}
        onChange={(event) => chooseSolution(run, event.target.valueAsNumber)}
      />
    </>
  );
}
