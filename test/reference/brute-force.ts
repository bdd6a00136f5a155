/** A model's solutions, found by trying every assignment. */
import { need, Unspecified } from './builtins.ts';
import { type Assignment, Evaluator } from './evaluate.ts';
import type { Declaration, Model, Value } from './model.ts';
import { compare, contains, product, valuesOf } from './values.ts';

export interface Answer {
  /** Of every declaration. */
  assignment: Assignment;
  shown: Value[];
  objective?: Value;
}

/** The variables that a solution prints. */
export function printedVariables({ declarations, shown }: Model): Declaration[] {
  return declarations.filter(({ binding, value, pinned }) => !binding.fixed && (shown || !value || pinned));
}

/** Adds the defined variables to the assignment. */
export function answerFor(model: Model, assignment: Assignment, met?: Set<string>): Answer | undefined {
  const evaluator = new Evaluator(model.definitions, assignment, met);
  const answer = evaluator.attempt((): Answer => {
    for (const { binding, domain, value, inferred } of model.declarations) {
      if (!value) continue;
      const result = evaluator.attempt(() => evaluator.value(value));
      const fits = result !== undefined && contains(domain, result);
      if (!fits && binding.fixed) throw new Unspecified('a parameter is undefined');
      if (!fits && inferred && result !== undefined) throw new Unspecified('a value is outside its inferred type');
      need(fits);
      assignment[binding.id] = result!;
    }
    need(model.constraints.every((constraint) => evaluator.holds(constraint)));
    return { assignment, shown: [], objective: model.objective && evaluator.value(model.objective.value) };
  });
  if (!answer) return undefined;
  const shown = evaluator.attempt(() => (model.shown ?? []).map((expr) => evaluator.value(expr)));
  if (!shown) throw new Unspecified('the output is undefined');
  return { ...answer, shown };
}

export function bruteForce(model: Model): { answers: Answer[]; tried: number; met: Set<string> } {
  const met = new Set<string>();
  const free = model.declarations.filter(({ value }) => !value);
  const rows = product(free.map(({ domain }) => valuesOf(domain)));
  const answers = rows.flatMap(
    (row) => answerFor(model, Object.fromEntries(free.map(({ binding }, at) => [binding.id, row[at]])), met) ?? [],
  );
  return { answers, tried: rows.length, met };
}

export function optima({ sense, value }: NonNullable<Model['objective']>, answers: Answer[]): Answer[] {
  const gain = (a: Answer, b: Answer): number =>
    (sense === 'maximize' ? 1 : -1) * compare(value.type, a.objective!, b.objective!);
  const [best] = answers.toSorted((a, b) => gain(b, a));
  return answers.filter((answer) => gain(answer, best) === 0);
}
