/** Functions of a few small integers, held as their values. Tables of tables become one. */
import { sum } from './linear.ts';
import { highOf, type Int, isNode, lowOf, type Node, type Scalar, type Table, within } from './node.ts';

export const MOST_ROWS = 256;

export const intervalsOf = (args: Scalar[]): Table['intervals'] => args.map((arg) => [lowOf(arg), highOf(arg)]);

export function rowCount(args: Scalar[]): number {
  return args.reduce<number>((count, arg) => count * (highOf(arg) - lowOf(arg) + 1), 1);
}

export function rowsOf(intervals: Table['intervals']): number[][] {
  return intervals.reduce<number[][]>(
    (rows, [low, high]) => rows.flatMap((row) => Array.from({ length: high - low + 1 }, (_, at) => [...row, low + at])),
    [[]],
  );
}

export function lookUp({ intervals, values }: Table, row: number[]): number {
  const place = (at: number): number =>
    Math.min(Math.max(row[at], intervals[at][0]), intervals[at][1]) - intervals[at][0];
  return values[intervals.reduce((index, [low, high], at) => index * (high - low + 1) + place(at), 0)];
}

export const isTable = (value: Scalar): value is Node & { form: Table } => isNode(value) && value.form.op === 'table';

/** What a value is a function of: a table's arguments, and the one node in a negation or a multiple. */
function inputsOf(value: Scalar, deep: boolean): Node[] {
  if (!isNode(value)) return [];
  const { op } = value.form;
  const through = op === 'not' || (op === 'sum' && value.args.length === 1) || (deep && op === 'table');
  return through ? value.args.flatMap((arg) => inputsOf(arg, deep)) : [value];
}

function valueAt(value: Scalar, given: Map<Node, number>): number {
  if (!isNode(value)) return Number(value);
  const known = given.get(value);
  if (known !== undefined) return known;
  const { form } = value;
  const args = value.args.map((arg) => valueAt(arg, given));
  if (form.op === 'table') return lookUp(form, args);
  return form.op === 'sum' ? args[0] * form.factors[0] + form.constant : 1 - args[0];
}

/** The inputs of a table over these values, through other tables while that keeps it small. */
export function inputsFor(args: Scalar[]): Node[] {
  const distinct = (deep: boolean): Node[] => [...new Set(args.flatMap((arg) => inputsOf(arg, deep)))];
  const inputs = distinct(true);
  return (rowCount(inputs) <= MOST_ROWS ? inputs : distinct(false)).sort((a, b) => a.id - b.id);
}

/** The function on the arguments. A Boolean result is 0 or 1. */
export function table(sort: 'int' | 'bool', args: Scalar[], compute: (row: number[]) => number): Scalar {
  const inputs = inputsFor(args);
  const intervals = intervalsOf(inputs);
  const values = rowsOf(intervals).map((row) => {
    const given = new Map(inputs.map((input, at) => [input, row[at]]));
    // Inputs that depend on one another may give a row that cannot occur.
    return compute(args.map((arg) => Math.min(Math.max(valueAt(arg, given), lowOf(arg)), highOf(arg))));
  });
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (low === high) return sort === 'bool' ? low === 1 : low;
  const step = values[1] - values[0];
  if (sort === 'int' && inputs.length === 1 && values.every((value, at) => value === values[0] + at * step)) {
    return sum(inputs, [step], values[0] - step * inputs[0].low);
  }
  const form: Table = { op: 'table', intervals, values };
  const fold = (idle: number[]): number | boolean => (sort === 'bool' ? lookUp(form, idle) === 1 : lookUp(form, idle));
  const node = inputs[0].circuit.make(sort, form, inputs, `${sort} ${intervals} ${values}`, fold);
  return sort === 'bool' ? node : (within(node, low, high) as Int);
}
