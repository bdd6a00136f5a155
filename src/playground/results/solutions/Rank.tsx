import { clsx } from 'clsx';
import type { ReactElement } from 'react';
import type { Solution } from '../../../solver/index.ts';
import type { Run } from '../../run/index.ts';
import styles from './solutions.module.css';

/** In an optimisation, says whether a solution is the best. Whether that is optimal is for the status to say. */
export function Rank({ run, solution }: { run: Run; solution: Solution }): ReactElement | null {
  if (run.model?.plan.method === 'satisfy' || run.count < 2) return null;
  const isBest = solution.number === run.count;
  const best = run.phase === 'done' ? 'Best' : 'Best so far';
  return <span className={clsx(styles.rank, isBest && styles.best)}>{isBest ? best : 'Not the best'}</span>;
}
