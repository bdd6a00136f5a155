import { Fragment, type ReactElement } from 'react';
import { positionsOf, type ModelTypes } from '../../../compiler/index.ts';
import styles from './encoding.module.css';
import { flagsOf } from './encoding.ts';

function names(list: string[]): ReactElement[] {
  return list.map((name, index) => (
    <span key={name}>
      {index > 0 && ', '}
      <code>{name}</code>
    </span>
  ));
}

export interface PositionKeyProps {
  types: ModelTypes;
  union: string;
  level: number;
}

/** The parts of the top position, in the order drawn and under their names in the generated MiniZinc. */
export function PositionKey({ types, union, level }: PositionKeyProps): ReactElement {
  const { slots, children } = positionsOf(types, union, level);
  const { flags, otherwise } = flagsOf(types, union, level);
  return (
    <dl className={styles.key}>
      {flags.map(({ name, constructor }) => (
        <Fragment key={name}>
          <dt>
            <code>{name}</code>
          </dt>
          <dd>
            a Boolean flag, ● when <code>{constructor}</code> stands here
          </dd>
        </Fragment>
      ))}
      <dt>{flags.length > 0 ? 'No flag set' : 'No flags'}</dt>
      <dd>
        <code>{otherwise}</code> stands here
      </dd>
      {slots.map(({ slot, text, shape, usedBy }) => (
        <Fragment key={slot}>
          <dt>
            <code>{slot}</code>
          </dt>
          <dd>
            <code>{text}</code>, {usedBy.length > 1 ? 'shared by' : 'for'} {names(usedBy)}
            {shape.kind === 'extended' && '. The solver holds it as a base value and a flag for each constant'}
          </dd>
        </Fragment>
      ))}
      {children.map(({ slot, type, usedBy }) => (
        <Fragment key={slot}>
          <dt>
            <code>{slot}</code>
          </dt>
          <dd>
            a position for <code>{type}</code>, one level lower, {usedBy.length > 1 ? 'shared by' : 'for'}{' '}
            {names(usedBy)}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
