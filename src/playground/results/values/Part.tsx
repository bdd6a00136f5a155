import type { ReactElement } from 'react';
import type { SetValue, Value } from '../../../solver/index.ts';
import { showValue } from '../../../solver/show.ts';
import { Pager } from '../common/Pager.tsx';
import { usePage, type Page } from '../common/paging.ts';
import { formatCount, shorten } from '../common/words.ts';
import { TermPicture } from '../trees/TermPicture.tsx';
import { ArrayView } from './ArrayView.tsx';
import { Atom, Changed } from './Atom.tsx';
import { holds, sameValue } from './compare.ts';
import { share, useDrawing, type PartProps } from './drawing.ts';
import styles from './values.module.css';

const MEMBERS_PER_PAGE = 200;

/** Draws any value that stands inside another. */
export function Part({ value, previous, budget, whole }: PartProps): ReactElement {
  switch (value.kind) {
    case 'term':
      return <TermPicture value={value} previous={previous} budget={budget} />;
    case 'array':
      return <ArrayView value={value} previous={previous} budget={budget} whole={whole} />;
    case 'set':
      return <SetView value={value} previous={previous} budget={budget} />;
    case 'tuple':
    case 'record':
      return <Fields value={value} previous={previous} budget={budget} />;
    default:
      return <Atom value={value} previous={previous} />;
  }
}

/** The way to what a container leaves out: a pager, or in a small picture only a count. */
export function More({ page, things }: { page: Page; things: string }): ReactElement | null {
  const { compact } = useDrawing();
  if (!compact || page.count === 1) return <Pager page={page} things={things} />;
  return (
    <span className={styles.more}>
      … {formatCount(page.total)} {things}
    </span>
  );
}

/** The fields of a tuple or record, under the names by which a model reads them. */
export function fieldsOf(value: Value | undefined, order: string[] = []): { name: string; value: Value }[] {
  if (value?.kind === 'record') return value.fields.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  return value?.kind === 'tuple' ? value.fields.map((field, index) => ({ name: `.${index + 1}`, value: field })) : [];
}

function Fields({ value, previous, budget }: PartProps): ReactElement {
  const { fieldOrder } = useDrawing();
  const [fields, before] = [fieldsOf(value, fieldOrder), fieldsOf(previous, fieldOrder)];
  return (
    <dl className={styles.fields}>
      {fields.map((field, index) => (
        <div key={field.name}>
          <dt>{field.name}</dt>
          <dd>
            <Part value={field.value} previous={before[index]?.value} budget={share(budget, fields.length)} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function SetView({ value, previous, budget }: PartProps<SetValue>): ReactElement {
  const page = usePage(value.elements.length, Math.min(MEMBERS_PER_PAGE, Math.max(8, budget)));
  const before = previous?.kind === 'set' && !sameValue(value, previous) ? previous : undefined;
  const members = (
    <ul className={styles.set} aria-label="Set">
      {value.elements.length === 0 && <li className="visually-hidden">empty</li>}
      {value.elements.slice(page.start, page.end).map((element, index) => (
        <li
          key={index}
          className={before && element.kind !== 'range' && !holds(before, element) ? styles.joined : undefined}
        >
          {element.kind === 'range' ? (
            <>
              <Atom value={element.low} />
              ..
              <Atom value={element.high} />
            </>
          ) : (
            <Atom value={element} />
          )}
        </li>
      ))}
    </ul>
  );
  return (
    <div className={styles.stack}>
      {before ? <Changed note={`was ${shorten(showValue(before), 200)}`}>{members}</Changed> : members}
      <More page={page} things="members" />
    </div>
  );
}
