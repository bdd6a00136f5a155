/** Holds one model to the superset rule, with the WebAssembly MiniZinc as the judge. */
import { isDeepStrictEqual } from 'node:util';
import type { CompileInput } from '../../src/compiler/index.ts';
import { solve } from '../solve.ts';
import { compileQuietly, withAddition, withoutAddedVariable } from './addition.ts';
import { SEED, SOLUTIONS_COMPARED, stockVerdict, TIME_LIMIT_MS, type Verdict } from './stock.ts';

/** How far a model got. Each stage implies those before it. */
export const STAGES = ['found', 'valid', 'compiles to itself', 'compiles with the addition', 'means the same'] as const;

export interface Finding {
  reached: (typeof STAGES)[number];
  /** Absent when MiniZinc refuses the model, or is too slow for a comparison. */
  fault?: string;
  verdict: Verdict['outcome'];
}

async function compare(input: CompileInput, stock: Verdict): Promise<void> {
  const satisfies = compileQuietly(input).plan.method === 'satisfy';
  const { solutions, ending, diagnostics, failure } = await solve(input, {
    solutionCount: satisfies ? SOLUTIONS_COMPARED : undefined,
    intermediate: false,
    nonUnique: true,
    seed: SEED,
    timeLimitMs: 10 * TIME_LIMIT_MS,
  });
  if ((ending === 'finished') !== (stock.outcome === 'solved')) {
    const reason = diagnostics.find(({ severity }) => severity === 'error')?.message ?? failure?.detail;
    throw new Error(`It ${ending} (${reason}), but MiniZinc alone ${stock.outcome} (${stock.error}).`);
  }
  if (stock.outcome === 'fails') return;
  const printed = solutions.map(({ text }) => withoutAddedVariable(text));
  if (!isDeepStrictEqual(printed.toSorted(), stock.solutions.toSorted())) {
    const lone = (texts: string[], others: string[]) => JSON.stringify(texts.find((text) => !others.includes(text)));
    const ours = `${printed.length} solutions, among them ${lone(printed, stock.solutions)}`;
    throw new Error(`It has ${ours}; MiniZinc alone has ${stock.solutions.length}, and ${lone(stock.solutions, printed)}.`);
  }
  if (solutions.some(({ values }) => !values?.variables.some(({ name }) => name === 'added_variable'))) {
    throw new Error('A solution has no values to draw.');
  }
}

export async function examine(input: CompileInput, solving = true): Promise<Finding> {
  const stock = await stockVerdict(input);
  const finding: Finding = { reached: 'found', verdict: stock.outcome };
  if (stock.outcome === 'invalid') return finding;
  try {
    finding.reached = 'valid';
    const { text, plain } = compileQuietly(input);
    // Local includes and data become part of the one text.
    const alone = input.files.length === 1;
    if (!plain || (alone && text !== input.files[0].text)) throw new Error('The compiler changed it.');
    finding.reached = 'compiles to itself';
    compileQuietly(withAddition(input));
    finding.reached = 'compiles with the addition';
    if (!solving || stock.outcome === 'slow') return finding;
    await compare(withAddition(input), stock);
    return { ...finding, reached: 'means the same' };
  } catch (error) {
    return { ...finding, fault: (error as Error).message };
  }
}
