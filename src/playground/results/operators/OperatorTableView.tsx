import { clsx } from 'clsx';
import { TriangleAlert } from 'lucide-react';
import { useMemo, type CSSProperties, type ReactElement } from 'react';
import type { OperatorCell, OperatorTable } from '../../../solver/operator-tables.ts';
import { Fit } from '../common/Fit.tsx';
import { Note } from '../common/Sheet.tsx';
import { counted } from '../common/words.ts';
import { Prose } from '../../ui/index.ts';
import { shadingOf, widestAtom } from '../values/cells.ts';
import { DrawingContext } from '../values/drawing.ts';
import { Part } from '../values/Part.tsx';
import styles from './operators.module.css';

const CELL_BUDGET = 16;
const FLAGS = { none: 'no result', several: 'several' };

function Results({ cell: { status, results, more } }: { cell: OperatorCell }): ReactElement {
  return (
    <>
      {(status === 'none' || status === 'several') && (
        <span className={styles.flag}>
          <TriangleAlert aria-hidden /> {FLAGS[status]}
        </span>
      )}
      <span className={styles.results}>
        {results.map((value, index) => (
          <Part key={index} value={value} budget={CELL_BUDGET} />
        ))}
        {more && '…'}
        {status === 'unknown' && <span title="The solver did not settle this cell.">?</span>}
      </span>
    </>
  );
}

function Verdict({ table: { cells, operands, problem } }: { table: OperatorTable }): ReactElement {
  const having = (status: OperatorCell['status']): number =>
    cells.flat().filter((cell) => cell.status === status).length;
  const [none, several] = [having('none'), having('several')];
  const faults = [
    none > 0 && `${counted(none, 'cell has', 'cells have')} no result: solutions with those operands are lost.`,
    several > 0 && `${counted(several, 'cell has', 'cells have')} several results: the solver may pick any of them.`,
  ].filter(Boolean);
  return (
    <Note>
      {faults.length > 0 && <strong className={styles.fault}>{faults.join(' ')} </strong>}
      {problem ? <Prose text={problem} /> : faults.length === 0 && 'One result in every cell.'}
      {operands.some(({ sampled }) => sampled) && ' The base values are a sample.'}
    </Note>
  );
}

/** The first operand goes down the side, and the second along the top. */
export function OperatorTableView({ table }: { table: OperatorTable }): ReactElement {
  const { operator, signature, operands, cells, types } = table;
  const drawing = useMemo(() => ({ types, name: operator, compact: false }), [types, operator]);
  const values = cells.flat().flatMap(({ results }) => results);
  const shade = shadingOf(values);
  const [rows, columns] = operands;
  return (
    <DrawingContext value={drawing}>
      {rows && (
        <Fit>
          <table
            className={styles.table}
            aria-label={signature}
            style={{ '--characters': widestAtom(values) } as CSSProperties}
          >
            <thead>
              <tr>
                <td className={styles.corner}>{operator}</td>
                {columns?.values.map((value, column) => (
                  <th key={column} scope="col">
                    <Part value={value} budget={CELL_BUDGET} />
                  </th>
                )) ?? <th scope="col">result</th>}
              </tr>
            </thead>
            <tbody>
              {rows.values.map((value, row) => (
                <tr key={row}>
                  <th scope="row">
                    <Part value={value} budget={CELL_BUDGET} />
                  </th>
                  {cells[row].map((cell, column) => (
                    <td
                      key={column}
                      data-status={cell.status}
                      className={clsx(cell.status in FLAGS && styles.flagged)}
                      style={cell.status === 'one' ? shade(cell.results[0]) : undefined}
                    >
                      <Results cell={cell} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Fit>
      )}
      <Verdict table={table} />
    </DrawingContext>
  );
}
