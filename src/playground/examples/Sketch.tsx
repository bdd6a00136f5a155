import type { ReactElement } from 'react';
import type { Picture } from './example.ts';
import styles from './Gallery.module.css';

const SIZE = 72;

/** A thumbnail that hints at the shape of an example's result. */
export function Sketch({ picture }: { picture: Picture }): ReactElement {
  return (
    <svg className={styles.sketch} viewBox={`0 0 ${SIZE} ${SIZE}`} aria-hidden>
      {'tree' in picture ? tree(picture.tree) : grid(picture.grid, picture.linked)}
    </svg>
  );
}

function paint(mark: string): { fill: string; stroke: string } {
  return mark === '.'
    ? { fill: 'var(--surface)', stroke: 'var(--border-strong)' }
    : { fill: `var(--cat-${mark})`, stroke: `var(--cat-${mark})` };
}

function tree(levels: string[]): ReactElement[] {
  const place = (depth: number, index: number): [number, number] => [
    4 + ((SIZE - 8) * (index + 0.5)) / 2 ** depth,
    12 + ((SIZE - 24) * depth) / (levels.length - 1),
  ];
  const nodes = levels.flatMap((level, depth) =>
    [...level].flatMap((mark, index) => (mark === ' ' ? [] : [{ mark, depth, index }])),
  );
  const edges = nodes.slice(1).map(({ depth, index }) => `M${place(depth, index)}L${place(depth - 1, index >> 1)}`);
  return [
    <path key="edges" d={edges.join('')} stroke="var(--border-strong)" />,
    ...nodes.map(({ mark, depth, index }) => {
      const [cx, cy] = place(depth, index);
      return <circle key={`${depth} ${index}`} cx={cx} cy={cy} r={levels.length > 3 ? 3.5 : 5} {...paint(mark)} />;
    }),
  ];
}

function grid(rows: string[], linked = false): ReactElement[] {
  const columns = Math.max(...rows.map((row) => row.length));
  const step = (SIZE - 10) / Math.max(columns, rows.length);
  const side = step * (linked ? 0.6 : 0.76);
  const centre = (index: number, count: number): number => SIZE / 2 + (index - (count - 1) / 2) * step;
  const links = rows.map((row, y) => `M${centre(0, columns)},${centre(y, rows.length)}h${(row.length - 1) * step}`);
  return [
    <path key="links" d={linked ? links.join('') : ''} stroke="var(--border-strong)" />,
    ...rows.flatMap((row, y) =>
      [...row].map((mark, x) => (
        <rect
          key={`${x} ${y}`}
          x={centre(x, columns) - side / 2}
          y={centre(y, rows.length) - side / 2}
          width={side}
          height={side}
          rx={1.5}
          {...paint(mark)}
        />
      )),
    ),
  ];
}
