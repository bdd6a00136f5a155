import type { ReactElement } from 'react';
import type { Run } from '../../run/index.ts';
import { BoundsOffer } from '../BoundsOffer.tsx';
import { Placeholder, Sheet } from '../common/Sheet.tsx';
import { TextCard } from '../common/TextCard.tsx';
import { Diagnostics } from '../Diagnostics.tsx';
import { SolverOffer } from '../SolverOffer.tsx';
import { Solutions } from './Solutions.tsx';

/** What a run has to show first: its errors, or its solutions and then its warnings. */
export function SolutionTab({ run }: { run?: Run }): ReactElement {
  if (!run) {
    return (
      <Placeholder>
        <p>
          Press <strong>Run</strong> to solve the model. Its answer is drawn here.
        </p>
      </Placeholder>
    );
  }
  const { model, solutions, diagnostics, failure, log } = run;
  if (run.phase !== 'done' && solutions.length === 0 && diagnostics.length === 0 && !log.trim()) {
    return (
      <Placeholder>
        <p>Solutions are drawn here as they are found.</p>
      </Placeholder>
    );
  }
  const messages = <Diagnostics diagnostics={diagnostics} input={run.input} />;
  const detail = failure?.kind !== 'model' && failure?.detail;
  return (
    <Sheet key={run.id}>
      <SolverOffer run={run} />
      <BoundsOffer run={run} />
      {failure && messages}
      {detail && <TextCard title="Details" text={detail} />}
      {model && solutions.length > 0 && <Solutions run={run} plan={model.plan} />}
      {!failure && messages}
      {solutions.length === 0 && !failure && log.trim() && <TextCard title="Log" text={log} />}
    </Sheet>
  );
}
