import { clsx } from 'clsx';
import type { CSSProperties, ReactElement } from 'react';
import type { ExtendedDescription } from '../../../compiler/index.ts';
import type { ExtendedValue } from '../../../solver/index.ts';
import { shorten } from '../common/words.ts';
import { useDrawing } from './drawing.ts';
import { orderOf } from './order.ts';
import { paletteOf } from './palette.ts';
import styles from './values.module.css';

const LONGEST_BASE = 60;

/** A type's values from least to greatest, with a pointer at `value`. Without one, it is a key to the colours. */
export function OrderStrip({ type, value }: { type: ExtendedDescription; value?: ExtendedValue }): ReactElement {
  const palette = paletteOf(useDrawing().types);
  return (
    <ol className={clsx(styles.strip, !value && styles.key)} aria-label={`Order of ${type.name}`}>
      {orderOf(type, value).map(({ text, constant, current, place }) => (
        <li
          key={text}
          aria-current={current || undefined}
          className={clsx(!constant && type.base.kind !== 'bool' && styles.base, place !== undefined && styles.placed)}
          style={{ '--stretch': constant ? palette.constant(text).fill : undefined, '--place': place } as CSSProperties}
        >
          {constant ? text : shorten(text, LONGEST_BASE)}
        </li>
      ))}
    </ol>
  );
}
