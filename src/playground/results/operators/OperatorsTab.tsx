import { TextCursorInput } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CompileInput } from '../../../compiler/compilation.ts';
import type { OperatorProbe } from '../../../compiler/operator-probe.ts';
import type { Failure } from '../../../solver/api.ts';
import { tabulateOperator, type OperatorTable } from '../../../solver/operator-tables.ts';
import { operatorProbesInWorker } from '../../compiler/index.ts';
import { sameInput } from '../../compiler/input.ts';
import { canReveal, revealSpan } from '../../editor/reveal.ts';
import { engine } from '../../run/index.ts';
import { IconButton } from '../../ui/index.ts';
import { Card, Note, Sheet } from '../common/Sheet.tsx';
import { JobNotice } from '../tabs/JobNotice.tsx';
import type { Subject } from '../tabs/subject.ts';
import { useJob } from '../tabs/useJob.ts';
import styles from './operators.module.css';
import { OperatorTableView } from './OperatorTableView.tsx';

interface Tables {
  probes: OperatorProbe[];
  /** Those computed so far, in the order of `probes`. */
  tables: OperatorTable[];
  failure?: Failure;
}

async function tabulate(input: CompileInput, signal: AbortSignal, report: (partial: Tables) => void): Promise<Tables> {
  let probes: OperatorProbe[];
  try {
    probes = await operatorProbesInWorker(input);
  } catch (error) {
    return { probes: [], tables: [], failure: { kind: 'crash', message: (error as Error).message } };
  }
  const tables: OperatorTable[] = [];
  for (const probe of probes) {
    if (signal.aborted) break;
    report({ probes, tables: [...tables] });
    tables.push(await tabulateOperator(engine, probe, { signal }));
    const load = engine.loadState();
    if (load.phase === 'failed') return { probes: [], tables: [], failure: load.failure };
  }
  return { probes, tables };
}

export function OperatorsTab({ subject: { input } }: { subject: Subject }): ReactElement {
  const job = useJob(input, tabulate);
  const { probes = [], tables = [], failure } = job.result ?? job.partial ?? {};
  const working =
    probes.length > 0
      ? `Solving for table ${tables.length + 1} of ${probes.length}…`
      : 'Looking for redefined operators…';
  return (
    <Sheet>
      <JobNotice
        job={job}
        newer={sameInput(job.input, input) ? undefined : input}
        working={working}
        failure={failure}
      />
      {job.result && !failure && (
        <Note>
          {probes.length > 0
            ? 'The solver worked these out from the model’s definitions. The language assumes exactly one result in each cell.'
            : 'The model redefines no operator. When it does, the solver works out the table here.'}
        </Note>
      )}
      <div className={styles.tables}>
        {tables.map((table, index) => (
          <Card
            key={index}
            className={styles.card}
            title={<code>{table.signature}</code>}
            actions={
              canReveal(table.span) && (
                <IconButton
                  size="small"
                  icon={TextCursorInput}
                  label="Go to the definition"
                  onClick={() => revealSpan(table.span)}
                />
              )
            }
          >
            <OperatorTableView table={table} />
          </Card>
        ))}
      </div>
    </Sheet>
  );
}
