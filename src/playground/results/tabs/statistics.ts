import type { Statistics } from '../../../solver/api.ts';
import { showValue } from '../../../solver/show.ts';
import { SOLVERS } from '../../../solver/solvers.ts';
import type { Run } from '../../run/store.ts';
import { formatCount, formatDuration } from '../common/words.ts';
import { mergedIn } from '../status.ts';

export interface Figure {
  name: string;
  value: string;
  meaning?: string;
}

export interface FigureGroup {
  title: string;
  figures: Figure[];
}

/** A figure that is the sum of some of MiniZinc's. Those whose names end in `Time` are in seconds. */
type Recipe = [keys: string[], name: string, meaning: string];

const KINDS = ['Bool', 'Int', 'Float', 'Set'];

const FLATTENING: Recipe[] = [
  [['flatTime'], 'Time to flatten', 'Unrolling loops, calls and terms into FlatZinc.'],
  [KINDS.map((kind) => `flat${kind}Vars`), 'Variables', 'The unknowns that the solver was given.'],
  [KINDS.map((kind) => `flat${kind}Constraints`), 'Constraints', 'The simple rules that tie them together.'],
];

const SEARCH: Recipe[] = [
  [['solveTime'], 'Time to search', 'Spent inside the solver.'],
  [['nodes'], 'Choices tried', 'The nodes of the search tree.'],
  [['failures'], 'Dead ends', 'Choices that broke a constraint and were undone.'],
  [['peakDepth', 'peak_depth'], 'Deepest search', 'The most choices in force at once.'],
  [['propagations'], 'Propagations', 'Times that a constraint ran to rule out values.'],
  [['restarts'], 'Restarts', 'Times that the search began again from the top.'],
  [['nogoods'], 'Lessons learnt', 'Nogoods: rules that keep the solver from repeating a dead end.'],
  [['backjumps'], 'Backjumps', 'Choices skipped on the way back from a dead end.'],
];

function figuresOf(statistics: Statistics, recipes: Recipe[]): Figure[] {
  return recipes.flatMap(([keys, name, meaning]) => {
    // A solver gives −1 for what it has not counted.
    const found = keys
      .map((key) => statistics[key])
      .filter((value): value is number => typeof value === 'number' && value >= 0);
    const sum = found.reduce((total, value) => total + value, 0);
    const value = keys[0].endsWith('Time') ? formatDuration(sum * 1000) : formatCount(sum);
    return found.length > 0 ? [{ name, value, meaning }] : [];
  });
}

export function flatteningFigures(statistics: Statistics): Figure[] {
  return figuresOf(statistics, FLATTENING);
}

const BOUND_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 12 });
/** MiniZinc prints a bound to 12 digits, and the solvers work to a tolerance. */
const BOUND_TOLERANCE = 1e-9;
/** From here on, a MIP solver means infinity. */
const NO_BOUND = 1e20;

/**
 * The solvers also report a bound, of 0, where they have none: HiGHS when it had no integers to branch on, and COIN-BC
 * when there is no optimum. Only one that a solution bears out is shown.
 */
function boundFigure({ statistics: { objectiveBound: bound, nodes }, solutions, model }: Run): Figure | undefined {
  const best = solutions.at(-1)?.values?.objective;
  // Any other objective is bounded by its integer key, which would mean nothing to the modeller.
  if (best?.kind !== 'int' && best?.kind !== 'float') return undefined;
  if (typeof bound !== 'number' || !(Math.abs(bound) < NO_BOUND) || Number(nodes) < 0) return undefined;
  const room = model?.plan.method === 'minimize' ? best.value - bound : bound - best.value;
  const tolerance = BOUND_TOLERANCE * Math.abs(best.value);
  if (room < -tolerance) return undefined;
  const value = room > tolerance ? BOUND_DIGITS.format(bound) : showValue(best);
  return { name: 'Bound', value, meaning: 'No solution can have a better objective than this.' };
}

function translationFigure({ solved }: Run): Figure | undefined {
  if (!solved || solved.plain) return undefined;
  const name = 'Translation';
  if (!solved.fallback)
    return { name, value: 'Unfolded', meaning: 'Terms and calls were worked out before MiniZinc saw them.' };
  return { name, value: 'Open', meaning: `MiniZinc unrolled it, which is slower, because ${solved.fallback.reason}.` };
}

/** The figures worth a learner's attention, under plain names. Those that the run did not report are left out. */
export function figureGroups(run: Run): FigureGroup[] {
  const { result, count, solutions, statistics } = run;
  const merged = mergedIn(run);
  const [first, last] = [solutions[0], solutions.at(-1)];
  const overall: (Figure | undefined | false)[] = [
    { name: 'Solutions', value: formatCount(count + merged) },
    merged > 0 && { name: 'Outputs', value: formatCount(count), meaning: 'Solutions that print alike are merged.' },
    first && { name: 'First found after', value: formatDuration(first.timeMs) },
    last !== first && last && { name: 'Last found after', value: formatDuration(last.timeMs) },
    result && { name: 'Time in all', value: formatDuration(result.timeMs) },
    result && { name: 'Solver', value: SOLVERS[result.solver].name, meaning: result.race?.summary },
    translationFigure(run),
  ];
  const bound = boundFigure(run);
  return [
    { title: 'This run', figures: overall.filter((figure) => typeof figure === 'object') },
    { title: 'Flattening', figures: flatteningFigures(statistics) },
    { title: 'Search', figures: [...figuresOf(statistics, SEARCH), ...(bound ? [bound] : [])] },
  ].filter(({ figures }) => figures.length > 0);
}
