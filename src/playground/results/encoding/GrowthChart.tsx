import type { ReactElement } from 'react';
import { countCells, type ModelTypes } from '../../../compiler/index.ts';
import { countPoolCells, deepestLevel, MAX_SLOTS } from '../../../compiler/sizes.ts';
import { indicesOf } from '../common/paging.ts';
import { formatCount } from '../common/words.ts';
import styles from './encoding.module.css';

const LEVELS_BEFORE = 5;
const LEVELS_SHOWN = 9;
const SIZES_SHOWN = [10, 15, 20, 30, 50];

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

/** The cells of a pool for some sizes, beside those of the level that would hold the same terms. */
export function PoolGrowthChart({
  types,
  union,
  size,
}: Omit<GrowthChartProps, 'level'> & { size: number }): ReactElement {
  const sizes = [...new Set([...SIZES_SHOWN, size])].toSorted((a, b) => a - b);
  const most = countPoolCells(types, union, sizes.at(-1)!);
  return (
    <table className={styles.growth} aria-label={`Cells of ${union} by size`}>
      <thead>
        <tr>
          <th scope="col">Size</th>
          <th scope="col">Cells</th>
          <td />
          <th scope="col">Cells by level</th>
        </tr>
      </thead>
      <tbody>
        {sizes.map((at) => (
          <tr key={at} aria-current={at === size || undefined}>
            <th scope="row">{formatCount(at)}</th>
            <td>{formatCells(countPoolCells(types, union, at))}</td>
            <td className={styles.track}>
              <div style={{ width: `${(100 * countPoolCells(types, union, at)) / most}%` }} />
            </td>
            <td>{formatCells(countCells(types, union, deepestLevel(types, union, at, MAX_SLOTS)))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
