/** Unfolds a model, or says why it cannot be. */
import { calleeOf } from '../check/facts.ts';
import type { CompiledModel, CompileInput, Fallback } from '../compilation.ts';
import type { CoreModel } from '../core/model.ts';
import { place } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { render } from '../emit/assemble.ts';
import { type Code, copy, record } from '../emit/code.ts';
import { Names } from '../emit/names.ts';
import { ANSWER_SECTION } from '../plan.ts';
import type { Span } from '../source.ts';
import { type Item, quoteName } from '../syntax/index.ts';
import { isStackOverflow } from '../syntax/limits.ts';
import { isVariable } from '../check/types.ts';
import { canBeAsked, questionFor } from './evaluate/answers.ts';
import { Unfolder } from './evaluate/unfolder.ts';
import { CannotUnfold, Refusal, UNDEFINED } from './failures.ts';
import type { Progress, UnfoldOptions } from './options.ts';
import { Unfolding } from './unfold.ts';

export type Unfolded =
  | {
      kind: 'unfolded';
      model: Pick<CompiledModel, 'text' | 'mappings' | 'plan' | 'generatedNames' | 'confinedTo'>;
      warnings: Diagnostic[];
    }
  | { kind: 'refused'; error: Diagnostic }
  | { kind: 'left'; fallback: Fallback };

const RANDOM =
  /^(uniform|normal|lognormal|bernoulli|binomial|cauchy|chisquared|discrete_distribution|exponential|fdistribution|gamma|poisson|tdistribution|weibull)$/;

/** The model's plain parameters and functions, and an output section with the values that are wanted. */
function questionOf({ model: { analysis }, globals, names }: Unfolder): string | undefined {
  const { program, facts, traits } = analysis;
  const wanted = [...globals.unknown].filter(canBeAsked);
  // A second draw would differ from the first.
  if (wanted.length === 0 || [...facts.resolutions.keys()].some((node) => RANDOM.test(calleeOf(node).text)))
    return undefined;
  const kept = new Set<Item>(
    program.items.filter((item) => item.kind === 'include' && !program.localIncludes.has(item)),
  );
  const isParameter = (item: Item): boolean => {
    const symbol = 'name' in item ? facts.symbols.get(item.name) : undefined;
    return !!symbol && !traits.translated.has(item) && (symbol.kind !== 'variable' || !isVariable(symbol.type));
  };
  const symbols = new Set<unknown>(wanted);
  for (let size = -1; size < symbols.size;) {
    size = symbols.size;
    const items = program.items.filter(
      (item) => !kept.has(item) && 'name' in item && symbols.has(facts.symbols.get(item.name)),
    );
    if (!items.every(isParameter)) return undefined;
    for (const item of items) kept.add(item);
    for (const [{ file, start }, symbol] of facts.symbols) {
      if (items.some((item) => item.file === file && item.start <= start && start < item.end))
        symbols.add('owner' in symbol ? symbol.owner : symbol);
    }
  }
  const values = record(wanted.map((symbol) => [quoteName(symbol.name.text), questionFor(symbol)]));
  const code: Code = [
    [...kept].map((item) => [copy(item), ';\n']),
    `output :: json_section("${ANSWER_SECTION}") `,
    values,
    ';\n',
  ];
  return render(analysis, names, code).text;
}

export function unfold(
  model: CoreModel,
  options: UnfoldOptions,
  outputMode: CompileInput['outputMode'],
  onProgress?: Progress,
): Unfolded {
  const names = new Names(model.analysis);
  const machine = new Unfolder(model, names, options, onProgress);
  const left = (reason: string, span?: Span, question?: string): Unfolded => ({
    kind: 'left',
    fallback: { reason, span, question },
  });
  try {
    const output = new Unfolding(machine, options.values !== false).translate(outputMode);
    const { confinedTo, warnings } = machine;
    return { kind: 'unfolded', model: { ...output, generatedNames: names.meanings, confinedTo }, warnings };
  } catch (error) {
    if (error instanceof Refusal) return { kind: 'refused', error: place(error.span, error.problem) };
    if (error instanceof CannotUnfold)
      return left(error.reason, error.span, error.final ? undefined : questionOf(machine));
    if (error === UNDEFINED) return left('a parameter is undefined', machine.item);
    if (isStackOverflow(error)) return left('it nests too deeply', machine.item);
    throw error;
  }
}
