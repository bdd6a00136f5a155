/** Rewords the compiler's error in one answer for someone who typed a value, and never saw its assignment. */
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.ts';
import { applyEdits } from '../../../language/text.ts';
import { toDefinition } from '../../../project/parameters.ts';
import type { Parameter } from '../../../project/project.ts';

export interface AnswerProblem {
  /** Code stands in backticks. */
  message: string;
  /** The answer as a quick fix would leave it. */
  mended?: string;
}

/** These speak of items and semicolons. */
const GRAMMAR = ['unexpected-token', 'missing-semicolon'];

export function answerProblem(error: Diagnostic, answer: Parameter, sample: string | undefined): AnswerProblem {
  if (GRAMMAR.includes(error.code)) {
    return { message: `This cannot be read as one value.${sample ? ` Write it like \`${sample}\`.` : ''}` };
  }
  // A later fix of a pasted character mends all of them.
  const fix = error.fixes?.at(error.code === 'pasted-character' ? -1 : 0);
  if (!fix || fix.edits.some(({ span }) => span.file !== error.span.file)) return { message: error.message };
  const definition = applyEdits({ name: error.span.file, text: toDefinition(answer) }, fix.edits);
  const start = toDefinition({ ...answer, value: '' }).length - ';'.length;
  return { message: error.message, mended: definition.slice(start, -1).trim() };
}
