/** Replaces a syntax error by the guess at its cause that leaves the least wrong with the model. */
import type { Diagnostic, TextEdit } from '../diagnostics/diagnostic.ts';
import type { Span } from '../source.ts';
import { type Guess, Guesser } from '../syntax/guesses.ts';
import { type Draft, errorsIn, faultsOf, movedBy, type Trials } from './trials.ts';

/** The errors that say where the parser stopped, and not for certain why. */
const UNCERTAIN = new Set(
  `unexpected-token missing-token missing-semicolon unclosed-bracket unopened-bracket missing-keyword reserved-word
  invalid-generator body-needs-brackets misplaced-where chained-operators invalid-base invalid-union wrong-arrow
  named-field`.split(/\s+/),
);

const MAX_ERRORS_GUESSED = 10;
const MAX_GUESSES_TRIED = 24;

type Candidate = Guess | { kind: 'own'; diagnostic: Diagnostic };

const editsOf = ({ diagnostic }: Candidate): TextEdit[] => diagnostic.fixes![0].edits;

/** The parser's own fix comes after misspellings, and before the rest. */
function* candidatesFor(error: Diagnostic, guesses: Iterable<Guess>): Generator<Candidate> {
  let own = error.fixes && ({ kind: 'own', diagnostic: error } as const);
  for (const guess of guesses) {
    if (own && guess.kind !== 'keyword' && guess.kind !== 'spelling') {
      yield own;
      own = undefined;
    }
    yield guess;
  }
  if (own) yield own;
}

/** A syntax error that is left outweighs all else. */
function weightOf(draft: Draft): number {
  return errorsIn(draft.diagnostics).filter(({ code }) => UNCERTAIN.has(code)).length * 1000 + faultsOf(draft).length;
}

/** True when nothing is wrong with the edited item any more, and nothing new elsewhere. */
function isSound(after: Draft, [{ span }]: TextEdit[], known: Set<string>): boolean {
  const item = after.program.items.findLast(({ file, start }) => file === span.file && start <= span.start);
  const isInItem = ({ file, start }: Span): boolean => file === item?.file && item.start <= start && start <= item.end;
  return faultsOf(after).every((fault) => known.has(fault.message) && !isInItem(fault.span));
}

function choose(error: Diagnostic, guesses: Iterable<Guess>, draft: Draft, trials: Trials) {
  const known = new Set(faultsOf(draft).map(({ message }) => message));
  let best: { candidate: Candidate; after?: Draft; weight: number } | undefined;
  let tried = 0;
  for (const candidate of candidatesFor(error, guesses)) {
    const { kind } = candidate;
    const after = trials.after(editsOf(candidate));
    if (!after && kind === 'spelling') continue;
    // Untried, only a keyword is worth more than the parser's own word.
    if (!after) return best ?? (kind === 'keyword' ? { candidate, after } : undefined);
    const weight = weightOf(after);
    const sound = isSound(after, editsOf(candidate), known);
    const isCredible =
      best?.candidate.kind === 'keyword'
        ? kind === 'keyword' || weight === 0
        : sound || (kind !== 'token' && kind !== 'spelling');
    if (isCredible && weight < (best?.weight ?? Infinity)) best = { candidate, after, weight };
    if (weight === 0 || (kind === 'keyword' && sound) || ++tried === MAX_GUESSES_TRIED) break;
  }
  return best;
}

export function explainSlips(draft: Draft, trials: Trials): Diagnostic[] {
  const guessers = new Map<string, Guesser>();
  let { diagnostics } = draft;
  for (const error of diagnostics.filter(({ code }) => UNCERTAIN.has(code)).slice(0, MAX_ERRORS_GUESSED)) {
    const file = draft.program.file(error.span.file);
    if (!file || file.origins || /\.json$/i.test(file.name) || !diagnostics.includes(error)) continue;
    if (!guessers.has(file.name)) guessers.set(file.name, new Guesser(file, MAX_ERRORS_GUESSED));
    const guesser = guessers.get(file.name)!;
    const best = choose(error, guesser.guessesFor(error), draft, trials);
    if (!best) continue;
    const { candidate, after } = best;
    const edits = editsOf(candidate);
    const left = after && [...after.diagnostics, ...after.withheld];
    const follows = (other: Diagnostic): boolean =>
      left
        ? !left.some(
            ({ code, span }) =>
              code === other.code && span.file === other.span.file && span.start === movedBy(edits, other.span),
          )
        : guesser.inOneItem(error, other);
    const told = candidate.kind === 'operator' ? { ...candidate.diagnostic, fixes: undefined } : candidate.diagnostic;
    const mayFollow = (other: Diagnostic): boolean => other.severity === 'error' && other.span.file === file.name;
    diagnostics = diagnostics.flatMap((other) =>
      other === error ? [told] : mayFollow(other) && follows(other) ? [] : [other],
    );
  }
  return diagnostics;
}
