import { useMemo, type ReactElement } from 'react';
import type { ModelTypes } from '../../../compiler/index.ts';
import { countPoolCells } from '../../../compiler/sizes.ts';
import type { TermValue } from '../../../solver/index.ts';
import { Note } from '../common/Sheet.tsx';
import { counted, formatCount } from '../common/words.ts';
import styles from './encoding.module.css';
import { poolOf } from './pool.ts';

export interface PoolViewProps {
  types: ModelTypes;
  name: string;
  union: string;
  /** The number of slots. */
  size: number;
  term?: TermValue;
}

/** The slots of a variable that is bounded by size, with one solution laid over them. */
export function PoolView({ types, name, union, size, term }: PoolViewProps): ReactElement {
  const pool = useMemo(() => term && poolOf(types, term), [types, term]);
  const used = pool?.slots.length ?? 0;
  const cost = `${counted(size, 'slot')}, or ${counted(countPoolCells(types, union, size), 'cell')}`;
  return (
    <>
      <Note>
        The solver knows no terms. It gets a row of slots, one for each node that the size allows: {cost}. A slot holds
        a constructor, its fields and its size, and points at the slots of its children (→).{' '}
        {pool ? (
          <>
            <strong>This solution uses {counted(used, 'slot')}.</strong> Nodes take their slots in preorder, and the
            rest are pinned to a fixed value, so that no term is found twice.
          </>
        ) : (
          'Solve the model to see how a solution fills them.'
        )}
      </Note>
      {pool && (
        <table className={styles.pool} aria-label={`Slots of ${name}`}>
          <thead>
            <tr>
              <th scope="col">Slot</th>
              <th scope="col">Size</th>
              <th scope="col">Holds</th>
            </tr>
          </thead>
          <tbody>
            <Row label="Root" size={used} text={pool.root} />
            {pool.slots.map((slot, at) => (
              <Row key={at} label={formatCount(at + 1)} {...slot} />
            ))}
            {used < size && (
              <tr className={styles.unused}>
                <th scope="row">{used + 1 < size ? `${used + 1}–${size}` : size}</th>
                <td>0</td>
                <td>unused</td>
              </tr>
            )}
          </tbody>
        </table>
      )}
    </>
  );
}

function Row({ label, size, text }: { label: string; size: number; text: string }): ReactElement {
  return (
    <tr>
      <th scope="row">{label}</th>
      <td>{formatCount(size)}</td>
      <td>
        <code>{text}</code>
      </td>
    </tr>
  );
}
