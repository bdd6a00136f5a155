import type { SolveResult, Status } from '../../solver/api.ts';
import { boundsText, findings, fixedBounds, valuesText, type Deepened } from '../../solver/deepening.ts';
import { showValue } from '../../solver/show.ts';
import { SOLVERS } from '../../solver/solvers.ts';
import type { Run } from '../run/store.ts';
import type { Tone } from '../ui/Notice.tsx';
import { counted, formatDuration, shorten } from './common/words.ts';
import { conditionsOf } from './conditions.ts';

/** How a run stands, in plain words. */
export interface Summary {
  tone: Tone | 'busy';
  headline: string;
  /** What the headline means, or what to do about it. */
  explanation?: string;
  /** True when the explanation only says the headline again, so that it can go where room is short. */
  gloss?: boolean;
  /** The count, the solver and the time, where they are known. */
  facts: string[];
}

type Verdict = Omit<Summary, 'facts'>;

const BUSY = {
  compiling: 'Translating the model…',
  loading: 'Loading the solver…',
  flattening: 'Flattening the model…',
  searching: 'Searching…',
};

const NO_BEST: Partial<Record<Status, Verdict>> = {
  unbounded: {
    tone: 'warning',
    headline: 'There is no best solution',
    explanation: 'The objective is unbounded: it can be improved without end. Give its variables bounds.',
  },
  'unsatisfiable-or-unbounded': {
    tone: 'warning',
    headline: 'No best solution exists',
    explanation: 'The model is unsatisfiable or its objective is unbounded, and the solver cannot tell which.',
  },
};

const LONGEST_OBJECTIVE = 80;

/** How many solutions are not listed, since they print as one that is. */
export function mergedIn({ alike, options }: Run): number {
  return options.listAlike ? 0 : alike;
}

/** "6 solutions found", and what became of them. */
function tally(run: Run, verb = ''): string {
  const merged = mergedIn(run);
  const found = `${counted(run.count + merged, 'solution')}${verb}`;
  return merged > 0 ? `${found}, merged into ${counted(run.count, 'output')}` : found;
}

function mergeNote(run: Run): string | undefined {
  return mergedIn(run) > 0 ? 'Of those that print alike, only the first is drawn and downloaded.' : undefined;
}

/** The objective of the best solution found, if that one has been delivered. */
function bestObjective({ solutions, count }: Run): string | undefined {
  const last = solutions.at(-1);
  const objective = last?.number === count ? last.values?.objective : undefined;
  return objective && shorten(showValue(objective), LONGEST_OBJECTIVE);
}

const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

interface Proof {
  tone: Tone;
  headline: string;
  /** What it means when it has no conditions, and what they leave open. */
  meaning: string;
  doubt: string;
  /** Said in either case. */
  note?: string;
}

function proofOf(run: Run, status: Status): Proof | undefined {
  switch (status) {
    case 'all-solutions':
      return {
        tone: 'success',
        headline: run.count + mergedIn(run) === 1 ? 'Exactly one solution' : `All ${tally(run, ' found')}`,
        meaning: 'The solver proved that there are no others.',
        doubt: 'There may be others.',
        note: mergeNote(run),
      };
    case 'optimal': {
      const best = bestObjective(run);
      return {
        tone: 'success',
        headline: `Optimal solution found${best ? `, with objective ${best}` : ''}`,
        meaning: 'The solver proved that none is better.',
        doubt: 'There may be a better one.',
      };
    }
    case 'unsatisfiable': {
      const { deepened } = run;
      const bounds = fixedBounds(run.bounds ?? [], deepened);
      return {
        tone: 'warning',
        headline: `No solution exists${deepened ? ` with ${valuesText(deepened.name, deepened.empty)}` : ''}`,
        meaning: deepened
          ? 'That is proved for each of these values.'
          : 'The solver proved that the constraints cannot all hold: the model is unsatisfiable.',
        doubt: 'There may be one outside it.',
        note: bounds.length > 0 ? `That holds for ${boundsText(bounds)}.` : undefined,
      };
    }
    default:
      return undefined;
  }
}

function proved(run: Run, result: SolveResult): Verdict | undefined {
  const proof = proofOf(run, result.status);
  if (!proof) return NO_BEST[result.status];
  const { tone, headline, meaning, doubt, note } = proof;
  const conditions = conditionsOf(run, result);
  if (conditions.length === 0) {
    return { tone, headline, explanation: sentences(meaning, note), gloss: tone === 'success' && !note };
  }
  return {
    tone: 'warning',
    headline: `${headline}, for ${conditions.map(({ scope }) => scope).join(' and ')}`,
    explanation: sentences(...conditions.map(({ reason }) => reason), doubt, note),
  };
}

function unproved(run: Run): Verdict {
  const { ending, count, model } = run;
  const cut = ending === 'stopped' ? 'Stopped' : ending === 'time-limit' ? 'Time limit reached' : undefined;
  if (count === 0) {
    const early = run.result?.stage === 'flattening' && 'The model was still being flattened.';
    const explanation = sentences(early, 'No solution was found, but one may still exist.');
    return { tone: 'warning', headline: cut ?? 'The solver gave no answer', explanation };
  }
  const doubt = model?.plan.method === 'satisfy' ? 'There may be more.' : 'There may be a better one.';
  const explanation = sentences(doubt, mergeNote(run));
  const isSingle = count + mergedIn(run) === 1;
  const objective = bestObjective(run);
  const best = objective ? `; ${isSingle ? 'it' : 'the best'} has objective ${objective}` : '';
  if (cut) return { tone: 'info', headline: `${cut}, with ${tally(run)}${best}`, explanation };
  return { tone: 'success', headline: `${isSingle ? 'Solution found' : tally(run, ' found')}${best}`, explanation };
}

function progress(run: Run): string[] {
  const helper = run.helper ? [`${SOLVERS[run.helper].name} has joined`] : [];
  if (run.count === 0) return helper;
  const best = bestObjective(run);
  return [`${tally(run, ' so far')}${best ? `; the best has objective ${best}` : ''}`, ...helper];
}

/** Says which value the summary is about, and what became of those before it. */
function atValue(summary: Summary, deepened: Deepened, { result }: Run): Summary {
  if (result?.status === 'unsatisfiable') return summary;
  const { name, value, from, to } = deepened;
  const isProof = result?.status === 'optimal' || result?.status === 'all-solutions';
  return {
    ...summary,
    headline: `${name} = ${value}: ${summary.headline}`,
    explanation: sentences(summary.explanation, isProof && `That holds for this ${name} only.`, ...findings(deepened)),
    gloss: false,
    facts:
      summary.tone === 'busy' ? [`Value ${value - from + 1} of ${to - from + 1}`, ...summary.facts] : summary.facts,
  };
}

export function summarise(run: Run): Summary {
  const summary = summariseValue(run);
  return run.deepened ? atValue(summary, run.deepened, run) : summary;
}

function summariseValue(run: Run): Summary {
  const { result, phase, failure } = run;
  if (phase === 'compiling' && run.asking) return { tone: 'info', headline: 'Waiting for parameters', facts: [] };
  if (phase === 'compiling' && run.unfolded) {
    return { tone: 'busy', headline: 'Unfolding the model…', facts: [`${counted(run.unfolded, 'expression')} so far`] };
  }
  if (phase !== 'done') return { tone: 'busy', headline: BUSY[phase], facts: progress(run) };
  if (failure) return { tone: 'danger', headline: failure.message, explanation: failure.help, facts: [] };
  if (!result) return { ...unproved(run), facts: [] };
  const verdict = proved(run, result) ?? unproved(run);
  return {
    ...verdict,
    explanation: sentences(verdict.explanation, result.race?.summary),
    gloss: verdict.gloss && !result.race,
    facts: [SOLVERS[result.solver].name, formatDuration(result.timeMs)],
  };
}
