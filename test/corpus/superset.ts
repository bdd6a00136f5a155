/** Holds one model to the superset rule, with the WebAssembly MiniZinc as the judge. */
import { isDeepStrictEqual } from 'node:util';
import type { CompileInput } from '../../src/compiler/index.ts';
import { solve } from '../solve.ts';
import {
  compileQuietly,
  expectKeptWithAddition,
  expectUnchanged,
  withAddition,
  withoutAddedVariable,
} from './addition.ts';
import { SEED, SOLUTIONS_COMPARED, stockVerdict, TIME_LIMIT_MS, type Verdict } from './stock.ts';

/** How far a model got. Each stage implies those before it. */
export const STAGES = ['found', 'compiles to itself', 'keeps its items with the addition', 'solves the same'] as const;

export interface Finding {
  reached: (typeof STAGES)[number];
  /** Absent when MiniZinc refuses the model too, or is too slow for a comparison. */
  fault?: string;
  /** MiniZinc's reason, for a model that both refuse. */
  refusal?: string;
  /** Absent when MiniZinc was not asked. */
  verdict?: Verdict['outcome'];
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
  // As sets: whether a solver tries every value of a variable that is not printed is its own affair.
  if (!isDeepStrictEqual(new Set(printed), new Set(stock.solutions))) {
    const lone = (texts: string[], others: string[]) => JSON.stringify(texts.find((text) => !others.includes(text)));
    const ours = `${printed.length} solutions, among them ${lone(printed, stock.solutions)}`;
    throw new Error(
      `It has ${ours}; MiniZinc alone has ${stock.solutions.length}, and ${lone(stock.solutions, printed)}.`,
    );
  }
  if (solutions.some(({ values }) => !values?.variables.some(({ name }) => name === 'added_variable'))) {
    throw new Error('A solution has no values to draw.');
  }
}

/** Without `solving`, MiniZinc is asked only about a model that the compiler refuses or changes. */
export async function examine(input: CompileInput, solving = true): Promise<Finding> {
  let reached: Finding['reached'] = 'found';
  let stock: Verdict | undefined;
  try {
    expectUnchanged(input);
    reached = 'compiles to itself';
    expectKeptWithAddition(input);
    reached = 'keeps its items with the addition';
    if (!solving) return { reached };
    stock = await stockVerdict(input);
    if (stock.outcome === 'invalid' || stock.outcome === 'slow') return { reached, verdict: stock.outcome };
    await compare(withAddition(input), stock);
    return { reached: 'solves the same', verdict: stock.outcome };
  } catch (error) {
    const { outcome: verdict, error: refusal } = stock ?? (await stockVerdict(input));
    return verdict === 'invalid'
      ? { reached, verdict, refusal }
      : { reached, verdict, fault: (error as Error).message };
  }
}
