import { clsx } from 'clsx';
import { memo, useMemo, type ReactElement } from 'react';
import type { ModelTypes } from '../../../compiler/index.ts';
import type { Value } from '../../../solver/index.ts';
import { TermFigure } from '../trees/TermFigure.tsx';
import { CELLS_DRAWN, CELLS_DRAWN_COMPACT, DrawingContext, isAtom } from './drawing.ts';
import { OrderStrip } from './OrderStrip.tsx';
import { Part } from './Part.tsx';
import styles from './values.module.css';

export interface ValueViewProps {
  value: Value;
  types: ModelTypes;
  /** What it was in the solution before. Differences are marked. */
  previous?: Value;
  /** The variable's name, for labels and saved files. */
  name?: string;
  /** A small picture, without controls. */
  compact?: boolean;
  /** The order in which to show the fields of its records. */
  fieldOrder?: string[];
}

/** Draws any value. */
export const ValueView = memo(function ValueView({
  value,
  types,
  previous,
  name = 'value',
  compact = false,
  fieldOrder,
}: ValueViewProps): ReactElement {
  const drawing = useMemo(() => ({ types, name, compact, fieldOrder }), [types, name, compact, fieldOrder]);
  const extended = value.kind === 'extended' && !compact && types.extended.find((type) => type.name === value.type);
  return (
    <DrawingContext value={drawing}>
      <div className={clsx(styles.value, compact && styles.compact)}>
        {value.kind === 'term' && !compact ? (
          <TermFigure value={value} previous={previous} />
        ) : (
          <div className={clsx(styles.whole, isAtom(value) && styles.alone)}>
            <Part value={value} previous={previous} budget={compact ? CELLS_DRAWN_COMPACT : CELLS_DRAWN} whole />
          </div>
        )}
        {extended && <OrderStrip type={extended} value={value} />}
      </div>
    </DrawingContext>
  );
});
