import { useState, type ReactElement, type ReactNode } from 'react';
import { type CompiledModel, whyOutgrown } from '../../../compiler/compilation.ts';
import { useProjectStore } from '../../project/store.ts';
import { Prose, Switch } from '../../ui/index.ts';
import { stemOf } from '../common/file-name.ts';
import { Note, Sheet } from '../common/Sheet.tsx';
import { TextCard } from '../common/TextCard.tsx';
import { Diagnostics } from '../Diagnostics.tsx';
import { JobNotice } from './JobNotice.tsx';
import { solvedForm } from './solved.ts';
import type { Subject } from './subject.ts';
import { useJob } from './useJob.ts';

function Text({ text, fileName, children }: { text: string; fileName: string; children: ReactNode }): ReactElement {
  return (
    <TextCard title="Generated MiniZinc" text={text} fileName={fileName} testId="generated-minizinc" code>
      <Note>{children}</Note>
    </TextCard>
  );
}

function Unfolded({ subject }: { subject: Subject }): ReactElement {
  const solver = useProjectStore(({ project }) => project.settings.solver);
  const wanted = { ...subject, solver };
  const job = useJob(wanted, solvedForm);
  const { input: made, result } = job;
  const outdated = made.model.text !== wanted.model.text || made.solver !== solver;
  const model = result?.model;
  return (
    <>
      <JobNotice
        job={job}
        newer={outdated ? wanted : undefined}
        working="Unfolding the model…"
        failure={result?.failure}
      />
      {result?.failure && <Diagnostics diagnostics={result.diagnostics} input={made.input} />}
      {model && (
        <Text text={model.text} fileName={`${stemOf(made.input)}-unfolded.mzn`}>
          {model.translation === 'unfolded'
            ? 'What a run solves: terms and calls are worked out for this data, and only plain variables remain.'
            : `It is not unfolded, because ${model.fallback?.reason ?? 'a parameter has no value'}.`}
        </Text>
      )}
    </>
  );
}

function noteOn(model: CompiledModel): string {
  if (model.plain) return 'The model uses no extension, so there is nothing to translate.';
  const outgrown = whyOutgrown(model);
  if (outgrown) return `The short form, for any data. Here ${outgrown}, so give MiniZinc the unfolded form.`;
  return 'The short form, for any data. MiniZinc can solve it as it stands.';
}

export function MiniZincTab({ subject }: { subject: Subject }): ReactElement {
  const { model, input } = subject;
  const [chosen, setUnfolded] = useState<boolean>();
  const outgrown = whyOutgrown(model);
  const unfolded = chosen ?? outgrown !== undefined;
  return (
    <Sheet>
      {!model.plain && (
        <Switch checked={unfolded} onChange={setUnfolded}>
          Unfolded, as a run solves it
        </Switch>
      )}
      {unfolded && !model.plain ? (
        <Unfolded subject={subject} />
      ) : (
        <Text text={model.text} fileName={`${stemOf(input)}-plain.mzn`}>
          <Prose text={noteOn(model)} />
        </Text>
      )}
    </Sheet>
  );
}
