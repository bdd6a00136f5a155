import type { ReactElement } from 'react';
import { countCells, type ModelTypes } from '../../../compiler/index.ts';
import { indicesOf } from '../common/paging.ts';
import { formatCount } from '../common/words.ts';
import styles from './encoding.module.css';

const LEVELS_BEFORE = 5;
const LEVELS_SHOWN = 9;

export function formatCells(count: number): string {
  if (!Number.isFinite(count)) return 'too many';
  return Number.isSafeInteger(count) ? formatCount(count) : `about ${count.toExponential(1)}`;
}

export interface GrowthChartProps {
  types: ModelTypes;
  union: string;
  /** The level to mark. */
  level: number;
}

/** The cells of a `var T(k)`, as bars, for the levels `k` around one. */
export function GrowthChart({ types, union, level }: GrowthChartProps): ReactElement {
  const start = Math.max(1, level - LEVELS_BEFORE);
  const rows = indicesOf({ start, end: start + LEVELS_SHOWN }).map((at) => ({
    at,
    cells: countCells(types, union, at),
  }));
  const most = Math.max(1, ...rows.map(({ cells }) => cells).filter(Number.isFinite));
  return (
    <table className={styles.growth} aria-label={`Cells of ${union} by level`}>
      <thead>
        <tr>
          <th scope="col">Level</th>
          <th scope="col">Cells</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {rows.map(({ at, cells }) => (
          <tr key={at} aria-current={at === level || undefined}>
            <th scope="row">{formatCount(at)}</th>
            <td>{formatCells(cells)}</td>
            <td className={styles.track}>
              <div style={{ width: `${Math.min(100, (100 * cells) / most)}%` }} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
