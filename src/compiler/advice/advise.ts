/**
 * Improves the diagnostics of a faulty model by trying edits on it: finds their causes, and tests their fixes.
 * A sound model gets the warnings of MiniZinc's own faults.
 */
import type { Analysis } from '../check/check.ts';
import type { CompileInput } from '../compilation.ts';
import { type Diagnostic, type Fix, hasErrors } from '../diagnostics/diagnostic.ts';
import { warnOfHazards } from '../hazards/index.ts';
import { blameNames, blameType } from './culprits.ts';
import { explainSlips } from './slips.ts';
import { type Draft, errorsIn, faultsOf, Trials } from './trials.ts';

const MAX_TESTED = 12;

/** Their fixes are right whatever errors come to light then. */
const CERTAIN = new Set([
  'pasted-character',
  'name-needs-quotes',
  'unknown-escape',
  'misspelt-keyword',
  'file-not-found',
]);

/**
 * Drops each fix that adds errors. One that a syntax error only kept from view is not added. Of several fixes, those
 * that mend the model put the others out.
 */
function withTestedFixes(diagnostics: Diagnostic[], shown: number, draft: Draft, trials: Trials): Diagnostic[] {
  const hidden = new Set(draft.withheld.map(({ message }) => message));
  const works = ({ edits }: Fix): boolean => {
    const after = trials.after(edits);
    return !after || errorsIn(after.diagnostics).filter(({ message }) => !hidden.has(message)).length <= shown;
  };
  const mends = ({ edits }: Fix): boolean => {
    const after = trials.after(edits);
    return !!after && faultsOf(after).length === 0;
  };
  return diagnostics.map((diagnostic, at) => {
    if (at >= MAX_TESTED) return diagnostic;
    const { fixes, ...rest } = diagnostic;
    const kept = CERTAIN.has(diagnostic.code) ? fixes : fixes?.filter(fixes.some(mends) ? mends : works);
    return kept?.length ? { ...rest, fixes: kept } : rest;
  });
}

function improve(draft: Draft, trials: Trials): Pick<Analysis, 'diagnostics' | 'doubts'> {
  const { program } = draft;
  let { diagnostics, doubts } = draft;
  if (hasErrors(diagnostics)) diagnostics = explainSlips(draft, trials);
  diagnostics = withTestedFixes(diagnostics, errorsIn(diagnostics).length, draft, trials);
  if (draft.parses) {
    diagnostics = blameNames(diagnostics, draft, trials);
    doubts = hasErrors(diagnostics) ? [] : withTestedFixes(doubts, 1, draft, trials);
    const cause = blameType(draft, trials);
    if (cause && hasErrors(diagnostics)) diagnostics = [cause, ...diagnostics];
    else if (cause) doubts = doubts.map((doubt) => ({ ...doubt, cause }));
  } else doubts = [];
  if (!hasErrors(diagnostics)) diagnostics = [...diagnostics, ...warnOfHazards(draft)];
  const rank = ({ span }: Diagnostic): number => program.files.findIndex(({ name }) => name === span.file);
  return { doubts, diagnostics: diagnostics.toSorted((a, b) => rank(a) - rank(b) || a.span.start - b.span.start) };
}

/** The work is left until the diagnostics are read, since most of the editor's questions do without them. */
export function advised(input: CompileInput, draftOf: (input: CompileInput) => Draft): Analysis {
  const draft = draftOf(input);
  let improved: ReturnType<typeof improve> | undefined;
  const advice = () => (improved ??= improve(draft, new Trials(input, draft, draftOf)));
  return {
    ...draft,
    get diagnostics() {
      return advice().diagnostics;
    },
    get doubts() {
      return advice().doubts;
    },
  };
}
