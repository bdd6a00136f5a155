import type { ReactElement } from 'react';
import { FLOAT_OBJECTIVE } from '../../solver/solvers.ts';
import { updateSettings } from '../project/store.ts';
import { run as runAgain, type Run } from '../run/index.ts';
import { Button, Notice } from '../ui/index.ts';

function runWithHighs(): void {
  updateSettings({ solver: 'highs' });
  void runAgain();
}

/** Offers HiGHS for a run on which Gecode would crawl. */
export function SolverOffer({ run }: { run: Run }): ReactElement | null {
  const isOffered = run.diagnostics.some(({ code }) => code === FLOAT_OBJECTIVE);
  if (!isOffered || run.result?.status === 'optimal' || run.result?.status === 'unsatisfiable') return null;
  return (
    <Notice
      actions={
        <Button size="small" onClick={runWithHighs}>
          Solve with HiGHS
        </Button>
      }
    >
      Gecode improves a float objective in tiny steps, and may never finish. HiGHS suits this model.
    </Notice>
  );
}
