import type { ReactElement } from 'react';
import { stemOf } from '../common/file-name.ts';
import { Note, Sheet } from '../common/Sheet.tsx';
import { TextCard } from '../common/TextCard.tsx';
import type { Subject } from './subject.ts';

export function MiniZincTab({ subject: { model, input } }: { subject: Subject }): ReactElement {
  return (
    <Sheet>
      <TextCard
        title="Generated MiniZinc"
        text={model.text}
        fileName={`${stemOf(input)}-plain.mzn`}
        testId="generated-minizinc"
        code
      >
        <Note>
          {model.plain
            ? 'The model uses no extension, so there is nothing to translate.'
            : 'Any MiniZinc can solve this model as it stands.'}
        </Note>
      </TextCard>
    </Sheet>
  );
}
