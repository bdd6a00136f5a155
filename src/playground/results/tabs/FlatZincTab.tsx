import type { ReactElement } from 'react';
import type { FlattenResult } from '../../../solver/api.ts';
import { firstSolver, SOLVERS, type SolverId } from '../../../solver/solvers.ts';
import { useProjectStore } from '../../project/store.ts';
import { engine } from '../../run/index.ts';
import { stemOf } from '../common/file-name.ts';
import { Note, Sheet } from '../common/Sheet.tsx';
import { TextCard } from '../common/TextCard.tsx';
import { Diagnostics } from '../Diagnostics.tsx';
import { JobNotice } from './JobNotice.tsx';
import { solvedForm } from './solved.ts';
import { flatteningFigures } from './statistics.ts';
import { Figures } from './StatisticsTab.tsx';
import type { Subject } from './subject.ts';
import { useJob } from './useJob.ts';

async function flatten(wanted: Subject & { solver: SolverId }, signal: AbortSignal): Promise<FlattenResult> {
  const { model, ...outcome } = await solvedForm(wanted, signal);
  return model ? engine.flatten(model, { solver: wanted.solver }, { signal }) : { ...outcome, statistics: {} };
}

export function FlatZincTab({ subject }: { subject: Subject }): ReactElement {
  const choice = useProjectStore(({ project }) => project.settings.solver);
  const wanted = { ...subject, solver: firstSolver(choice) };
  const job = useJob(wanted, flatten);
  const { input: made, result } = job;
  const outdated = made.model.text !== wanted.model.text || made.solver !== wanted.solver;
  return (
    <Sheet>
      <JobNotice
        job={job}
        newer={outdated ? wanted : undefined}
        working="Flattening the model…"
        failure={result?.failure}
      />
      {result?.failure && <Diagnostics diagnostics={result.diagnostics} input={made.input} />}
      {result?.flatZinc !== undefined && (
        <TextCard title="FlatZinc" text={result.flatZinc} fileName={`${stemOf(made.input)}.fzn`} testId="flatzinc" code>
          <Note>What {SOLVERS[made.solver].name} is given: the model with every loop, call and term unrolled.</Note>
          <Figures figures={flatteningFigures(result.statistics).map(({ name, value }) => ({ name, value }))} />
        </TextCard>
      )}
    </Sheet>
  );
}
