/** Finds a place in the source for a failure of the solver, which names none. */
import { sourceSpanAt, type CompiledModel, type Span } from '../../compiler/index.ts';
import type { Failure } from '../api.ts';

/** The source of the first match in the compiled model, outside its comments and strings. */
export function firstUse(model: CompiledModel, test: (word: string) => boolean): Span | undefined {
  for (const { 0: word, index } of model.text.matchAll(/%.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|\w+(?:\.\d+)?/g)) {
    const first = test(word) ? sourceSpanAt(model, index) : undefined;
    if (first) return { ...first, end: Math.max(first.end, sourceSpanAt(model, index + word.length - 1)?.end ?? 0) };
  }
  return undefined;
}

/** What the failure names, if the source has it. Otherwise the run as a whole has failed, which the goal stands for. */
export function placeOf(
  { kind, message }: Failure,
  model: CompiledModel,
  reported: Span | undefined,
): Span | undefined {
  const { clues } = model;
  if (kind === 'download') return undefined;
  const constraint = /the constraint `(\w+)`/.exec(message)?.[1];
  const limit = /integers beyond ±([\d,]+)/.exec(message)?.[1];
  let span = reported;
  if (constraint) {
    const names = [constraint, constraint.replace(/^(fzn|float|int|bool|set)_|_(reif|imp)$/g, '')];
    span ??= firstUse(model, (word) => names.includes(word));
  } else if (limit)
    span ??= firstUse(model, (word) => /^\d+$/.test(word) && Number(word) > Number(limit.replaceAll(',', '')));
  else if (/search annotation/.test(message)) span ??= clues?.search;
  else if (/without bounds/.test(message)) span ??= clues?.unbounded.at(0)?.span;
  else if (/float/.test(message)) span ??= clues?.float;
  return span ?? clues?.goal;
}
