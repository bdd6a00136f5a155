import { clsx } from 'clsx';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { Value } from '../../../solver/index.ts';
import { showValue } from '../../../solver/show.ts';
import { shorten } from '../common/words.ts';
import { sameValue, unwrap } from './compare.ts';
import { useDrawing } from './drawing.ts';
import { paletteOf, type Paint } from './palette.ts';
import styles from './values.module.css';

const LONGEST_TEXT = 400;

function painted({ fill, stroke, text }: Paint): CSSProperties {
  return { background: fill, borderColor: stroke, color: text };
}

/** An extended constant. */
export function Chip({ constant }: { constant: string }): ReactElement {
  const paint = paletteOf(useDrawing().types).constant(constant);
  return (
    <span className={styles.chip} style={painted(paint)} data-constant={constant}>
      {constant}
    </span>
  );
}

function Bare({ value }: { value: Value }): ReactElement {
  const { types } = useDrawing();
  if (value.kind === 'extended' && value.constant !== undefined) return <Chip constant={value.constant} />;
  const text = shorten(showValue(value), LONGEST_TEXT);
  if (value.kind === 'enum') {
    return (
      <span className={styles.member} style={painted(paletteOf(types).member(text))}>
        {text}
      </span>
    );
  }
  const faint = value.kind === 'absent' || (value.kind === 'bool' && !value.value);
  return (
    <span className={clsx(styles.atom, faint && styles.faint, value.kind === 'string' && styles.string)}>{text}</span>
  );
}

/** Marks what differs from the solution before: by a tint, by a dot, and in words. */
export function Changed({ note, children }: { note: string; children: ReactNode }): ReactElement {
  return (
    <mark className={styles.changed} title={note} data-changed>
      {children}
      <span className="visually-hidden"> ({note})</span>
    </mark>
  );
}

/** A number, Boolean, string, enum member or extended value. */
export function Atom({ value, previous }: { value: Value; previous?: Value }): ReactElement {
  const bare = <Bare value={unwrap(value)} />;
  if (!previous || sameValue(value, previous)) return bare;
  return <Changed note={`was ${shorten(showValue(previous), LONGEST_TEXT)}`}>{bare}</Changed>;
}

/** A Boolean on a board. */
export function Dot({ value, previous }: { value: Value; previous?: Value }): ReactElement {
  const dot = (
    <span className={clsx(styles.dot, value.kind === 'bool' && value.value && styles.filled)}>
      <span className="visually-hidden">{showValue(value)}</span>
    </span>
  );
  return previous && !sameValue(value, previous) ? <Changed note={`was ${showValue(previous)}`}>{dot}</Changed> : dot;
}
