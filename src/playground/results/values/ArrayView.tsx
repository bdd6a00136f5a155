import { clsx } from 'clsx';
import { useMemo, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import type { ArrayValue, Value } from '../../../solver/index.ts';
import { Fit } from '../common/Fit.tsx';
import { indicesOf, usePage } from '../common/paging.ts';
import { Scroller } from '../common/Scroller.tsx';
import { isAtom, share, useDrawing, type PartProps } from './drawing.ts';
import { indicesAt } from './indices.ts';
import { fieldsOf, More, Part } from './Part.tsx';
import { isBooleanGrid, shadingOf, widestAtom } from './cells.ts';
import { Dot } from './Atom.tsx';
import styles from './values.module.css';

const ELEMENTS_PER_PAGE = 200;
const PICTURES_PER_PAGE = 24;
const ROWS_PER_PAGE = 50;
const SLICES_PER_PAGE = 12;

export function ArrayView(props: PartProps<ArrayValue>): ReactElement {
  const { indices, elements } = props.value;
  if (elements.length === 0) return <span className={styles.faint}>empty array</span>;
  if (indices.length > 1) return <Grids {...props} />;
  return elements[0].kind === 'record' || elements[0].kind === 'tuple' ? <Table {...props} /> : <Row {...props} />;
}

function elementsOf(value: Value | undefined): readonly Value[] {
  return value?.kind === 'array' ? value.elements : [];
}

/** A table that has its card to itself is scaled to it. A small picture is cut off rather than scrolled. */
function Frame({ alone, children }: { alone: boolean; children: ReactNode }): ReactElement {
  if (useDrawing().compact) return <div>{children}</div>;
  return alone ? <Fit>{children}</Fit> : <Scroller>{children}</Scroller>;
}

function Row({ value: { indices, elements }, previous, budget }: PartProps<ArrayValue>): ReactElement {
  const atoms = isAtom(elements[0]);
  const size = atoms ? Math.min(ELEMENTS_PER_PAGE, budget) : Math.min(PICTURES_PER_PAGE, share(budget, 12));
  const page = usePage(elements.length, Math.max(4, size));
  const shade = useMemo(() => shadingOf(elements), [elements]);
  return (
    <div className={styles.stack}>
      <dl className={clsx(styles.row, !atoms && styles.roomy)}>
        {indicesOf(page).map((at) => (
          <div key={at}>
            <dt>{indices[0][at]}</dt>
            <dd style={shade(elements[at])}>
              <Part
                value={elements[at]}
                previous={elementsOf(previous)[at]}
                budget={share(budget, page.end - page.start)}
              />
            </dd>
          </div>
        ))}
      </dl>
      <More page={page} things="elements" />
    </div>
  );
}

function Table({ value: { indices, elements }, previous, budget, whole = false }: PartProps<ArrayValue>): ReactElement {
  const { name, fieldOrder } = useDrawing();
  const columns = fieldsOf(elements[0], fieldOrder);
  const page = usePage(elements.length, Math.min(ROWS_PER_PAGE, share(budget, columns.length)));
  const each = share(budget, columns.length * (page.end - page.start));
  return (
    <div className={styles.stack}>
      <Frame alone={whole}>
        <table className={styles.table} aria-label={name}>
          <thead>
            <tr>
              <td />
              {columns.map((column) => (
                <th key={column.name} scope="col">
                  {column.name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {indicesOf(page).map((row) => (
              <tr key={row}>
                <th scope="row">{indices[0][row]}</th>
                {fieldsOf(elements[row], fieldOrder).map((field, column) => (
                  <td key={field.name}>
                    <Part
                      value={field.value}
                      previous={fieldsOf(elementsOf(previous)[row], fieldOrder)[column]?.value}
                      budget={each}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Frame>
      <More page={page} things="rows" />
    </div>
  );
}

/** The last two dimensions make a grid. Each choice of the earlier indices has a grid of its own. */
function Grids({ value, previous, budget, whole = false }: PartProps<ArrayValue>): ReactElement {
  const { indices, elements } = value;
  const { name } = useDrawing();
  const [rowNames, columnNames] = indices.slice(-2);
  const area = rowNames.length * columnNames.length;
  const room = isAtom(elements[0]) ? budget : share(budget, 8);
  const columns = usePage(columnNames.length, Math.ceil(Math.sqrt(room)));
  const width = Math.min(columnNames.length, Math.ceil(Math.sqrt(room)));
  const rows = usePage(rowNames.length, Math.min(ROWS_PER_PAGE, share(room, width)));
  const slices = usePage(elements.length / area, Math.min(SLICES_PER_PAGE, share(room, area)));
  const each = share(budget, (slices.end - slices.start) * (rows.end - rows.start) * width);
  const shade = useMemo(() => shadingOf(elements), [elements]);

  const isBoard = useMemo(() => isBooleanGrid(value), [value]);
  const cellWidth = useMemo(() => (isBoard ? 0 : widestAtom(elements)), [isBoard, elements]);

  const cell = (at: number): ReactElement => (
    <td key={at} style={shade(elements[at])}>
      {isBoard ? (
        <Dot value={elements[at]} previous={elementsOf(previous)[at]} />
      ) : (
        <Part value={elements[at]} previous={elementsOf(previous)[at]} budget={each} />
      )}
    </td>
  );
  const grid = (slice: number): ReactElement => (
    <table className={styles.grid} aria-label={indices.length === 2 ? name : undefined}>
      {indices.length > 2 && (
        <caption>{`${name}[${indicesAt(indices.slice(0, -2), slice).join(', ')}, .., ..]`}</caption>
      )}
      <thead>
        <tr>
          <td />
          {indicesOf(columns).map((column) => (
            <th key={column} scope="col">
              {columnNames[column]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {indicesOf(rows).map((row) => (
          <tr key={row}>
            <th scope="row">{rowNames[row]}</th>
            {indicesOf(columns).map((column) => cell(slice * area + row * columnNames.length + column))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  return (
    <div className={styles.stack}>
      <div className={styles.slices} style={{ '--characters': cellWidth } as CSSProperties}>
        {indicesOf(slices).map((slice) => (
          <Frame key={slice} alone={whole && indices.length === 2}>
            {grid(slice)}
          </Frame>
        ))}
      </div>
      <More page={rows} things="rows" />
      <More page={columns} things="columns" />
      <More page={slices} things="slices" />
    </div>
  );
}
