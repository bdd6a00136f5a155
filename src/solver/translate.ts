/** Compiles a model for a run: unfolded, with MiniZinc's help for the parameters that only it can compute. */
import type { Compilation, CompileInput } from '../compiler/compilation.ts';
import { ANSWER_SECTION } from '../compiler/plan.ts';
import type { Engine, SolveOptions } from './api.ts';
import { INTEGER_LIMITS } from './reports/flatzinc.ts';
import { DEFAULT_SOLVER, firstSolver, type SolverChoice } from './solvers.ts';

/** Each answer may let the unfolding get as far as another such parameter. */
const MOST_QUESTIONS = 6;

export interface Translator {
  compile(input: CompileInput): Compilation | Promise<Compilation>;
  engine: Pick<Engine, 'solve'>;
  signal?: AbortSignal;
}

/** The largest integer of a run. A race needs both solvers; `auto` does without Chuffed rather than give up a solution. */
export function largestIntegerOf(solver: SolverChoice = DEFAULT_SOLVER): number {
  return INTEGER_LIMITS[solver === 'race' ? 'chuffed' : firstSolver(solver)] ?? INTEGER_LIMITS.gecode!;
}

/** Gives the open translation where unfolding is not possible; the model's `fallback` then says why. */
export async function compileToSolve(
  { compile, engine, signal }: Translator,
  input: CompileInput,
  { solver, values }: Pick<SolveOptions, 'solver' | 'values'> = {},
): Promise<Compilation> {
  const answers: Record<string, unknown> = {};
  for (let asked = 0; ; asked++) {
    const compilation = await compile({
      ...input,
      unfold: { largestInteger: largestIntegerOf(solver), values, answers },
    });
    const { output } = compilation;
    const text = output?.fallback?.question;
    if (!text || asked === MOST_QUESTIONS) return compilation;
    let section: string | undefined;
    const plan = { ...output.plan, method: 'satisfy' as const, variables: [], shapesFirst: undefined };
    await engine.solve(
      { text, mappings: [], plain: true, translation: 'plain', plan, generatedNames: {} },
      { values: false },
      {
        signal,
        onEvent(event) {
          if (event.type !== 'solutions') return;
          section = event.solutions[0].sections.find(({ name }) => name === ANSWER_SECTION)?.text;
        },
      },
    );
    // An integer that JavaScript would round cannot be unfolded.
    if (!section || /(?<![.\d])\d{16,}(?![.\d])/.test(section)) return compilation;
    const given = JSON.parse(section) as typeof answers;
    if (Object.keys(given).every((name) => Object.hasOwn(answers, name))) return compilation;
    Object.assign(answers, given);
  }
}
