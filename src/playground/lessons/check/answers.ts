/** Lists a model's answers: all its solutions or, if it optimises, all its best ones. */
import type {
  Compilation,
  CompiledModel,
  CompileInput,
  Diagnostic,
  ModelTypes,
  Shape,
} from '../../../compiler/index.ts';
import type { Engine, Solution, SolveResult, SolverChoice, SolutionValues } from '../../../solver/index.ts';
import { pinObjective } from './pin-objective.ts';

export interface Tools {
  compile: (input: CompileInput) => Promise<Compilation>;
  engine: Engine;
  /** Must be one that can list all solutions. */
  solver: SolverChoice;
  /** For each solver run. */
  timeLimitMs: number;
  /** The most solutions that one model may have. */
  maxSolutions: number;
  signal?: AbortSignal;
}

/** Only `complete` proves that there are no answers besides those visited. */
export type Listing =
  | { kind: 'complete' | 'interrupted' | 'stopped' | 'out-of-time' | 'too-many' | 'unbounded' | 'floats' }
  | { kind: 'failed'; message: string; diagnostics: Diagnostic[] };

/** Gets each answer, perhaps more than once. Returns false to interrupt the listing. */
export type Visitor = (values: SolutionValues) => boolean;

export async function listAnswers(
  input: CompileInput,
  model: CompiledModel,
  tools: Tools,
  visit: Visitor,
): Promise<Listing> {
  const { method, variables, objective, types } = model.plan;
  const shapes = [...variables.map(({ shape }) => shape), ...(objective ? [objective] : [])];
  if (shapes.some((shape) => holdsFloat(shape, types))) return { kind: 'floats' };
  if (method === 'satisfy') return listSolutions(model, tools, visit);

  // A solution met on the way to the optimum is not an answer, and the solver reports only one of those that tie.
  let best: Solution | undefined;
  const { engine, solver, timeLimitMs, signal } = tools;
  const result = await engine.solve(
    model,
    { solver, timeLimitMs },
    {
      signal,
      onEvent: (event) => {
        if (event.type === 'solutions') best = event.solutions.at(-1) ?? best;
      },
    },
  );
  if (result.status === 'unsatisfiable') return { kind: 'complete' };
  const optimum = best?.values?.objective;
  if (result.status !== 'optimal' || !optimum) return unfinished(result);

  const { output, diagnostics } = await tools.compile(await pinObjective(input, optimum));
  if (!output) return { kind: 'failed', message: 'Its best solutions could not be listed.', diagnostics };
  return listSolutions(output, tools, visit);
}

async function listSolutions(model: CompiledModel, tools: Tools, visit: Visitor): Promise<Listing> {
  const { engine, solver, timeLimitMs, maxSolutions } = tools;
  const interruption = new AbortController();
  const signal = tools.signal ? AbortSignal.any([tools.signal, interruption.signal]) : interruption.signal;
  let visited = 0;
  const take = ({ values }: Solution): void => {
    if (!values || signal.aborted) return;
    visited++;
    if (!visit(values)) interruption.abort();
  };
  const limit = maxSolutions + 1;
  const result = await engine.solve(
    model,
    { solver, timeLimitMs, allSolutions: true, nonUnique: true, solutionCount: limit, keep: limit },
    {
      signal,
      onEvent: (event) => {
        if (event.type === 'solutions') event.solutions.forEach(take);
      },
    },
  );
  if (interruption.signal.aborted) return { kind: 'interrupted' };
  if (result.count > maxSolutions) return { kind: 'too-many' };
  const exhausted = result.status === 'all-solutions' || result.status === 'unsatisfiable';
  return exhausted && result.ending === 'finished' && visited === result.count
    ? { kind: 'complete' }
    : unfinished(result);
}

function unfinished({ ending, status, failure, diagnostics }: SolveResult): Listing {
  if (ending === 'stopped') return { kind: 'stopped' };
  if (ending === 'time-limit') return { kind: 'out-of-time' };
  if (status === 'unbounded' || status === 'unsatisfiable-or-unbounded') return { kind: 'unbounded' };
  return { kind: 'failed', message: failure?.message ?? 'The solver ended before its search did.', diagnostics };
}

function holdsFloat(shape: Shape, types: ModelTypes, seen = new Set<string>()): boolean {
  const within = (inner: Shape): boolean => holdsFloat(inner, types, seen);
  switch (shape.kind) {
    case 'set':
    case 'array':
      return within(shape.element);
    case 'tuple':
      return shape.fields.some(within);
    case 'record':
      return shape.fields.some((field) => within(field.shape));
    case 'extended':
      return types.extended.some(({ name, base }) => name === shape.name && within(base));
    case 'union': {
      if (seen.has(shape.name)) return false;
      seen.add(shape.name);
      const constructors = types.unions.find(({ name }) => name === shape.name)?.constructors ?? [];
      return constructors.some(({ fields }) => fields.some((field) => within(field.shape)));
    }
    default:
      return shape.kind === 'float';
  }
}
