/** A verdict in words. Code stands in backticks. */
import type { Tone } from '../../ui/Notice.tsx';
import { CHECK_LIMITS, type Obstacle, type Verdict } from './check.ts';

export interface Wording {
  tone: Tone;
  headline: string;
  detail: string;
}

export function wordVerdict(verdict: Verdict): Wording {
  switch (verdict.kind) {
    case 'right': {
      const noun = verdict.best ? 'best solution' : 'solution';
      const these = verdict.count === 1 ? `the one ${noun}` : `the ${number(verdict.count)} ${noun}s`;
      return { tone: 'success', headline: 'Right!', detail: `Your model has exactly ${these} that it should.` };
    }
    case 'admits': {
      const headline = verdict.best
        ? 'Not yet. Your model gives this answer, which is not a best solution.'
        : 'Not yet. Your model admits this solution, but should not.';
      return { tone: 'warning', headline, detail: goalAdvice(verdict.best, verdict.attemptOptimises) };
    }
    case 'misses': {
      const noun = verdict.best ? 'best solution' : 'solution';
      const tally =
        verdict.missed === verdict.count
          ? 'It has no solution at all.'
          : `It lacks ${number(verdict.missed ?? 1)} of the ${number(verdict.count)}.`;
      const detail = `${tally} ${goalAdvice(verdict.best, verdict.attemptOptimises)}`.trim();
      return { tone: 'warning', headline: `Not yet. Your model misses this ${noun}.`, detail };
    }
    case 'undecided': {
      const detail = wordObstacle(verdict.obstacle);
      if (verdict.obstacle.kind === 'stopped') return { tone: 'info', headline: 'The check was stopped.', detail };
      return verdict.model === 'attempt'
        ? { tone: 'info', headline: 'Your model could not be checked.', detail }
        : { tone: 'danger', headline: 'The exercise’s reference model could not be used.', detail };
    }
  }
}

function goalAdvice(wanted: boolean, given: boolean): string {
  if (wanted === given) return '';
  return wanted
    ? 'The task needs `solve minimize` or `solve maximize`.'
    : 'The task asks for every solution, so it needs `solve satisfy`.';
}

export function wordObstacle(obstacle: Obstacle): string {
  switch (obstacle.kind) {
    case 'failed':
      return obstacle.message;
    case 'lacks-variables':
      return `It must declare ${asCode(obstacle.names)} with \`var\`, outside any \`let\`.`;
    case 'lacks-values':
      return `It needs a value for ${asCode(obstacle.names)}, in the model or in a data file.`;
    case 'too-many':
      return (
        `It has more than ${number(CHECK_LIMITS.maxSolutions)} solutions, which is too many to list. ` +
        'Look for a variable that no constraint pins down.'
      );
    case 'out-of-time':
      return (
        `The solver did not finish in ${CHECK_LIMITS.timeLimitMs / 1000} seconds. ` +
        'Try smaller domains, lower levels or Chuffed.'
      );
    case 'unbounded':
      return 'Its objective has no best value.';
    case 'floats':
      return 'It has a float variable or objective, and solutions with floats cannot be listed.';
    case 'nothing-to-compare':
      return 'It has no variable to compare.';
    case 'no-solution':
      return 'It has no solution with this data, so agreeing with it would prove nothing.';
    default:
      return 'Nothing is proved either way.';
  }
}

function asCode(names: string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}

function number(count: number): string {
  return count.toLocaleString('en');
}
