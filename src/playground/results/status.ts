import type { Plan } from '../../compiler/index.ts';
import type { Status } from '../../solver/api.ts';
import { SOLVERS } from '../../solver/solvers.ts';
import type { Run } from '../run/store.ts';
import type { Tone } from '../ui/Notice.tsx';
import { counted, formatDuration } from './common/words.ts';

/** How a run stands, in plain words. */
export interface Summary {
  tone: Tone | 'busy';
  headline: string;
  /** What the headline means, or what to do about it. */
  explanation?: string;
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

const PROVED: Partial<Record<Status, Verdict>> = {
  optimal: {
    tone: 'success',
    headline: 'Optimal solution found',
    explanation: 'The solver proved that none is better.',
  },
  unsatisfiable: {
    tone: 'warning',
    headline: 'No solution exists',
    explanation: 'The solver proved that the constraints cannot all hold: the model is unsatisfiable.',
  },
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

function unproved({ ending, count }: Run, method: Plan['method']): Verdict {
  const cut = ending === 'stopped' ? 'Stopped' : ending === 'time-limit' ? 'Time limit reached' : undefined;
  if (count === 0) {
    const explanation = 'No solution was found, but one may still exist.';
    return { tone: 'warning', headline: cut ?? 'The solver gave no answer', explanation };
  }
  const explanation = method === 'satisfy' ? 'There may be more.' : 'There may be a better one.';
  if (cut) return { tone: 'info', headline: `${cut}, with ${counted(count, 'solution')}`, explanation };
  return {
    tone: 'success',
    headline: count === 1 ? 'Solution found' : `${counted(count, 'solution')} found`,
    explanation,
  };
}

function verdictOf(run: Run): Verdict {
  const { phase, failure, result, count } = run;
  if (phase !== 'done') return { tone: 'busy', headline: BUSY[phase] };
  if (failure) return { tone: 'danger', headline: failure.message, explanation: failure.help };
  if (result?.status === 'all-solutions') {
    const headline = count === 1 ? 'Exactly one solution' : `All ${counted(count, 'solution')} found`;
    return { tone: 'success', headline, explanation: 'The solver proved that there are no others.' };
  }
  const proved = result && PROVED[result.status];
  if (result?.status === 'unsatisfiable' && run.model?.plan.variables.some(({ shape }) => shape.kind === 'union')) {
    return { ...proved!, explanation: `${proved!.explanation} That holds for terms up to the levels given.` };
  }
  return proved ?? unproved(run, run.model?.plan.method ?? 'satisfy');
}

export function summarise(run: Run): Summary {
  const { result, phase, count } = run;
  const verdict = verdictOf(run);
  if (phase !== 'done') return { ...verdict, facts: count > 0 ? [`${counted(count, 'solution')} so far`] : [] };
  if (!result || run.failure) return { ...verdict, facts: [] };
  const explanation = [verdict.explanation, result.race?.summary].filter(Boolean).join(' ');
  return { ...verdict, explanation, facts: [SOLVERS[result.solver].name, formatDuration(result.timeMs)] };
}
