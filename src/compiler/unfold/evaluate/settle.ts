/** Finds the result of a function in the paper's style on fixed arguments, without the solver. */
import { all } from '../circuit/logic.ts';
import { type Bool, type Int, isNode, type Node, type Scalar, walk } from '../circuit/node.ts';
import { Rebuilder } from '../circuit/rebuild.ts';
import { is, isFixed, isInt, type Value } from '../values/value.ts';
import type { Frame } from './machine.ts';

const MOST_TRIED = 64;
const MOST_VARIABLES = 8;

/** All values of a small variable. Of a large one, those at which a test of it changes; nothing if that is not all. */
function candidatesOf(variable: Node, condition: Bool): Scalar[] | undefined {
  if (variable.sort === 'bool') return [false, true];
  if (variable.sort !== 'int' || variable.form.op !== 'variable') return undefined;
  const values = variable.form.values!;
  if (values.size <= MOST_TRIED) return values.values();
  const edges = values.ranges.flat();
  const seen = new Set<Node>();
  let simple = true;
  walk(
    condition,
    (node) => !seen.has(node) && !!seen.add(node),
    ({ form, args }) => {
      if (!args.includes(variable)) return;
      if (form.op === 'member') edges.push(...form.values.ranges.flat());
      else if ((form.op === 'at-most' || form.op === 'equals') && args.length === 1) edges.push(form.constant);
      else simple = false;
    },
  );
  const near = new Set([0, ...edges].flatMap((edge) => [edge - 1, edge, edge + 1]));
  return simple ? [...near].filter((value) => Number.isFinite(value) && values.has(value)) : undefined;
}

/** Up to two assignments that satisfy the condition; nothing if they cannot be told. */
function solutionsOf(condition: Bool, variables: Node[], given: Map<Node, Scalar>): Map<Node, Scalar>[] | undefined {
  if (condition === false) return [];
  if (variables.length === 0) return condition === true ? [given] : undefined;
  const options = variables.map((variable) => candidatesOf(variable, condition));
  const next = options.findIndex(Boolean);
  if (next < 0) return undefined;
  const found: Map<Node, Scalar>[] = [];
  for (const value of options[next]!) {
    const rest = new Rebuilder(new Map([[variables[next], value]]), false).rebuilt(condition) as Bool;
    const more = solutionsOf(rest, variables.toSpliced(next, 1), new Map(given).set(variables[next], value));
    if (!more) return undefined;
    if (found.push(...more) > 1) break;
  }
  return found;
}

/** The outcome with its variables replaced by the only values that they can have; as it is, if they are not found. */
export function settled(
  value: Value,
  defined: Bool,
  { assumed = [], reached }: Frame,
): { value: Value; defined: Bool } {
  const variables = assumed.flatMap((one) => one.variables);
  const called = new Rebuilder(new Map(isNode(reached) ? [[reached, true]] : []), false);
  const condition = called.rebuilt(all(assumed.flatMap(({ group }) => group.constraints))) as Bool;
  const solutions = variables.length <= MOST_VARIABLES ? solutionsOf(condition, variables, new Map()) : undefined;
  if (solutions?.length !== 1) return { value, defined };
  const rebuilder = new Rebuilder(solutions[0], false);
  const known = (part: Int): Int => rebuilder.rebuilt(part) as Int;
  let result = isInt(value) ? rebuilder.rebuilt(value) : value;
  if (is(value, 'keyed')) result = { ...value, key: known(value.key) };
  else if (is(value, 'paired') && isInt(value.value))
    result = { ...value, rank: known(value.rank), value: known(value.value) };
  const holds = rebuilder.rebuilt(defined) as Bool;
  return isFixed(result) && !isNode(holds) ? { value: result, defined: holds } : { value, defined };
}
