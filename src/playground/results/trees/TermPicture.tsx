import { useMemo, useState, type ReactElement } from 'react';
import type { TermValue } from '../../../solver/index.ts';
import { showValue } from '../../../solver/show.ts';
import { shorten } from '../common/words.ts';
import { useDrawing, type PartProps } from '../values/drawing.ts';
import { DiagramDialog } from './DiagramFigure.tsx';
import { layOut } from './layout.ts';
import { CELL_SIZE } from './measure.ts';
import { Shapes } from './Shapes.tsx';
import { useTermFigure } from './TermFigure.tsx';
import styles from './trees.module.css';

const FEWEST_NODES = 15;
const MOST_NODES = 127;
const WRAP_AT = 480;
const WRAP_AT_COMPACT = 400;

/** A term inside another value, or in a thumbnail: a still picture, which opens as a figure where it has sub-terms. */
export function TermPicture({ value, previous, budget }: PartProps<TermValue>): ReactElement {
  const { compact } = useDrawing();
  const figure = useTermFigure(value, previous);
  const [open, setOpen] = useState(false);
  const limit = Math.min(MOST_NODES, Math.max(FEWEST_NODES, budget));
  const layout = useMemo(
    () => layOut(figure.diagram, { limit, wrapAt: compact ? WRAP_AT_COMPACT : WRAP_AT }),
    [figure, limit, compact],
  );
  const text = useMemo(() => shorten(showValue(value), 200), [value]);
  const picture = (
    <svg
      role="img"
      aria-label={text}
      className={styles.picture}
      viewBox={`0 0 ${layout.width} ${layout.height}`}
      style={{ width: `${layout.width / CELL_SIZE}em` }}
    >
      <Shapes layout={layout} />
    </svg>
  );
  if (compact || figure.diagram.nodes.length === 1) return picture;
  return (
    <>
      <button type="button" className={styles.opener} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {picture}
      </button>
      {open && <DiagramDialog {...figure} onClose={() => setOpen(false)} />}
    </>
  );
}
