import { needsOf } from '../compiler/hazards/needs.ts';
import type { CompiledModel, CompileInput } from '../compiler/index.ts';
import { headLines, repairsNeeded, withHead } from '../solver/repairs/head.ts';

/** The model under its head. A plain file stays as it is, so a repair that it needs goes into a note instead. */
export function exported({ files, model }: CompileInput, output: CompiledModel): { text: string; note: string } {
  const needs = needsOf(output);
  const isUnchanged = files.some(({ name, text }) => name === model && text === output.text);
  if (!isUnchanged) return { text: withHead(output.text, needs), note: '' };
  const note = repairsNeeded(needs).length > 0 ? `note: ${headLines(needs).join('\n  ')}\n` : '';
  return { text: output.text, note };
}
