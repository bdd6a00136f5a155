import type { Statistics } from '../../../solver/api.ts';
import { SOLVERS } from '../../../solver/solvers.ts';
import type { Run } from '../../run/store.ts';
import { formatCount, formatDuration } from '../common/words.ts';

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
  [['peakDepth'], 'Deepest search', 'The most choices in force at once.'],
  [['propagations'], 'Propagations', 'Times that a constraint ran to rule out values.'],
  [['restarts'], 'Restarts', 'Times that the search began again from the top.'],
  [['nogoods'], 'Lessons learnt', 'Nogoods: rules that keep the solver from repeating a dead end.'],
  [['backjumps'], 'Backjumps', 'Choices skipped on the way back from a dead end.'],
  [['objectiveBound'], 'Bound', 'No solution can have a better objective than this.'],
];

function figuresOf(statistics: Statistics, recipes: Recipe[]): Figure[] {
  return recipes.flatMap(([keys, name, meaning]) => {
    const found = keys.map((key) => statistics[key]).filter((value) => typeof value === 'number');
    const sum = found.reduce((total, value) => total + value, 0);
    const value = keys[0].endsWith('Time') ? formatDuration(sum * 1000) : formatCount(sum);
    return found.length > 0 ? [{ name, value, meaning }] : [];
  });
}

export function flatteningFigures(statistics: Statistics): Figure[] {
  return figuresOf(statistics, FLATTENING);
}

/** The figures worth a learner's attention, under plain names. Those that the run did not report are left out. */
export function figureGroups({ result, count, solutions, statistics, model }: Run): FigureGroup[] {
  const [first, last] = [solutions[0], solutions.at(-1)];
  const overall: (Figure | undefined | false)[] = [
    { name: 'Solutions', value: formatCount(count) },
    first && { name: 'First found after', value: formatDuration(first.timeMs) },
    last !== first && last && { name: 'Last found after', value: formatDuration(last.timeMs) },
    result && { name: 'Time in all', value: formatDuration(result.timeMs) },
    result && { name: 'Solver', value: SOLVERS[result.solver].name, meaning: result.race?.summary },
  ];
  // The solver bounds an extended objective's integer key, which would mean nothing to the modeller.
  const search = SEARCH.filter(([keys]) => keys[0] !== 'objectiveBound' || model?.plan.objective?.kind !== 'extended');
  return [
    { title: 'This run', figures: overall.filter((figure) => typeof figure === 'object') },
    { title: 'Flattening', figures: flatteningFigures(statistics) },
    { title: 'Search', figures: figuresOf(statistics, search) },
  ].filter(({ figures }) => figures.length > 0);
}
