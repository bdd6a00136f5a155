/** Compares an attempt with an exercise's reference by listing the answers of both. */
import type { CompiledModel, CompileInput, Diagnostic, ModelTypes } from '../../../compiler/index.ts';
import type { Exercise } from '../../../project/exercise.ts';
import type { SolutionValues } from '../../../solver/index.ts';
import { valueToDzn } from '../../../solver/show.ts';
import { listAnswers, type Listing, type Tools } from './answers.ts';

export type { Tools } from './answers.ts';

export const CHECK_LIMITS = { timeLimitMs: 20_000, maxSolutions: 5000 };

/** Why nothing is proved either way. */
export type Obstacle =
  | Exclude<Listing, { kind: 'failed' }>
  | { kind: 'failed'; message: string; diagnostics: Diagnostic[] }
  | { kind: 'lacks-variables' | 'lacks-values'; names: string[] }
  | { kind: 'nothing-to-compare' | 'no-solution' };

export type Verdict =
  /** Both listings are complete and equal. With `best`, the reference optimises. */
  | { kind: 'right'; count: number; best: boolean }
  /** An answer of the attempt that the reference lacks (`admits`), or the reverse (`misses`). */
  | {
      kind: 'admits' | 'misses';
      values: SolutionValues;
      types: ModelTypes;
      /** How many answers the reference has, and with `misses`, how many of those the attempt lacks. */
      count: number;
      missed?: number;
      best: boolean;
      attemptOptimises: boolean;
    }
  | { kind: 'undecided'; model: 'attempt' | 'reference'; obstacle: Obstacle };

interface Expected {
  model: CompiledModel;
  names: string[];
  answers: Map<string, SolutionValues>;
}

/** `input` is the attempt. The reference takes the place of its model file. */
export async function checkAttempt(input: CompileInput, exercise: Exercise, tools: Tools): Promise<Verdict> {
  const undecided = (obstacle: Obstacle): Verdict => ({ kind: 'undecided', model: 'attempt', obstacle });
  const attempt = await compileModel(input, tools);
  if ('kind' in attempt) return undecided(attempt);
  const expected = await solveReference(input, exercise, tools);
  if ('kind' in expected) return { kind: 'undecided', model: 'reference', obstacle: expected };
  const { names, answers, model } = expected;
  const lacking = lackingVariables(attempt, names);
  if (lacking) return undecided(lacking);

  const unseen = new Map(answers);
  let extra: SolutionValues | undefined;
  const listing = await listAnswers(input, attempt, tools, (values) => {
    const compared = project(values, names);
    const key = keyOf(compared);
    unseen.delete(key);
    if (!answers.has(key)) extra = compared;
    return !extra;
  });

  const facts = { count: answers.size, best: model.plan.method !== 'satisfy' };
  const wrong = { ...facts, attemptOptimises: attempt.plan.method !== 'satisfy' };
  if (extra) return { kind: 'admits', values: extra, types: attempt.plan.types, ...wrong };
  if (listing.kind !== 'complete') return undecided(listing);
  const [values] = unseen.values();
  if (values) return { kind: 'misses', values, types: model.plan.types, missed: unseen.size, ...wrong };
  return { kind: 'right', ...facts };
}

async function solveReference(attempt: CompileInput, exercise: Exercise, tools: Tools): Promise<Expected | Obstacle> {
  const files = attempt.files.map((file) =>
    file.name === attempt.model ? { ...file, text: exercise.reference } : file,
  );
  const input = { ...attempt, files };
  const model = await compileModel(input, tools);
  if ('kind' in model) return model;
  const printed = model.plan.variables.filter(({ inDefaultOutput }) => inDefaultOutput).map(({ name }) => name);
  const names = exercise.compare?.length ? exercise.compare : printed;
  if (names.length === 0) return { kind: 'nothing-to-compare' };
  const lacking = lackingVariables(model, names);
  if (lacking) return lacking;

  const answers = new Map<string, SolutionValues>();
  const listing = await listAnswers(input, model, tools, (values) => {
    const compared = project(values, names);
    answers.set(keyOf(compared), compared);
    return true;
  });
  if (listing.kind !== 'complete') return listing;
  // Otherwise `constraint false` would pass.
  return answers.size === 0 ? { kind: 'no-solution' } : { model, names, answers };
}

async function compileModel(input: CompileInput, tools: Tools): Promise<CompiledModel | Obstacle> {
  const { output, diagnostics, missing } = await tools.compile(input);
  if (!output) return { kind: 'failed', message: 'It has errors.', diagnostics };
  return missing.length > 0 ? { kind: 'lacks-values', names: missing.map(({ name }) => name) } : output;
}

function lackingVariables({ plan }: CompiledModel, wanted: string[]): Obstacle | undefined {
  const names = wanted.filter((name) => !plan.variables.some((variable) => variable.name === name));
  return names.length > 0 ? { kind: 'lacks-variables', names } : undefined;
}

/** In the order of `names`, since the two models may declare them in different orders. */
function project({ variables }: SolutionValues, names: string[]): SolutionValues {
  return { variables: names.flatMap((name) => variables.filter((variable) => variable.name === name)) };
}

function keyOf({ variables }: SolutionValues): string {
  return JSON.stringify(variables.map(({ value }) => valueToDzn(value)));
}
