import type { ReactElement } from 'react';
import { useCompilerStore } from '../../compiler/index.ts';
import { Note, Placeholder, Sheet } from '../common/Sheet.tsx';
import { Diagnostics } from '../Diagnostics.tsx';

/** Stands in a tab that needs a compiled model, and says why there is none. */
export function NoModel(): ReactElement {
  const { compilation, input, failure, pending } = useCompilerStore();
  if (!compilation) {
    return (
      <Placeholder>
        <p>{failure?.message ?? (pending ? 'Translating the model…' : 'The project has no model.')}</p>
      </Placeholder>
    );
  }
  return (
    <Sheet>
      <Note>This appears once the model’s errors are mended.</Note>
      <Diagnostics diagnostics={compilation.diagnostics.filter(({ severity }) => severity === 'error')} input={input} />
    </Sheet>
  );
}
