/** Computes the table of a redefined operator, by solving the model that `operatorProbes` wrote for it. */
import type { ModelTypes } from '../compiler/index.ts';
import type { OperatorProbe, ProbeModel, RedefinedOperator } from '../compiler/operator-probe.ts';
import type { Engine, JobControl, SolveResult } from './api.ts';
import type { SolverId } from './solvers.ts';
import type { SolutionValues, Value } from './values.ts';

export interface OperatorCell {
  /** The language assumes `one`. `unknown` means that the solver did not settle the cell. */
  status: 'one' | 'none' | 'several' | 'unknown';
  /** At most `MAX_RESULTS_SHOWN` of the results. */
  results: Value[];
  /** True when there are results beyond those. */
  more: boolean;
}

export interface OperatorTable extends RedefinedOperator {
  /** One for each parameter, in the type's order. With `sampled`, some base values are left out. */
  operands: { type: string; values: Value[]; sampled: boolean }[];
  /** `cells[i][j]` is for the first operand's value `i` and the second's `j`. A unary operator has one column. */
  cells: OperatorCell[][];
  types: ModelTypes;
  /** Why the table is empty or has `unknown` cells, in a plain sentence. */
  problem?: string;
}

export const MAX_RESULTS_SHOWN = 3;

/** For one table. */
const TIME_LIMIT_MS = 30_000;

/** A run ends after this many solutions more than it has cells, since one cell may have endlessly many. */
const SPARE_SOLUTIONS = 50;

export interface TabulateControl extends JobControl {
  solver?: SolverId;
  timeLimitMs?: number;
}

interface Run {
  result: SolveResult;
  solutions: SolutionValues[];
}

function valueOf({ variables }: SolutionValues, name: string): Value {
  return variables.find((variable) => variable.name === name)!.value;
}

/** Solvers give a float as one of several close neighbours, so floats compare to nine digits. */
function keyOf(value: Value): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'number' && !Number.isInteger(part) ? Number(Number(part.toFixed(12)).toPrecision(9)) : part,
  );
}

function record(cell: OperatorCell, result: Value): void {
  if (cell.results.some((known) => keyOf(known) === keyOf(result))) return;
  if (cell.results.length < MAX_RESULTS_SHOWN) cell.results.push(result);
  else cell.more = true;
  if (cell.results.length > 1) cell.status = 'several';
}

function problemOf({ ending, failure, diagnostics }: SolveResult): string {
  if (ending === 'stopped') return 'Stopped before the table was complete.';
  if (ending === 'time-limit') return 'The solver ran out of time before the table was complete.';
  const error = diagnostics.find(({ severity }) => severity === 'error');
  return error?.message ?? failure?.message ?? 'The solver could not settle every cell.';
}

/** Fills the cells, given in the model's order. Returns why it gave up, if it did. */
async function fill(
  cells: OperatorCell[],
  lineLength: number,
  { names, byLine }: ProbeModel,
  run: (first: number, solutionCount: number) => Promise<Run>,
): Promise<string | undefined> {
  for (let first = 1; first <= cells.length;) {
    const last = byLine ? Math.ceil(first / lineLength) * lineLength : cells.length;
    const { result, solutions } = await run(first, last - first + 1 + SPARE_SOLUTIONS);
    let reached = first;
    for (const solution of solutions) {
      const cell = valueOf(solution, names.cell);
      if (cell.kind === 'int') reached = cell.value;
      record(cells[reached - 1], valueOf(solution, names.result));
    }
    const complete = result.status === 'all-solutions' || result.status === 'unsatisfiable';
    for (const cell of cells.slice(first - 1, complete ? last : reached - 1)) {
      if (cell.status === 'unknown') cell.status = cell.results.length > 0 ? 'one' : 'none';
    }
    if (complete) first = last + 1;
    else if (result.ending !== 'finished' || solutions.length === 0) return problemOf(result);
    // The run was cut short in the cell reached. It gets a run of its own unless it has had one, or needs no more.
    else first = reached === first || cells[reached - 1].more ? reached + 1 : reached;
  }
  return cells.some(({ status }) => status === 'unknown') ? 'The solver could not settle every cell.' : undefined;
}

/** Never rejects: see the table's `problem`. */
export async function tabulateOperator(
  engine: Engine,
  { probe, problem, ...operator }: OperatorProbe,
  { signal, solver, timeLimitMs = TIME_LIMIT_MS }: TabulateControl = {},
): Promise<OperatorTable> {
  const types = probe?.model.plan.types ?? { extended: [], unions: [] };
  const empty: OperatorTable = { ...operator, operands: [], cells: [], types };
  if (!probe) return { ...empty, problem };

  const { model, names, outer } = probe;
  let timeLeft = timeLimitMs;
  const run = async (first: number, solutionCount: number): Promise<Run> => {
    const solutions: SolutionValues[] = [];
    const result = await engine.solve(
      { ...model, text: `${model.text}\n${names.first} = ${first};\n` },
      { solver, allSolutions: true, solutionCount, timeLimitMs: Math.max(1, Math.round(timeLeft)) },
      {
        signal,
        onEvent(event) {
          if (event.type === 'solutions') solutions.push(...event.solutions.flatMap(({ values }) => values ?? []));
        },
      },
    );
    timeLeft -= result.timeMs;
    return { result, solutions };
  };

  const listing = await run(0, 1);
  const [header] = listing.solutions;
  if (!header) return { ...empty, problem: problemOf(listing.result) };
  const operands = operator.operandTypes.map((type, index) => {
    const [values, sampled] = [valueOf(header, names.operands[index]), valueOf(header, names.sampled[index])];
    return {
      type,
      values: values.kind === 'array' ? values.elements : [],
      sampled: sampled.kind === 'bool' && sampled.value,
    };
  });
  const columns = operands[1]?.values ?? [undefined];
  const cells = operands[0].values.map(() =>
    columns.map((): OperatorCell => ({ status: 'unknown', results: [], more: false })),
  );
  const lines = outer === 0 ? cells : columns.map((_, column) => cells.map((row) => row[column]));
  const gaveUp = await fill(lines.flat(), lines[0]?.length ?? 1, probe, run);
  return { ...empty, operands, cells, ...(gaveUp && { problem: gaveUp }) };
}
