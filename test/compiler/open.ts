/** Runs the open translation on stock MiniZinc, whichever back end a run would use. */
import { CoreModel } from '../../src/compiler/core/model.ts';
import { analyse, hasErrors } from '../../src/compiler/index.ts';
import { translateOpen } from '../../src/compiler/open/index.ts';
import { inputOf } from '../solve.ts';
import { stock } from '../stock.ts';

export function openText(model: string): string {
  const analysis = analyse(inputOf(model));
  if (hasErrors(analysis.diagnostics)) throw new Error(analysis.diagnostics.map(({ message }) => message).join('\n'));
  return translateOpen(new CoreModel(analysis), 'item').text;
}

/** Every solution on one line, sorted. Unless the search is complete, what MiniZinc complained of comes last. */
export async function stockSolutions(text: string, { warnings = false } = {}): Promise<string[]> {
  const { stdout, stderr } = await stock(['-a', '--non-unique', 'm.mzn'], { 'm.mzn': text });
  const blocks = stdout.split(/^-{10}\n/m);
  const complete = /^=====/m.test(blocks.pop()!);
  const solutions = blocks.map((block) => block.trim().replace(/\s*\n\s*/g, ' ')).toSorted();
  return complete && !(warnings && stderr) ? solutions : [...solutions, `MiniZinc: ${stderr}`];
}
