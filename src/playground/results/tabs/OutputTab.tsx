import { useMemo, type ReactElement } from 'react';
import { deepeningComments } from '../../../solver/deepening.ts';
import type { Run } from '../../run/index.ts';
import { stemOf } from '../common/file-name.ts';
import { Placeholder, Sheet } from '../common/Sheet.tsx';
import { TextCard } from '../common/TextCard.tsx';
import { rawOutput } from './raw-output.ts';

export function OutputTab({ run }: { run?: Run }): ReactElement {
  const solutions = run?.solutions;
  const status = run?.failure ? undefined : run?.result?.status;
  const comments = run?.deepened && run.result && deepeningComments(run.deepened, run.result);
  const text = useMemo(() => rawOutput(solutions ?? [], status, comments), [solutions, status, comments]);
  if (!run || !(text || run.log)) {
    return (
      <Placeholder>
        <p>{run ? 'The run has printed nothing.' : 'Run the model to see all that it prints.'}</p>
      </Placeholder>
    );
  }
  return (
    <Sheet key={run.id}>
      {text && (
        <TextCard title="Raw output" text={text} fileName={`${stemOf(run.input)}-output.txt`} testId="raw-output" />
      )}
      {run.log && <TextCard title="Log" text={run.log} testId="run-log" />}
    </Sheet>
  );
}
