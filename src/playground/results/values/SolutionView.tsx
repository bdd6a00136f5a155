import { clsx } from 'clsx';
import { memo, useMemo, type ReactElement } from 'react';
import type { ModelTypes, Plan } from '../../../compiler/index.ts';
import type { SolutionValues } from '../../../solver/index.ts';
import { Pager } from '../common/Pager.tsx';
import { usePage } from '../common/paging.ts';
import { counted } from '../common/words.ts';
import { extendedTypesIn, sameValue } from './compare.ts';
import { describeType } from './describe.ts';
import { DrawingContext, isAtom } from './drawing.ts';
import { OrderStrip } from './OrderStrip.tsx';
import styles from './SolutionView.module.css';
import { ValueView } from './ValueView.tsx';

const VARIABLES_PER_PAGE = 48;
const VARIABLES_COMPACT = 8;

export interface SolutionViewProps {
  values: SolutionValues;
  types: ModelTypes;
  /** With these, records show their fields in the order declared. */
  declarations?: Plan['variables'];
  /** The solution before. Differences from it are marked. */
  previous?: SolutionValues;
  /** A small picture, without controls. */
  compact?: boolean;
}

/** Draws every variable of a solution: the single values in a row, and then the pictures, each in source order. */
export const SolutionView = memo(function SolutionView({
  values: { variables },
  types,
  declarations,
  previous,
  compact = false,
}: SolutionViewProps): ReactElement {
  const page = usePage(variables.length, compact ? VARIABLES_COMPACT : VARIABLES_PER_PAGE);
  const before = new Map(previous?.variables.map(({ name, value }) => [name, value]));
  const shown = variables.slice(page.start, page.end);
  const card = ({ name, value }: SolutionValues['variables'][number]): ReactElement => (
    <div key={name} role="group" aria-label={name} className={clsx(styles.variable, isAtom(value) && styles.small)}>
      <div className={styles.heading}>
        <span className={styles.name}>{name}</span>
        {!compact && <span className={styles.type}>{describeType(value)}</span>}
        {before.has(name) && !sameValue(value, before.get(name)!) && <span className={styles.badge}>changed</span>}
      </div>
      <ValueView
        value={value}
        types={types}
        previous={before.get(name)}
        name={name}
        compact={compact}
        fieldOrder={declarations?.find((variable) => variable.name === name)?.fieldOrder}
      />
    </div>
  );
  return (
    <div className={clsx(styles.solution, compact && styles.compact)}>
      {[shown.filter(({ value }) => isAtom(value)), shown.filter(({ value }) => !isAtom(value))].map(
        (row, at) =>
          row.length > 0 && (
            <div key={at} className={styles.variables}>
              {row.map(card)}
            </div>
          ),
      )}
      {compact ? (
        page.count > 1 && <span className={styles.type}>and {counted(page.total - page.end, 'more variable')}</span>
      ) : (
        <>
          <Pager page={page} things="variables" />
          <Key variables={variables} types={types} />
        </>
      )}
    </div>
  );
});

/** The order of each extended type that occurs inside an array, a set or a term, where no strip has room. */
function Key({ variables, types }: Pick<SolutionValues, 'variables'> & { types: ModelTypes }): ReactElement | null {
  const drawing = useMemo(() => ({ types, name: '', compact: false }), [types]);
  const shown = useMemo(() => {
    if (types.extended.length === 0) return [];
    const inside = extendedTypesIn(variables.map(({ value }) => value).filter((value) => !isAtom(value)));
    return types.extended.filter(({ name }) => inside.has(name));
  }, [variables, types]);
  if (shown.length === 0) return null;
  return (
    <DrawingContext value={drawing}>
      <div className={styles.key}>
        {shown.map((type) => (
          <div key={type.name}>
            <span>
              Order of <code>{type.name}</code>
            </span>
            <OrderStrip type={type} />
          </div>
        ))}
      </div>
    </DrawingContext>
  );
}
